import { rmSync } from "node:fs";

/** The temporary files that are being written. */
export const UNFINISHED = new Set<string>();

/** For a process that is being stopped. */
export function removeUnfinishedOutputs(): void {
  for (const path of UNFINISHED) rmSync(path, { force: true });
}

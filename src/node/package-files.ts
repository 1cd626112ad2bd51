import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** A file that is shipped in the package. */
export function packageFile(...parts: string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve("cantilena/package.json")), ...parts);
}

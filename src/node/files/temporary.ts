// The temporary files that outputs are written to.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { UNFINISHED } from "./unfinished.js";

/** Tells the threads of one process apart. Their own ids would cost the loading of a large module. */
const THREAD_MARK = Math.floor(1e9 * Math.random());
let written = 0;
let listed: { readonly folder: string; readonly names: readonly string[] } | undefined;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** A process that is killed outright leaves its temporary file behind. */
function removeAbandoned(folder: string, prefix: string): void {
  try {
    // A folder is listed once, however many files are written to it in a row.
    if (listed?.folder !== folder)
      listed = { folder, names: readdirSync(folder).filter((name) => name.endsWith(".tmp")) };
    for (const name of listed.names.filter((one) => one.startsWith(prefix))) {
      const pid = /^(\d+)-\d+-\d+\.tmp$/.exec(name.slice(prefix.length))?.[1];
      if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
    }
  } catch {
    // A folder may allow writing and not listing.
  }
}

/** Lends a temporary file's name, and removes the file afterwards, also if the process is stopped. */
export async function withTemporary<Result>(beside: string, use: (path: string) => Promise<Result>): Promise<Result> {
  // In the same folder, so that a rename cannot cross disks.
  const [folder, prefix] = [dirname(beside), `.${basename(beside).slice(0, 60)}.`];
  const path = join(folder, `${prefix}${process.pid}-${THREAD_MARK}-${written++}.tmp`);
  removeAbandoned(folder, prefix);
  UNFINISHED.add(path);
  try {
    return await use(path);
  } finally {
    if (existsSync(path)) rmSync(path, { force: true });
    UNFINISHED.delete(path);
  }
}

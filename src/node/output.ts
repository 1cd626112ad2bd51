import { closeSync, mkdirSync, openSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { threadId } from "node:worker_threads";
import { InputError } from "../input/errors.js";
import { explained } from "./system-errors.js";
import { UNFINISHED } from "./unfinished.js";

const BUSY_MS = 20;

let written = 0;

function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Refuses, before any work is spent, an output that cannot be written or that is one of the inputs by any name. */
export function checkOutput(path: string, inputs: readonly string[]): void {
  if (!identity(join(dirname(path), "."))) throw new InputError(`${path}: its folder does not exist. Create it first.`);
  const existing = identity(path);
  if (!existing) return;
  if (!statSync(path).isFile()) throw new InputError(`${path}: this is not a file. Give a file name for the output.`);
  if (inputs.some((input) => identity(input) === existing)) {
    throw new InputError(`${path}: the output would replace an input. Give it another name.`);
  }
}

/** As `checkOutput`, for those of several outputs that are asked for. */
export function checkOutputs(paths: readonly (string | undefined)[], inputs: readonly string[]): void {
  const outputs = paths.filter((path) => path !== undefined);
  for (const output of outputs) checkOutput(output, inputs);
  const twice = outputs.find((output, i) => outputs.slice(0, i).some((other) => resolve(other) === resolve(output)));
  if (twice) throw new InputError(`${twice}: each output needs a name of its own.`);
}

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
    for (const name of readdirSync(folder).filter((one) => one.startsWith(prefix))) {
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
  const path = join(folder, `${prefix}${process.pid}-${threadId}-${written++}.tmp`);
  removeAbandoned(folder, prefix);
  UNFINISHED.add(path);
  try {
    return await use(path);
  } finally {
    rmSync(path, { force: true });
    UNFINISHED.delete(path);
  }
}

/** Writes under a temporary name and renames, so that `path` is always either its old self or complete. */
export async function writeOutput(path: string, chunks: Iterable<Uint8Array>): Promise<void> {
  checkOutput(path, []);
  try {
    await withTemporary(path, async (temporary) => {
      const descriptor = openSync(temporary, "w");
      try {
        let pausedMs = performance.now();
        for (const chunk of chunks) {
          writeFileSync(descriptor, chunk);
          // Chunks are computed as they are asked for, so let signals and other work in now and then.
          if (performance.now() - pausedMs < BUSY_MS) continue;
          await setImmediate();
          pausedMs = performance.now();
        }
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, path);
    });
  } catch (error) {
    throw explained(error, path);
  }
}

/** Each chunk is taken before the next is asked for. It stops early if the reader has gone, as `head` does. */
export async function writeStandardOutput(chunks: Iterable<Uint8Array>): Promise<void> {
  for (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(chunk, done),
    );
    if (error?.code === "EPIPE") return;
    if (error) throw explained(error, "standard output");
  }
}

export function writeText(path: string, text: string): Promise<void> {
  return writeOutput(path, [new TextEncoder().encode(text)]);
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw explained(error, path);
  }
}

/** A name from someone's file, made fit to name a file on any system. */
export function safeFileName(name: string): string {
  return [...name.replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 40).join("").replace(/^-|-$/g, "") || "part";
}

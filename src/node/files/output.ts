import { closeSync, mkdirSync, openSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../input/errors.js";
import { checkFileName, replaceFile } from "./replace-file.js";
import { explained } from "./system-errors.js";
import { withTemporary } from "./temporary.js";

const BUSY_MS = 20;

function identity(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Refuses, before any work is spent, outputs that cannot be written or that are among the inputs by any name. */
export function checkOutputs(paths: readonly (string | undefined)[], inputs: readonly string[]): void {
  const seen = new Set<string>();
  let read: Set<string | undefined> | undefined;
  for (const path of paths.filter((one) => one !== undefined)) {
    checkFileName(path);
    if (!identity(join(dirname(path), ".")))
      throw new InputError(`${path}: its folder does not exist. Create it first.`);
    if (seen.has(resolve(path))) throw new InputError(`${path}: each output needs a name of its own.`);
    seen.add(resolve(path));
    const existing = identity(path);
    if (!existing) continue;
    if (!statSync(path).isFile()) throw new InputError(`${path}: this is not a file. Give a file name for the output.`);
    read ??= new Set(inputs.map(identity));
    if (read.has(existing)) throw new InputError(`${path}: the output would replace an input. Give it another name.`);
  }
}

export function checkOutput(path: string, inputs: readonly string[]): void {
  checkOutputs([path], inputs);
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
          await new Promise((resume) => setImmediate(resume));
          pausedMs = performance.now();
        }
      } finally {
        closeSync(descriptor);
      }
      await replaceFile(temporary, path);
    });
  } catch (error) {
    throw explained(error, path);
  }
}

/** Each chunk is taken before the next is asked for. It stops early if the reader has gone, as `head` does. */
export async function writeStream(
  chunks: Iterable<Uint8Array>,
  stream: NodeJS.WritableStream = process.stdout,
): Promise<void> {
  for (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stream.write(chunk, done));
    if (error?.code === "EPIPE") return;
    if (error) throw explained(error, "standard output");
  }
}

export function writeText(path: string, text: string): Promise<void> {
  return writeOutput(path, [new TextEncoder().encode(text)]);
}

export function makeFolder(path: string): void {
  checkFileName(path);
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

import type { Spool } from "../audio/spool.js";
import type { ByteSource } from "../input/bytes.js";
import type { Warn } from "../input/errors.js";

/** A folder of recordings, wherever it is kept. */
export interface SourceFiles {
  /** The folder's name in messages. */
  readonly name: string;
  /** Every file in it, at any depth, with `/` between folders. */
  readonly paths: readonly string[];
  /** A text or a score. */
  read(path: string): Promise<Uint8Array>;
  /** A recording, which may be too large to read whole. */
  open(path: string): ByteSource;
  /** Where to put a long recording once it is decoded. By default that is in memory. */
  spool?(): Spool;
  /** When a file was last changed, where that is known. */
  modifiedMs?(path: string): number;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The path up to and including its last `/`. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** Whether a file is one that macOS adds to archives and foreign disks. */
export function isClutter(path: string): boolean {
  return /(^|\/)(__MACOSX\/|\._)/.test(path);
}

function comparable(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize("NFC").toLowerCase().split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/**
 * Finds files as Windows would: in any letter case, with either slash, composed or not. Only listed files are
 * found, so no name can lead outside the folder.
 */
export function fileFinder({ paths }: SourceFiles): (path: string) => string | undefined {
  const exact = new Set(paths);
  const loose = new Map(paths.map((path) => [comparable(path), path]));
  return (path) => (exact.has(path) ? path : loose.get(comparable(path)));
}

const MAX_LINE_WARNINGS = 10;

export function warnOfOddLines({ name }: Pick<SourceFiles, "name">, faults: readonly string[], warn: Warn): void {
  for (const fault of faults.slice(0, MAX_LINE_WARNINGS)) warn(`${fault}; skipping the line.`);
  if (faults.length > MAX_LINE_WARNINGS) warn(`${name}: skipping ${faults.length - MAX_LINE_WARNINGS} more odd lines.`);
}

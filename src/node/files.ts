import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { resolve } from "node:path";
import { crc32 } from "node:zlib";
import type { ByteSource } from "../input/bytes.js";
import { InputError } from "../input/errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path.",
  EEXIST: "a folder is needed, but this is a file.",
  EISDIR: "this is a folder, not a file.",
  ENOTDIR: "a folder is needed, but this, or a part of its path, is a file.",
  EACCES: "permission was denied.",
  EPERM: "permission was denied.",
  EROFS: "the disk is read-only.",
  ENOSPC: "the disk is full.",
  ENAMETOOLONG: "the name is too long.",
};

/** A system's error about `path` as our own; any other error unchanged. */
export function explained(error: unknown, path: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall ? new InputError(`${path}: ${CAUSES[code] ?? `the system reported ${code}.`}`) : error;
}

export async function readInput(path: string, mostBytes = 2 ** 31 - 1): Promise<Uint8Array> {
  try {
    const { size } = await stat(path);
    if (size > mostBytes) {
      throw new InputError(
        `${path}: the file has ${size} bytes, and the limit is ${Math.round(mostBytes / 2 ** 20)} MB.`,
      );
    }
    return await readFile(path);
  } catch (error) {
    throw explained(error, path);
  }
}

/** A file that is read piece by piece. It is opened for each read, so there is nothing to close. */
export function fileSource(path: string): ByteSource {
  const absolute = resolve(path);
  const withFile = <Result>(use: (descriptor: number) => Result): Result => {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(absolute, "r");
      return use(descriptor);
    } catch (error) {
      throw explained(error, path);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  };
  return {
    name: path,
    crc32,
    byteLength: withFile((descriptor) => fstatSync(descriptor).size),
    read: (offset, length) =>
      withFile((descriptor) => {
        const bytes = new Uint8Array(length);
        return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
      }),
  };
}

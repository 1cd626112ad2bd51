import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { ByteSource } from "../bank/voice-file.js";
import type { SourceFiles } from "../builder/source-files.js";
import { InputError } from "../input/errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path.",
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
    byteLength: withFile((descriptor) => fstatSync(descriptor).size),
    read: (offset, length) =>
      withFile((descriptor) => {
        const bytes = new Uint8Array(length);
        return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
      }),
  };
}

/** Links to files are followed, and links to folders are not, since they can form a loop. */
async function listFiles(folder: string, prefix: string): Promise<string[]> {
  const lists = (await readdir(folder, { withFileTypes: true })).map(async (entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listFiles(path, `${prefix}${entry.name}/`);
    const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry;
    return target?.isFile() ? [prefix + entry.name] : [];
  });
  return (await Promise.all(lists)).flat();
}

export async function folderFiles(folder: string): Promise<SourceFiles> {
  try {
    const paths = (await listFiles(folder, "")).sort();
    const name = /(^|[\\/])\.\.?[\\/]*$/.test(folder) ? resolve(folder) : folder.replace(/(?<=.)[\\/]+$/, "");
    return { name, paths, read: (path) => readInput(join(folder, path)) };
  } catch (error) {
    throw explained(error, folder);
  }
}

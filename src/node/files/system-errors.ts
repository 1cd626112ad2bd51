import { InputError } from "../../input/errors.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path.",
  EEXIST: "a folder is needed, but this is a file.",
  EISDIR: "this is a folder, not a file.",
  ENOTDIR: "a folder is needed, but this, or a part of its path, is a file.",
  EACCES: "permission was denied.",
  EPERM: "permission was denied.",
  EROFS: "the disk is read-only.",
  ENOSPC: "the disk is full.",
  EDQUOT: "the disk quota is used up.",
  EFBIG: "the file is larger than the system allows.",
  ENAMETOOLONG: "the name is too long.",
};

/** A system's error about `path` as our own; any other error unchanged. */
export function explained(error: unknown, path: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall ? new InputError(`${path}: ${CAUSES[code] ?? `the system reported ${code}.`}`) : error;
}

/** A cache only saves time, so work goes on without whatever cannot be read or written. */
export function tryTo<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) return undefined;
    throw error;
  }
}

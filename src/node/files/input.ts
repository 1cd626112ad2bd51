import { closeSync, fstatSync, openSync, promises, readFileSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { crc32 } from "node:zlib";
import type { ByteSource } from "../../input/bytes.js";
import { InputError } from "../../input/errors.js";
import { LIMITS } from "../../input/limits.js";
import { explained } from "./system-errors.js";

const SMALL_FILE_BYTES = 2 ** 20;

export async function readStandardInput(): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let bytes = 0;
  for await (const piece of process.stdin) {
    bytes += piece.length;
    if (bytes > LIMITS.textBytes)
      throw new InputError(`standard input: the limit is ${LIMITS.textBytes / 2 ** 20} MB.`);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

export async function readInput(path: string, maxBytes: number = LIMITS.textBytes): Promise<Uint8Array> {
  try {
    const { size } = statSync(path);
    if (size > maxBytes) {
      throw new InputError(
        `${path}: the file has ${size} bytes, and the limit is ${Math.round(maxBytes / 2 ** 20)} MB.`,
      );
    }
    // Loading Node's asynchronous file functions takes longer than reading a small file does.
    return size > 0 && size < SMALL_FILE_BYTES ? readFileSync(path) : await promises.readFile(path);
  } catch (error) {
    throw explained(error, path);
  }
}

/** A file that is read piece by piece. It is open only until the running code pauses, so there is nothing to close. */
export function fileSource(path: string): ByteSource {
  const absolute = resolve(path);
  let open: number | undefined;
  const openBriefly = (): number => {
    const descriptor = openSync(absolute, "r");
    queueMicrotask(() => {
      open = undefined;
      closeSync(descriptor);
    });
    return descriptor;
  };
  const withFile = <Result>(use: (descriptor: number) => Result): Result => {
    try {
      open ??= openBriefly();
      return use(open);
    } catch (error) {
      throw explained(error, path);
    }
  };
  return {
    name: path,
    crc32,
    byteLength: withFile((descriptor) => fstatSync(descriptor).size),
    read: (offset, length) =>
      withFile((descriptor) => {
        if (length >= 2 ** 31) throw new InputError(`${path}: the file has more than 2 GB. Split it.`);
        const bytes = new Uint8Array(length);
        return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
      }),
  };
}

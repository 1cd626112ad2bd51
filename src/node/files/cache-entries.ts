// Entries of a cache that several processes use at once. It only saves time, so what cannot be read or written is passed over.

// Importing one of Node's modules loads all that it can lead to, such as streams, and asking for it does not.
const fs = process.getBuiltinModule("node:fs");
const { dirname, join } = process.getBuiltinModule("node:path");
const { crc32 } = process.getBuiltinModule("node:zlib");

const CHECKSUM_BYTES = 4;
const DAY_MS = 24 * 3600 * 1000;

/** Undefined if it is missing or damaged. */
export function readCacheEntry(path: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(path);
    const body = bytes.subarray(CHECKSUM_BYTES);
    return body.length > 0 && bytes.readUint32LE() === crc32(body) ? body : undefined;
  } catch {
    return undefined;
  }
}

/** It appears whole, by a rename. The entries beside it that are older than `keptDays` go. */
export function writeCacheEntry(path: string, body: Uint8Array, keptDays: number): void {
  const [folder, checksum, temporary] = [dirname(path), Buffer.alloc(CHECKSUM_BYTES), `${path}.${process.pid}.tmp`];
  checksum.writeUint32LE(crc32(body));
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(temporary, Buffer.concat([checksum, body]));
    fs.renameSync(temporary, path);
    for (const old of fs.readdirSync(folder).map((name) => join(folder, name)))
      if (Date.now() - fs.statSync(old).mtimeMs > keptDays * DAY_MS) fs.rmSync(old, { force: true });
  } catch {
    // The next run makes the entry again.
  }
}

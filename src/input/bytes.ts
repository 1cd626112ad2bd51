export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Bytes that can be read in any order, such as a file. */
export interface ByteSource {
  readonly name: string;
  readonly byteLength: number;
  read(offset: number, length: number): Uint8Array;
  /** The platform's own CRC-32, which is many times faster than ours. */
  readonly crc32?: (bytes: Uint8Array) => number;
}

export function memorySource(bytes: Uint8Array, name: string): ByteSource {
  return { name, byteLength: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

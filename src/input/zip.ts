// fflate's own readers want the whole archive in memory, or give its entries only in order. A bank is read in any
// order and can be larger than is polite to hold, so the directory is read here and fflate only inflates.
import { Inflate } from "fflate";
import { type ByteSource, concatBytes, viewOf } from "./bytes.js";
import { crc32 } from "./checksum.js";
import { InputError, quoted } from "./errors.js";
import { LIMITS } from "./limits.js";
import { detectEncoding } from "./text.js";

export interface Zip {
  /** Its files, sorted, with `/` between folders. */
  readonly paths: readonly string[];
  /** A text or a score, which may have 64 MB. */
  read(path: string): Uint8Array;
  /** A file of any size. Its start can be looked at without unpacking the rest. */
  open(path: string): ByteSource;
}

interface ZipEntry {
  readonly name: Uint8Array;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly bytes: number;
  readonly packedBytes: number;
  readonly offset: number;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const [ENCRYPTED, UTF8_NAME] = [1, 0x800];
const [STORED, DEFLATED] = [0, 8];
const MAX_ENTRY_BYTES = 2 ** 31 - 1;
/** Deflate cannot shrink anything further than this. */
const BEST_RATIO = 1040;
/** So one step inflates to 17 MB at most. */
const STEP_BYTES = 2 ** 14;
/** The least that is unpacked of a file. */
const START_BYTES = 2 ** 24;

function viewIn(source: ByteSource, offset: number, length: number): DataView {
  if (offset + length > source.byteLength) throw new RangeError("past the end");
  return viewOf(source.read(offset, length));
}

function findDirectory(source: ByteSource): { count: number; view: DataView } {
  const tailBytes = Math.min(source.byteLength, 2 ** 16 + 42);
  const tail = viewIn(source, source.byteLength - tailBytes, tailBytes);
  let at = tailBytes - 22;
  while (tail.getUint32(at, true) !== END) at--;
  let [count, bytes, offset] = [
    tail.getUint16(at + 10, true),
    tail.getUint32(at + 12, true),
    tail.getUint32(at + 16, true),
  ];
  if (at >= 20 && tail.getUint32(at - 20, true) === END_64_LOCATOR) {
    const end = viewIn(source, Number(tail.getBigUint64(at - 12, true)), 56);
    [count, bytes, offset] = [32, 40, 48].map((field) => Number(end.getBigUint64(field, true)));
  }
  if (count > LIMITS.archiveEntries || bytes > 1000 * LIMITS.archiveEntries) {
    throw new InputError(`${source.name}: the archive has more than ${LIMITS.archiveEntries} entries.`);
  }
  return { count, view: viewIn(source, offset, bytes) };
}

/** Sizes and offsets that do not fit in 32 bits are in an extra field. */
function widened(view: DataView, extraAt: number, extraEnd: number, values: readonly number[]): number[] {
  let at = extraAt;
  while (at < extraEnd && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  return values.map((value) => {
    if (value !== SEE_ZIP64) return value;
    at += 8;
    return Number(view.getBigUint64(at - 4, true));
  });
}

function readEntries(source: ByteSource): ZipEntry[] {
  const { count, view } = findDirectory(source);
  let at = 0;
  return Array.from({ length: count }, () => {
    const start = at;
    if (view.getUint32(start, true) !== ENTRY) throw new RangeError("not an entry");
    const [flags, method, nameBytes, extraBytes, commentBytes] = [8, 10, 28, 30, 32].map((field) =>
      view.getUint16(start + field, true),
    );
    const extraAt = start + 46 + nameBytes;
    const narrow = [24, 20, 42].map((field) => view.getUint32(start + field, true));
    const [bytes, packedBytes, offset] = widened(view, extraAt, extraAt + extraBytes, narrow);
    at = extraAt + extraBytes + commentBytes;
    const name = new Uint8Array(view.buffer, view.byteOffset + start + 46, nameBytes);
    return { name, flags, method, checksum: view.getUint32(start + 16, true), bytes, packedBytes, offset };
  });
}

/** The first `length` bytes of an entry. Inflating stops there, whatever more the stream holds. */
function readEntry(source: ByteSource, entry: ZipEntry, path: string, length: number): Uint8Array {
  if (entry.flags & ENCRYPTED || (entry.method !== STORED && entry.method !== DEFLATED)) {
    throw new InputError(
      `${source.name}: ${quoted(path)} has a password or an unusual compression. Unpack the archive first.`,
    );
  }
  const header = viewIn(source, entry.offset, 30);
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const fits = start + entry.packedBytes <= source.byteLength;
  if (!fits || entry.bytes > Math.min(MAX_ENTRY_BYTES, BEST_RATIO * entry.packedBytes))
    throw new RangeError("a false size");
  const bytes = new Uint8Array(length);
  let filled = 0;
  const add = (chunk: Uint8Array): void => {
    bytes.set(chunk.subarray(0, length - filled), filled);
    filled = Math.min(length, filled + chunk.length);
  };
  const inflater = new Inflate(add);
  for (let at = 0; at < entry.packedBytes && filled < length; at += STEP_BYTES) {
    const packed = source.read(start + at, Math.min(STEP_BYTES, entry.packedBytes - at));
    if (entry.method === STORED) add(packed);
    else inflater.push(packed, at + STEP_BYTES >= entry.packedBytes);
  }
  if (length === entry.bytes && (source.crc32 ?? crc32)(bytes) !== entry.checksum)
    throw new RangeError("a wrong checksum");
  return bytes;
}

/** Every other failure in reading an archive means the same to its user. */
function guarded<Result>(source: ByteSource, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${source.name}: the zip archive is cut short or damaged. Download or pack it again.`);
  }
}

export function openZip(source: ByteSource): Zip {
  const entries = guarded(source, () => readEntries(source));
  if (entries.reduce((total, { bytes }) => total + bytes, 0) > LIMITS.archiveBytes) {
    throw new InputError(`${source.name}: the archive unpacks to more than 8 GB.`);
  }
  const unmarked = concatBytes(
    entries.flatMap(({ name, flags }) => (flags & UTF8_NAME ? [] : [name, Uint8Array.of(32)])),
  );
  const [utf8, legacy] = [new TextDecoder(), new TextDecoder(detectEncoding(unmarked))];
  const byPath = new Map<string, ZipEntry>();
  for (const entry of entries) {
    const path = (entry.flags & UTF8_NAME ? utf8 : legacy).decode(entry.name).replaceAll("\\", "/");
    if (/^(\/|[a-z]:\/)|(^|\/)\.\.(\/|$)/i.test(path)) {
      throw new InputError(`${source.name}: the entry ${quoted(path)} points outside the archive.`);
    }
    if (!path.endsWith("/")) byPath.set(path, entry);
  }
  const open = (path: string): ByteSource => {
    const entry = byPath.get(path);
    if (!entry) throw new InputError(`${source.name}: the archive has no ${quoted(path)}.`);
    let known: Uint8Array | undefined;
    const read = (offset: number, length: number): Uint8Array => {
      const end = Math.min(entry.bytes, offset + length);
      // Whoever reads far inside a file will go on to its end.
      const wanted = offset > 0 && end > START_BYTES ? entry.bytes : Math.min(entry.bytes, Math.max(end, START_BYTES));
      if (!known || known.length < end) known = guarded(source, () => readEntry(source, entry, path, wanted));
      return known.subarray(offset, end);
    };
    return { name: `${source.name}/${path}`, byteLength: entry.bytes, read };
  };
  return {
    paths: [...byPath.keys()].sort(),
    open,
    read(path) {
      const file = open(path);
      if (file.byteLength <= LIMITS.textBytes) return file.read(0, file.byteLength);
      throw new InputError(`${source.name}: ${quoted(path)} unpacks to more than ${LIMITS.textBytes / 2 ** 20} MB.`);
    },
  };
}

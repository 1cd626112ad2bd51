// docs/voice-file.md describes the layout.

import { Packr } from "msgpackr/pack";
import { sum } from "../dsp/numbers.js";
import { type ByteSource, concatBytes } from "../input/bytes.js";
import { crc32 } from "../input/checksum.js";
import { InputError } from "../input/errors.js";
import { fileKind, VOICE_MAGIC, wrongKind } from "../input/file-kind.js";
import { isVoiceIndex } from "./index-check.js";
import { fromTable, toTable } from "./segment-table.js";
import { piecesOf } from "./take-codec.js";
import type { TakeEntry, VoiceIndex } from "./voice-index.js";

const VOICE_FORMAT_VERSION = 3;
const HEADER_BYTES = 20;
const packr = new Packr({ moreTypes: true });

export interface StoredTake extends Omit<TakeEntry, "byteLengths" | "checksums"> {
  readonly bytes: Uint8Array;
}

/** The pieces of a voice file, in order. */
export function voiceFileChunks(about: Omit<VoiceIndex, "takes">, takes: readonly StoredTake[]): Uint8Array[] {
  const entries = takes.map(({ bytes, segments: _, ...entry }) => {
    const pieces = piecesOf(bytes);
    const byteLengths = Uint32Array.from(pieces, ({ length }) => length);
    return { ...entry, byteLengths, checksums: Uint32Array.from(pieces, (piece) => crc32(piece)) };
  });
  const index = packr.pack({ ...about, takes: entries, segments: toTable(takes.map(({ segments }) => segments)) });
  const numbers = new DataView(new ArrayBuffer(HEADER_BYTES - VOICE_MAGIC.length));
  numbers.setUint32(0, VOICE_FORMAT_VERSION, true);
  numbers.setUint32(4, index.length, true);
  numbers.setUint32(8, crc32(index), true);
  const head = concatBytes([new TextEncoder().encode(VOICE_MAGIC), new Uint8Array(numbers.buffer), index]);
  return [head, ...takes.map(({ bytes }) => bytes)];
}

export function damagedVoice(source: ByteSource, fault: string): InputError {
  return new InputError(`${source.name}: the voice is ${fault}. Copy or build it again.`);
}

/** Up to version 2 each take holds its own segments. */
function unpacked(packed: Uint8Array, version: number): unknown {
  try {
    if (version <= 2) return packr.unpack(packed);
    const { segments, ...index } = packr.unpack(packed);
    const own = fromTable(segments);
    for (let i = 0; i < index.takes.length; i++) index.takes[i].segments = own[i];
    return index;
  } catch {
    return undefined;
  }
}

/** The index, and where in the file each take starts. */
export function readVoiceIndex(source: ByteSource): { index: VoiceIndex; offsets: number[]; checksum: number } {
  const header = source.read(0, Math.min(HEADER_BYTES, source.byteLength));
  if (fileKind(header) !== "voice") throw wrongKind(source.name, header, "a voice made by `cantilena build`");
  if (header.length < HEADER_BYTES) throw damagedVoice(source, "cut short");
  const view = new DataView(header.buffer, header.byteOffset + VOICE_MAGIC.length);
  const [version, indexBytes, checksum] = [0, 4, 8].map((at) => view.getUint32(at, true));
  if (version < 1 || version > VOICE_FORMAT_VERSION) {
    throw new InputError(
      `${source.name}: the voice has format version ${version}, and this Cantilena reads 1 to ${VOICE_FORMAT_VERSION}. Update Cantilena.`,
    );
  }
  if (HEADER_BYTES + indexBytes > source.byteLength) throw damagedVoice(source, "cut short");
  const packed = source.read(HEADER_BYTES, indexBytes);
  if ((source.crc32 ?? crc32)(packed) !== checksum || indexBytes === 0)
    throw damagedVoice(source, "damaged: its index fails its checksum");
  const index = unpacked(packed, version);
  if (!isVoiceIndex(index)) throw damagedVoice(source, "damaged: its index is malformed");
  let end = HEADER_BYTES + indexBytes;
  const offsets = index.takes.map(({ byteLengths }) => {
    const start = end;
    end += sum(byteLengths);
    return start;
  });
  if (end > source.byteLength) throw damagedVoice(source, `cut short: it has ${source.byteLength} of its ${end} bytes`);
  return { index, offsets, checksum };
}

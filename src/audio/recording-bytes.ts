// Takes from a recording's file no more than is needed, so that one which is too long, or no recording at all, is
// refused before the memory is spent.

import { type ByteSource, concatBytes, memorySource } from "../input/bytes.js";
import { LIMITS } from "../input/limits.js";
import { checkRecordingKind, flacHeader, type RecordingKind, readAudio } from "./read-audio.js";
import { checkLength, wavLayout } from "./read-wav.js";
import { soundOf } from "./sound.js";
import { toWav } from "./write-wav.js";

/** A part of a recording, in whole seconds. */
export interface Excerpt {
  readonly startSec: number;
  readonly endSec: number;
}

const HEAD_BYTES = 2 ** 20;

/** For tags and pictures. */
const SPARE_BYTES = 2 ** 26;
const MOST_MP3_BYTES_PER_SEC = 40_000;

/** What a file has beyond this cannot be sound that is within the limit. */
function mostBytesOf(kind: RecordingKind, head: Uint8Array, fileName: string): number {
  if (kind === "wav") return SPARE_BYTES;
  const { length = 0, frameBytes = 0 } = (kind === "flac" && flacHeader(head, fileName)) || {};
  return SPARE_BYTES + (length * frameBytes || MOST_MP3_BYTES_PER_SEC * LIMITS.recordingSec);
}

/** The file, or a WAV of the excerpt alone if the source is `seekable`. */
export function recordingBytes(source: ByteSource, excerpt?: Excerpt): Uint8Array {
  const head = source.read(0, Math.min(HEAD_BYTES, source.byteLength));
  if (head.length === source.byteLength && !excerpt) return head;
  const kind = checkRecordingKind(head, source.name);
  const layout = kind === "wav" ? wavLayout(head, source) : undefined;
  if (!layout) return source.read(0, Math.min(source.byteLength, mostBytesOf(kind, head, source.name)));
  checkLength(layout.dataBytes / layout.frameBytes, layout.rateHz, source.name);
  if (!excerpt) return source.read(0, layout.dataOffset + layout.dataBytes);
  const [from, to] = [excerpt.startSec, excerpt.endSec].map((sec) =>
    Math.min(layout.dataBytes, sec * layout.rateHz * layout.frameBytes),
  );
  const bytes = concatBytes([head.subarray(0, layout.dataOffset), source.read(layout.dataOffset + from, to - from)]);
  new DataView(bytes.buffer).setUint32(layout.dataOffset - 4, to - from, layout.littleEndian);
  return bytes;
}

/** A source that excerpts can be cut from. Any but a plain WAV has to be decoded whole for that. */
export async function seekable(source: ByteSource): Promise<ByteSource> {
  const head = source.read(0, Math.min(HEAD_BYTES, source.byteLength));
  if (checkRecordingKind(head, source.name) === "wav" && wavLayout(head, source)) return source;
  const { samples, rateHz } = await readAudio(recordingBytes(source), source.name);
  return memorySource(toWav(soundOf(samples, rateHz), { bits: 24 }), source.name);
}

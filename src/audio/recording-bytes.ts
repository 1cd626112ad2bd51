// Takes from a recording's file no more than is needed, so that one which is too long, or no recording at all, is
// refused before the memory is spent.
import { type ByteSource, concatBytes, memorySource, viewOf } from "../input/bytes.js";
import { LIMITS } from "../input/limits.js";
import { checkRecordingKind, flacHeader, offsetBehindTag, readAudio } from "./read-audio.js";
import { wavLayout } from "./read-wav.js";
import { soundOf } from "./sound.js";
import { toWav } from "./write-wav.js";

/** A part of a recording, in whole seconds. */
export interface Excerpt {
  readonly startSec: number;
  readonly endSec: number;
}

const HEAD_BYTES = 64;
/** For tags and pictures. */
const SPARE_BYTES = 2 ** 24;
const MAX_MP3_BYTES_PER_SEC = 40_000;

function wavBytes(source: ByteSource, excerpt: Excerpt | undefined): Uint8Array {
  const { dataOffset, dataBytes, lengthSamples, blockBytes, rateHz, littleEndian } = wavLayout(source);
  const bytesTo = (sec: number): number => blockBytes * Math.min(lengthSamples, sec * rateHz);
  if (!excerpt) return source.read(0, Math.min(source.byteLength, dataOffset + dataBytes + SPARE_BYTES));
  const [from, to] = [bytesTo(excerpt.startSec), bytesTo(excerpt.endSec)];
  const bytes = concatBytes([source.read(0, dataOffset), source.read(dataOffset + from, to - from)]);
  viewOf(bytes).setUint32(dataOffset - 4, to - from, littleEndian);
  return bytes;
}

/** As much of the file as can be sound within the limit; or a WAV of the excerpt alone, if the source is `seekable`. */
export function recordingBytes(tagged: ByteSource, excerpt?: Excerpt): Uint8Array {
  const skip = offsetBehindTag(tagged);
  const source = {
    name: tagged.name,
    byteLength: tagged.byteLength - skip,
    read: (at: number, count: number) => tagged.read(at + skip, count),
  };
  const head = source.read(0, HEAD_BYTES);
  const kind = checkRecordingKind(head, source.name);
  if (kind === "wav") return wavBytes(source, excerpt);
  const { length = 0, frameBytes = 0 } = (kind === "flac" && flacHeader(head, source.name)) || {};
  const soundBytes = length * frameBytes || MAX_MP3_BYTES_PER_SEC * LIMITS.recordingSec;
  return source.read(0, Math.min(source.byteLength, soundBytes + SPARE_BYTES));
}

/** A source that excerpts can be cut from. Any but a WAV whose samples stand alone has to be decoded whole for that. */
export async function seekable(source: ByteSource): Promise<ByteSource> {
  const isWav = checkRecordingKind(source.read(0, HEAD_BYTES), source.name) === "wav";
  if (isWav && wavLayout(source).encoding !== "IMA ADPCM") return source;
  const { samples, rateHz } = await readAudio(recordingBytes(source), source.name);
  return memorySource(toWav(soundOf(samples, rateHz), { bits: 24 }), source.name);
}

// Takes from a recording's file no more than is needed, so that one which is too long, or no recording at all, is
// refused before the memory is spent.
import { type ByteSource, concatBytes, viewOf } from "../input/bytes.js";
import { openRecording, SPARE_BYTES, soundBytesOf } from "./decode.js";
import { toMono } from "./read-audio.js";
import { wavLayout } from "./read-wav.js";
import { soundOf } from "./sound.js";
import { type Spool, spooled } from "./spool.js";
import { toWav } from "./write-wav.js";

/** A part of a recording, in whole seconds. */
export interface Excerpt {
  readonly startSec: number;
  readonly endSec: number;
}

export interface Seekable {
  readonly lengthSec: number;
  /** A WAV of the excerpt alone. */
  cut(excerpt: Excerpt): Uint8Array;
}

/** As much of the file as can be sound within the limit. */
export function recordingBytes(tagged: ByteSource): Uint8Array {
  const { source, kind } = openRecording(tagged);
  if (kind !== "wav") return source.read(0, soundBytesOf(source, kind));
  const { dataOffset, dataBytes } = wavLayout(source);
  return source.read(0, Math.min(source.byteLength, dataOffset + dataBytes + SPARE_BYTES));
}

/** A WAV whose samples stand alone is read in place. Any other recording is decoded into `spool`. */
export async function seekable(tagged: ByteSource, spool?: Spool): Promise<Seekable> {
  const { source, kind } = openRecording(tagged);
  const layout = kind === "wav" ? wavLayout(source) : undefined;
  if (layout && layout.encoding !== "IMA ADPCM") {
    const { dataOffset, lengthSamples, blockBytes, rateHz, littleEndian } = layout;
    const cut = ({ startSec, endSec }: Excerpt): Uint8Array => {
      const [from, to] = [startSec, endSec].map((sec) => blockBytes * Math.min(lengthSamples, sec * rateHz));
      const bytes = concatBytes([source.read(0, dataOffset), source.read(dataOffset + from, to - from)]);
      viewOf(bytes).setUint32(dataOffset - 4, to - from, littleEndian);
      return bytes;
    };
    return { lengthSec: lengthSamples / rateHz, cut };
  }
  const { read, lengthSamples, rateHz } = await spooled(source, spool);
  return {
    lengthSec: lengthSamples / rateHz,
    cut: ({ startSec, endSec }) =>
      toWav(soundOf(toMono({ channels: read(startSec * rateHz, endSec * rateHz), rateHz }).samples, rateHz), {
        bits: 32,
      }),
  };
}

import { clamp } from "../dsp/numbers.js";
import { concatBytes } from "../input/bytes.js";
import { checkChoice, InputError } from "../input/errors.js";
import type { Sound } from "./sound.js";

export interface WavOptions {
  /** 16, the default, or 24 for integers, and 32 for floats. */
  readonly bits?: 16 | 24 | 32;
}

const HEADER_BYTES = 44;
const [INTEGERS, FLOATS] = [1, 3];

// wavefile wants all the samples at once, so the header of a stream is written here.
function header({ rateHz, channels, lengthSamples }: Sound, width: number): Uint8Array {
  const dataBytes = width * channels * lengthSamples;
  if (dataBytes + HEADER_BYTES >= 2 ** 32) throw new InputError("The sound is over the 4 GB that a WAV file can hold.");
  const bytes = new TextEncoder().encode("RIFF....WAVEfmt ....................data....");
  const view = new DataView(bytes.buffer);
  view.setUint32(4, HEADER_BYTES - 8 + dataBytes + (dataBytes % 2), true);
  view.setUint32(16, 16, true);
  view.setUint16(20, width === 4 ? FLOATS : INTEGERS, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, rateHz, true);
  view.setUint32(28, width * channels * rateHz, true);
  view.setUint16(32, width * channels, true);
  view.setUint16(34, 8 * width, true);
  view.setUint32(40, dataBytes, true);
  return bytes;
}

function encoded(block: Float32Array, width: number): Uint8Array {
  const view = new DataView(new ArrayBuffer(width * block.length));
  const full = 2 ** (8 * width - 1);
  for (let i = 0; i < block.length; i++) {
    const whole = clamp(Math.floor(block[i] * full + 0.5), -full, full - 1);
    if (width === 4) view.setFloat32(4 * i, block[i], true);
    else view.setInt16(width * i, whole, true);
    if (width === 3) view.setInt8(3 * i + 2, whole >> 16);
  }
  return new Uint8Array(view.buffer);
}

/** A WAV file, piece by piece. */
export function* wavChunks(sound: Sound, { bits = 16 }: WavOptions = {}): Generator<Uint8Array> {
  checkChoice("bits", String(bits), ["16", "24", "32"]);
  const width = bits / 8;
  yield header(sound, width);
  for (const block of sound.blocks()) yield encoded(block, width);
  if ((width * sound.channels * sound.lengthSamples) % 2 === 1) yield new Uint8Array(1);
}

/** The bytes of a WAV file. */
export function toWav(sound: Sound, options?: WavOptions): Uint8Array {
  return concatBytes([...wavChunks(sound, options)]);
}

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

/** Typed arrays are little-endian, as WAV is, on all but some mainframes. */
function shorts(block: Float32Array): Uint8Array {
  const out = new Int16Array(block.length);
  for (let i = 0; i < out.length; i++) {
    const raised = block[i] * 32768 + 32768.5;
    out[i] = raised < 0 ? -32768 : raised > 65535 ? 32767 : (raised | 0) - 32768;
  }
  return new Uint8Array(out.buffer);
}

function triples(block: Float32Array): Uint8Array {
  const out = new Uint8Array(3 * block.length);
  for (let i = 0; i < block.length; i++) {
    const whole = clamp(Math.floor(block[i] * 2 ** 23 + 0.5), -(2 ** 23), 2 ** 23 - 1);
    for (let byte = 0; byte < 3; byte++) out[3 * i + byte] = whole >> (8 * byte);
  }
  return out;
}

function encoded(block: Float32Array, width: number): Uint8Array {
  return width === 2 ? shorts(block) : width === 3 ? triples(block) : new Uint8Array(block.slice().buffer);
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

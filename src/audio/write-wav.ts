import { clamp } from "../dsp/numbers.js";
import { withSimd } from "../dsp/simd.js";
import { checkChoice, InputError } from "../input/errors.js";
import { BLOCK_SAMPLES, readerOf, type Sound } from "./sound.js";

export interface WavOptions {
  /** 16, the default, or 24 for integers, and 32 for floats. */
  readonly bits?: 16 | 24 | 32;
}

const HEADER_BYTES = 44;
const CHUNK_BLOCKS = 16;
const [INTEGERS, FLOATS] = [1, 3];

function header({ rateHz, channels, lengthSamples }: Sound, width: number, fileBytes: number): Uint8Array {
  const bytes = new TextEncoder().encode("RIFF....WAVEfmt ....................data....");
  const view = new DataView(bytes.buffer);
  view.setUint32(4, fileBytes - 8, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, width === 4 ? FLOATS : INTEGERS, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, rateHz, true);
  view.setUint32(28, width * channels * rateHz, true);
  view.setUint16(32, width * channels, true);
  view.setUint16(34, 8 * width, true);
  view.setUint32(40, width * channels * lengthSamples, true);
  return bytes;
}

/** Encodes up to a block of samples. Typed arrays are little-endian, as WAV is, on all but some mainframes. */
type Encoder = (block: Float32Array, out: Uint8Array) => void;

const SIMD_SHORTS = withSimd(({ run, floats, bytes }): Encoder => {
  const [samples, result] = [floats("SIGNAL", BLOCK_SAMPLES), bytes("SIGNAL", 2 * BLOCK_SAMPLES)];
  return (block, out) => {
    samples.set(block);
    run.toShorts(block.length);
    out.set(result.subarray(0, out.length));
  };
});

function integers(block: Float32Array, out: Uint8Array): void {
  const width = out.length / block.length;
  const scale = 2 ** (8 * width - 1);
  for (let i = 0; i < block.length; i++) {
    const whole = clamp(Math.floor(Math.fround(block[i] * scale + 0.5)), -scale, scale - 1);
    for (let byte = 0; byte < width; byte++) out[width * i + byte] = whole >> (8 * byte);
  }
}

function floats(block: Float32Array, out: Uint8Array): void {
  out.set(new Uint8Array(block.buffer, block.byteOffset, block.byteLength));
}

export function wavBytes({ channels, lengthSamples }: Sound, { bits = 16 }: WavOptions = {}): number {
  checkChoice("bits", String(bits), ["16", "24", "32"]);
  const dataBytes = (bits / 8) * channels * lengthSamples;
  if (dataBytes + HEADER_BYTES >= 2 ** 32) throw new InputError("The sound is over the 4 GB that a WAV file can hold.");
  return HEADER_BYTES + dataBytes + (dataBytes % 2);
}

/** A WAV file, piece by piece. Each piece lasts only until the next is asked for. */
export function* wavChunks(sound: Sound, options: WavOptions = {}): Generator<Uint8Array> {
  const [fileBytes, width] = [wavBytes(sound, options), (options.bits ?? 16) / 8];
  yield header(sound, width, fileBytes);
  const encode = width === 4 ? floats : (width === 2 && SIMD_SHORTS()) || integers;
  const [read, block] = [readerOf(sound), new Float32Array(BLOCK_SAMPLES)];
  const chunk = new Uint8Array(width * CHUNK_BLOCKS * BLOCK_SAMPLES);
  for (let left = sound.channels * sound.lengthSamples; left > 0; ) {
    let filled = 0;
    for (; left > 0 && filled < chunk.length; left -= BLOCK_SAMPLES) {
      const samples = block.subarray(0, left);
      read(samples);
      encode(samples, chunk.subarray(filled, filled + width * samples.length));
      filled += width * samples.length;
    }
    yield chunk.subarray(0, filled);
  }
  if ((width * sound.channels * sound.lengthSamples) % 2 === 1) yield new Uint8Array(1);
}

/** The bytes of a WAV file. */
export function toWav(sound: Sound, options?: WavOptions): Uint8Array {
  const bytes = new Uint8Array(wavBytes(sound, options));
  let filled = 0;
  for (const chunk of wavChunks(sound, options)) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

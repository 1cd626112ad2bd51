import { RATE_HZ } from "../dsp/frame-grid.js";
import { clamp } from "../dsp/numbers.js";

/** Mono audio that is computed as it is read. Each pass over it gives the same blocks. */
export interface Sound {
  readonly rateHz: number;
  readonly lengthSamples: number;
  blocks(): Iterable<Float32Array>;
}

export function soundOf(samples: Float32Array, rateHz = RATE_HZ): Sound {
  return { rateHz, lengthSamples: samples.length, blocks: () => [samples] };
}

/** The whole sound in one array. */
export function toSamples(sound: Sound): Float32Array {
  const samples = new Float32Array(sound.lengthSamples);
  let filled = 0;
  for (const block of sound.blocks()) {
    samples.set(block, filled);
    filled += block.length;
  }
  return samples;
}

const HEADER_BYTES = 44;

// wavefile wants all the samples at once, so the header of a stream is written here.
function header({ rateHz, lengthSamples }: Sound): Uint8Array {
  const bytes = new TextEncoder().encode("RIFF....WAVEfmt ....................data....");
  const view = new DataView(bytes.buffer);
  view.setUint32(4, HEADER_BYTES - 8 + 2 * lengthSamples, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true); // integer samples
  view.setUint16(22, 1, true); // channels
  view.setUint32(24, rateHz, true);
  view.setUint32(28, 2 * rateHz, true);
  view.setUint16(32, 2, true);
  view.setUint16(34, 16, true);
  view.setUint32(40, 2 * lengthSamples, true);
  return bytes;
}

/** A 16-bit WAV file, piece by piece. */
export function* wavChunks(sound: Sound): Generator<Uint8Array> {
  yield header(sound);
  for (const block of sound.blocks()) {
    const view = new DataView(new ArrayBuffer(2 * block.length));
    for (let i = 0; i < block.length; i++) {
      view.setInt16(2 * i, clamp(Math.floor(block[i] * 32768 + 0.5), -32768, 32767), true);
    }
    yield new Uint8Array(view.buffer);
  }
}

/** The bytes of a 16-bit WAV file. */
export function toWav(sound: Sound): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 2 * sound.lengthSamples);
  let filled = 0;
  for (const chunk of wavChunks(sound)) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

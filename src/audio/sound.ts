import { RATE_HZ } from "../dsp/frame-grid.js";

/** Audio that is computed as it is read. Each pass over it gives the same blocks. */
export interface Sound {
  readonly rateHz: number;
  /** In stereo, left and right samples alternate. */
  readonly channels: 1 | 2;
  /** Of each channel. */
  readonly lengthSamples: number;
  blocks(): Iterable<Float32Array>;
}

export function soundOf(samples: Float32Array, rateHz = RATE_HZ, channels: 1 | 2 = 1): Sound {
  return { rateHz, channels, lengthSamples: samples.length / channels, blocks: () => [samples] };
}

/** Reads a sound in pieces of any size, and silence after its end. */
export function readerOf(sound: Sound): (out: Float32Array) => void {
  const blocks = sound.blocks()[Symbol.iterator]();
  let rest: Float32Array = new Float32Array(0);
  return (out) => {
    for (let filled = 0; filled < out.length; ) {
      if (rest.length === 0) rest = blocks.next().value ?? new Float32Array(out.length);
      const piece = rest.subarray(0, out.length - filled);
      out.set(piece, filled);
      filled += piece.length;
      rest = rest.subarray(piece.length);
    }
  };
}

/** The whole sound in one array. */
export function toSamples(sound: Sound): Float32Array {
  const samples = new Float32Array(sound.lengthSamples * sound.channels);
  readerOf(sound)(samples);
  return samples;
}

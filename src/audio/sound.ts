import { RATE_HZ } from "../dsp/frame-grid.js";

/** Audio that is computed as it is read. Each pass over it gives the same samples. */
export interface Sound {
  readonly rateHz: number;
  /** In stereo, left and right samples alternate. */
  readonly channels: 1 | 2;
  /** Of each channel. */
  readonly lengthSamples: number;
  blocks(): Iterable<Float32Array>;
}

/** Fills `out` with the next samples of a sound, and with silence after its end. */
export type Reader = (out: Float32Array) => void;

export const BLOCK_SAMPLES = 8192;

/** Fresh blocks cost more than some of the sound in them does, so our own sounds are read without any. */
const OPENERS = new WeakMap<Sound["blocks"], () => Reader>();

/** A sound that `open` starts a pass over. */
export function streamed({ rateHz, channels, lengthSamples }: Omit<Sound, "blocks">, open: () => Reader): Sound {
  function* blocks(): Generator<Float32Array> {
    const read = open();
    for (let left = lengthSamples; left > 0; left -= BLOCK_SAMPLES) {
      const block = new Float32Array(channels * Math.min(left, BLOCK_SAMPLES));
      read(block);
      yield block;
    }
  }
  OPENERS.set(blocks, open);
  return { rateHz, channels, lengthSamples, blocks };
}

export function soundOf(samples: Float32Array, rateHz = RATE_HZ, channels: 1 | 2 = 1): Sound {
  return { rateHz, channels, lengthSamples: samples.length / channels, blocks: () => [samples] };
}

/** Reads across the pieces that `next` gives, each of which need only last until the next is asked for. */
export function readerAcross(next: () => Float32Array | undefined): Reader {
  let piece: Float32Array | undefined = new Float32Array(0);
  let at = 0;
  return (out) => {
    let filled = 0;
    while (piece && filled < out.length) {
      const count = Math.min(piece.length - at, out.length - filled);
      out.set(count === piece.length ? piece : piece.subarray(at, at + count), filled);
      filled += count;
      at += count;
      if (filled === out.length) return;
      piece = next();
      at = 0;
    }
    out.fill(0, filled);
  };
}

export function readerOf(sound: Sound): Reader {
  const open = OPENERS.get(sound.blocks);
  if (open) return open();
  const blocks = sound.blocks()[Symbol.iterator]();
  return readerAcross(() => blocks.next().value);
}

/** The same sound, which throws the signal's reason when it is read after an abort. */
export function abortable(sound: Sound, signal: AbortSignal | undefined): Sound {
  if (!signal) return sound;
  return streamed(sound, () => {
    const read = readerOf(sound);
    return (out) => {
      signal.throwIfAborted();
      read(out);
    };
  });
}

/** The whole sound in one array. */
export function toSamples(sound: Sound): Float32Array {
  const samples = new Float32Array(sound.lengthSamples * sound.channels);
  readerOf(sound)(samples);
  return samples;
}

// Turns batches into sound, through kernels/batch.ts.
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../../dsp/frame-grid.js";
import { MAX_SUNG_HARMONICS, RECIPE_STATE_BYTES } from "../../dsp/kernel-sizes.js";
import { withSimd } from "../../dsp/simd.js";
import { SIMD_BANK } from "../../dsp/sinusoid-bank.js";
import {
  BATCH_BYTES,
  BATCH_FRAMES,
  HEAD_FIELDS,
  PIECE_COUNT,
  PIECES_ADDRESS,
  PIECES_KEY,
  USED_BYTES,
} from "./batch-layout.js";

/** All that lasts from one batch of a sound to the next: amplitudes, phases, half a grain, and the recipe's memory. */
export const STATE_BYTES = 4 * (2 * MAX_SUNG_HARMONICS + HOP_SAMPLES) + RECIPE_STATE_BYTES;

/** All of its arrays are the kernels' own memory, which the sounds on a thread take turns at. */
export interface BatchPlayer {
  readonly batch: Uint8Array;
  readonly state: Uint8Array;
  readonly samples: Float32Array;
  /** Of each hop. */
  readonly peaks: Float32Array;
  /** Plays `batch` on from `state`, and returns the number of hops. */
  play(): number;
}

export const BATCH_PLAYER = withSimd(({ run, floats, bytes, fftSetup }): BatchPlayer => {
  SIMD_BANK();
  const setup = fftSetup(2 * GRAIN_SAMPLES);
  return {
    batch: bytes("BATCH", BATCH_BYTES),
    state: bytes("AMPLITUDES", STATE_BYTES),
    samples: floats("HOPS", BATCH_FRAMES * HOP_SAMPLES),
    peaks: floats("HOP_PEAKS", BATCH_FRAMES),
    play: () => run.playBatch(setup),
  };
});

/** Both start at a multiple of 8 bytes. */
export function copyBatch(from: Uint8Array, to: Uint8Array): void {
  const [head, old] = [from, to].map(({ buffer, byteOffset }) => new Float64Array(buffer, byteOffset, HEAD_FIELDS));
  const start = PIECES_ADDRESS + (old[PIECES_KEY] === head[PIECES_KEY] ? GRAIN_SAMPLES * head[PIECE_COUNT] : 0);
  to.set(from.subarray(start, head[USED_BYTES]), start);
  old.set(head);
}

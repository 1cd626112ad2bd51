import { angleTurns } from "../dsp/circle.js";
import { MAX_SUNG_HARMONICS } from "../dsp/kernel-sizes.js";
import { withSimd } from "../dsp/simd.js";
import type { HarmonicBank } from "../dsp/sinusoid-bank.js";

const SIMD_POLAR = withSimd(({ run, floats }) => {
  const given = floats("SIGNAL", 2 * MAX_SUNG_HARMONICS);
  return (phasors: Float32Array, count: number): void => {
    given.set(phasors);
    run.toPolar(count);
  };
});

/** Fills the bank's amplitudes and phases from real and imaginary parts in turn. */
export function toPolar(phasors: Float32Array, count: number, { amplitudes, phaseTurns }: HarmonicBank): void {
  const kernel = SIMD_POLAR();
  if (kernel) kernel(phasors, count);
  for (let i = 0; i < count && !kernel; i++) {
    amplitudes[i] = Math.hypot(phasors[2 * i], phasors[2 * i + 1]);
    phaseTurns[i] = angleTurns(phasors[2 * i], phasors[2 * i + 1]);
  }
}

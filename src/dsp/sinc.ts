import { SINC_STEPS, SINC_TAPS } from "./kernel-sizes.js";

const LEAD = SINC_TAPS / 2 - 1;

let kernels: Float32Array | undefined;

/** The taps for each fraction of a sample. */
export function sincTable(): Float32Array {
  return Float32Array.from({ length: (SINC_STEPS + 1) * SINC_TAPS }, (_, i) => {
    const angle = Math.PI * ((i % SINC_TAPS) - LEAD - Math.floor(i / SINC_TAPS) / SINC_STEPS);
    const blackman = 0.42 + 0.5 * Math.cos((2 * angle) / SINC_TAPS) + 0.08 * Math.cos((4 * angle) / SINC_TAPS);
    return angle === 0 ? 1 : (blackman * Math.sin(angle)) / angle;
  });
}

/**
 * The signal between its samples, by a windowed sinc, with silence beyond the ends.
 * Flat within 0.2 dB up to 0.37 of the sample rate.
 */
export function sampleAt(samples: Float32Array, position: number): number {
  kernels ??= sincTable();
  const table = kernels;
  const whole = Math.floor(position) | 0;
  const row = (((position - whole) * SINC_STEPS + 0.5) | 0) * SINC_TAPS;
  const start = whole - LEAD;
  const end = Math.min(SINC_TAPS, samples.length - start);
  let value = 0;
  for (let tap = Math.max(0, -start); tap < end; tap++) value += samples[start + tap] * table[row + tap];
  return value;
}

/** Adds an impulse between samples, as the same windowed sinc. What falls beyond the ends is dropped. */
export function addImpulse(samples: Float64Array, position: number, height: number): void {
  kernels ??= sincTable();
  const whole = Math.floor(position);
  const row = Math.round((position - whole) * SINC_STEPS) * SINC_TAPS;
  const start = whole - LEAD;
  for (let tap = Math.max(0, -start); tap < Math.min(SINC_TAPS, samples.length - start); tap++)
    samples[start + tap] += height * kernels[row + tap];
}

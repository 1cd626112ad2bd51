const TAPS = 16;
const STEPS = 1024;
const LEAD = TAPS / 2 - 1;

let kernels: Float32Array | undefined;

function makeKernels(): Float32Array {
  return Float32Array.from({ length: (STEPS + 1) * TAPS }, (_, i) => {
    const angle = Math.PI * ((i % TAPS) - LEAD - Math.floor(i / TAPS) / STEPS);
    const blackman = 0.42 + 0.5 * Math.cos((2 * angle) / TAPS) + 0.08 * Math.cos((4 * angle) / TAPS);
    return angle === 0 ? 1 : (blackman * Math.sin(angle)) / angle;
  });
}

/**
 * The signal between its samples, by a windowed sinc, with silence beyond the ends.
 * Flat within 0.2 dB up to 0.37 of the sample rate.
 */
export function sampleAt(samples: Float32Array, position: number): number {
  kernels ??= makeKernels();
  const table = kernels;
  const whole = Math.floor(position) | 0;
  const row = (((position - whole) * STEPS + 0.5) | 0) * TAPS;
  const start = whole - LEAD;
  const end = Math.min(TAPS, samples.length - start);
  let value = 0;
  for (let tap = Math.max(0, -start); tap < end; tap++) value += samples[start + tap] * table[row + tap];
  return value;
}

/** Adds an impulse between samples, as the same windowed sinc. What falls beyond the ends is dropped. */
export function addImpulse(samples: Float64Array, position: number, height: number): void {
  kernels ??= makeKernels();
  const whole = Math.floor(position);
  const row = Math.round((position - whole) * STEPS) * TAPS;
  const start = whole - LEAD;
  for (let tap = Math.max(0, -start); tap < Math.min(TAPS, samples.length - start); tap++)
    samples[start + tap] += height * kernels[row + tap];
}

import { RATE_HZ } from "./frame-grid.js";

/** y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2] */
export interface Biquad {
  readonly b0: number;
  readonly b1: number;
  readonly b2: number;
  readonly a1: number;
  readonly a2: number;
}

/** A second-order Butterworth filter, by the bilinear transform: 3 dB down at the cutoff. */
export function butterworth(pass: "low" | "high", cutoffHz: number, rateHz = RATE_HZ): Biquad {
  const k = Math.tan((Math.PI * cutoffHz) / rateHz);
  const scale = 1 / (1 + Math.SQRT2 * k + k * k);
  const b0 = pass === "low" ? k * k * scale : scale;
  return {
    b0,
    b1: pass === "low" ? 2 * b0 : -2 * b0,
    b2: b0,
    a1: 2 * (k * k - 1) * scale,
    a2: (1 - Math.SQRT2 * k + k * k) * scale,
  };
}

/** From the first sample on for a `step` of 1, and from the last back for -1. */
function run(samples: Float32Array, { b0, b1, b2, a1, a2 }: Biquad, out: Float32Array, step: 1 | -1): Float32Array {
  let at = step > 0 ? 0 : samples.length - 1;
  let x1 = +samples[at];
  let x2 = x1;
  let y1 = (x1 * (b0 + b1 + b2)) / (1 + a1 + a2);
  let y2 = y1;
  for (let left = samples.length; left > 0; left--, at += step) {
    const x = samples[at];
    // The tiny constant keeps a decay from reaching denormal numbers, which are slow. All waits for the last output.
    const y = b0 * x + b1 * x1 + b2 * x2 + 1e-30 - a2 * y2 - a1 * y1;
    x2 = x1;
    x1 = x;
    y2 = y1;
    y1 = y;
    out[at] = y;
  }
  return out;
}

/** Starts settled on the first sample, so that a constant offset makes no click. `out` may be `samples`. */
export function filtered(
  samples: Float32Array,
  filter: Biquad,
  out: Float32Array = new Float32Array(samples.length),
): Float32Array {
  return run(samples, filter, out, 1);
}

/** Forwards and backwards: no delay, and twice the attenuation in dB. */
export function filteredBothWays(
  samples: Float32Array,
  filter: Biquad,
  out: Float32Array = new Float32Array(samples.length),
): Float32Array {
  return run(run(samples, filter, out, 1), filter, out, -1);
}

/** Periodic, with its peak at `size / 2`: copies half a window apart add up to 1. */
export function hannWindow(size: number): Float64Array {
  return Float64Array.from({ length: size }, (_, i) => Math.sin((Math.PI * i) / size) ** 2);
}

/** The four-term Blackman-Harris window at `offset`, -0.5 to 0.5 of its length from the peak. Side lobes: -92 dB. */
export function blackmanHarris(offset: number): number {
  const angle = 2 * Math.PI * offset;
  return 0.35875 + 0.48829 * Math.cos(angle) + 0.14128 * Math.cos(2 * angle) + 0.01168 * Math.cos(3 * angle);
}

/** Fills `out` with the windowed samples around `centre`, taking silence beyond the ends. */
export function cutWindowed(samples: Float32Array, centre: number, window: Float64Array, out: Float64Array): void {
  const start = centre - window.length / 2;
  const end = Math.min(window.length, samples.length - start);
  out.fill(0);
  for (let i = Math.max(0, -start); i < end; i++) out[i] = samples[start + i] * window[i];
}

/** Adds `grain` to `samples` around `centre`, dropping what falls beyond the ends. */
export function addGrain(samples: Float32Array, centre: number, grain: Float64Array, gain = 1): void {
  const start = centre - grain.length / 2;
  const end = Math.min(grain.length, samples.length - start);
  for (let i = Math.max(0, -start); i < end; i++) samples[start + i] += gain * grain[i];
}

/** A Hann-weighted average over `reach` values on either side, renormalised at the ends. */
export function smoothed(values: ArrayLike<number>, reach: number): Float64Array {
  const weights = hannWindow(2 * reach + 2).subarray(1);
  const out = new Float64Array(values.length);
  for (let i = 0; i < out.length; i++) {
    let total = 0;
    let weight = 0;
    for (let j = Math.max(0, i - reach); j <= Math.min(out.length - 1, i + reach); j++) {
      total += weights[j - i + reach] * values[j];
      weight += weights[j - i + reach];
    }
    out[i] = total / weight;
  }
  return out;
}

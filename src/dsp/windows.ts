/** Periodic, with its peak at `size / 2`: copies half a window apart add up to 1. */
export function hannWindow(size: number): Float64Array {
  return Float64Array.from({ length: size }, (_, i) => Math.sin((Math.PI * i) / size) ** 2);
}

/** The four-term Blackman-Harris window at `offset`, -0.5 to 0.5 of its length from the peak. Side lobes: -92 dB. */
export function blackmanHarris(offset: number): number {
  const angle = 2 * Math.PI * offset;
  return 0.35875 + 0.48829 * Math.cos(angle) + 0.14128 * Math.cos(2 * angle) + 0.01168 * Math.cos(3 * angle);
}

/** Fills `out` with the samples around `centre`, taking silence beyond the ends. */
export function cutAround(samples: Float32Array, centre: number, out: Float32Array | Float64Array): void {
  const start = centre - out.length / 2;
  const inside = samples.subarray(Math.max(0, start), Math.max(0, start + out.length));
  if (inside.length < out.length) out.fill(0);
  if (inside.length > 0) out.set(inside, Math.max(0, -start));
}

/** Fills `out` with the windowed samples around `centre`, taking silence beyond the ends. */
export function cutWindowed(samples: Float32Array, centre: number, window: Float64Array, out: Float64Array): void {
  const start = centre - window.length / 2;
  const end = Math.min(window.length, samples.length - start);
  out.fill(0);
  for (let i = Math.max(0, -start); i < end; i++) out[i] = samples[start + i] * window[i];
}

/** Adds `grain` to `samples` around `centre`, dropping what falls beyond the ends. */
export function addGrain(samples: Float32Array, centre: number, grain: Float32Array | Float64Array, gain = 1): void {
  const start = centre - grain.length / 2;
  const end = Math.min(grain.length, samples.length - start);
  for (let i = Math.max(0, -start); i < end; i++) samples[start + i] += gain * grain[i];
}

const smoothingWeights: Float64Array[] = [];

/** A Hann-weighted average over `reach` values on either side, renormalised at the ends. */
export function smoothed(values: ArrayLike<number>, reach: number): Float64Array {
  smoothingWeights[reach] ??= hannWindow(2 * reach + 2).subarray(1);
  const weights = smoothingWeights[reach];
  // One kind of array, whatever was given, keeps this loop quick.
  const input = values instanceof Float64Array ? values : new Float64Array(values);
  const { length } = input;
  const out = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    const last = i + reach < length ? i + reach : length - 1;
    let total = 0;
    let weight = 0;
    for (let j = i > reach ? i - reach : 0; j <= last; j++) {
      const own = weights[j - i + reach];
      total += own * input[j];
      weight += own;
    }
    out[i] = total / weight;
  }
  return out;
}

/** The median of the values within `reach` of each. The window is kept sorted as it slides. */
export function runningMedians(values: Float64Array, reach: number): Float64Array {
  const [out, sorted] = [new Float64Array(values.length), new Float64Array(2 * reach + 1)];
  let size = 0;
  for (let i = -reach; i < values.length; i++) {
    if (i > reach) {
      let at = 0;
      while (at < size - 1 && sorted[at] !== values[i - reach - 1]) at++;
      for (size--; at < size; at++) sorted[at] = sorted[at + 1];
    }
    if (i + reach < values.length) {
      let at = size++;
      for (; at > 0 && sorted[at - 1] > values[i + reach]; at--) sorted[at] = sorted[at - 1];
      sorted[at] = values[i + reach];
    }
    if (i >= 0) out[i] = (sorted[(size - 1) >> 1] + sorted[size >> 1]) / 2;
  }
  return out;
}

import { lerp } from "./scalars.js";

export { clamp, lerp, smoothstep } from "./scalars.js";

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** `sum` sees every kind of array, which makes it ten times slower over a long one. */
export function sumOfSamples(samples: Float32Array): number {
  let total = 0;
  for (let i = 0; i < samples.length; i++) total += samples[i];
  return total;
}

export function sumOfSquares(samples: Float32Array): number {
  let total = 0;
  for (let i = 0; i < samples.length; i++) total += samples[i] * samples[i];
  return total;
}

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) if (Math.abs(samples[i]) > peak) peak = Math.abs(samples[i]);
  return peak;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** The value that `share` of the values lie below. Needs at least one value. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = new Float64Array(values).sort();
  return valueAt(sorted, share * (sorted.length - 1));
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}

/** Linear interpolation at a fractional index, holding the first and last values outside. */
export function valueAt(values: ArrayLike<number>, index: number): number {
  if (index <= 0) return values[0];
  if (index >= values.length - 1) return values[values.length - 1];
  const below = Math.floor(index);
  return values[below] + (values[below + 1] - values[below]) * (index - below);
}

/** As `valueAt`, along a Catmull-Rom spline, which keeps more of a peak or a valley between two values. */
export function curveAt(values: ArrayLike<number>, index: number): number {
  const last = values.length - 1;
  if (index <= 0 || index >= last) return values[index <= 0 ? 0 : last];
  const below = index | 0;
  const x = index - below;
  const from = values[below];
  const to = values[below + 1];
  const bendFrom = below > 0 ? 2 * from - values[below - 1] - to : 0;
  const bendTo = below + 1 < last ? 2 * to - from - values[below + 2] : 0;
  return from + x * (to - from + 0.5 * (1 - x) * ((1 - x) * bendFrom + x * bendTo));
}

/** Linear interpolation through points with rising `xs`, holding the first and last values outside. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = xs.length - 1;
  if (x <= xs[low]) return ys[low];
  if (x >= xs[high]) return ys[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return lerp(ys[low], ys[high], (x - xs[low]) / (xs[high] - xs[low]));
}

/** The index of the first of the rising values that is above `value`, or their count. */
export function firstIndexAbove(values: ArrayLike<number>, value: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The whole numbers from `start` up to but not including `end`. */
export function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i + 1 <= end - start; i++) numbers.push(start + i);
  return numbers;
}

/** The first item with the lowest cost. Needs at least one item. */
export function argmin<Item>(items: readonly Item[], cost: (item: Item) => number): Item {
  let best = items[0];
  let lowest = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}

/** The first item with the highest score. Needs at least one item. */
export function argmax<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  return argmin(items, (item) => -score(item));
}

export interface Run {
  readonly start: number;
  /** One past the last index. */
  readonly end: number;
}

/** The unbroken runs of indices below `length` for which `holds` is true. */
export function runsWhere(length: number, holds: (index: number) => boolean): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < length; start++) {
    if (!holds(start)) continue;
    let end = start + 1;
    while (end < length && holds(end)) end++;
    runs.push({ start, end });
    start = end;
  }
  return runs;
}

// Arithmetic on four 32-bit floats at a time.

export const LANES: i32 = 4;
/** Adding this leaves the nearest whole number in a float's low bits. */
const ROUNDER: f32 = 12582912;

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function plus(a: v128, value: f32): v128 {
  return add(a, all(value));
}

export function times(a: v128, factor: f32): v128 {
  return mul(a, all(factor));
}

/** NaN becomes `lowest`, so that an index made this way is always safe. */
export function clamp(a: v128, lowest: f32, highest: f32): v128 {
  return f32x4.pmin(all(highest), f32x4.pmax(all(lowest), a));
}

export function lerp(from: v128, to: v128, share: v128): v128 {
  return add(from, mul(sub(to, from), share));
}

/** `first` and the three whole numbers after it. */
export function countFrom(first: i32): v128 {
  return plus(f32x4(0, 1, 2, 3), f32(first));
}

/** Which of `first` and the three numbers after it are less than `count`. */
export function isBelow(first: i32, count: i32): v128 {
  return f32x4.lt(countFrom(first), all(f32(count)));
}

export function total(a: v128): f32 {
  const pairs = add(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** The nearest integers, for values under 4 million. */
export function rounded(a: v128): v128 {
  return i32x4.sub(plus(a, ROUNDER), all(ROUNDER));
}

export function read(array: usize, index: i32): v128 {
  return v128.load(array + 4 * index);
}

export function write(array: usize, index: i32, values: v128): void {
  v128.store(array + 4 * index, values);
}

export function addTo(array: usize, index: i32, values: v128): void {
  write(array, index, add(read(array, index), values));
}

export function one(array: usize, index: i32): f32 {
  return load<f32>(array + 4 * index);
}

export function setOne(array: usize, index: i32, value: f32): void {
  store<f32>(array + 4 * index, value);
}

/** One value of an array in all four lanes. */
export function spread(array: usize, index: i32): v128 {
  return v128.load32_splat(array + 4 * index);
}

export function integer(array: usize, index: i32): i32 {
  return load<i32>(array + 4 * index);
}

/** At each of two offsets in bytes, the value there and the one after it. */
function pairsAt(array: usize, first: i32, second: i32): v128 {
  return v128.load64_lane(array + second, v128.load64_zero(array + first), 1);
}

export function signedBytes(address: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(v128.load8x8_s(address)));
}

export function firstLane(a: v128): f32 {
  return f32x4.extract_lane(a, 0);
}

export function largest(a: v128): f32 {
  const pairs = f32x4.pmax(a, v128.shuffle<f32>(a, a, 2, 3, 0, 1));
  return max(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1));
}

/** Lanes 0 and 2 of `a` and then of `b`, and likewise lanes 1 and 3. */
export function evens(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 2, 4, 6);
}

export function odds(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 1, 3, 5, 7);
}

/** The sums of neighbours in `a` and then in `b`. Twice over, it totals four vectors at once. */
export function pairSums(a: v128, b: v128): v128 {
  return add(evens(a, b), odds(a, b));
}

/** The first two lanes of `a` and `b` in turn, and likewise the last two. */
export function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

export function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

/** The first two lanes of `a` and then of `b`, and likewise the last two. */
export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** Linear interpolation, holding the ends. The value after the last must be finite. */
export function valuesAt(array: usize, length: i32, indices: v128): v128 {
  const held = clamp(indices, 0, f32(length - 1));
  const below = f32x4.floor(held);
  const offsets = i32x4.shl(rounded(below), 2);
  const first = pairsAt(array, i32x4.extract_lane(offsets, 0), i32x4.extract_lane(offsets, 1));
  const last = pairsAt(array, i32x4.extract_lane(offsets, 2), i32x4.extract_lane(offsets, 3));
  return lerp(evens(first, last), odds(first, last), sub(held, below));
}

/** Within 3e-6 of its value. It stops at 2 to the power of ±60, where a square is still no denormal number. */
export function exp(a: v128): v128 {
  const octaves = clamp(times(a, f32(Math.LOG2E)), -60, 60);
  const whole = plus(octaves, ROUNDER);
  const x = sub(octaves, plus(whole, -ROUNDER));
  const high = plus(mul(x, plus(times(x, 0.0013333558), 0.009618129)), 0.05550411);
  const fraction = plus(mul(x, plus(mul(x, plus(mul(x, high), 0.2402265)), f32(Math.LN2))), 1);
  return i32x4.add(fraction, i32x4.shl(whole, 23));
}

/** Of positive numbers, within 2e-6. */
export function log(a: v128): v128 {
  const octaves = i32x4.shr_s(i32x4.sub(a, all(f32(Math.SQRT1_2))), 23);
  const rest = i32x4.sub(a, i32x4.shl(octaves, 23));
  const x = div(plus(rest, -1), plus(rest, 1));
  const square = mul(x, x);
  const series = mul(x, plus(mul(square, plus(times(square, 0.4), 2.0 / 3)), 2));
  return add(series, times(f32x4.convert_i32x4_s(octaves), f32(Math.LN2)));
}

export function dbToAmplitude(db: v128): v128 {
  return exp(times(db, f32(Math.LN10 / 20)));
}

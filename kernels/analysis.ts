// The loops of src/analysis/harmonic-meter.ts and src/analysis/pitch-candidates.ts.
import { MAX_INPUT_SAMPLES, SINC_STEPS, SINC_TAPS } from "../src/dsp/kernel-sizes.js";
import { cosTurns } from "./circle";
import { SIGNAL } from "./fft";
import {
  add,
  addTo,
  all,
  clamp,
  countFrom,
  isBelow,
  LANES,
  mul,
  pairSums,
  plus,
  read,
  rounded,
  setOne,
  sub,
  times,
  total,
  valuesAt,
  write,
} from "./lanes";

export const SAMPLES: usize = memory.data(4 * MAX_INPUT_SAMPLES, 16);
export const SINC: usize = memory.data(4 * SINC_TAPS * (SINC_STEPS + 1), 16);

/** Room for as many hops of 64 as `SAMPLES` has. */
const HEAD_SUMS: usize = memory.data(MAX_INPUT_SAMPLES / 4, 16);
const HOP_SUMS: usize = memory.data(MAX_INPUT_SAMPLES / 4, 16);

const LEAD: i32 = SINC_TAPS / 2 - 1;

function tapSums(samples: usize, taps: usize): v128 {
  const first = add(mul(v128.load(samples), v128.load(taps)), mul(v128.load(samples, 16), v128.load(taps, 16)));
  return add(
    first,
    add(mul(v128.load(samples, 32), v128.load(taps, 32)), mul(v128.load(samples, 48), v128.load(taps, 48))),
  );
}

/** From `centre`, along a glide, and within the samples that there are. */
function offsetsOf(first: i32, centre: i32, samplesPerPoint: f32, glide: f32): v128 {
  const steady = times(countFrom(first), samplesPerPoint);
  return clamp(mul(steady, plus(times(steady, -0.5 * glide), 1)), f32(LEAD - centre), f32(centre - SINC_TAPS / 2));
}

function fold(first: i32, points: i32, reach: i32, values: v128): void {
  addTo(SIGNAL, first & (points - 1), mul(values, plus(cosTurns(times(countFrom(first), 0.5 / f32(reach))), 1)));
}

/** Resamples `SAMPLES` around `centre` under a Hann window, and folds it into the first `points` of `SIGNAL`. */
export function foldPeriods(centre: i32, points: i32, reach: i32, samplesPerPoint: f32, glide: f32): void {
  memory.fill(SIGNAL, 0, 4 * points);
  for (let i = -reach; i < reach; i += LANES) {
    const offsets = offsetsOf(i, centre, samplesPerPoint, glide);
    const whole = f32x4.floor(offsets);
    const starts = i32x4.add(i32x4.shl(rounded(whole), 2), i32x4.splat(i32(SAMPLES) + 4 * (centre - LEAD)));
    const rows = i32x4.mul(rounded(times(sub(offsets, whole), f32(SINC_STEPS))), i32x4.splat(4 * SINC_TAPS));
    const low = pairSums(
      tapSums(i32x4.extract_lane(starts, 0), SINC + i32x4.extract_lane(rows, 0)),
      tapSums(i32x4.extract_lane(starts, 1), SINC + i32x4.extract_lane(rows, 1)),
    );
    const high = pairSums(
      tapSums(i32x4.extract_lane(starts, 2), SINC + i32x4.extract_lane(rows, 2)),
      tapSums(i32x4.extract_lane(starts, 3), SINC + i32x4.extract_lane(rows, 3)),
    );
    fold(i, points, reach, pairSums(low, high));
  }
}

/** The same along straight lines between the samples. */
export function foldRoughly(centre: i32, points: i32, reach: i32, samplesPerPoint: f32, glide: f32): void {
  memory.fill(SIGNAL, 0, 4 * points);
  for (let i = -reach; i < reach; i += LANES)
    fold(
      i,
      points,
      reach,
      valuesAt(SAMPLES, 2 * centre, plus(offsetsOf(i, centre, samplesPerPoint, glide), f32(centre))),
    );
}

/**
 * Leaves in `SIGNAL`, for `frames` windows that start `hop` apart in `SAMPLES`, the sum of each sample times the one
 * `lag` later.
 */
export function laggedProducts(start: i32, width: i32, lag: i32, hop: i32, frames: i32): void {
  // Windows overlap, so each hop is summed once: its head, with which a window ends, and the whole of it.
  const hops = width / hop;
  const head = width % hop;
  const whole = head & ~(LANES - 1);
  const isInHead = isBelow(whole, head);
  for (let block = 0; block < frames + hops; block++) {
    const early = SAMPLES + 4 * (start + block * hop);
    const late = early + 4 * lag;
    let sum = all(0);
    for (let i = 0; i < whole; i += LANES) sum = add(sum, mul(read(early, i), read(late, i)));
    write(HEAD_SUMS, LANES * block, add(sum, v128.and(isInHead, mul(read(early, whole), read(late, whole)))));
    for (let i = whole; i < hop; i += LANES) sum = add(sum, mul(read(early, i), read(late, i)));
    write(HOP_SUMS, LANES * block, sum);
  }
  for (let frame = 0; frame < frames; frame++) {
    let sum = read(HEAD_SUMS, LANES * (frame + hops));
    for (let block = frame; block < frame + hops; block++) sum = add(sum, read(HOP_SUMS, LANES * block));
    setOne(SIGNAL, frame, total(sum));
  }
}

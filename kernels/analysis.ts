// The loops of src/analysis/harmonic-meter.ts and src/analysis/pitch-candidates.ts.
import { MAX_INPUT_SAMPLES, SINC_STEPS, SINC_TAPS } from "../src/dsp/kernel-sizes.js";
import { cosTurns } from "./circle";
import { SIGNAL } from "./fft";
import { add, addTo, all, clamp, countFrom, LANES, mul, plus, read, rounded, setOne, sub, times, total } from "./lanes";

export const SAMPLES: usize = memory.data(4 * MAX_INPUT_SAMPLES, 16);
export const SINC: usize = memory.data(4 * SINC_TAPS * (SINC_STEPS + 1), 16);

function tapSums(start: i32, row: i32): v128 {
  const samples = SAMPLES + 4 * start;
  const taps = SINC + 4 * SINC_TAPS * row;
  const first = add(mul(read(samples, 0), read(taps, 0)), mul(read(samples, 4), read(taps, 4)));
  return add(first, add(mul(read(samples, 8), read(taps, 8)), mul(read(samples, 12), read(taps, 12))));
}

function pairSums(a: v128, b: v128): v128 {
  return add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

/** Resamples `SAMPLES` around `centre` under a Hann window, and folds it into the first `points` of `SIGNAL`. */
export function foldPeriods(centre: i32, points: i32, reach: i32, samplesPerPoint: f32, glide: f32): void {
  memory.fill(SIGNAL, 0, 4 * points);
  const lead = SINC_TAPS / 2 - 1;
  for (let i = -reach; i < reach; i += LANES) {
    const steady = times(countFrom(i), samplesPerPoint);
    const offset = clamp(
      mul(steady, plus(times(steady, -0.5 * glide), 1)),
      f32(lead - centre),
      f32(centre - SINC_TAPS / 2),
    );
    const whole = f32x4.floor(offset);
    const starts = rounded(plus(whole, f32(centre - lead)));
    const rows = rounded(times(sub(offset, whole), f32(SINC_STEPS)));
    const values = pairSums(
      pairSums(
        tapSums(i32x4.extract_lane(starts, 0), i32x4.extract_lane(rows, 0)),
        tapSums(i32x4.extract_lane(starts, 1), i32x4.extract_lane(rows, 1)),
      ),
      pairSums(
        tapSums(i32x4.extract_lane(starts, 2), i32x4.extract_lane(rows, 2)),
        tapSums(i32x4.extract_lane(starts, 3), i32x4.extract_lane(rows, 3)),
      ),
    );
    addTo(SIGNAL, i & (points - 1), mul(values, plus(cosTurns(times(countFrom(i), 0.5 / f32(reach))), 1)));
  }
}

/**
 * Leaves in `SIGNAL`, for `frames` windows that start `hop` apart in `SAMPLES`, the sum of each sample times the one
 * `lag` later.
 */
export function laggedProducts(start: i32, width: i32, lag: i32, hop: i32, frames: i32): void {
  const whole = width & ~(2 * LANES - 1);
  const nearEnd = f32x4.lt(countFrom(whole), all(f32(width)));
  const farEnd = f32x4.lt(countFrom(whole + LANES), all(f32(width)));
  for (let frame = 0; frame < frames; frame++) {
    const early = SAMPLES + 4 * (start + frame * hop);
    const late = early + 4 * lag;
    let near = v128.and(nearEnd, mul(read(early, whole), read(late, whole)));
    let far = v128.and(farEnd, mul(read(early, whole + LANES), read(late, whole + LANES)));
    for (let i = 0; i < whole; i += 2 * LANES) {
      near = add(near, mul(read(early, i), read(late, i)));
      far = add(far, mul(read(early, i + LANES), read(late, i + LANES)));
    }
    setOne(SIGNAL, frame, total(add(near, far)));
  }
}

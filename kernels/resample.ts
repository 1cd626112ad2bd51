// The loop of src/audio/resample.ts.
import { MAX_POLYPHASE_TAPS } from "../src/dsp/kernel-sizes.js";
import { SAMPLES } from "./analysis";
import { SIGNAL } from "./fft";
import { add, all, LANES, mul, pairSums, setOne } from "./lanes";

export const POLYPHASE: usize = memory.data(4 * MAX_POLYPHASE_TAPS, 16);

function eightTaps(input: usize, low: v128, high: v128): v128 {
  return add(mul(v128.load(input), low), mul(v128.load(input, 16), high));
}

/** Four samples that lie a whole round of the phases apart, and so share a row of taps. */
function filterFour(output: usize, input: usize, row: usize, taps: i32, phases: i32, step: i32): void {
  let a = all(0);
  let b = all(0);
  let c = all(0);
  let d = all(0);
  for (let at = input, tap = row; tap < row + 4 * taps; at += 8 * LANES, tap += 8 * LANES) {
    const low = v128.load(tap);
    const high = v128.load(tap, 16);
    a = add(a, eightTaps(at, low, high));
    b = add(b, eightTaps(at + 4 * step, low, high));
    c = add(c, eightTaps(at + 8 * step, low, high));
    d = add(d, eightTaps(at + 12 * step, low, high));
  }
  const sums = pairSums(pairSums(a, b), pairSums(c, d));
  setOne(output, 0, f32x4.extract_lane(sums, 0));
  setOne(output, phases, f32x4.extract_lane(sums, 1));
  setOne(output, 2 * phases, f32x4.extract_lane(sums, 2));
  setOne(output, 3 * phases, f32x4.extract_lane(sums, 3));
}

/**
 * Filters `SAMPLES` into `count` of `SIGNAL`, and up to three rounds of the phases more. Times are in phases, of which
 * a sample has `phases`. `taps` is a multiple of 8.
 */
export function polyphase(count: i32, taps: i32, phases: i32, first: i32, step: i32): void {
  for (let start = 0; start < min(count, phases); start++) {
    const time = first + start * step;
    const row = POLYPHASE + 4 * taps * (time % phases);
    for (
      let i = start, input = SAMPLES + 4 * (time / phases);
      i < count;
      i += LANES * phases, input += 4 * LANES * step
    )
      filterFour(SIGNAL + 4 * i, input, row, taps, phases, step);
  }
}

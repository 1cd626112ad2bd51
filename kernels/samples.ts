// The loops over finished sound, of src/synthesis/engine/voiced-source.ts and src/audio/write-wav.ts.
import { HOP_SAMPLES } from "../src/dsp/frame-grid.js";
import { SIGNAL } from "./fft";
import { GRAIN } from "./grain";
import { add, all, LANES, plus, read, times, write } from "./lanes";
import { TAIL } from "./morph";

/** Adds `TAIL` to the first half of `GRAIN`, keeps the second half in its place, and returns the sum's peak. */
export function overlap(): f32 {
  let peaks = all(0);
  for (let i = 0; i < HOP_SAMPLES; i += LANES) {
    const sum = add(read(TAIL, i), read(GRAIN, i));
    write(GRAIN, i, sum);
    write(TAIL, i, read(GRAIN, HOP_SAMPLES + i));
    peaks = f32x4.pmax(peaks, f32x4.abs(sum));
  }
  const pairs = f32x4.pmax(peaks, v128.shuffle<f32>(peaks, peaks, 2, 3, 0, 1));
  return max(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1));
}

function wholes(i: i32): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.floor(plus(times(read(SIGNAL, i), 32768), 0.5)));
}

/** Turns the samples in `SIGNAL` into 16-bit integers, in place. */
export function toShorts(count: i32): void {
  for (let i = 0; i < count; i += 2 * LANES)
    v128.store(SIGNAL + 2 * i, i16x8.narrow_i32x4_s(wholes(i), wholes(i + LANES)));
}

// The loop of src/audio/resample.ts.
import { MAX_POLYPHASE_TAPS } from "../src/dsp/kernel-sizes.js";
import { SAMPLES } from "./analysis";
import { SIGNAL } from "./fft";
import { add, all, LANES, mul, setOne, total } from "./lanes";

export const POLYPHASE: usize = memory.data(4 * MAX_POLYPHASE_TAPS, 16);

/** Filters `SAMPLES` into `count` of `SIGNAL`. Times are in phases, of which a sample has `phases`. `taps` is a multiple of 8. */
export function polyphase(count: i32, taps: i32, phases: i32, first: i32, step: i32): void {
  let input = SAMPLES + 4 * (first / phases);
  let phase = first % phases;
  for (let i = 0; i < count; i++) {
    let even = all(0);
    let odd = all(0);
    let row = POLYPHASE + 4 * taps * phase;
    for (let at = input, end = input + 4 * taps; at < end; at += 8 * LANES, row += 8 * LANES) {
      even = add(even, mul(v128.load(at), v128.load(row)));
      odd = add(odd, mul(v128.load(at, 16), v128.load(row, 16)));
    }
    setOne(SIGNAL, i, total(add(even, odd)));
    for (phase += step; phase >= phases; phase -= phases) input += 4;
  }
}

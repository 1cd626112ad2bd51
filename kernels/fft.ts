// pffft, whose memory this module shares.
import { MAX_FFT_SAMPLES } from "../src/dsp/kernel-sizes.js";

declare function transformOrdered(setup: usize, from: usize, to: usize, work: usize, backwards: i32): void;

export const SIGNAL: usize = memory.data(4 * MAX_FFT_SAMPLES, 16);
/** Bin 0, the top bin, then the real and imaginary parts of the others. There is room for 8 values on each side. */
export const SPECTRUM: usize = memory.data(4 * (MAX_FFT_SAMPLES + 16), 16) + 32;
const WORK: usize = memory.data(4 * MAX_FFT_SAMPLES, 16);

export function forward(setup: usize): void {
  transformOrdered(setup, SIGNAL, SPECTRUM, WORK, 0);
}

/** Not scaled: the signal comes back as many times larger as it is long. */
export function inverse(setup: usize): void {
  transformOrdered(setup, SPECTRUM, SIGNAL, WORK, 1);
}

// The loops over finished sound, of src/audio/write-wav.ts and src/audio/limiter.ts.
import { SIGNAL } from "./fft";
import { all, LANES, largest, plus, read, setOne, times } from "./lanes";

function wholes(i: i32): v128 {
  return i32x4.trunc_sat_f32x4_s(f32x4.floor(plus(times(read(SIGNAL, i), 32768), 0.5)));
}

/** Turns the samples in `SIGNAL` into 16-bit integers, in place. */
export function toShorts(count: i32): void {
  for (let i = 0; i < count; i += 2 * LANES)
    v128.store(SIGNAL + 2 * i, i16x8.narrow_i32x4_s(wholes(i), wholes(i + LANES)));
}

/** Turns `hops` runs of `length` samples in `SIGNAL` into the peak of each. */
export function hopPeaks(hops: i32, length: i32): void {
  for (let hop = 0; hop < hops; hop++) {
    let peaks = all(0);
    for (let i = hop * length; i < (hop + 1) * length; i += LANES)
      peaks = f32x4.pmax(peaks, f32x4.abs(read(SIGNAL, i)));
    setOne(SIGNAL, hop, largest(peaks));
  }
}

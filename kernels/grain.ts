// The twin of src/dsp/sinusoid-bank.ts.
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../src/dsp/frame-grid.js";
import {
  FASTEST_GLIDE_HZ_PER_SEC,
  LOBE_BINS,
  LOBE_STEPS_PER_BIN,
  MAX_SUNG_HARMONICS,
} from "../src/dsp/kernel-sizes.js";
import { cosTurns, sinTurns } from "./circle";
import { inverse, SIGNAL, SPECTRUM } from "./fft";
import {
  add,
  addTo,
  clamp,
  countFrom,
  highPairs,
  integer,
  LANES,
  lowPairs,
  mul,
  one,
  plus,
  read,
  rounded,
  setOne,
  spread,
  sub,
  times,
  write,
} from "./lanes";
import { AMPLITUDES, PHASE_TURNS } from "./state";

export const SIZE: i32 = 2 * GRAIN_SAMPLES;

export const GRAIN: usize = memory.data(4 * GRAIN_SAMPLES, 16);
export const LOBES: usize = memory.data(4 * LOBE_BINS * (LOBE_STEPS_PER_BIN + 1), 16);
export const GLIDE_LOBES: usize = memory.data(4 * LOBE_BINS * (LOBE_STEPS_PER_BIN + 1), 16);
export const REWINDOW: usize = memory.data(4 * GRAIN_SAMPLES, 16);

const COSINES: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const SINES: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const GLIDES: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const FIRST_BINS: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const ROWS: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);

/** Four of the bins that a harmonic covers. */
function drawHalf(bins: usize, row: i32, cos: v128, sin: v128, glide: v128): void {
  const lobe = read(LOBES, row);
  const bend = mul(read(GLIDE_LOBES, row), glide);
  const re = sub(mul(cos, lobe), mul(sin, bend));
  const im = add(mul(sin, lobe), mul(cos, bend));
  addTo(bins, 0, lowPairs(re, im));
  addTo(bins, LANES, highPairs(re, im));
}

export function clearSpectrum(): void {
  memory.fill(SPECTRUM, 0, 4 * SIZE);
}

/** Adds the harmonics in `AMPLITUDES` and `PHASE_TURNS` to `SPECTRUM`, and fills `GRAIN` with all that it then holds. */
export function addSinusoids(setup: usize, count: i32, f0Hz: f32, runningTurns: f32, glideHzPerSec: f32): void {
  const f0Bins = (f0Hz * f32(SIZE)) / f32(RATE_HZ);
  for (let i = 0; i < count; i += LANES) {
    const k = countFrom(i + 1);
    const position = clamp(times(k, f0Bins), 0, f32(SIZE / 2 - 5));
    const whole = f32x4.floor(position);
    const turns = add(read(PHASE_TURNS, i), times(k, runningTurns));
    const amplitudes = times(read(AMPLITUDES, i), 1 / f32(SIZE));
    write(FIRST_BINS, i, rounded(plus(whole, -3)));
    write(ROWS, i, rounded(times(sub(position, whole), f32(LOBE_STEPS_PER_BIN))));
    write(COSINES, i, mul(amplitudes, cosTurns(turns)));
    write(SINES, i, mul(amplitudes, sinTurns(turns)));
    write(GLIDES, i, clamp(times(k, glideHzPerSec), -f32(FASTEST_GLIDE_HZ_PER_SEC), f32(FASTEST_GLIDE_HZ_PER_SEC)));
  }
  write(SPECTRUM, -2 * LANES, f32x4(0, 0, 0, 0));
  write(SPECTRUM, -LANES, f32x4(0, 0, 0, 0));
  // Neighbours overlap, and a load that straddles a fresh store stalls, so they are drawn in separate rounds.
  for (let round = 0; round < LANES; round++) {
    for (let i = round; i < count; i += LANES) {
      const bins = SPECTRUM + 8 * integer(FIRST_BINS, i);
      const row = LOBE_BINS * integer(ROWS, i);
      const cos = spread(COSINES, i);
      const sin = spread(SINES, i);
      const glide = spread(GLIDES, i);
      drawHalf(bins, row, cos, sin, glide);
      drawHalf(bins + 8 * LANES, row + LANES, cos, sin, glide);
    }
  }
  for (let bin = 0; bin <= 3; bin++) {
    setOne(SPECTRUM, 2 * bin, one(SPECTRUM, 2 * bin) + one(SPECTRUM, -2 * bin));
    setOne(SPECTRUM, 2 * bin + 1, one(SPECTRUM, 2 * bin + 1) - one(SPECTRUM, 1 - 2 * bin));
  }
  inverse(setup);
  for (let i = 0; i < HOP_SAMPLES; i += LANES) {
    write(GRAIN, i, mul(read(SIGNAL, SIZE - HOP_SAMPLES + i), read(REWINDOW, i)));
    write(GRAIN, HOP_SAMPLES + i, mul(read(SIGNAL, i), read(REWINDOW, HOP_SAMPLES + i)));
  }
}

/** Fills `GRAIN` with the harmonics in `AMPLITUDES` and `PHASE_TURNS`. `setup` is a transform of two grains. */
export function sinusoids(setup: usize, count: i32, f0Hz: f32, runningTurns: f32, glideHzPerSec: f32): void {
  clearSpectrum();
  addSinusoids(setup, count, f0Hz, runningTurns, glideHzPerSec);
}

// The loops of src/dsp/sinusoid-bank.ts and src/synthesis/engine/noise-source.ts.
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../src/dsp/frame-grid.js";
import { LOBE_BINS, LOBE_STEPS_PER_BIN, MAX_SUNG_HARMONICS } from "../src/dsp/kernel-sizes.js";
import { NOISE_BANDS } from "../src/epr/dimensions.js";
import { cosTurns, sinTurns } from "./circle";
import { forward, inverse, SIGNAL, SPECTRUM } from "./fft";
import {
  add,
  addTo,
  clamp,
  countFrom,
  dbToAmplitude,
  LANES,
  mul,
  one,
  plus,
  read,
  rounded,
  setOne,
  spread,
  sub,
  times,
  valuesAt,
  write,
} from "./lanes";
import { AMPLITUDES, NOISE_DB, PHASE_TURNS } from "./morph";

const SIZE: i32 = 2 * GRAIN_SAMPLES;

export const GRAIN: usize = memory.data(4 * GRAIN_SAMPLES, 16);
export const LOBES: usize = memory.data(4 * LOBE_BINS * (LOBE_STEPS_PER_BIN + 1), 16);
export const GLIDE_LOBES: usize = memory.data(4 * LOBE_BINS * (LOBE_STEPS_PER_BIN + 1), 16);
export const REWINDOW: usize = memory.data(4 * GRAIN_SAMPLES, 16);
export const NOISE_WINDOW: usize = memory.data(4 * GRAIN_SAMPLES, 16);
export const BAND_OF_BIN: usize = memory.data(4 * (HOP_SAMPLES + LANES), 16);

const COSINES: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const SINES: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const GLIDES: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const FIRST_BINS: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const ROWS: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const ROOTS: usize = memory.data(4 * (NOISE_BANDS + LANES), 16);

/** Four of the bins that harmonic `i` covers. */
function drawHalf(i: i32, bin: i32, row: i32): void {
  const lobe = read(LOBES, row);
  const bend = mul(read(GLIDE_LOBES, row), spread(GLIDES, i));
  const re = sub(mul(spread(COSINES, i), lobe), mul(spread(SINES, i), bend));
  const im = add(mul(spread(SINES, i), lobe), mul(spread(COSINES, i), bend));
  addTo(SPECTRUM, 2 * bin, v128.shuffle<f32>(re, im, 0, 4, 1, 5));
  addTo(SPECTRUM, 2 * bin + 4, v128.shuffle<f32>(re, im, 2, 6, 3, 7));
}

/** Fills `GRAIN` with the harmonics in `AMPLITUDES` and `PHASE_TURNS`. `setup` is a transform of two grains. */
export function sinusoids(setup: usize, count: i32, f0Bins: f32, runningTurns: f32, glide: f32, maxGlide: f32): void {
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
    write(GLIDES, i, clamp(times(k, glide), -maxGlide, maxGlide));
  }
  memory.fill(SPECTRUM - 32, 0, 4 * SIZE + 32);
  // Neighbours overlap, and a load that straddles a fresh store stalls, so they are drawn in separate rounds.
  for (let round = 0; round < LANES; round++) {
    for (let i = round; i < count; i += LANES) {
      const bin = load<i32>(FIRST_BINS + 4 * i);
      const row = LOBE_BINS * load<i32>(ROWS + 4 * i);
      drawHalf(i, bin, row);
      drawHalf(i, bin + LANES, row + LANES);
    }
  }
  for (let bin = 0; bin <= 3; bin++) {
    setOne(SPECTRUM, 2 * bin, one(SPECTRUM, 2 * bin) + one(SPECTRUM, -2 * bin));
    setOne(SPECTRUM, 2 * bin + 1, one(SPECTRUM, 2 * bin + 1) - one(SPECTRUM, 1 - 2 * bin));
  }
  inverse(setup);
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES)
    write(GRAIN, i, mul(read(SIGNAL, (i - HOP_SAMPLES) & (SIZE - 1)), read(REWINDOW, i)));
}

/** Pulses the piece of excitation in `SIGNAL`, gives it the densities in `NOISE_DB`, and adds it to `GRAIN`. */
export function noise(setup: usize, runningTurns: f32, turnsPerSample: f32, pulsing: f32, scale: f32): void {
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) {
    const turns = plus(times(countFrom(i - HOP_SAMPLES), turnsPerSample), runningTurns);
    write(SIGNAL, i, mul(read(SIGNAL, i), plus(times(cosTurns(turns), pulsing), 1)));
  }
  forward(setup);
  for (let band = 0; band < NOISE_BANDS; band += LANES)
    write(ROOTS, band, dbToAmplitude(times(read(NOISE_DB, band), 0.5)));
  const gain = scale / f32(GRAIN_SAMPLES);
  const top = one(SPECTRUM, 1) * gain * one(ROOTS, NOISE_BANDS - 1) * one(ROOTS, NOISE_BANDS - 1);
  for (let bin = 0; bin < HOP_SAMPLES; bin += LANES) {
    const roots = valuesAt(ROOTS, NOISE_BANDS, read(BAND_OF_BIN, bin));
    const gains = times(mul(roots, roots), gain);
    write(SPECTRUM, 2 * bin, mul(read(SPECTRUM, 2 * bin), v128.shuffle<f32>(gains, gains, 0, 0, 1, 1)));
    write(SPECTRUM, 2 * bin + 4, mul(read(SPECTRUM, 2 * bin + 4), v128.shuffle<f32>(gains, gains, 2, 2, 3, 3)));
  }
  setOne(SPECTRUM, 0, 0);
  setOne(SPECTRUM, 1, top);
  inverse(setup);
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) addTo(GRAIN, i, mul(read(SIGNAL, i), read(NOISE_WINDOW, i)));
}

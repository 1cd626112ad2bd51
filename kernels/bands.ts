// The noise bands of src/epr/residual.ts, and the timbre bands of src/epr/timbre.ts.
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../src/dsp/frame-grid.js";
import { NOISE_BANDS, NOISE_CORNER_HZ, SLOPE_PER_HZ, TIMBRE_CORNER_HZ, TIMBRE_GROWTH } from "../src/epr/dimensions.js";
import { all, clamp, countFrom, exp, firstLane, LANES, log, plus, read, sub, times, write } from "./lanes";

export const NOISE_BANDS_HZ: usize = memory.data(4 * NOISE_BANDS, 16);
/** The shape of the source curve at each noise band, and the band's place among a timbre's. */
export const NOISE_SLOPES: usize = memory.data(4 * NOISE_BANDS, 16);
export const NOISE_TIMBRE_BANDS: usize = memory.data(4 * NOISE_BANDS, 16);
let bandsPerNeper: f32 = 0;

/** From 0 at 0 Hz towards -1. */
export function sourceSlope(hz: v128): v128 {
  return plus(exp(times(hz, f32(SLOPE_PER_HZ))), -1);
}

function nepersAt(hz: v128, cornerHz: f32): v128 {
  return log(plus(times(hz, 1 / cornerHz), 1));
}

export function noiseBandAt(hz: v128): v128 {
  return times(nepersAt(hz, f32(NOISE_CORNER_HZ)), bandsPerNeper);
}

export function timbreBandAt(hz: v128): v128 {
  return times(nepersAt(hz, f32(TIMBRE_CORNER_HZ)), 1 / f32(TIMBRE_GROWTH));
}

/** Four bins in a row lie among five bands at most. These are the first of them, and each one's weights. */
export const SPAN: i32 = 5;
export const FIRST_BANDS: usize = memory.data(HOP_SAMPLES, 16);
export const BAND_WEIGHTS: usize = memory.data(4 * SPAN * HOP_SAMPLES, 16);

function weighBins(): void {
  for (let bin = 0; bin < HOP_SAMPLES; bin += LANES) {
    const bands = noiseBandAt(times(countFrom(bin), f32(RATE_HZ) / f32(GRAIN_SAMPLES)));
    const first = i32(firstLane(bands));
    store<i32>(FIRST_BANDS + bin, first);
    for (let i = 0; i < SPAN; i++)
      write(BAND_WEIGHTS, SPAN * bin + LANES * i, clamp(sub(all(1), f32x4.abs(sub(bands, all(f32(first + i))))), 0, 1));
  }
}

export function prepareBands(): void {
  bandsPerNeper = f32(NOISE_BANDS - 1) / firstLane(nepersAt(all(f32(RATE_HZ / 2)), f32(NOISE_CORNER_HZ)));
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    write(NOISE_BANDS_HZ, band, times(plus(exp(times(countFrom(band), 1 / bandsPerNeper)), -1), f32(NOISE_CORNER_HZ)));
    write(NOISE_SLOPES, band, sourceSlope(read(NOISE_BANDS_HZ, band)));
    write(NOISE_TIMBRE_BANDS, band, timbreBandAt(read(NOISE_BANDS_HZ, band)));
  }
  weighBins();
}

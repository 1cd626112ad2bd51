// The noise bands of src/epr/residual.ts, and the timbre bands of src/epr/timbre.ts.
import { RATE_HZ } from "../src/dsp/frame-grid.js";
import { NOISE_BANDS, NOISE_CORNER_HZ, SLOPE_PER_HZ, TIMBRE_CORNER_HZ, TIMBRE_GROWTH } from "../src/epr/dimensions.js";
import { all, countFrom, exp, firstLane, LANES, log, plus, read, times, write } from "./lanes";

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

export function prepareBands(): void {
  bandsPerNeper = f32(NOISE_BANDS - 1) / firstLane(nepersAt(all(f32(RATE_HZ / 2)), f32(NOISE_CORNER_HZ)));
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    write(NOISE_BANDS_HZ, band, times(plus(exp(times(countFrom(band), 1 / bandsPerNeper)), -1), f32(NOISE_CORNER_HZ)));
    write(NOISE_SLOPES, band, sourceSlope(read(NOISE_BANDS_HZ, band)));
    write(NOISE_TIMBRE_BANDS, band, timbreBandAt(read(NOISE_BANDS_HZ, band)));
  }
}

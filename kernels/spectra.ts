// The loops of src/analysis/noise-levels.ts and src/analysis/polar.ts.
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../src/dsp/frame-grid.js";
import { NOISE_BANDS } from "../src/epr/dimensions.js";
import { BAND_WEIGHTS, FIRST_BANDS, SPAN } from "./bands";
import { angleTurns } from "./circle";
import { forward, SIGNAL, SPECTRUM } from "./fft";
import { add, addTo, evens, LANES, mul, odds, one, pairSums, read, setOne, total, write } from "./lanes";
import { AMPLITUDES, PHASE_TURNS } from "./state";
import { WINDOW } from "./window";

const SUMS: usize = memory.data(16 * (NOISE_BANDS + SPAN), 16);

/** Turns the grain in `SIGNAL` into the power in each noise band, under a Hann window. */
export function bandPowers(setup: usize): void {
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) write(SIGNAL, i, mul(read(SIGNAL, i), read(WINDOW, i)));
  forward(setup);
  const top = one(SPECTRUM, 1);
  setOne(SPECTRUM, 1, 0);
  memory.fill(SUMS, 0, 16 * NOISE_BANDS);
  for (let bin = 0; bin < HOP_SAMPLES; bin += LANES) {
    const low = mul(read(SPECTRUM, 2 * bin), read(SPECTRUM, 2 * bin));
    const high = mul(read(SPECTRUM, 2 * bin + LANES), read(SPECTRUM, 2 * bin + LANES));
    const powers = pairSums(low, high);
    const sums = SUMS + 16 * load<i32>(FIRST_BANDS + bin);
    for (let i = 0; i < LANES * SPAN; i += LANES) addTo(sums, i, mul(powers, read(BAND_WEIGHTS, SPAN * bin + i)));
  }
  for (let band = 0; band < NOISE_BANDS; band++) setOne(SIGNAL, band, total(read(SUMS, LANES * band)));
  setOne(SIGNAL, NOISE_BANDS - 1, one(SIGNAL, NOISE_BANDS - 1) + top * top);
}

/** Fills `AMPLITUDES` and `PHASE_TURNS` from the real and imaginary parts that lie in turn in `SIGNAL`. */
export function toPolar(count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const re = evens(read(SIGNAL, 2 * i), read(SIGNAL, 2 * i + LANES));
    const im = odds(read(SIGNAL, 2 * i), read(SIGNAL, 2 * i + LANES));
    write(AMPLITUDES, i, f32x4.sqrt(add(mul(re, re), mul(im, im))));
    write(PHASE_TURNS, i, angleTurns(re, im));
  }
}

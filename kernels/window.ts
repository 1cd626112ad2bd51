// A grain's Hann window.
import { GRAIN_SAMPLES } from "../src/dsp/frame-grid.js";
import { cosTurns } from "./circle";
import { countFrom, LANES, plus, times, write } from "./lanes";

export const WINDOW: usize = memory.data(4 * GRAIN_SAMPLES, 16);

export function prepareWindow(): void {
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES)
    write(WINDOW, i, plus(times(cosTurns(times(countFrom(i), 1 / f32(GRAIN_SAMPLES))), -0.5), 0.5));
}

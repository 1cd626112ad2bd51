// The loop over the points in src/analysis/formant-fit.ts.

import { MAX_FIT_POINTS } from "../src/dsp/kernel-sizes.js";
import { LIFT_AT_HZ, TILT_PIVOT_HZ, TRACT_RESONANCES } from "../src/epr/dimensions.js";
import { add, addTo, all, div, LANES, log, mul, plus, read, setOne, spread, sub, times, total, write } from "./lanes";

const COUNT: i32 = TRACT_RESONANCES;
const GAIN: i32 = 2 * COUNT;
const SIZE: i32 = GAIN + 3;
const DB_PER_LOG_POWER: f32 = f32(10 / Math.LN10);

/** Frequencies, then levels, then weights. */
export const POINTS: usize = memory.data(3 * 4 * MAX_FIT_POINTS, 16);
/** The squares of the frequencies and of the bandwidths, then gain, tilt and lift. */
export const PARAMETERS: usize = memory.data(4 * SIZE, 16);
/** For each parameter, its row of the lower triangle and then its right-hand side. */
export const EQUATIONS: usize = memory.data(4 * SIZE * (SIZE + 1), 16);

const SLOPES: usize = memory.data(16 * SIZE, 16);
const SUMS: usize = memory.data(16 * SIZE * (SIZE + 1), 16);

function cascadeDb(hz: v128): v128 {
  const square = mul(hz, hz);
  let power = all(1);
  for (let i = 0; i < COUNT; i++) {
    const centre = spread(PARAMETERS, i);
    const distance = sub(centre, square);
    const damping = mul(spread(PARAMETERS, COUNT + i), square);
    const inverse = div(all(1), add(mul(distance, distance), damping));
    power = mul(power, mul(mul(centre, centre), inverse));
    write(SLOPES, LANES * i, times(sub(all(1), mul(mul(distance, centre), inverse)), 4 * DB_PER_LOG_POWER));
    write(SLOPES, LANES * (COUNT + i), times(mul(damping, inverse), -2 * DB_PER_LOG_POWER));
  }
  const octaves = times(log(times(hz, 1 / f32(TILT_PIVOT_HZ))), f32(Math.LOG2E));
  const lift = times(square, 1 / f32(LIFT_AT_HZ * LIFT_AT_HZ));
  write(SLOPES, LANES * GAIN, all(1));
  write(SLOPES, LANES * (GAIN + 1), octaves);
  write(SLOPES, LANES * (GAIN + 2), lift);
  const trend = add(mul(spread(PARAMETERS, GAIN + 1), octaves), mul(spread(PARAMETERS, GAIN + 2), lift));
  return add(add(times(log(power), DB_PER_LOG_POWER), spread(PARAMETERS, GAIN)), trend);
}

/** Fills `EQUATIONS` and returns the misfit. The points are made up to a multiple of four with ones of no weight. */
export function normalEquations(count: i32, outlierDb: f32): f32 {
  memory.fill(SUMS, 0, 16 * SIZE * (SIZE + 1));
  let misfit = all(0);
  for (let point = 0; point < count; point += LANES) {
    const errorDb = sub(read(POINTS, MAX_FIT_POINTS + point), cascadeDb(read(POINTS, point)));
    const softening = f32x4.sqrt(plus(times(mul(errorDb, errorDb), 1 / (outlierDb * outlierDb)), 1));
    const trust = read(POINTS, 2 * MAX_FIT_POINTS + point);
    const weight = div(trust, softening);
    misfit = add(misfit, mul(trust, plus(softening, -1)));
    for (let row = 0, at = 0; row < SIZE; row++) {
      const weighted = mul(weight, read(SLOPES, LANES * row));
      for (let column = 0; column <= row; column++)
        addTo(SUMS, LANES * at++, mul(weighted, read(SLOPES, LANES * column)));
      addTo(SUMS, LANES * at++, mul(weighted, errorDb));
    }
  }
  for (let at = 0; at < (SIZE * (SIZE + 3)) / 2; at++) setOne(EQUATIONS, at, total(read(SUMS, LANES * at)));
  return 2 * outlierDb * outlierDb * total(misfit);
}

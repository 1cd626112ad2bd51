// The loop over the points in src/analysis/formant-fit.ts.

import { MAX_FIT_POINTS } from "../src/dsp/kernel-sizes.js";
import { LIFT_AT_HZ, TILT_PIVOT_HZ, TRACT_RESONANCES } from "../src/epr/dimensions.js";
import { add, all, div, LANES, log, mul, pairSums, plus, read, spread, sub, times, total, write } from "./lanes";

const COUNT: i32 = TRACT_RESONANCES;
const GAIN: i32 = 2 * COUNT;
const SIZE: i32 = GAIN + 3;
const DB_PER_LOG_POWER: f32 = f32(10 / Math.LN10);

/** Frequencies, then levels, then weights. */
export const POINTS: usize = memory.data(3 * 4 * MAX_FIT_POINTS, 16);
/** The squares of the frequencies and of the bandwidths, then gain, tilt and lift. */
export const PARAMETERS: usize = memory.data(4 * SIZE, 16);
/** For each four points: the slope of their level by each parameter, their error, and their weight. */
const WIDTH: i32 = 16;
const SLOPES: usize = memory.data(4 * WIDTH * MAX_FIT_POINTS, 16);
/** For each parameter a row of `WIDTH`, with the lower triangle of the matrix, and then the right-hand side at `SIZE`. */
export const EQUATIONS: usize = memory.data(4 * SIZE * WIDTH, 16);

function cascadeDb(hz: v128, slopes: usize): v128 {
  const square = mul(hz, hz);
  let power = all(1);
  for (let i = 0; i < COUNT; i++) {
    const centre = spread(PARAMETERS, i);
    const distance = sub(centre, square);
    const damping = mul(spread(PARAMETERS, COUNT + i), square);
    const inverse = div(all(1), add(mul(distance, distance), damping));
    power = mul(power, mul(mul(centre, centre), inverse));
    write(slopes, LANES * i, times(sub(all(1), mul(mul(distance, centre), inverse)), 4 * DB_PER_LOG_POWER));
    write(slopes, LANES * (COUNT + i), times(mul(damping, inverse), -2 * DB_PER_LOG_POWER));
  }
  const octaves = times(log(times(hz, 1 / f32(TILT_PIVOT_HZ))), f32(Math.LOG2E));
  const lift = times(square, 1 / f32(LIFT_AT_HZ * LIFT_AT_HZ));
  write(slopes, LANES * GAIN, all(1));
  write(slopes, LANES * (GAIN + 1), octaves);
  write(slopes, LANES * (GAIN + 2), lift);
  const trend = add(mul(spread(PARAMETERS, GAIN + 1), octaves), mul(spread(PARAMETERS, GAIN + 2), lift));
  return add(add(times(log(power), DB_PER_LOG_POWER), spread(PARAMETERS, GAIN)), trend);
}

/** Four entries of a row. */
function sumUp(count: i32, row: i32, column: i32): void {
  let a = all(0);
  let b = all(0);
  let c = all(0);
  let d = all(0);
  for (let slopes = SLOPES; slopes < SLOPES + 4 * WIDTH * count; slopes += 16 * WIDTH) {
    const weighted = mul(read(slopes, LANES * row), v128.load(slopes, 16 * (SIZE + 1)));
    const columns = slopes + 16 * column;
    a = add(a, mul(weighted, v128.load(columns)));
    b = add(b, mul(weighted, v128.load(columns, 16)));
    c = add(c, mul(weighted, v128.load(columns, 32)));
    d = add(d, mul(weighted, v128.load(columns, 48)));
  }
  write(EQUATIONS, WIDTH * row + column, pairSums(pairSums(a, b), pairSums(c, d)));
}

/**
 * Fills `EQUATIONS` from `firstRow` on, and returns the misfit. The points are made up to a multiple of four with ones
 * of no weight.
 */
export function normalEquations(count: i32, firstRow: i32, outlierDb: f32): f32 {
  let misfit = all(0);
  for (let point = 0; point < count; point += LANES) {
    const slopes = SLOPES + 4 * WIDTH * point;
    const errorDb = sub(read(POINTS, MAX_FIT_POINTS + point), cascadeDb(read(POINTS, point), slopes));
    const softening = f32x4.sqrt(plus(times(mul(errorDb, errorDb), 1 / (outlierDb * outlierDb)), 1));
    const trust = read(POINTS, 2 * MAX_FIT_POINTS + point);
    write(slopes, LANES * SIZE, errorDb);
    write(slopes, LANES * (SIZE + 1), div(trust, softening));
    misfit = add(misfit, mul(trust, plus(softening, -1)));
  }
  for (let row = firstRow; row < SIZE; row++) {
    for (let column = firstRow & ~(LANES - 1); column < WIDTH; column += LANES)
      if (column <= row || column + LANES > SIZE) sumUp(count, row, column);
  }
  return 2 * outlierDb * outlierDb * total(misfit);
}

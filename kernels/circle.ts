// Phases in turns, as in src/dsp/circle.ts.
import { all, div, mul, plus, sub, times } from "./lanes";

export function wrapTurns(turns: v128): v128 {
  return sub(turns, f32x4.floor(plus(turns, 0.5)));
}

/** Within 4e-6. */
export function cosTurns(turns: v128): v128 {
  const x = sub(all(0.25), f32x4.abs(sub(turns, f32x4.nearest(turns))));
  const square = mul(x, x);
  const high = plus(mul(square, plus(times(square, 42.058693), -76.70586)), 81.60525);
  return mul(x, plus(mul(square, plus(mul(square, high), -41.3417)), f32(2 * Math.PI)));
}

export function sinTurns(turns: v128): v128 {
  return cosTurns(plus(turns, -0.25));
}

export function angleTurns(re: v128, im: v128): v128 {
  const x = f32x4.abs(re);
  const y = f32x4.abs(im);
  const ratio = div(f32x4.pmin(x, y), plus(f32x4.pmax(x, y), 1e-30));
  const square = mul(ratio, ratio);
  const high = plus(mul(square, plus(times(square, -0.0062049), 0.0232787)), -0.0511165);
  const octant = mul(ratio, plus(mul(square, high), 0.1590298));
  const quadrant = v128.bitselect(octant, sub(all(0.25), octant), f32x4.ge(x, y));
  const half = v128.bitselect(sub(all(0.5), quadrant), quadrant, f32x4.lt(re, all(0)));
  return v128.bitselect(f32x4.neg(half), half, f32x4.lt(im, all(0)));
}

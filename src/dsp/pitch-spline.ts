// The quadratic B-spline pieces of Ardaillon's F0 model.
import { clamp } from "./numbers.js";

export interface TransitionLengths {
  /** From the start to the centre, and from there to the end. */
  readonly leftSec: number;
  readonly rightSec: number;
}

/** A size for the inflection before a transition and for the one after it, both away from the interval. */
export interface Inflections {
  readonly before: number;
  readonly after: number;
}

/** The basis function on four knots. */
function basis(a: number, b: number, c: number, d: number, t: number): number {
  if (t <= a || t >= d) return 0;
  if (t < b) return (t - a) ** 2 / ((b - a) * (c - a));
  if (t >= c) return (d - t) ** 2 / ((d - b) * (d - c));
  return ((t - a) * (c - t)) / ((c - a) * (c - b)) + ((d - t) * (t - b)) / ((d - b) * (c - b));
}

/** What the interval, the weight before and the weight after each contribute, `sec` from the centre. */
export function transitionTerms({ leftSec, rightSec }: TransitionLengths, sec: number): [number, number, number] {
  const first = basis(-leftSec, -0.75 * leftSec, 0, 0.75 * rightSec, sec);
  const second = basis(-0.75 * leftSec, 0, 0.75 * rightSec, rightSec, sec);
  return [sec < 0 ? second : 1 - first, -first, second];
}

/** A rise by `interval`, from 0. */
export function transitionAt(lengths: TransitionLengths, interval: number, weights: Inflections, sec: number): number {
  const [step, before, after] = transitionTerms(lengths, sec);
  return interval * step + weights.before * before + weights.after * after;
}

/** The furthest that the curve goes beyond its notes. Each lies on the parabola between the centre and the next knot. */
export function extentsOf(lengths: TransitionLengths, interval: number, weights: Inflections): Inflections {
  const peak = (outerSec: number, beyond: (value: number) => number): number => {
    const [y0, y1, y2] = [1, 0.5, 0].map((share) => beyond(transitionAt(lengths, interval, weights, share * outerSec)));
    const curvature = 2 * (y0 - 2 * y1 + y2);
    const slope = y2 - y0 - curvature;
    const x = curvature < 0 ? clamp(-slope / (2 * curvature), 0, 1) : 0;
    return Math.max(0, y2, y0 + x * (slope + x * curvature));
  };
  return {
    before: peak(-0.75 * lengths.leftSec, (value) => -value),
    after: peak(0.75 * lengths.rightSec, (value) => value - interval),
  };
}

/** A weight is not the extent that it gives, which is about a third of it. These weights give the extents asked for. */
export function weightsFor(lengths: TransitionLengths, interval: number, extents: Inflections): Inflections {
  let weights = { before: 3 * extents.before, after: 3 * extents.after };
  for (let round = 0; round < 40; round++) {
    const got = extentsOf(lengths, interval, weights);
    const [before, after] = [extents.before - got.before, extents.after - got.after];
    if (Math.abs(before) + Math.abs(after) < 1e-5 * (1 + interval)) break;
    weights = { before: Math.max(0, weights.before + 1.7 * before), after: Math.max(0, weights.after + 1.7 * after) };
  }
  return weights;
}

/** Falls from 1 to 0 as `share` goes from 0 to 1, along two parabolas: an attack, or a release read backwards. */
export function settling(share: number): number {
  const x = clamp(share, 0, 1);
  return x < 0.5 ? 1 - 2 * x * x : 2 * (1 - x) ** 2;
}

/** A spline with a knot every half cycle and weights of alternating sign, scaled to swing between -1 and 1. */
export function splineSwing(turns: number): number {
  const x = (2 * turns) % 1;
  return (Math.floor(2 * turns) % 2 === 0 ? 4 : -4) * x * (1 - x);
}

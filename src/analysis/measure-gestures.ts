// Attacks, releases and transitions are fitted by least squares with the very curves that will draw them again.
// The thresholds are tuned by trial, on synthetic performances and on the pjs songs.
import { argmax, argmin, clamp, range } from "../dsp/numbers.js";
import { extentsOf, settling, type TransitionLengths, transitionTerms } from "../dsp/pitch-spline.js";
import { anchorOf, type Edge, type NoteBoundary, type Transition } from "../epr/gestures.js";
import { type Contour, heldValue, pointsIn } from "./contour.js";

/** A sung note, with the pitch that it was held at. */
export interface HeldNote {
  readonly pitch: number;
  readonly startSec: number;
  readonly endSec: number;
}

const LENGTHS_SEC = range(2, 36).map((step) => step / 100);
/** A stray octave or a creak must not decide a fit. */
const WILDEST_CENTS = 600;
const MAX_INFLECTION_CENTS = 300;
/** Added to each weight's energy, so that an inflection which few frames speak for stays small. */
const RESTRAINT = 0.5;
const REACH_SEC = 0.5;

/** The attack that starts at `edgeSec`, or with `direction` -1 the release that ends there. */
export function measureEdge(contour: Contour, note: HeldNote, edgeSec: number, direction: 1 | -1): Edge | undefined {
  const innerSec = clamp((note.startSec + note.endSec) / 2, edgeSec - REACH_SEC, edgeSec + REACH_SEC);
  const inward = (track: Float64Array): { sec: number; value: number }[] =>
    pointsIn(track, Math.min(edgeSec, innerSec), Math.max(edgeSec, innerSec)).map(({ sec, value }) => ({
      sec: direction * (sec - edgeSec),
      value,
    }));
  const points = inward(contour.pitch).map(({ sec, value }) => ({
    sec,
    cents: clamp(100 * (value - note.pitch), -WILDEST_CENTS, WILDEST_CENTS),
  }));
  if (points.length < 8) return undefined;
  const fits = LENGTHS_SEC.map((lengthSec) => {
    // The constant keeps a depth that few voiced frames speak for from growing without limit.
    let [match, energy] = [0, 0.3];
    for (const { sec, cents } of points) {
      match += settling(sec / lengthSec) * cents;
      energy += settling(sec / lengthSec) ** 2;
    }
    return { lengthSec, depthCents: clamp(match / energy, -WILDEST_CENTS, WILDEST_CENTS), gain: match ** 2 / energy };
  });
  const { lengthSec, depthCents } = argmax(fits, ({ gain }) => gain);
  const fullDb = (heldValue(contour.levelDb, note.startSec, note.endSec) ?? 0) - 3;
  const full = inward(contour.levelDb).filter(({ value }) => value > fullDb);
  return { lengthSec, depthCents, fadeSec: clamp(Math.min(...full.map(({ sec }) => sec)), 0.01, REACH_SEC) };
}

function fitWeights(
  points: readonly { sec: number; cents: number }[],
  boundary: NoteBoundary,
  lengths: TransitionLengths,
  intervalCents: number,
): { before: number; after: number; error: number } {
  const anchor = anchorOf(boundary, lengths);
  const centreSec = anchor.sec - anchor.beforeSec + lengths.leftSec;
  let [aa, ab, bb, ay, by, yy] = [RESTRAINT, 0, RESTRAINT, 0, 0, 0];
  for (const { sec, cents } of points) {
    const [step, a, b] = transitionTerms(lengths, sec - centreSec);
    const y = cents - intervalCents * step;
    aa += a * a;
    ab += a * b;
    bb += b * b;
    ay += a * y;
    by += b * y;
    yy += y * y;
  }
  const determinant = aa * bb - ab * ab;
  // Neither weight may be negative, so the best pair is the free solution or lies on an edge.
  const pairs = [
    [(ay * bb - by * ab) / determinant, (by * aa - ay * ab) / determinant],
    [ay / aa, 0],
    [0, by / bb],
  ];
  const fits = pairs.map((pair) => {
    const [before, after] = pair.map((weight) => Math.max(0, weight));
    return {
      before,
      after,
      error: yy - 2 * (before * ay + after * by) + before ** 2 * aa + 2 * before * after * ab + after ** 2 * bb,
    };
  });
  return argmin(fits, ({ error }) => error);
}

/** The transition between two notes, placed by the model's rules. Undefined if too much of it is unvoiced to tell. */
export function measureTransition(
  contour: Contour,
  from: HeldNote,
  to: HeldNote,
  boundary: NoteBoundary,
): Transition | undefined {
  const fromSec = Math.max(0.7 * from.startSec + 0.3 * from.endSec, boundary.onsetSec - REACH_SEC);
  const toSec = Math.min(0.3 * to.startSec + 0.7 * to.endSec, boundary.onsetSec + REACH_SEC);
  const sign = boundary.rises ? 100 : -100;
  const intervalCents = Math.max(0, sign * (to.pitch - from.pitch));
  const points = pointsIn(contour.pitch, fromSec, toSec).map(({ sec, value }) => ({
    sec,
    cents: clamp(sign * (value - from.pitch), -WILDEST_CENTS, intervalCents + WILDEST_CENTS),
  }));
  if (points.length < 12 || points.some(({ sec }, i) => i > 0 && sec - points[i - 1].sec > 0.07)) return undefined;
  const fits = LENGTHS_SEC.flatMap((leftSec) =>
    LENGTHS_SEC.map((rightSec) => ({
      leftSec,
      rightSec,
      ...fitWeights(points, boundary, { leftSec, rightSec }, intervalCents),
    })),
  );
  const best = argmin(fits, ({ error }) => error);
  const { before, after } = extentsOf(best, intervalCents, best);
  const [preparationCents, overshootCents] = [before, after].map((cents) => Math.min(cents, MAX_INFLECTION_CENTS));
  return {
    leftSec: best.leftSec,
    rightSec: best.rightSec,
    preparationCents,
    overshootCents,
    preparationShare: 0,
    overshootShare: 0,
  };
}

// UTAU and OpenUtau draw pitch as points joined by curves, with a vibrato on top.
import { clamp, lerp, range, sum } from "../../../dsp/numbers.js";
import { type Curve, type Curves, inOrder, type Point, withCurves } from "../../curves.js";
import type { Note } from "../../score.js";

const EASINGS = {
  both: (share: number): number => (1 - Math.cos(Math.PI * share)) / 2,
  linear: (share: number): number => share,
  out: (share: number): number => Math.sin((Math.PI * share) / 2),
  in: (share: number): number => 1 - Math.cos((Math.PI * share) / 2),
};

export interface PitchPoint {
  /** From the note's start. */
  readonly sec: number;
  readonly cents: number;
  /** Of the span after the point. */
  readonly easing: keyof typeof EASINGS;
}

export interface UtauNote extends Note {
  readonly points: readonly PitchPoint[];
  /** Whether the first point lies at the pitch of a note that touches this one. */
  readonly snaps: boolean;
  /** The points are the whole pitch, with the glides to and from its neighbours, as in UTAU's mode 1. */
  readonly isSampled?: boolean;
  /** Length, period in ms, depth in cents, fade in, fade out, phase and offset; the others in percent. */
  readonly wave: readonly number[];
}

/** How many notes on a pitch point is looked for. */
const REACH_NOTES = 4;
const STEP_SEC = 0.005;
/** The editors give each new note a glide that is no longer than this. */
const LONGEST_UNTOUCHED_GLIDE_SEC = 0.125;

function isTuned({ points, wave, snaps, isSampled }: UtauNote): boolean {
  if (isSampled) return points.length > 0;
  const drawn = points.some(({ cents }, i) => cents !== 0 && (i > 0 || !snaps));
  const lengthSec = (points.at(-1)?.sec ?? 0) - (points[0]?.sec ?? 0);
  return drawn || lengthSec > LONGEST_UNTOUCHED_GLIDE_SEC || (wave[0] > 0 && wave[2] > 0);
}

function glideAt(points: readonly PitchPoint[], sec: number): number {
  const next = points.findIndex((point) => point.sec > sec);
  if (next <= 0) return points.at(next)?.cents ?? 0;
  const [from, to] = [points[next - 1], points[next]];
  return lerp(from.cents, to.cents, EASINGS[from.easing]((sec - from.sec) / (to.sec - from.sec)));
}

function vibratoAt({ wave, startSec, endSec }: UtauNote, sec: number): number {
  const [length = 0, periodMs = 0, depthCents = 0, fadeIn = 0, fadeOut = 0, phase = 0, offset = 0] = wave;
  const lengthSec = (clamp(length, 0, 100) / 100) * (endSec - startSec);
  const elapsedSec = sec - (endSec - lengthSec);
  if (!(elapsedSec > 0 && periodMs > 0)) return 0;
  const percent = (100 * elapsedSec) / lengthSec;
  const fade = Math.min(1, fadeIn > 0 ? percent / fadeIn : 1, fadeOut > 0 ? (100 - percent) / fadeOut : 1);
  return fade * depthCents * (Math.sin(2 * Math.PI * ((1000 * elapsedSec) / periodMs + phase / 100)) + offset / 100);
}

/** Cents from the sounding note. The part of a note's glide that comes early bends the note before it, and a late part those after. */
function drawnCurve(notes: readonly UtauNote[]): Curve {
  const stepFrom = (i: number): number | undefined =>
    notes[i].startSec - notes[i - 1]?.endSec < 1e-6 ? 100 * (notes[i - 1].pitch - notes[i].pitch) : undefined;
  const glides = notes.map(({ points, snaps }, i) => {
    const cents = snaps ? stepFrom(i) : undefined;
    return points.map((point, k) => (k === 0 && cents !== undefined ? { ...point, cents } : point));
  });
  return notes.flatMap((note, i) => {
    const next = notes[i + 1];
    const step = next && stepFrom(i + 1);
    const earlyAt = (sec: number): number | undefined =>
      step !== undefined && sec - next.startSec >= glides[i + 1][0]?.sec
        ? glideAt(glides[i + 1], sec - next.startSec) - step
        : undefined;
    const earlier = range(Math.max(0, i - REACH_NOTES), note.isSampled ? 0 : i);
    const lateAt = (sec: number): number =>
      sum(
        earlier.map((k) =>
          sec - notes[k].startSec < (glides[k].at(-1)?.sec ?? 0) ? glideAt(glides[k], sec - notes[k].startSec) : 0,
        ),
      );
    const lengthSec = note.endSec - note.startSec;
    const count = Math.ceil(lengthSec / STEP_SEC);
    return range(0, count + 1).map((k): Point => {
      const sec = note.startSec + Math.min(k / count, 1 - 1e-6) * lengthSec;
      const [own, early] = [glideAt(glides[i], sec - note.startSec), earlyAt(sec)];
      return [sec, note.isSampled ? (early ?? own) : own + (early ?? 0) + lateAt(sec) + vibratoAt(note, sec)];
    });
  });
}

/** A track whose pitch has been drawn on is sung as drawn. One that has not is left to our pitch model. */
export function withTuning(notes: readonly UtauNote[], curves: Curves = {}): Note[] {
  const bare = notes.map(({ points: _, snaps: __, wave: ___, isSampled: ____, ...note }) => note);
  const tuned = notes.some(isTuned) || curves.bend?.some((curve) => curve.some(([, cents]) => cents !== 0));
  if (!tuned) return withCurves(bare, curves);
  return withCurves(
    bare.map((note) => ({ ...note, bendMode: "replace" })),
    { ...curves, bend: [inOrder(drawnCurve(notes)), ...(curves.bend ?? [])] },
  );
}

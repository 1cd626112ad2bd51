// A guide's pitch and level, as curves over the whole take.
import { type Contour, pointsIn } from "../../analysis/contour.js";
import { HOP_SEC, toFrames } from "../../dsp/frame-grid.js";
import { clamp, lerp, mean, median, range } from "../../dsp/numbers.js";
import { smoothed } from "../../dsp/windows.js";
import { type Curve, curveReader, type Point, simplified } from "../../score/curves.js";
import type { GuideNote } from "./notes.js";

/** The points that stay are few enough to edit. */
const TOLERANCE = { semitones: 0.04, db: 0.7 };
/** A mean over one cycle of a vibrato leaves the drift under it. */
const VIBRATO_CYCLE_SEC = 0.18;
const EASING_FRAMES = toFrames(0.015);
/** The voice's own recordings bring the rise and fall beside a consonant. */
const VOWEL_EDGE_SEC = 0.03;
/** Further from its note than this, F0 is a tracker's error or a creak. */
const MAX_STRAY_SEMITONES = 9;

function coreOf({ startSec, vowelEndSec }: GuideNote): [number, number] {
  return [lerp(startSec, vowelEndSec, 0.25), lerp(startSec, vowelEndSec, 0.85)];
}

/** How far the singer drifts from a note, for each of its frames. The ways into it and out of it move with its edges. */
function driftOf(pitch: Float32Array, note: GuideNote): Point[] {
  const [first, last] = coreOf(note).map(toFrames);
  const reach = toFrames(VIBRATO_CYCLE_SEC / 2);
  const over = (from: number, to: number): number => mean(pitch.subarray(from, to + 1)) - note.pitch;
  const frames = range(toFrames(note.startSec), toFrames(note.vowelEndSec));
  const driftAt = (t: number): number => {
    const centre = clamp(t, first + reach, last - reach);
    return last - first < 3 * reach ? over(first, last) : over(centre - reach, centre + reach);
  };
  return frames.map((t) => [t * HOP_SEC, driftAt(t)]);
}

/** In MIDI note numbers, straight across what is unvoiced. `tune` takes that share of the drift away. */
export function pitchCurveOf(contour: Contour, notes: readonly GuideNote[], tune: number): Curve {
  const points = notes.flatMap((note, i) => {
    const fromSec = Math.max(notes[i - 1]?.endSec ?? 0, note.startSec - 0.15);
    const own = pointsIn(contour.pitch, fromSec, note.endSec).filter(({ value }) =>
      [note, notes[i - 1], notes[i + 1]].some((one) => one && Math.abs(value - one.pitch) < MAX_STRAY_SEMITONES),
    );
    return own.length > 0 ? own.map(({ sec, value }): Point => [sec, value]) : [[note.startSec, note.pitch] as const];
  });
  const sampled = (curve: Curve): Float32Array => {
    const read = curveReader(curve);
    return Float32Array.from(contour.pitch, (_, t) => read(t * HOP_SEC));
  };
  const pitch = sampled(points);
  const drift = smoothed(sampled(notes.flatMap((note) => driftOf(pitch, note))), EASING_FRAMES);
  const tuned = Array.from(pitch, (value, t): Point => [t * HOP_SEC, value - tune * drift[t]]);
  return simplified([...tuned, [tuned.length * HOP_SEC + 60, tuned[tuned.length - 1][1]]], TOLERANCE.semitones);
}

/** In dB over the take's usual vowel. */
export function levelCurveOf(contour: Contour, notes: readonly GuideNote[]): Curve {
  const points = notes.flatMap(({ startSec, vowelEndSec, endSec }) =>
    pointsIn(contour.levelDb, startSec + VOWEL_EDGE_SEC, vowelEndSec - (vowelEndSec < endSec ? VOWEL_EDGE_SEC : 0)),
  );
  if (points.length === 0) return [];
  const levelsDb = smoothed(
    Float32Array.from(points, ({ value }) => value),
    EASING_FRAMES,
  );
  const usualDb = median(levelsDb);
  return simplified(
    points.map(({ sec }, i) => [sec, levelsDb[i] - usualDb]),
    TOLERANCE.db,
  );
}

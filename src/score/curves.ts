// Other formats draw curves over a whole track, and ours gives each note its envelopes.

import { clamp, firstIndexAbove, interpolate, lerp } from "../dsp/numbers.js";
import { extended } from "../dsp/records.js";
import { QUALITY_NAMES, type QualityName } from "../epr/voice-quality.js";
import { CONTROL_RANGES, DB_PER_LOUDNESS, NORMAL_LOUDNESS } from "./controls.js";
import type { Envelope, Note } from "./score.js";

export type Point = readonly [number, number];
/** Points of [seconds, value] in order, joined by straight lines. The first and last values hold outside. */
export type Curve = readonly Point[];

/** Each control may have several curves, which add up. The bend is in cents. */
export type Curves = Readonly<Partial<Record<"bend" | "levelDb" | QualityName, readonly Curve[]>>>;

const STEP_SEC = 0.002;
const TOLERANCES = { bend: 1, levelDb: 0.1, quality: 0.01 };

export function inOrder(points: readonly Point[]): Curve {
  return points.filter(([sec, value]) => Number.isFinite(sec + value)).sort((a, b) => a[0] - b[0]);
}

/** A controller that holds each value until the next, and has `initial` before the first. */
export function stepCurve(points: readonly Point[], initial = 0): Curve {
  const steps = inOrder(points);
  return steps.flatMap(([sec, value], i): Point[] => [
    [Math.max(sec - STEP_SEC, steps[i - 1]?.[0] ?? -Infinity), steps[i - 1]?.[1] ?? initial],
    [sec, value],
  ]);
}

export function curveReader(curve: Curve): (sec: number) => number {
  const [secs, values] = [0, 1].map((column) => curve.map((point) => point[column]));
  return (sec) => (curve.length > 0 ? interpolate(secs, values, sec) : 0);
}

/** Leaves out the points that lie within `tolerance` of the line between those that stay. */
export function simplified(points: readonly Point[], tolerance: number): Point[] {
  const kept = [points[0]];
  let [lowest, highest] = [-Infinity, Infinity];
  for (let i = 1; i < points.length; i++) {
    const slopeTo = (offset: number): number => {
      const [x, y] = kept[kept.length - 1];
      return (points[i][1] + offset - y) / Math.max(1e-9, points[i][0] - x);
    };
    if (slopeTo(0) < lowest || slopeTo(0) > highest) {
      kept.push(points[i - 1]);
      [lowest, highest] = [-Infinity, Infinity];
    }
    [lowest, highest] = [Math.max(lowest, slopeTo(-tolerance)), Math.min(highest, slopeTo(tolerance))];
  }
  return [...kept, points[points.length - 1]];
}

/** Gives the sum of the curves over a note, as points of [position in the note, value]. */
function sampler(curves: readonly Curve[] = [], tolerance: number): (note: Note) => Point[] {
  const readers = curves.map(curveReader);
  const secs = Float64Array.from(curves.flat(), ([sec]) => sec).sort();
  return ({ startSec, endSec }) => {
    // A step on the beat belongs to the next note.
    const lastSec = lerp(startSec, endSec, Math.max(0.5, 1 - STEP_SEC / (endSec - startSec)));
    const inside = secs.subarray(firstIndexAbove(secs, startSec), firstIndexAbove(secs, lastSec - 1e-9));
    const points = [startSec, ...inside, lastSec].map(
      (sec): Point => [
        sec === lastSec ? 1 : (sec - startSec) / (endSec - startSec),
        readers.reduce((total, read) => total + read(sec), 0),
      ],
    );
    return simplified(points, tolerance);
  };
}

const rounded = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;

export function toEnvelope(points: readonly Point[], [lowest, highest]: readonly [number, number]): Envelope {
  const fitted = points.map(([position, value]): Point => [rounded(position), rounded(clamp(value, lowest, highest))]);
  return fitted.every(([, value]) => value === fitted[0][1]) ? fitted[0][1] : fitted;
}

/** The note's loudness becomes that of its loudest instant, and its dynamics the rest. */
function levelControls(note: Note, pointsDb: readonly Point[]): Partial<Note> {
  if (pointsDb.every(([, db]) => db === 0)) return {};
  const points = pointsDb.map(([position, db]): Point => [position, loudnessWith(db, note.loudness)]);
  const loudness = points.reduce((max, [, value]) => Math.max(max, value), 0);
  const dynamics = toEnvelope(
    points.map(([position, value]) => [position, loudness > 0 ? value / loudness : 1]),
    CONTROL_RANGES.dynamics,
  );
  return { loudness: rounded(loudness), ...(dynamics !== 1 && { dynamics }) };
}

/** The loudness that is `db` over another, as far as the control reaches. */
export function loudnessWith(db: number, loudness = NORMAL_LOUDNESS): number {
  return clamp(loudness + db / DB_PER_LOUDNESS, 0, 1);
}

export function withCurves(notes: readonly Note[], curves: Curves): Note[] {
  const levelOver = sampler(curves.levelDb, TOLERANCES.levelDb);
  const samplers = (["bend", ...QUALITY_NAMES] as const)
    .filter((name) => curves[name])
    .map((name) => ({ name, over: sampler(curves[name], name === "bend" ? TOLERANCES.bend : TOLERANCES.quality) }));
  return notes.map((note) => {
    const envelopes = samplers.map(({ name, over }) => {
      const own = typeof note[name] === "number" ? note[name] : 0;
      return [
        name,
        toEnvelope(
          over(note).map(([position, value]) => [position, own + value]),
          CONTROL_RANGES[name],
        ),
      ];
    });
    const drawn = Object.fromEntries(envelopes.filter(([, envelope]) => envelope !== 0));
    return Object.assign(extended(note, drawn), levelControls(note, levelOver(note)));
  });
}

/** An envelope as points in seconds. */
export function pointsOver({ startSec, endSec }: Note, envelope: Envelope): Point[] {
  const points: readonly Point[] = typeof envelope === "number" ? [[0, envelope]] : inOrder(envelope);
  const edged: Point[] = [[0, points[0][1]], ...points, [1, points[points.length - 1][1]]];
  return edged.map(([position, value]) => [lerp(startSec, endSec, position), value]);
}

/** A note's written level against normal, as points in seconds. */
export function levelPoints(note: Note): Point[] {
  const { loudness = NORMAL_LOUDNESS, dynamics = 1 } = note;
  return pointsOver(note, dynamics).map(([sec, share]) => [
    sec,
    DB_PER_LOUDNESS * (loudness * share - NORMAL_LOUDNESS),
  ]);
}

/** Gaps shorter than this at a note's edges are the rounding of a curve's frames. */
const STROKE_SLACK_SEC = 0.011;

/** Strokes of absolute F0, as MIDI note numbers, take the place of the pitch model where they are drawn. `curves` are added. */
export function withDrawnPitch(notes: readonly Note[], strokes: readonly Curve[], curves: Curves = {}): Note[] {
  const drawn = strokes
    .filter((stroke) => stroke.length > 1)
    .map((stroke) => ({ secs: stroke.map(([sec]) => sec), pitchAt: curveReader(stroke) }))
    .sort((a, b) => a.secs[0] - b.secs[0]);
  const startsSec = drawn.map(({ secs }) => secs[0]);
  const bend: Point[] = [];
  const marked = notes.map((note): Note => {
    const { startSec, endSec, pitch } = note;
    const spans: [number, number][] = [];
    const near = drawn.slice(Math.max(0, firstIndexAbove(startsSec, startSec) - 1), firstIndexAbove(startsSec, endSec));
    bend.push([startSec, 0]);
    for (const { secs, pitchAt } of near) {
      const from = secs[0] < startSec + STROKE_SLACK_SEC ? startSec : secs[0];
      const to = secs[secs.length - 1] > endSec - STROKE_SLACK_SEC ? endSec : secs[secs.length - 1];
      if (to - from < STROKE_SLACK_SEC || from < bend[bend.length - 1][0]) continue;
      const inside = secs.slice(firstIndexAbove(secs, from), firstIndexAbove(secs, to - STEP_SEC));
      if (from === startSec) bend.pop();
      else bend.push([from - STEP_SEC / 4, 0]);
      for (const sec of [from, ...inside, to - STEP_SEC / 2]) bend.push([sec, 100 * (pitchAt(sec) - pitch)]);
      if (to < endSec) bend.push([to, 0]);
      spans.push([rounded((from - startSec) / (endSec - startSec)), rounded((to - startSec) / (endSec - startSec))]);
    }
    if (spans.at(-1)?.[1] !== 1) bend.push([endSec - STEP_SEC / 4, 0]);
    if (spans.length === 0) return note;
    return { ...note, bendMode: "replace", ...(String(spans) !== "0,1" && { bendSpans: spans }) };
  });
  return withCurves(marked, drawn.length > 0 ? { ...curves, bend: [inOrder(bend), ...(curves.bend ?? [])] } : curves);
}

/** Cuts points into strokes wherever one has no value. That one still tells how long the value before it holds. */
export function strokesOf(points: readonly (readonly [sec: number, pitch: number | undefined])[]): Curve[] {
  const strokes: Point[][] = [[]];
  for (const [sec, pitch] of points) {
    const stroke = strokes[strokes.length - 1];
    if (pitch !== undefined) stroke.push([sec, pitch]);
    else if (stroke.length > 0) {
      stroke.push([sec, stroke[stroke.length - 1][1]]);
      strokes.push([]);
    }
  }
  return strokes.map(inOrder);
}

// Changes to the curves inside a note, as functions of plain data. A position runs from 0 to 1 over the note.
import { clamp, mean, range } from "../../dsp/numbers.js";
import { QUALITY_NAMES } from "../../epr/voice-quality.js";
import { CONTROL_RANGES, envelopeReader, NORMAL_LOUDNESS } from "../../score/controls.js";
import { type Curve, curveReader, inOrder, type Point, simplified, toEnvelope } from "../../score/curves.js";
import type { Envelope, Note } from "../../score/score.js";

export const LANE_NAMES = ["loudness", ...QUALITY_NAMES] as const;
export type LaneName = (typeof LANE_NAMES)[number];

type Span = readonly [from: number, to: number];

/** A step in a curve takes this share of the note. */
const STEP = 0.001;
const WHOLE: Span = [0, 1];

export const positionIn = ({ startSec, endSec }: Note, sec: number): number => (sec - startSec) / (endSec - startSec);
export const pointsOf = (envelope: Envelope): Curve =>
  typeof envelope === "number"
    ? [
        [0, envelope],
        [1, envelope],
      ]
    : inOrder(envelope);
export const usualOf = (name: LaneName): number => (name === "loudness" ? NORMAL_LOUDNESS : 0);

/** The lane of the loudness shows it with the dynamics. */
export function lanePoints(note: Note, name: LaneName): Curve {
  if (name !== "loudness") return pointsOf(note[name] ?? 0);
  return pointsOf(note.dynamics ?? 1).map(([position, share]) => [
    position,
    share * (note.loudness ?? NORMAL_LOUDNESS),
  ]);
}

function withLanePoints(note: Note, name: LaneName, points: Curve): Note {
  const fitted = toEnvelope(points, CONTROL_RANGES[name]);
  if (name !== "loudness") return { ...note, [name]: fitted === 0 ? undefined : fitted };
  const loudness = Math.max(...pointsOf(fitted).map(([, value]) => value));
  const dynamics = toEnvelope(
    pointsOf(fitted).map(([position, value]) => [position, value / loudness || 0]),
    CONTROL_RANGES.dynamics,
  );
  return { ...note, loudness, dynamics: typeof dynamics === "number" ? undefined : dynamics };
}

/** The part of a stroke that lies over a note, by position, or undefined if none does. */
function strokeOver(note: Note, stroke: Curve, tolerance: number): Point[] | undefined {
  const points = stroke.map(([sec, value]): Point => [positionIn(note, sec), value]);
  const [from, to] = [Math.max(0, points[0][0]), Math.min(1, points[points.length - 1][0])];
  const valueAt = curveReader(points);
  const inside = points.filter(([position]) => position > from && position < to);
  return to - from > 2 * STEP
    ? simplified([[from, valueAt(from)], ...inside, [to, valueAt(to)]], tolerance)
    : undefined;
}

function spliced(old: Curve, fresh: Curve): Curve {
  const [from, to, valueAt] = [fresh[0][0] - STEP, fresh[fresh.length - 1][0] + STEP, curveReader(old)];
  const before: Point[] = from > 0 ? [...old.filter(([position]) => position < from), [from, valueAt(from)]] : [];
  const after: Point[] = to < 1 ? [[to, valueAt(to)], ...old.filter(([position]) => position > to)] : [];
  return [...before, ...fresh, ...after];
}

/** A stroke of [seconds, value] takes the place of a control's curve where it lies. */
export function drawnLane(note: Note, name: LaneName, stroke: Curve): Note {
  const fresh = strokeOver(note, stroke, 0.005);
  return fresh ? withLanePoints(note, name, spliced(lanePoints(note, name), fresh)) : note;
}

/** What a slider shows for many notes, and whether they differ or have curves. */
export function laneLevel(notes: readonly Note[], name: LaneName): { value: number | undefined; varies: boolean } {
  const values = notes.flatMap((note) => lanePoints(note, name).map(([, value]) => value));
  const isSet = notes.some((note) => note[name] !== undefined);
  return {
    value: isSet ? Math.round(20 * mean(values)) / 20 : undefined,
    varies: values.some((value) => value !== values[0]),
  };
}

/** Raises or lowers a control, and keeps its shape. */
export function shiftedLane(note: Note, name: LaneName, by: number): Note {
  return withLanePoints(
    note,
    name,
    lanePoints(note, name).map(([position, value]) => [position, value + by]),
  );
}

function spansOf({ bendMode, bendSpans = [WHOLE] }: Note): readonly Span[] {
  return bendMode === "replace" ? bendSpans : [];
}

function without(spans: readonly Span[], [from, to]: Span): Span[] {
  return spans
    .flatMap(([start, end]): Span[] => [
      [start, Math.min(end, from)],
      [Math.max(start, to), end],
    ])
    .filter(([start, end]) => end - start > STEP);
}

export function withBend(note: Note, points: Curve, spans = spansOf(note)): Note {
  const bend = points.length > 0 ? toEnvelope(points, CONTROL_RANGES.bend) : 0;
  const rounded = spans.map((span) => span.map((position) => Number(position.toFixed(4))) as [number, number]);
  return {
    ...note,
    bend: bend === 0 ? undefined : bend,
    bendMode: spans.length > 0 ? "replace" : undefined,
    bendSpans: spans.length === 0 || String(rounded) === String(WHOLE) ? undefined : inOrder(rounded),
  };
}

/** A stroke of [seconds, pitch] takes the place of the pitch model where it lies. Elsewhere the model goes on, vibrato and all. */
export function drawnPitch(note: Note, stroke: Curve): Note {
  const fresh = strokeOver(
    note,
    stroke.map(([sec, pitch]) => [sec, 100 * (pitch - note.pitch - (note.transpose ?? 0))]),
    1,
  );
  if (!fresh) return note;
  const span: Span = [fresh[0][0], fresh[fresh.length - 1][0]];
  return withBend(note, spliced(pointsOf(note.bend ?? 0), fresh), [...without(spansOf(note), span), span]);
}

export function erasedPitch(note: Note, fromSec: number, toSec: number): Note {
  const flat =
    note.bend !== undefined || note.bendMode
      ? strokeOver(
          note,
          [
            [fromSec, 0],
            [toSec, 0],
          ],
          1,
        )
      : undefined;
  if (!flat) return note;
  const span: Span = [flat[0][0], flat[1][0]];
  // Points that were set one by one go, and their neighbours join up.
  const left = pointsOf(note.bend ?? 0).filter(([position]) => position < span[0] || position > span[1]);
  return withBend(
    note,
    note.bendMode === "replace" ? spliced(pointsOf(note.bend ?? 0), flat) : left,
    without(spansOf(note), span),
  );
}

const ENVELOPE_NAMES = ["dynamics", "bend", ...QUALITY_NAMES] as const;

/** A part of a note, whose curves stay where they were in time. */
export function cropped(note: Note, startSec: number, endSec: number): Note {
  const [from, to] = [positionIn(note, startSec), positionIn(note, endSec)];
  const inPart = (position: number): number => clamp((position - from) / (to - from), 0, 1);
  const cut = (envelope: Envelope | undefined): Envelope | undefined => {
    if (typeof envelope !== "object") return envelope;
    const positions = [from, ...pointsOf(envelope).flatMap(([at]) => (at > from && at < to ? [at] : [])), to];
    return toEnvelope(
      positions.map((at) => [inPart(at), envelopeReader(envelope)(at)]),
      [-Infinity, Infinity],
    );
  };
  const curves = Object.fromEntries(
    ENVELOPE_NAMES.filter((name) => note[name] !== undefined).map((name) => [name, cut(note[name])]),
  );
  const { vibrato } = note;
  const part: Note = {
    ...note,
    ...curves,
    startSec,
    endSec,
    ...(vibrato && { vibrato: { ...vibrato, depth: cut(vibrato.depth), rate: cut(vibrato.rate) } }),
  };
  const spans = without(
    spansOf(note).map(([start, end]) => [inPart(start), inPart(end)]),
    [1, 1],
  );
  return note.bendSpans ? withBend(part, pointsOf(part.bend ?? 0), spans) : part;
}

/** The controls of notes in a row, as those of one note over them all. Its pitch is the first's. */
export function joined(notes: readonly Note[]): Note {
  const whole = {
    ...notes[0],
    endSec: notes[notes.length - 1].endSec,
    transition: notes.at(-1)?.transition,
    release: notes.at(-1)?.release,
  };
  const inWhole = (note: Note, position: number): number =>
    positionIn(whole, note.startSec + position * (note.endSec - note.startSec));
  const across = (pointsFor: (note: Note) => Curve): Curve =>
    notes.flatMap((note) => pointsFor(note).map(([position, value]): Point => [inWhole(note, position), value]));
  const used = LANE_NAMES.filter((name) =>
    notes.some((note) => note[name] !== undefined || (name === "loudness" && note.dynamics !== undefined)),
  );
  const laned = used.reduce(
    (note: Note, name) =>
      withLanePoints(
        note,
        name,
        across((one) => lanePoints(one, name)),
      ),
    whole,
  );
  const spans = notes.flatMap((note) =>
    spansOf(note).map(([from, to]): Span => [inWhole(note, from), inWhole(note, to)]),
  );
  return withBend(
    laned,
    across((note) => pointsOf(note.bend ?? 0)),
    spans,
  );
}

/** A vibrato as its handles show it. `start` and `full` are positions. */
export interface VibratoShape {
  readonly start: number;
  readonly full: number;
  readonly depthCents: number;
  readonly rateHz: number;
}

/** A note that sets none gets a usual one, to take hold of. */
export function vibratoShapeOf(note: Note): VibratoShape {
  const { depth, rate = 5.5 } = note.vibrato ?? {};
  const rateHz = mean(range(0, 5).map((i) => envelopeReader(rate)(i / 4)));
  if (typeof depth !== "object") {
    const [start, full] = [0.25, 0.55].map((sec) => Math.min(0.9, positionIn(note, note.startSec + sec)));
    return { start: Math.min(start, 0.5), full, depthCents: depth ?? 35, rateHz };
  }
  const points = pointsOf(depth);
  const depthCents = Math.max(...points.map(([, cents]) => cents));
  const [full] = points.find(([, cents]) => cents === depthCents) ?? [0];
  return {
    start: points.findLast(([position, cents]) => cents === 0 && position < full)?.[0] ?? 0,
    full,
    depthCents,
    rateHz,
  };
}

export function withVibrato(note: Note, { start, full, depthCents, rateHz }: VibratoShape): Note {
  const from = clamp(start, 0, 0.98);
  const depth = toEnvelope(
    [
      [from, 0],
      [clamp(full, from + 0.01, 1), Math.round(depthCents)],
    ],
    CONTROL_RANGES.vibratoDepth,
  );
  return { ...note, vibrato: { depth, rate: Number(clamp(rateHz, 2, 12).toFixed(1)) } };
}

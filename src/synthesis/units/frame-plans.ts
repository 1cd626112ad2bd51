// kernels/spans.ts is the twin of this file, and of the functions of a frame that it calls.
import { storedLevelDb } from "../../bank/frame-codec.js";
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp, lerp, type Run, smoothstep, valueAt } from "../../dsp/numbers.js";
import { pitchToHz } from "../../dsp/scales.js";
import type { VoiceQuality } from "../../epr/voice-quality.js";
import { CURVE_STEP_SEC, type MicroScore, qualityAt } from "../../expression/micro-score.js";
import type { FramePlan, SourceFrame } from "../engine/frame-plan.js";
import type { BreathSpan } from "./breaths.js";
import { formantRatiosAt } from "./formant-plan.js";
import { SILENT_SPAN, type Span } from "./layout.js";
import { liftDbAt } from "./lift.js";
import { ASPIRATION_DB, EFFORT_PER_DB, LOUDEST_FRAME_DB } from "./plan-constants.js";
import { dynamicAt } from "./targets.js";
import { hasDynamicTimbre, timbreShiftAt } from "./timbre-plan.js";

function excessDb(sources: readonly SourceFrame[]): number {
  let db = 0;
  for (const { take, frame, weight } of sources) {
    const bytes = take.storedFrame?.(frame);
    if (bytes) db += weight * Math.max(0, storedLevelDb(bytes) - LOUDEST_FRAME_DB);
  }
  return db;
}

function sourceOf(
  { take, frames, origin, timbre, formants }: Span,
  weight: number,
  at: number,
  pitch: number,
  levelDb: number,
): SourceFrame | undefined {
  if (!take) return undefined;
  const index = clamp(at - origin, 0, frames.length - 1);
  const frame = Math.round(frames[index]);
  const backwards =
    index > 0 && index + 1 < frames.length && frames[index + 1] < frames[index] && frames[index] < frames[index - 1];
  const shift = timbreShiftAt(timbre, at, pitch, dynamicAt(levelDb));
  const timbreShift = formants ? { terms: shift.terms, formantRatios: formantRatiosAt(formants, at) } : shift;
  return { take, frame, backwards, weight, timbreShift };
}

function together(first: SourceFrame | undefined, second: SourceFrame | undefined): SourceFrame[] {
  if (!first || !second) return first ? [first] : second ? [second] : [];
  const same = first.take === second.take && first.frame === second.frame && first.take.isRecorded(first.frame);
  return same ? [{ ...first, weight: 1 }] : [first, second];
}

/** A vowel that is drawn out glides from one frame to the next, and does not step. */
function interpolated(source: SourceFrame | undefined, { frames, origin }: Span, at: number): SourceFrame[] {
  if (!source) return [];
  const offset = frames[clamp(at - origin, 0, frames.length - 1)] - source.frame;
  const other = source.frame + Math.sign(offset);
  if (
    offset === 0 ||
    source.take.isRecorded(source.frame) ||
    source.take.isRecorded(other) ||
    !source.take.isVoiced(other)
  )
    return [source];
  return [
    { ...source, weight: 1 - Math.abs(offset) },
    { ...source, frame: other, weight: Math.abs(offset) },
  ];
}

/** Where the singer recorded a loud or soft timbre, that takes the place of the imitation. */
function imitatedShare({ timbre }: Span, levelDb: number): number {
  return hasDynamicTimbre(timbre, levelDb) ? 0 : 1;
}

/** Output frames that are read from one span, or that pass from one to the next. */
export interface Stretch extends Run {
  readonly from: Span;
  readonly to?: Span;
}

/** What to read and how to sing it. `overall` is added to the performance's own voice quality. */
export interface LaidOut {
  readonly stretches: Iterable<Stretch>;
  /** In order. They sound in the frames that are silent. */
  readonly breaths: Iterable<BreathSpan>;
  readonly micro: MicroScore;
  readonly overall: VoiceQuality;
}

/** A join that would overlap the one before it is shortened. */
export function* stretchesOf(spans: Iterable<Span>): Generator<Stretch> {
  let [from, start] = [SILENT_SPAN, 0];
  for (const to of spans) {
    if (start < to.join.start) yield { start, end: to.join.start, from, to: undefined };
    start = Math.max(start, to.join.start);
    if (start < to.join.end) yield { start, end: to.join.end, from, to };
    start = Math.max(start, to.join.end);
    from = to;
  }
}

function breathing(plan: FramePlan, { take, start, frames, gainsDb }: BreathSpan, at: number): FramePlan {
  const sources = [{ take, frame: frames[at - start], backwards: false, weight: 1 }];
  return { ...plan, sources, effortDb: 0, gainDb: gainsDb[at - start], quality: { ...plan.quality, whisper: 1 } };
}

export function* planFrames({ stretches, breaths, micro, overall }: LaidOut): Generator<FramePlan> {
  const isSteady = Object.keys(micro.quality).length === 0;
  const planAt = (at: number, from: Span, to: Span, share: number): FramePlan => {
    const step = (at * HOP_SEC) / CURVE_STEP_SEC;
    const pitch = valueAt(micro.pitch, step);
    const levelDb = valueAt(micro.levelDb, step);
    const imitated = lerp(imitatedShare(from, levelDb), imitatedShare(to, levelDb), share);
    const quality = isSteady ? overall : qualityAt(micro, step, overall);
    const whispered = at < (to.whisperedUntil ?? from.whisperedUntil ?? 0);
    const first = sourceOf(from, 1 - share, at, pitch, levelDb);
    const sources =
      share === 0 ? interpolated(first, from, at) : together(first, sourceOf(to, share, at, pitch, levelDb));
    const liftDb = lerp(liftDbAt(from.lift, at), liftDbAt(to.lift, at), share);
    return {
      sources,
      f0Hz: pitchToHz(pitch),
      gainDb: levelDb + (whispered ? ASPIRATION_DB : 0) + liftDb - excessDb(sources),
      effortDb: EFFORT_PER_DB * imitated * levelDb,
      quality: whispered ? { ...quality, whisper: 1 } : quality,
    };
  };
  const upcoming = breaths[Symbol.iterator]();
  let breath: BreathSpan | undefined = upcoming.next().value;
  for (const { start, end, from, to } of stretches) {
    for (let at = start; at < end; at++) {
      while (breath && breath.end <= at) breath = upcoming.next().value;
      const plan = planAt(at, from, to ?? SILENT_SPAN, to ? smoothstep((at - start + 0.5) / (end - start)) : 0);
      yield breath && at >= breath.start && plan.sources.length === 0 ? breathing(plan, breath, at) : plan;
    }
  }
}

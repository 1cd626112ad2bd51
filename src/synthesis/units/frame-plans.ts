import { storedLevelDb } from "../../bank/frame-codec.js";
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp, lerp, smoothstep, valueAt } from "../../dsp/numbers.js";
import { pitchToHz } from "../../dsp/scales.js";
import { VOWEL_LEVEL_DB } from "../../epr/levels.js";
import type { VoiceQuality } from "../../epr/voice-quality.js";
import { CURVE_STEP_SEC, type MicroScore, qualityAt } from "../../expression/micro-score.js";
import type { FramePlan, SourceFrame } from "../engine/frame-plan.js";
import { formantRatiosAt } from "./formant-plan.js";
import { SILENT_SPAN, type Span } from "./layout.js";
import { liftDbAt } from "./lift.js";
import { dynamicAt } from "./targets.js";
import { hasDynamicTimbre, timbreShiftAt } from "./timbre-plan.js";

/**
 * A voice that is 10 dB louder at 600 Hz is 16 dB louder at 3 kHz (Sjölander and Sundberg 2004). This change of
 * the source's slope depth for each dB of level gives that.
 */
const EFFORT_PER_DB = 1.24;

/** Against a whisper. It puts made aspiration at the level of the recorded, about 20 dB under the vowel. */
const ASPIRATION_DB = -11;

/** A vowel whose core is faint, as in creak, was raised as a whole, so its edges can lie 10 dB over any other sound. */
const LOUDEST_FRAME_DB = VOWEL_LEVEL_DB + 3;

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
    !source.take.storedFrame?.(other)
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

/**
 * Joins what to read with how to sing it. `overall` is added to the performance's own voice quality. A join that would
 * overlap the one before it is shortened.
 */
export function* planFrames(spans: Iterable<Span>, micro: MicroScore, overall: VoiceQuality): Generator<FramePlan> {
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
  let [current, at] = [SILENT_SPAN, 0];
  for (const next of spans) {
    for (; at < next.join.start; at++) yield planAt(at, current, SILENT_SPAN, 0);
    for (const start = at; at < next.join.end; at++)
      yield planAt(at, current, next, smoothstep((at - start + 0.5) / (next.join.end - start)));
    current = next;
  }
}

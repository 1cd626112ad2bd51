import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp, lerp, smoothstep, valueAt } from "../../dsp/numbers.js";
import { pitchToHz } from "../../dsp/scales.js";
import type { VoiceQuality } from "../../epr/voice-quality.js";
import { CURVE_STEP_SEC, type MicroScore, qualityAt } from "../../expression/micro-score.js";
import type { FramePlan } from "../engine/grain-maker.js";
import type { SourceFrame } from "../engine/recorded-source.js";
import { liftDbAt } from "./hum.js";
import { SILENT_SPAN, type Span } from "./layout.js";
import { loudShare } from "./targets.js";

/**
 * A voice that is 10 dB louder at 600 Hz is 16 dB louder at 3 kHz (Sjölander and Sundberg 2004). This change of
 * the source's slope depth for each dB of level gives that.
 */
const EFFORT_PER_DB = 1.24;

function sourceOf(
  { take, frames, origin, timbreMap }: Span,
  weight: number,
  at: number,
  pitch: number,
  levelDb: number,
): SourceFrame | undefined {
  if (!take) return undefined;
  const index = clamp(at - origin, 0, frames.length - 1);
  const frame = frames[index];
  const backwards = index > 0 && index + 1 < frames.length && frames[index + 1] < frame && frame < frames[index - 1];
  return { take, frame, backwards, weight, timbreShift: timbreMap.timbreShift(pitch, loudShare(levelDb)) };
}

function together(first: SourceFrame | undefined, second: SourceFrame | undefined): SourceFrame[] {
  if (!first || !second) return first ? [first] : second ? [second] : [];
  const same = first.take === second.take && first.frame === second.frame && first.take.isRecorded(first.frame);
  return same ? [{ ...first, weight: 1 }] : [first, second];
}

/** Where the singer recorded a loud timbre, that takes the place of the imitation. */
function imitatedShare({ timbreMap }: Span, levelDb: number): number {
  return timbreMap.hasLoud && levelDb > 0 ? 0 : 1;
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
    return {
      sources: together(sourceOf(from, 1 - share, at, pitch, levelDb), sourceOf(to, share, at, pitch, levelDb)),
      f0Hz: pitchToHz(pitch),
      gainDb: levelDb + lerp(liftDbAt(from.lift, at), liftDbAt(to.lift, at), share),
      effortDb: EFFORT_PER_DB * imitated * levelDb,
      quality: isSteady ? overall : qualityAt(micro, step, overall),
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

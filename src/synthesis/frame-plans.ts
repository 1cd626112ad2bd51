import { HOP_SEC } from "../dsp/frame-grid.js";
import { clamp, smoothstep, valueAt } from "../dsp/numbers.js";
import { pitchToHz } from "../dsp/scales.js";
import { CURVE_STEP_SEC, type MicroScore } from "../expression/micro-score.js";
import type { FramePlan } from "./engine.js";
import type { Span } from "./layout.js";
import type { Reading } from "./recorded-source.js";

function read({ take, frames, origin }: Span, at: number, weight: number): Reading[] {
  if (!take) return [];
  const index = clamp(at - origin, 0, frames.length - 1);
  const backwards = frames[index + 1] < frames[index] && frames[index] < frames[index - 1];
  return [{ take, frame: frames[index], backwards, weight }];
}

function blend(from: Span, to: Span, at: number, share: number): Reading[] {
  const readings = [...read(from, at, 1 - share), ...read(to, at, share)];
  const [first, second] = readings;
  return second && first.take === second.take && first.frame === second.frame ? [{ ...first, weight: 1 }] : readings;
}

/** What to read at each output frame. A join that would overlap the one before it is shortened. */
function* readingsOf(spans: Iterable<Span>): Generator<Reading[]> {
  let current: Span = { frames: [0], origin: 0, join: { start: 0, end: 0 } };
  let at = 0;
  for (const next of spans) {
    for (; at < next.join.start; at++) yield read(current, at, 1);
    for (const start = at; at < next.join.end; at++) {
      yield blend(current, next, at, smoothstep((at - start + 0.5) / (next.join.end - start)));
    }
    current = next;
  }
}

/** Joins what to read with how to sing it. */
export function* planFrames(spans: Iterable<Span>, micro: MicroScore, formantRatio: number): Generator<FramePlan> {
  let frame = 0;
  for (const readings of readingsOf(spans)) {
    const step = (frame++ * HOP_SEC) / CURVE_STEP_SEC;
    yield { readings, f0Hz: pitchToHz(valueAt(micro.pitch, step)), gainDb: valueAt(micro.levelDb, step), formantRatio };
  }
}

import { HOP_SEC } from "../dsp/frame-grid.js";
import { clamp, smoothstep, valueAt } from "../dsp/numbers.js";
import { pitchToHz } from "../dsp/scales.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import { CURVE_STEP_SEC, type MicroScore, qualityAt } from "../expression/micro-score.js";
import type { FramePlan } from "./grain-maker.js";
import { SILENT_SPAN, type Span } from "./layout.js";
import type { Reading } from "./recorded-source.js";
import { loudShare } from "./targets.js";

/**
 * A voice that is 10 dB louder at 600 Hz is 16 dB louder at 3 kHz (Sjölander and Sundberg 2004). This change of
 * the source's slope depth for each dB of level gives that.
 */
const EFFORT_PER_DB = 1.24;

type Weighted = readonly [Span, number];

/** The spans that sound at each output frame. A join that would overlap the one before it is shortened. */
function* blends(spans: Iterable<Span>): Generator<Weighted[]> {
  let current = SILENT_SPAN;
  let at = 0;
  for (const next of spans) {
    for (; at < next.join.start; at++) yield [[current, 1]];
    for (const start = at; at < next.join.end; at++) {
      const share = smoothstep((at - start + 0.5) / (next.join.end - start));
      yield [
        [current, 1 - share],
        [next, share],
      ];
    }
    current = next;
  }
}

function readingsAt(blend: readonly Weighted[], at: number, pitch: number, levelDb: number): Reading[] {
  const readings = blend.flatMap(([{ take, frames, origin, palette }, weight]) => {
    if (!take) return [];
    const index = clamp(at - origin, 0, frames.length - 1);
    const backwards = frames[index + 1] < frames[index] && frames[index] < frames[index - 1];
    return [{ take, frame: frames[index], backwards, weight, colouring: palette.colouring(pitch, loudShare(levelDb)) }];
  });
  const [first, second] = readings;
  const same =
    second && first.take === second.take && first.frame === second.frame && first.take.isRecorded(first.frame);
  return same ? [{ ...first, weight: 1 }] : readings;
}

/** Joins what to read with how to sing it. `overall` is added to the performance's own voice quality. */
export function* planFrames(spans: Iterable<Span>, micro: MicroScore, overall: VoiceQuality): Generator<FramePlan> {
  let at = 0;
  for (const blend of blends(spans)) {
    const step = (at * HOP_SEC) / CURVE_STEP_SEC;
    const [pitch, levelDb] = [valueAt(micro.pitch, step), valueAt(micro.levelDb, step)];
    const quality = qualityAt(micro, step, overall);
    // Where the singer recorded a loud timbre, that takes the place of the imitation.
    const imitated = blend.reduce(
      (sum, [{ palette }, weight]) => sum + (palette.hasLoud && levelDb > 0 ? 0 : weight),
      0,
    );
    const readings = readingsAt(blend, at++, pitch, levelDb);
    yield { readings, f0Hz: pitchToHz(pitch), gainDb: levelDb, effortDb: EFFORT_PER_DB * imitated * levelDb, quality };
  }
}

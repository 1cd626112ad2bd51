// The thresholds are tuned by trial, on the banks and songs of docs/quality.md.
import { decompose } from "../analysis/decompose.js";
import { modelTake } from "../analysis/model-take.js";
import type { Audio } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import { encodeTake } from "../bank/take-codec.js";
import { butterworth, filteredBothWays } from "../dsp/filters.js";
import { HOP_SAMPLES, RATE_HZ, toFrames } from "../dsp/frame-grid.js";
import { argmax, mean, quantile, range, runsWhere } from "../dsp/numbers.js";
import { dbToAmplitude, dbToPower } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { VOWEL_LEVEL_DB } from "../epr/levels.js";
import type { BreathHint } from "./plan.js";

const [MIN_BREATH_FRAMES, MAX_BREATH_FRAMES] = [toFrames(0.2), toFrames(0.9)];
const RANGE_DB = 15;
/** Room noise alone is as loud at its quietest as at its loudest. */
const MIN_SWELL_DB = 12;

/** The stored take of the breath in an excerpt of a recording, at the level of a vowel, if it has one. */
export function findBreath(audio: Audio, { startSec, endSec, labelled }: BreathHint): Uint8Array | undefined {
  const [from, to] = [startSec, endSec].map((sec) => Math.max(0, Math.round(sec * audio.rateHz)));
  const excerpt = resample({ ...audio, samples: audio.samples.subarray(from, to) }, RATE_HZ);
  const frameCount = Math.floor(excerpt.length / HOP_SAMPLES);
  if (frameCount < MIN_BREATH_FRAMES) return undefined;
  const samples = filteredBothWays(excerpt, butterworth("high", 250));
  const hopPower = (t: number): number =>
    mean(samples.subarray(t * HOP_SAMPLES, (t + 1) * HOP_SAMPLES).map((x) => x * x));
  const powers = smoothed(range(0, frameCount).map(hopPower), 4);
  const peak = quantile(powers, 0.9);
  if (peak < 1e-10 || (!labelled && peak < quantile(powers, 0.05) * dbToPower(MIN_SWELL_DB))) return undefined;
  const { start, end } = argmax(
    runsWhere(frameCount, (t) => powers[t] > peak * dbToPower(-RANGE_DB)),
    (run) => run.end - run.start,
  );
  if (end - start < MIN_BREATH_FRAMES || (!labelled && end - start > MAX_BREATH_FRAMES)) return undefined;
  const cut = (all: Float32Array): Float32Array =>
    all.subarray(start * HOP_SAMPLES, Math.min(end, start + MAX_BREATH_FRAMES) * HOP_SAMPLES);
  const { frames } = decompose(cut(excerpt));
  if (frames.filter(Boolean).length > frames.length / 2) return undefined;
  const gain = dbToAmplitude(VOWEL_LEVEL_DB) / Math.sqrt(peak);
  return encodeTake(
    modelTake({ frames: frames.map(() => undefined), transients: [], residual: cut(samples).map((x) => x * gain) }),
  );
}

// One unit of a voice, to be heard and looked at by itself.

import type { Sound } from "../audio/sound.js";
import type { Bank } from "../bank/bank.js";
import type { Segment } from "../bank/units.js";
import { HOP_SAMPLES, toFrames } from "../dsp/frame-grid.js";
import { clamp, type Run, range } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude } from "../dsp/scales.js";
import { TIMBRE_BANDS } from "../epr/dimensions.js";
import { filterDb, type VoicedFrame } from "../epr/frame.js";
import { FrameMorph } from "../epr/morph.js";
import { NO_SHIFT, TIMBRE_SIZE, type TimbreShift, timbreBandHz } from "../epr/timbre.js";
import { AS_RECORDED } from "../epr/voice-quality.js";
import { synthesize } from "./engine/synthesize.js";
import { planTake } from "./plan-take.js";

/** A move of one tract resonance. */
export interface ResonanceChange {
  readonly ratio: number;
  readonly gainDb: number;
}

const LONGEST_HALF_FRAMES = toFrames(0.7);

/** The frames of a segment and of the one that it runs into. */
export function articulationFrames({ start, end, next }: Segment): Run {
  return {
    start: Math.max(start, end - LONGEST_HALF_FRAMES),
    end: clamp(next?.end ?? end, end, end + LONGEST_HALF_FRAMES),
  };
}

function withGains(frame: VoicedFrame, changes: readonly ResonanceChange[]): VoicedFrame {
  const tract = frame.tract.map((one, i) => ({
    ...one,
    amplitude: one.amplitude * dbToAmplitude(changes[i]?.gainDb ?? 0),
  }));
  return { ...frame, tract };
}

/** The resonances are anchors, so what lies between them is stretched along, as in any change of timbre. */
export function timbreShiftFor(frame: VoicedFrame, changes: readonly ResonanceChange[]): TimbreShift {
  const changed = withGains(frame, changes);
  const timbre = new Float32Array(TIMBRE_SIZE).map((_, band) =>
    band < TIMBRE_BANDS ? filterDb(changed, timbreBandHz(band)) - filterDb(frame, timbreBandHz(band)) : 0,
  );
  return { terms: [{ timbre, weight: 1 }], formantRatios: frame.tract.map((_, i) => changes[i]?.ratio ?? 1) };
}

/** The frame's filter with its resonances changed, and the harmonics that the engine then makes of it. */
export function changedFrame(
  frame: VoicedFrame,
  changes: readonly ResonanceChange[],
): { filter: VoicedFrame; harmonicsDb: number[] } {
  const [morph, source] = [new FrameMorph(), { frame, timbreShift: timbreShiftFor(frame, changes) }];
  morph.set(source, source, 0, { f0Hz: frame.f0Hz, quality: AS_RECORDED, effortDb: 0 });
  const tract = withGains(frame, changes).tract.map((one, i) => ({
    ...one,
    frequencyHz: one.frequencyHz * (changes[i]?.ratio ?? 1),
  }));
  return {
    filter: { ...frame, tract },
    harmonicsDb: Array.from(morph.amplitudes.subarray(0, morph.count), amplitudeToDb),
  };
}

/** At its recorded pitch and speed. */
export function audition(bank: Bank, segment: Segment, timbreShift: TimbreShift = NO_SHIFT): Sound {
  const { start, end } = articulationFrames(segment);
  const lengthSamples = (end - start) * HOP_SAMPLES;
  const plans = [...planTake(bank.take(segment.take), range(start, end))].map((plan) => ({
    ...plan,
    sources: plan.sources.map((source) => ({ ...source, timbreShift })),
  }));
  return synthesize(() => plans, { residual: bank.index.excitation, seed: 0, lengthSamples, stored: true });
}

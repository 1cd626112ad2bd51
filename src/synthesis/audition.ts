// One unit of a voice, to be heard and looked at by itself.

import type { Sound } from "../audio/sound.js";
import type { Bank } from "../bank/bank.js";
import type { Segment } from "../bank/units.js";
import { HOP_SAMPLES, toFrames } from "../dsp/frame-grid.js";
import { clamp, type Run, range } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude } from "../dsp/scales.js";
import { NOISE_BANDS } from "../epr/dimensions.js";
import { filterDb, type VoicedFrame } from "../epr/frame.js";
import { FrameMorph } from "../epr/morph.js";
import { GRID_POINTS, GRID_STEP_HZ, type TimbreShift } from "../epr/timbre.js";
import { AS_RECORDED } from "../epr/voice-quality.js";
import { synthesize } from "./engine/synthesize.js";
import { planTake } from "./resynthesize.js";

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
  const change = {
    formantRatios: Float64Array.from(frame.tract, (_, i) => changes[i]?.ratio ?? 1),
    envelopeDb: Float64Array.from(
      { length: GRID_POINTS },
      (_, i) => filterDb(changed, i * GRID_STEP_HZ) - filterDb(frame, i * GRID_STEP_HZ),
    ),
    noiseDb: new Float64Array(NOISE_BANDS),
    f0Ratio: 1,
  };
  return [{ change, weight: 1 }];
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
export function audition(bank: Bank, segment: Segment, timbreShift: TimbreShift = []): Sound {
  const { start, end } = articulationFrames(segment);
  const lengthSamples = (end - start) * HOP_SAMPLES;
  const plans = [...planTake(bank.take(segment.take), range(start, end))].map((plan) => ({
    ...plan,
    sources: plan.sources.map((source) => ({ ...source, timbreShift })),
  }));
  return synthesize(() => plans, { residual: bank.index.excitation, seed: 0, lengthSamples, stored: true });
}

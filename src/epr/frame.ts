import { blendTurns } from "../dsp/circle.js";
import { clamp, curveAt } from "../dsp/numbers.js";
import { amplitudeToDb } from "../dsp/scales.js";
import { FALL_DB_PER_HARMONIC, MAX_FALL_DB, RESONANCE_FLOOR } from "./dimensions.js";
import { type Resonance, resonanceGain } from "./resonance.js";
import { type SourceCurve, sourceLevelDb } from "./source-curve.js";

/** The smooth part of the model, which the paper calls the ideal EpR. */
export interface EprFilter {
  readonly source: SourceCurve;
  readonly sourceResonance: Resonance;
  /** Rising in frequency. Slot i is the same formant in every frame. */
  readonly tract: readonly Resonance[];
}

export interface VoicedFrame extends EprFilter {
  readonly f0Hz: number;
  /** The RMS level of the harmonics together. */
  readonly levelDb: number;
  /** At each harmonic, its level less the filter's: the differential spectral shape. */
  readonly differentialDb: Float32Array;
  /** Each harmonic's phase when the running phase of the fundamental is 0, which is at a glottal pulse. */
  readonly phaseTurns: Float32Array;
  /** The residual shares the resonances, under a source curve and a differential shape of its own. */
  readonly residual: {
    readonly source: SourceCurve;
    /** At each of `NOISE_BANDS_HZ`. */
    readonly differentialDb: Float32Array;
  };
}

/** All the resonances together, as a factor on the source curve. */
export function resonancesGain(filter: EprFilter, frequencyHz: number): number {
  let gain = RESONANCE_FLOOR + resonanceGain(filter.sourceResonance, frequencyHz);
  for (let i = 0; i < filter.tract.length; i++) gain += resonanceGain(filter.tract[i], frequencyHz);
  return gain;
}

export function filterDb(filter: EprFilter, frequencyHz: number): number {
  return sourceLevelDb(filter.source, frequencyHz) + amplitudeToDb(resonancesGain(filter, frequencyHz));
}

/**
 * The spectral envelope at any frequency: the level a sinusoid there would have, at the frame's own pitch.
 * Nothing is known below the first harmonic, so its level holds. Past the last one the shape falls away.
 */
export function spectralEnvelopeDb(frame: VoicedFrame, frequencyHz: number): number {
  const hz = Math.max(frequencyHz, frame.f0Hz);
  const index = hz / frame.f0Hz - 1;
  const beyond = Math.max(0, index + 1 - frame.differentialDb.length);
  return (
    filterDb(frame, hz) + curveAt(frame.differentialDb, index) - Math.min(MAX_FALL_DB, FALL_DB_PER_HARMONIC * beyond)
  );
}

/** The phase envelope at any frequency. It stays with the formants when the pitch changes. */
export function phaseEnvelopeTurns({ f0Hz, phaseTurns }: VoicedFrame, frequencyHz: number): number {
  const index = frequencyHz / f0Hz - 1;
  if (index <= 0) return phaseTurns[0];
  if (index >= phaseTurns.length - 1) return phaseTurns[phaseTurns.length - 1];
  const below = index | 0;
  return blendTurns(phaseTurns[below], phaseTurns[below + 1], index - below);
}

/** The paper's phase model: across each tract resonance the phase falls by π, in a straight line as wide as it is. */
export function resonanceTurns({ tract }: VoicedFrame, frequencyHz: number): number {
  let turns = 0;
  for (const { frequencyHz: centreHz, bandwidthHz } of tract)
    turns -= clamp(0.5 + (frequencyHz - centreHz) / bandwidthHz, 0, 1) / 2;
  return turns;
}

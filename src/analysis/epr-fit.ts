import { clamp } from "../dsp/numbers.js";
import { amplitudeToDb, powerToDb } from "../dsp/scales.js";
import { type EprFilter, filterDb, resonancesGain, TRACT_RESONANCES, type VoicedFrame } from "../epr/frame.js";
import { fitResidual } from "../epr/residual.js";
import { EPR_WIDTH_PER_BANDWIDTH, resonanceGain } from "../epr/resonance.js";
import { fitSourceCurve, sourceLevelDb } from "../epr/source-curve.js";
import type { HarmonicFrame } from "./decompose.js";
import type { LogFormants } from "./formant-fit.js";

/** Levels further than this under a frame's strongest harmonic are rounding errors, not sound. */
const RANGE_DB = 100;
/** Harmonics cannot vouch for a peak much narrower than their spacing, and a false one is heard at other pitches. */
const LEAST_WIDTH_IN_F0 = 1.2;
const AMPLITUDE_ROUNDS = 3;

/** The source curve is fitted first and then held, since its gain trades off exactly against the amplitudes. */
function fitFilter(f0Hz: number, levelsDb: Float64Array, formants: LogFormants): EprFilter {
  const frequenciesHz = levelsDb.map((_, i) => (i + 1) * f0Hz);
  const source = fitSourceCurve(frequenciesHz, levelsDb);
  const tract = Array.from({ length: TRACT_RESONANCES }, (_, i) => ({
    frequencyHz: Math.exp(formants[i]),
    bandwidthHz: Math.max(LEAST_WIDTH_IN_F0 * f0Hz, EPR_WIDTH_PER_BANDWIDTH * Math.exp(formants[TRACT_RESONANCES + i])),
    amplitude: 1,
  }));
  const sourceResonance = { frequencyHz: f0Hz, bandwidthHz: 1.5 * f0Hz, amplitude: 1 };
  const filter = { source, sourceResonance, tract };
  const count = Math.min(levelsDb.length, Math.ceil(tract[TRACT_RESONANCES - 1].frequencyHz / f0Hz) + 2);
  const wantedDb = levelsDb.subarray(0, count).map((db, i) => db - sourceLevelDb(source, frequenciesHz[i]));
  const errorsDb = new Float64Array(count);
  for (let round = 0; round < AMPLITUDE_ROUNDS; round++) {
    for (let i = 0; i < count; i++) errorsDb[i] = wantedDb[i] - amplitudeToDb(resonancesGain(filter, frequenciesHz[i]));
    for (const resonance of [sourceResonance, ...tract]) {
      let error = 0;
      let total = 1e-6;
      for (let i = 0; i < count; i++) {
        const nearness = (resonanceGain(resonance, frequenciesHz[i]) / resonance.amplitude) ** 2;
        error += nearness * errorsDb[i];
        total += nearness;
      }
      resonance.amplitude = clamp(resonance.amplitude * 10 ** (error / total / 20), 0.01, 300);
    }
  }
  return filter;
}

/** The whole EpR model of one frame. However poor the fit, the differential shape gives the harmonics back. */
export function fitEpr({ f0Hz, amplitudes, phaseTurns, noise }: HarmonicFrame, formants: LogFormants): VoicedFrame {
  let power = 0;
  for (let i = 0; i < amplitudes.length; i++) power += amplitudes[i] ** 2 / 2;
  const levelDb = powerToDb(power);
  const levelsDb = new Float64Array(amplitudes).map((amplitude) =>
    Math.max(levelDb - RANGE_DB, amplitudeToDb(amplitude)),
  );
  const filter = fitFilter(f0Hz, levelsDb, formants);
  return {
    ...filter,
    f0Hz,
    levelDb,
    differentialDb: amplitudes.map((_, i) => levelsDb[i] - filterDb(filter, (i + 1) * f0Hz)),
    phaseTurns,
    residual: fitResidual(
      filter,
      noise.map((density) => Math.max(levelDb - RANGE_DB, powerToDb(density))),
    ),
  };
}

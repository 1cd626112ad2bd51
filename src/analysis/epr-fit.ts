// The priors and limits are tuned by trial, on synthetic vowels and on the banks of docs/quality.md.
import { clamp, range } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude, powerToDb } from "../dsp/scales.js";
import { TRACT_RESONANCES } from "../epr/dimensions.js";
import { type EprFilter, filterDb, resonancesGain, type VoicedFrame } from "../epr/frame.js";
import { fitResidual } from "../epr/residual.js";
import { EPR_WIDTH_PER_BANDWIDTH, resonanceGain } from "../epr/resonance.js";
import { fitSourceCurve, sourceLevelDb } from "../epr/source-curve.js";
import type { HarmonicFrame } from "./decompose.js";
import type { LogFormants } from "./formant-fit.js";

/** Levels further than this under a frame's strongest harmonic are rounding errors, not sound. */
const RANGE_DB = 100;
/** Harmonics cannot vouch for a peak much narrower than their spacing, and a false one is heard at other pitches. */
const MIN_WIDTH_IN_F0 = 1.2;
const AMPLITUDE_ROUNDS = 3;

/** The source curve is fitted first and then held, since its gain trades off exactly against the amplitudes. */
function fitFilter(frequenciesHz: number[], levelsDb: number[], formants: LogFormants): EprFilter {
  const [f0Hz] = frequenciesHz;
  const source = fitSourceCurve(frequenciesHz, levelsDb);
  const tract = range(0, TRACT_RESONANCES).map((i) => ({
    frequencyHz: Math.exp(formants[i]),
    bandwidthHz: Math.max(MIN_WIDTH_IN_F0 * f0Hz, EPR_WIDTH_PER_BANDWIDTH * Math.exp(formants[TRACT_RESONANCES + i])),
    amplitude: 1,
  }));
  const sourceResonance = { frequencyHz: f0Hz, bandwidthHz: 1.5 * f0Hz, amplitude: 1 };
  const filter = { source, sourceResonance, tract };
  const count = Math.min(levelsDb.length, Math.ceil(tract[TRACT_RESONANCES - 1].frequencyHz / f0Hz) + 2);
  const wantedDb = levelsDb.slice(0, count).map((db, i) => db - sourceLevelDb(source, frequenciesHz[i]));
  const errorsDb = wantedDb.slice();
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
      resonance.amplitude = clamp(resonance.amplitude * dbToAmplitude(error / total), 0.01, 300);
    }
  }
  return filter;
}

/** The whole EpR model of one frame. However poor the fit, the differential shape gives the harmonics back. */
export function fitEpr({ f0Hz, amplitudes, phaseTurns, noise }: HarmonicFrame, formants: LogFormants): VoicedFrame {
  let power = 0;
  for (let i = 0; i < amplitudes.length; i++) power += amplitudes[i] ** 2 / 2;
  const levelDb = powerToDb(power);
  const [frequenciesHz, levelsDb, noiseDb]: number[][] = [[], [], []];
  for (let i = 0; i < amplitudes.length; i++) {
    frequenciesHz.push((i + 1) * f0Hz);
    levelsDb.push(Math.max(levelDb - RANGE_DB, amplitudeToDb(amplitudes[i])));
  }
  for (let band = 0; band < noise.length; band++) noiseDb.push(Math.max(levelDb - RANGE_DB, powerToDb(noise[band])));
  const filter = fitFilter(frequenciesHz, levelsDb, formants);
  const differentialDb = new Float32Array(amplitudes.length);
  for (let i = 0; i < amplitudes.length; i++) differentialDb[i] = levelsDb[i] - filterDb(filter, frequenciesHz[i]);
  const { source, sourceResonance, tract } = filter;
  return {
    f0Hz,
    levelDb,
    source,
    sourceResonance,
    tract,
    differentialDb,
    phaseTurns,
    residual: fitResidual(filter, noiseDb),
  };
}

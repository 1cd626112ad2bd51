import { clamp, range } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude, powerToDb } from "../dsp/scales.js";
import { withSimd } from "../dsp/simd.js";
import { EPR_WIDTH_PER_BANDWIDTH, TRACT_RESONANCES } from "../epr/dimensions.js";
import { type EprFilter, filterDb, resonancesGain, type VoicedFrame } from "../epr/frame.js";
import { fitResidual } from "../epr/residual.js";
import { resonanceGain } from "../epr/resonance.js";
import { fitSourceCurve, sourceLevelDb } from "../epr/source-curve.js";
import type { HarmonicFrame } from "./decompose.js";
import {
  AMPLITUDE_ROUNDS,
  FORMANTS_INDEX,
  MAX_PEAK,
  MIN_PEAK,
  MIN_WIDTH_IN_F0,
  NOISE_INDEX,
  PHASES_INDEX,
  RANGE_DB,
  SOURCE_WIDTH_IN_F0,
} from "./fit-constants.js";
import type { LogFormants } from "./formant-fit.js";

/** The source curve is fitted first and then held, since its gain trades off exactly against the amplitudes. */
function fitFilter(frequenciesHz: number[], levelsDb: number[], formants: LogFormants): EprFilter {
  const [f0Hz] = frequenciesHz;
  const source = fitSourceCurve(frequenciesHz, levelsDb);
  const tract = range(0, TRACT_RESONANCES).map((i) => ({
    frequencyHz: Math.exp(formants[i]),
    bandwidthHz: Math.max(MIN_WIDTH_IN_F0 * f0Hz, EPR_WIDTH_PER_BANDWIDTH * Math.exp(formants[TRACT_RESONANCES + i])),
    amplitude: 1,
  }));
  const sourceResonance = { frequencyHz: f0Hz, bandwidthHz: SOURCE_WIDTH_IN_F0 * f0Hz, amplitude: 1 };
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
      resonance.amplitude = clamp(resonance.amplitude * dbToAmplitude(error / total), MIN_PEAK, MAX_PEAK);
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

/** Fits a frame and encodes it as a voice file holds it. The bytes, which may run on, last until the kernels next run. */
export const SIMD_FIT = withSimd(({ run, floats, bytes }) => {
  const [given, stored] = [floats("SAMPLES", 2 * FORMANTS_INDEX), bytes("SIGNAL", 1024)];
  return ({ f0Hz, amplitudes, phaseTurns, noise }: HarmonicFrame, formants: LogFormants): Uint8Array => {
    given.set(amplitudes);
    given.set(phaseTurns, PHASES_INDEX);
    given.set(noise, NOISE_INDEX);
    given.set(formants, FORMANTS_INDEX);
    run.fitFrame(amplitudes.length, f0Hz);
    return stored;
  };
});

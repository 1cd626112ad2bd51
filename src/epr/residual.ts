import { GRAIN_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { amplitudeToDb } from "../dsp/scales.js";
import { NOISE_BANDS, NOISE_CORNER_HZ } from "./dimensions.js";
import { type EprFilter, resonancesGain, type VoicedFrame } from "./frame.js";
import { fitSourceCurve, sourceLevelDb } from "./source-curve.js";

const BAND_GROWTH = Math.log1p(RATE_HZ / 2 / NOISE_CORNER_HZ) / (NOISE_BANDS - 1);

export const NOISE_BANDS_HZ = Float64Array.from(
  { length: NOISE_BANDS },
  (_, i) => NOISE_CORNER_HZ * Math.expm1(i * BAND_GROWTH),
);

/** The fractional index of a frequency among the bands. */
export function noiseBandAt(frequencyHz: number): number {
  return Math.log(1 + frequencyHz / NOISE_CORNER_HZ) / BAND_GROWTH;
}

/** For each bin of a grain's spectrum, its fractional index among the bands. */
export const BAND_OF_BIN = Float64Array.from({ length: GRAIN_SAMPLES / 2 + 1 }, (_, bin) =>
  Math.min(NOISE_BANDS - 1 - 1e-9, noiseBandAt((bin * RATE_HZ) / GRAIN_SAMPLES)),
);

/** Fills `levelsDb` with the noise density in each band: the RMS level of white noise that is as dense. */
export function residualLevelsDb(frame: VoicedFrame, levelsDb: Float64Array): void {
  const { source, differentialDb } = frame.residual;
  for (let band = 0; band < NOISE_BANDS; band++) {
    const hz = NOISE_BANDS_HZ[band];
    levelsDb[band] = sourceLevelDb(source, hz) + amplitudeToDb(resonancesGain(frame, hz)) + differentialDb[band];
  }
}

/** The inverse of `residualLevelsDb`. */
export function fitResidual(filter: EprFilter, levelsDb: ArrayLike<number>): VoicedFrame["residual"] {
  const differentialDb = new Float32Array(NOISE_BANDS);
  for (let band = 0; band < NOISE_BANDS; band++) {
    differentialDb[band] = levelsDb[band] - amplitudeToDb(resonancesGain(filter, NOISE_BANDS_HZ[band]));
  }
  const source = fitSourceCurve(NOISE_BANDS_HZ, differentialDb);
  for (let band = 0; band < NOISE_BANDS; band++) differentialDb[band] -= sourceLevelDb(source, NOISE_BANDS_HZ[band]);
  return { source, differentialDb };
}

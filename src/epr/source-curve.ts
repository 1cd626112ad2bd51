import { SLOPE_PER_HZ, SOURCE_FIT_CORNER_HZ } from "./dimensions.js";

/** The voice's spectral tilt before any resonance: equation 1 of Bonada et al. 2001. */
export interface SourceCurve {
  readonly gainDb: number;
  /** How far the curve falls between 0 Hz and very high frequencies. */
  readonly slopeDepthDb: number;
  /** Negative. The more negative, the sooner the fall happens. */
  readonly slopePerHz: number;
}

export function sourceLevelDb(curve: SourceCurve, frequencyHz: number): number {
  return curve.gainDb + curve.slopeDepthDb * (Math.exp(curve.slopePerHz * frequencyHz) - 1);
}

/** Least squares for gain and depth, weighted so that each octave counts about the same. */
export function fitSourceCurve(frequenciesHz: ArrayLike<number>, levelsDb: ArrayLike<number>): SourceCurve {
  let [total, sumX, sumY, sumXx, sumXy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < frequenciesHz.length; i++) {
    const weight = 1 / (frequenciesHz[i] + SOURCE_FIT_CORNER_HZ);
    const x = Math.exp(SLOPE_PER_HZ * frequenciesHz[i]) - 1;
    total += weight;
    sumX += weight * x;
    sumY += weight * levelsDb[i];
    sumXx += weight * x * x;
    sumXy += weight * x * levelsDb[i];
  }
  const slopeDepthDb = (total * sumXy - sumX * sumY) / (total * sumXx - sumX * sumX + 1e-6 * total * total);
  return { gainDb: (sumY - slopeDepthDb * sumX) / total, slopeDepthDb, slopePerHz: SLOPE_PER_HZ };
}

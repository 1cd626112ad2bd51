// A timbre is the broad shape of a voiced sound, without its level or its pitch.
import { valueAt } from "../dsp/numbers.js";
import { NOISE_BANDS, TIMBRE_BANDS, TIMBRE_CORNER_HZ, TIMBRE_GROWTH } from "./dimensions.js";
import { spectralEnvelopeDb, type VoicedFrame } from "./frame.js";
import { noiseBandAt, residualLevelsDb } from "./residual.js";

/** In dB: the spectral envelope in each band, and then the noise density in each. */
export type Timbre = ArrayLike<number>;
export const TIMBRE_SIZE = 2 * TIMBRE_BANDS;

/** A change of timbre. Its frequencies are those of the recording, so that the resonances stay anchors. */
export interface TimbreShift {
  /** Their weighted sum is added to the frame. */
  readonly terms: readonly { readonly timbre: Timbre; readonly weight: number }[];
  /** A factor on the frequency of each tract resonance. */
  readonly formantRatios?: ArrayLike<number>;
}

export const NO_SHIFT: TimbreShift = { terms: [] };

export function timbreBandHz(band: number): number {
  return TIMBRE_CORNER_HZ * Math.expm1(band * TIMBRE_GROWTH);
}

/** The fractional index of a frequency among the bands. */
export function timbreBandAt(frequencyHz: number): number {
  return Math.log1p(frequencyHz / TIMBRE_CORNER_HZ) / TIMBRE_GROWTH;
}

export function addScaled(sumDb: Float32Array, timbre: Timbre, weight: number): Float32Array {
  for (let i = 0, size = TIMBRE_SIZE; i < size; i++) sumDb[i] += weight * timbre[i];
  return sumDb;
}

export function sumTerms({ terms }: TimbreShift, sumDb: Float32Array): Float32Array {
  sumDb.fill(0);
  for (const { timbre, weight } of terms) addScaled(sumDb, timbre, weight);
  return sumDb;
}

/** The envelope against the frame's level, and per unit of bandwidth, so that frames of any pitch compare. */
function relativeEnvelopeDb(frame: VoicedFrame, frequencyHz: number): number {
  const hz = Math.min(frequencyHz, frame.f0Hz * frame.differentialDb.length);
  return spectralEnvelopeDb(frame, hz) - frame.levelDb - 10 * Math.log10(frame.f0Hz / 200);
}

/** The mean timbre of at least one frame. Each frame is read at another place in the band, which averages over it. */
export function meanTimbre(frames: readonly VoicedFrame[]): Float32Array {
  const [timbre, noiseDb] = [new Float32Array(TIMBRE_SIZE), new Float64Array(NOISE_BANDS)];
  frames.forEach((frame, n) => {
    const offset = (((n + 1) * 0.618 + 0.882) % 1) - 0.5;
    residualLevelsDb(frame, noiseDb);
    for (let band = 0; band < TIMBRE_BANDS; band++) {
      const hz = timbreBandHz(Math.max(0, band + offset));
      timbre[band] += relativeEnvelopeDb(frame, hz) / frames.length;
      timbre[TIMBRE_BANDS + band] += (valueAt(noiseDb, noiseBandAt(hz)) - frame.levelDb) / frames.length;
    }
  });
  return timbre;
}

/** The RMS difference of two timbres' spectral envelopes. */
export function envelopeDistanceDb(one: Timbre, other: Timbre): number {
  let total = 0;
  for (let band = 0; band < TIMBRE_BANDS; band++) {
    const db = one[band] - other[band];
    total += db * db;
  }
  return Math.sqrt(total / TIMBRE_BANDS);
}

import { valueAt } from "../dsp/numbers.js";
import { NOISE_BANDS, TRACT_RESONANCES } from "./dimensions.js";
import { spectralEnvelopeDb, type VoicedFrame } from "./frame.js";
import { NOISE_BANDS_HZ, noiseBandAt, residualLevelsDb } from "./residual.js";
import { AnchorWarp } from "./warp.js";

/** The paper's grid for the differential spectral shape. */
export const GRID_STEP_HZ = 30;
export const GRID_POINTS = Math.floor(16000 / GRID_STEP_HZ);

/** What turns one timbre into another. Frequencies are those of the first, so that the resonances stay anchors. */
export interface TimbreChange {
  readonly formantRatios: Float64Array;
  /** On the 30 Hz grid. */
  readonly envelopeDb: Float64Array;
  /** In the noise bands. */
  readonly noiseDb: Float64Array;
  /** The pitch that the second was sung at, over that of the first. */
  readonly f0Ratio: number;
}

/** Changes to be applied in these proportions. What the weights leave of 1 is no change. */
export type TimbreShift = readonly { readonly change: TimbreChange; readonly weight: number }[];

export function formantsOf(frame: VoicedFrame): number[] {
  return frame.tract.map(({ frequencyHz }) => frequencyHz);
}

/** The frame's noise densities where `warp` reads them, against its level. */
export function warpedNoiseDb(frame: VoicedFrame, warp: AnchorWarp): Float64Array {
  const levelsDb = new Float64Array(NOISE_BANDS);
  residualLevelsDb(frame, levelsDb);
  return NOISE_BANDS_HZ.map((hz) => valueAt(levelsDb, noiseBandAt(warp.readAtHz(hz))) - frame.levelDb);
}

/** The envelope against the frame's level, and per unit of bandwidth, so that frames of any pitch compare. */
export function relativeEnvelopeDb(frame: VoicedFrame, frequencyHz: number): number {
  const hz = Math.min(frequencyHz, frame.f0Hz * frame.differentialDb.length);
  return spectralEnvelopeDb(frame, hz) - frame.levelDb - 10 * Math.log10(frame.f0Hz);
}

export function timbreChange(from: VoicedFrame, to: VoicedFrame): TimbreChange {
  const [fromHz, toHz] = [formantsOf(from), formantsOf(to)];
  const [warp, none] = [new AnchorWarp(), new AnchorWarp()];
  warp.setAnchors(toHz, fromHz);
  none.setAnchors(fromHz, fromHz);
  const fromNoiseDb = warpedNoiseDb(from, none);
  return {
    formantRatios: Float64Array.from({ length: TRACT_RESONANCES }, (_, i) => toHz[i] / fromHz[i]),
    envelopeDb: Float64Array.from({ length: GRID_POINTS }, (_, i) => {
      const hz = i * GRID_STEP_HZ;
      return relativeEnvelopeDb(to, warp.readAtHz(hz)) - relativeEnvelopeDb(from, hz);
    }),
    noiseDb: warpedNoiseDb(to, warp).map((db, band) => db - fromNoiseDb[band]),
    f0Ratio: to.f0Hz / from.f0Hz,
  };
}

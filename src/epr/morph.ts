import { blendTurns } from "../dsp/circle.js";
import { MAX_SUNG_HARMONICS } from "../dsp/kernel-sizes.js";
import { clamp, lerp, valueAt } from "../dsp/numbers.js";
import { dbToAmplitude } from "../dsp/scales.js";
import { addBreath } from "./breath.js";
import { NOISE_BANDS, SLOPE_PER_HZ, TIMBRE_BANDS, TRACT_RESONANCES } from "./dimensions.js";
import { phaseEnvelopeTurns, resonanceTurns, spectralEnvelopeDb, type VoicedFrame } from "./frame.js";
import {
  F1_OVER_F0,
  MAX_NORMALISING_GAIN,
  NOISE_PIVOT_HZ,
  RESONANCE_SPACING,
  SHARED_RESONANCES,
  TOP_HZ,
  UNDER_FUNDAMENTAL_DB,
  UNDER_FUNDAMENTAL_SHARE,
} from "./morph-constants.js";
import { NOISE_BANDS_HZ, noiseBandAt, residualLevelsDb } from "./residual.js";
import { sumTerms, TIMBRE_SIZE, type TimbreShift, timbreBandAt } from "./timbre.js";
import { BRIGHTNESS_DB, firstFormantRatio, formantRatio, type VoiceQuality } from "./voice-quality.js";
import { AnchorWarp } from "./warp.js";

export type PhaseModel = "recorded" | "resonances";

export interface MorphSource {
  readonly frame: VoicedFrame;
  readonly timbreShift: TimbreShift;
}

export interface MorphTarget {
  readonly f0Hz: number;
  readonly quality: VoiceQuality;
  /** How much less deep the source's slope is, as with a louder voice. */
  readonly effortDb: number;
}

function shiftedFormantHz({ frame, timbreShift }: MorphSource, slot: number): number {
  return (timbreShift.formantRatios?.[slot] ?? 1) * frame.tract[slot].frequencyHz;
}

/** From 0 at 0 Hz towards 1: the shape that a change of the source's slope depth has. */
function slopeShape(frequencyHz: number): number {
  return 1 - Math.exp(SLOPE_PER_HZ * frequencyHz);
}

function harmonicsAt(f0Hz: number): number {
  return clamp(Math.floor(TOP_HZ / f0Hz), 1, MAX_SUNG_HARMONICS);
}

/** Fills `anchorsHz` with the places that the resonances of `own` move to, in a blend with `share` of `other`. */
function placeAnchors(
  own: MorphSource,
  other: MorphSource,
  share: number,
  { f0Hz, quality }: MorphTarget,
  anchorsHz: number[],
): void {
  for (let i = 0; i < TRACT_RESONANCES; i++)
    anchorsHz[i] = lerp(shiftedFormantHz(own, i), shiftedFormantHz(other, i), i < SHARED_RESONANCES ? share : 0);
  // The recording may itself have F1 under F0. It then keeps that proportion, and is unchanged at its own pitch.
  const recordedRatio = anchorsHz[0] / lerp(own.frame.f0Hz, other.frame.f0Hz, share);
  const lowestHz = (Math.min(F1_OVER_F0, recordedRatio) * f0Hz) / formantRatio(quality);
  anchorsHz[0] = Math.max(anchorsHz[0] * firstFormantRatio(quality), lowestHz);
  for (let i = 1; i < TRACT_RESONANCES; i++)
    anchorsHz[i] = Math.max(anchorsHz[i], RESONANCE_SPACING * anchorsHz[i - 1]);
}

/** How much less deep the source's slope becomes. */
function tiltOf({ quality, effortDb }: MorphTarget): number {
  return BRIGHTNESS_DB * quality.brightness + effortDb;
}

/** Harmonics that move on and off the formants would make the level wander with the pitch, so it is set anew. */
function normalisingGain(one: VoicedFrame, other: VoicedFrame, share: number, f0Hz: number, power: number): number {
  // Sparser harmonics must each be stronger to carry the same spectrum, and that much is no evening.
  const spacing = Math.sqrt(f0Hz / lerp(one.f0Hz, other.f0Hz, share));
  const wanted = dbToAmplitude(lerp(one.levelDb, other.levelDb, share)) / (Math.sqrt(power) + 1e-10);
  return clamp(wanted, spacing / MAX_NORMALISING_GAIN, spacing * MAX_NORMALISING_GAIN);
}

const NOISE_TILTS = NOISE_BANDS_HZ.map((hz) => slopeShape(hz) - slopeShape(NOISE_PIVOT_HZ));

function tiltNoise(noiseDb: Float32Array, { brightness }: VoiceQuality): void {
  if (brightness === 0) return;
  for (let band = 0; band < NOISE_BANDS; band++) noiseDb[band] += BRIGHTNESS_DB * brightness * NOISE_TILTS[band];
}

function clearUnderFundamental(noiseDb: Float32Array, f0Hz: number): void {
  for (let band = 0; NOISE_BANDS_HZ[band] < UNDER_FUNDAMENTAL_SHARE * f0Hz; band++)
    noiseDb[band] -= UNDER_FUNDAMENTAL_DB;
}

/**
 * Turns a frame, or a blend of two, into the harmonics and noise that it has at another pitch. The resonances of
 * both frames move to common places before their levels are mixed, so a formant glides instead of fading.
 */
export class FrameMorph {
  count = 0;
  readonly amplitudes = new Float32Array(MAX_SUNG_HARMONICS);
  readonly phaseTurns = new Float64Array(MAX_SUNG_HARMONICS);
  /** The density in each noise band. */
  readonly noiseDb = new Float32Array(NOISE_BANDS);

  private readonly warp = new AnchorWarp();
  private readonly anchorsHz: number[] = [];
  private readonly levelsDb = new Float64Array(MAX_SUNG_HARMONICS);
  private readonly shiftDb = new Float32Array(TIMBRE_SIZE);
  private readonly envelopeShiftDb = this.shiftDb.subarray(0, TIMBRE_BANDS);
  private readonly noiseShiftDb = this.shiftDb.subarray(TIMBRE_BANDS);
  private readonly ownNoiseDb = new Float64Array(NOISE_BANDS);

  constructor(private readonly phaseModel: PhaseModel = "recorded") {}

  /** `share` is how much of `second` to take, from 0 to 1. */
  set(first: MorphSource, second: MorphSource, share: number, target: MorphTarget): void {
    this.count = harmonicsAt(target.f0Hz);
    placeAnchors(first, second, share, target, this.anchorsHz);
    this.mixIn(first, 1, target);
    if (share > 0) {
      placeAnchors(second, first, 1 - share, target, this.anchorsHz);
      this.mixIn(second, share, target);
    }
    const gain = normalisingGain(first.frame, second.frame, share, target.f0Hz, this.tilt(target));
    for (let i = 0; i < this.count; i++) this.amplitudes[i] *= gain;
    clearUnderFundamental(this.noiseDb, target.f0Hz);
    tiltNoise(this.noiseDb, target.quality);
    addBreath(this.amplitudes, this.count, this.noiseDb, target.f0Hz, target.quality);
  }

  private mixIn({ frame, timbreShift }: MorphSource, share: number, { f0Hz, quality }: MorphTarget): void {
    const { warp, levelsDb, phaseTurns, noiseDb, ownNoiseDb, envelopeShiftDb, noiseShiftDb } = this;
    sumTerms(timbreShift, this.shiftDb);
    const ratio = formantRatio(quality);
    const turnsAt = this.phaseModel === "recorded" ? phaseEnvelopeTurns : resonanceTurns;
    warp.setTract(frame.tract, this.anchorsHz);
    for (let i = 0; i < this.count; i++) {
      const hz = warp.readAtHz(((i + 1) * f0Hz) / ratio);
      const db = spectralEnvelopeDb(frame, hz) + valueAt(envelopeShiftDb, timbreBandAt(hz));
      levelsDb[i] = share === 1 ? db : lerp(levelsDb[i], db, share);
      phaseTurns[i] = share === 1 ? turnsAt(frame, hz) : blendTurns(phaseTurns[i], turnsAt(frame, hz), share);
    }
    residualLevelsDb(frame, ownNoiseDb);
    for (let band = 0; band < NOISE_BANDS; band++)
      ownNoiseDb[band] += valueAt(noiseShiftDb, timbreBandAt(NOISE_BANDS_HZ[band]));
    for (let band = 0; band < NOISE_BANDS; band++) {
      const db = valueAt(ownNoiseDb, noiseBandAt(warp.readAtHz(NOISE_BANDS_HZ[band] / ratio)));
      noiseDb[band] = share === 1 ? db : lerp(noiseDb[band], db, share);
    }
  }

  /** Fills the amplitudes, and returns their power. */
  private tilt(target: MorphTarget): number {
    const [tiltDb, fall] = [tiltOf(target), 1 - slopeShape(target.f0Hz)];
    let power = 0;
    for (let i = 0, left = fall; i < this.count; i++, left *= fall) {
      this.amplitudes[i] = dbToAmplitude(this.levelsDb[i] + tiltDb * (1 - left));
      power += this.amplitudes[i] ** 2 / 2;
    }
    return power;
  }
}

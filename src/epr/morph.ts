import { blendTurns } from "../dsp/circle.js";
import { clamp, lerp, valueAt } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude } from "../dsp/scales.js";
import { envelopeDb, envelopeTurns, TRACT_RESONANCES, type VoicedFrame } from "./frame.js";
import { NOISE_BANDS, NOISE_BANDS_HZ, noiseBandAt, residualLevelsDb } from "./residual.js";
import { AnchorWarp } from "./warp.js";

const TOP_HZ = 18000;
const MOST_HARMONICS = 400;
/** A singer keeps the first formant this far above the fundamental, by opening the jaw. */
const F1_OVER_F0 = 1.05;
/** Evening the level after a change of pitch may cost this much, and no more. */
const MOST_EVENING_DB = 15;

export interface MorphTarget {
  readonly f0Hz: number;
  /** Above 1, all formants rise, as from a shorter tract. */
  readonly formantRatio: number;
}

/**
 * Turns a frame, or a blend of two, into the harmonics and noise that it has at another pitch. The resonances of
 * both frames move to common places before their levels are mixed, so a formant glides instead of fading.
 */
export class FrameMorph {
  count = 0;
  readonly amplitudes = new Float64Array(MOST_HARMONICS);
  readonly phaseTurns = new Float64Array(MOST_HARMONICS);
  /** The density in each noise band. */
  readonly noiseDb = new Float64Array(NOISE_BANDS);

  private readonly warp = new AnchorWarp();
  private readonly anchorsHz = new Float64Array(TRACT_RESONANCES);
  private readonly ownHz = new Float64Array(TRACT_RESONANCES);
  private readonly levelsDb = new Float64Array(MOST_HARMONICS);
  private readonly ownNoiseDb = new Float64Array(NOISE_BANDS);

  /** `share` is how much of `second` to take, from 0 to 1. */
  set(first: VoicedFrame, second: VoicedFrame, share: number, target: MorphTarget): void {
    this.count = Math.min(MOST_HARMONICS, Math.floor(TOP_HZ / target.f0Hz));
    this.placeAnchors(first, second, share, target);
    this.mixIn(first, 1, target);
    if (share > 0) this.mixIn(second, share, target);
    this.evenLevel(lerp(first.levelDb, second.levelDb, share), target.f0Hz / lerp(first.f0Hz, second.f0Hz, share));
  }

  private placeAnchors(first: VoicedFrame, second: VoicedFrame, share: number, target: MorphTarget): void {
    const { anchorsHz } = this;
    for (let i = 0; i < TRACT_RESONANCES; i++) {
      anchorsHz[i] = lerp(first.tract[i].frequencyHz, second.tract[i].frequencyHz, share);
    }
    // The recording may itself have F1 under F0. It then keeps that proportion, and is unchanged at its own pitch.
    const recordedRatio = anchorsHz[0] / lerp(first.f0Hz, second.f0Hz, share);
    anchorsHz[0] = Math.max(anchorsHz[0], (Math.min(F1_OVER_F0, recordedRatio) * target.f0Hz) / target.formantRatio);
    for (let i = 1; i < TRACT_RESONANCES; i++) anchorsHz[i] = Math.max(anchorsHz[i], 1.07 * anchorsHz[i - 1]);
  }

  private mixIn(frame: VoicedFrame, share: number, { f0Hz, formantRatio }: MorphTarget): void {
    const { warp, levelsDb, phaseTurns, noiseDb, ownNoiseDb } = this;
    for (let i = 0; i < TRACT_RESONANCES; i++) this.ownHz[i] = frame.tract[i].frequencyHz;
    warp.setAnchors(this.ownHz, this.anchorsHz);
    for (let i = 0; i < this.count; i++) {
      const hz = warp.readAtHz(((i + 1) * f0Hz) / formantRatio);
      const [db, turns] = [envelopeDb(frame, hz), envelopeTurns(frame, hz)];
      levelsDb[i] = share === 1 ? db : lerp(levelsDb[i], db, share);
      phaseTurns[i] = share === 1 ? turns : blendTurns(phaseTurns[i], turns, share);
    }
    residualLevelsDb(frame, ownNoiseDb);
    for (let band = 0; band < NOISE_BANDS; band++) {
      const db = valueAt(ownNoiseDb, noiseBandAt(warp.readAtHz(NOISE_BANDS_HZ[band] / formantRatio)));
      noiseDb[band] = lerp(noiseDb[band], db, share);
    }
  }

  /** Harmonics that move on and off the formants would make the level wander with the pitch. */
  private evenLevel(wantedDb: number, pitchRatio: number): void {
    const { amplitudes } = this;
    let power = 0;
    for (let i = 0; i < this.count; i++) {
      amplitudes[i] = dbToAmplitude(this.levelsDb[i]);
      power += amplitudes[i] ** 2 / 2;
    }
    // Sparser harmonics must each be stronger to carry the same spectrum.
    const spacingDb = amplitudeToDb(pitchRatio) / 2;
    const eveningDb = clamp(wantedDb - amplitudeToDb(Math.sqrt(power)) - spacingDb, -MOST_EVENING_DB, MOST_EVENING_DB);
    const gain = dbToAmplitude(spacingDb + eveningDb);
    for (let i = 0; i < this.count; i++) amplitudes[i] *= gain;
  }
}

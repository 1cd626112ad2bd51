import { blendTurns } from "../dsp/circle.js";
import { clamp, lerp, valueAt } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude } from "../dsp/scales.js";
import { addBreath } from "./breath.js";
import { envelopeDb, envelopeTurns, resonanceTurns, TRACT_RESONANCES, type VoicedFrame } from "./frame.js";
import { NOISE_BANDS, NOISE_BANDS_HZ, noiseBandAt, residualLevelsDb } from "./residual.js";
import { SLOPE_PER_HZ } from "./source-curve.js";
import { type Colouring, GRID_STEP_HZ } from "./timbre.js";
import { BRIGHTNESS_DB, firstFormantRatio, formantRatio, type VoiceQuality } from "./voice-quality.js";
import { AnchorWarp } from "./warp.js";

const TOP_HZ = 18000;
const MOST_HARMONICS = 400;
/** A singer keeps the first formant this far above the fundamental, by opening the jaw. */
const F1_OVER_F0 = 1.05;
/** Evening the level after a change of pitch or timbre may cost this much, and no more. */
const MOST_EVENING_DB = 20;

export type PhaseModel = "recorded" | "resonances";

export interface MorphSource {
  readonly frame: VoicedFrame;
  readonly colouring: Colouring;
}

export interface MorphTarget {
  readonly f0Hz: number;
  readonly quality: VoiceQuality;
  /** How much less deep the source's slope is, as with a louder voice. */
  readonly effortDb: number;
}

function colouredFormantHz({ frame, colouring }: MorphSource, slot: number): number {
  let ratio = 1;
  for (const { change, weight } of colouring) ratio += weight * (change.formantRatios[slot] - 1);
  return ratio * frame.tract[slot].frequencyHz;
}

function colouredF0Hz({ frame, colouring }: MorphSource): number {
  let ratio = 1;
  for (const { change, weight } of colouring) ratio += weight * (change.f0Ratio - 1);
  return ratio * frame.f0Hz;
}

/** From 0 at 0 Hz towards 1: the shape that a change of the source's slope depth has. */
function slopeShape(frequencyHz: number): number {
  return 1 - Math.exp(SLOPE_PER_HZ * frequencyHz);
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

  constructor(private readonly phaseModel: PhaseModel = "recorded") {}

  /** `share` is how much of `second` to take, from 0 to 1. */
  set(first: MorphSource, second: MorphSource, share: number, target: MorphTarget): void {
    this.count = Math.max(1, Math.min(MOST_HARMONICS, Math.floor(TOP_HZ / target.f0Hz)));
    this.placeAnchors(first, second, share, target);
    this.mixIn(first, 1, target);
    if (share > 0) this.mixIn(second, share, target);
    const [one, other] = [first.frame, second.frame];
    const spacingDb = amplitudeToDb(target.f0Hz / lerp(one.f0Hz, other.f0Hz, share)) / 2;
    this.tiltAndEven(lerp(one.levelDb, other.levelDb, share), spacingDb, target);
    addBreath(this.amplitudes.subarray(0, this.count), this.noiseDb, target.f0Hz, target.quality);
  }

  private placeAnchors(first: MorphSource, second: MorphSource, share: number, { f0Hz, quality }: MorphTarget): void {
    const { anchorsHz } = this;
    for (let i = 0; i < TRACT_RESONANCES; i++)
      anchorsHz[i] = lerp(colouredFormantHz(first, i), colouredFormantHz(second, i), share);
    // The recording may itself have F1 under F0. It then keeps that proportion, and is unchanged at its own pitch.
    const recordedRatio = anchorsHz[0] / lerp(colouredF0Hz(first), colouredF0Hz(second), share);
    const lowestHz = (Math.min(F1_OVER_F0, recordedRatio) * f0Hz) / formantRatio(quality);
    anchorsHz[0] = Math.max(anchorsHz[0] * firstFormantRatio(quality), lowestHz);
    for (let i = 1; i < TRACT_RESONANCES; i++) anchorsHz[i] = Math.max(anchorsHz[i], 1.07 * anchorsHz[i - 1]);
  }

  private mixIn({ frame, colouring }: MorphSource, share: number, { f0Hz, quality }: MorphTarget): void {
    const { warp, levelsDb, phaseTurns, noiseDb, ownNoiseDb } = this;
    const ratio = formantRatio(quality);
    const turnsAt = this.phaseModel === "recorded" ? envelopeTurns : resonanceTurns;
    for (let i = 0; i < TRACT_RESONANCES; i++) this.ownHz[i] = frame.tract[i].frequencyHz;
    warp.setAnchors(this.ownHz, this.anchorsHz);
    for (let i = 0; i < this.count; i++) {
      const hz = warp.readAtHz(((i + 1) * f0Hz) / ratio);
      let db = envelopeDb(frame, hz);
      for (const { change, weight } of colouring) db += weight * valueAt(change.envelopeDb, hz / GRID_STEP_HZ);
      levelsDb[i] = share === 1 ? db : lerp(levelsDb[i], db, share);
      phaseTurns[i] = share === 1 ? turnsAt(frame, hz) : blendTurns(phaseTurns[i], turnsAt(frame, hz), share);
    }
    residualLevelsDb(frame, ownNoiseDb);
    for (const { change, weight } of colouring) {
      for (let band = 0; band < NOISE_BANDS; band++) ownNoiseDb[band] += weight * change.noiseDb[band];
    }
    for (let band = 0; band < NOISE_BANDS; band++) {
      const db = valueAt(ownNoiseDb, noiseBandAt(warp.readAtHz(NOISE_BANDS_HZ[band] / ratio)));
      noiseDb[band] = lerp(noiseDb[band], db, share);
    }
  }

  /** Harmonics that move on and off the formants would make the level wander with the pitch, so it is set anew. */
  private tiltAndEven(wantedDb: number, spacingDb: number, { f0Hz, quality, effortDb }: MorphTarget): void {
    const { amplitudes, noiseDb } = this;
    const brightnessDb = BRIGHTNESS_DB * quality.brightness;
    const tiltDb = brightnessDb + effortDb;
    const fall = 1 - slopeShape(f0Hz);
    let power = 0;
    for (let i = 0, left = fall; i < this.count; i++, left *= fall) {
      amplitudes[i] = dbToAmplitude(this.levelsDb[i] + tiltDb * (1 - left));
      power += amplitudes[i] ** 2 / 2;
    }
    // Sparser harmonics must each be stronger to carry the same spectrum, and that much is no evening.
    const eveningDb = clamp(wantedDb - amplitudeToDb(Math.sqrt(power)) - spacingDb, -MOST_EVENING_DB, MOST_EVENING_DB);
    const gain = dbToAmplitude(spacingDb + eveningDb);
    for (let i = 0; i < this.count; i++) amplitudes[i] *= gain;
    if (brightnessDb === 0) return;
    // A vowel's power lies around here, so this is where a change of slope at an even level pivots.
    const pivot = slopeShape(600);
    for (let band = 0; band < NOISE_BANDS; band++)
      noiseDb[band] += brightnessDb * (slopeShape(NOISE_BANDS_HZ[band]) - pivot);
  }
}

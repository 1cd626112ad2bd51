// The twin of src/synthesis/engine/grain-recipe.ts and of its parts.
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../src/dsp/frame-grid.js";
import { MAX_SUNG_HARMONICS } from "../src/dsp/kernel-sizes.js";
import { dbToAmplitude, wrapTurns } from "../src/dsp/scales.js";
import {
  BREATHINESS_DB,
  BREATHY_SHARE,
  BRIGHTNESS_DB,
  GENDER_OCTAVES,
  HOARSE_SHARE,
  OPENING_OCTAVES,
  TOP_HZ,
  WHISPER_SHARE,
} from "../src/epr/morph-constants.js";
import {
  BREATHINESS,
  BRIGHTNESS,
  GENDER,
  HOARSENESS,
  OPENING,
  PIECE_COUNT,
  WHISPER,
} from "../src/synthesis/engine/batch-layout.js";
import {
  ALTERNATION,
  CATCHING_UP_FRAMES,
  JITTER,
  JUMP_SHARE,
  MAX_DETUNING,
  MAX_PULSE_BINS,
  MAX_STEP_TURNS,
  NOISE_CALIBRATION_DB,
  OWN_PITCH,
  PULSING,
  SHIMMER,
} from "../src/synthesis/engine/engine-constants.js";
import { storedF0Hz } from "./frame";
import { control, PLAN, type Source, sourceAt } from "./plan";
import { BATCH, field } from "./record";
import { NOISE_RANDOM, normalRandom, ROUGHNESS_RANDOM, random, STATE } from "./state";

const HOP_SEC: f64 = f64(HOP_SAMPLES) / f64(RATE_HZ);

/** The voiced part of a grain. */
@unmanaged
class Voiced {
  harmonicCount: i32 = 0;
  /** -1 is no noise. */
  piece: i32 = 0;
  pulseBins: i32 = 0;
  f0Hz: f32 = 0;
  secondShare: f32 = 0;
  formantRatio: f32 = 0;
  firstFormantRatio: f32 = 0;
  tiltDb: f32 = 0;
  noiseTiltDb: f32 = 0;
  noiseGainDb: f32 = 0;
  turbulenceShare: f32 = 0;
  harmonicGain: f32 = 0;
  turnsPerHarmonic: f32 = 0;
  maxTurns: f32 = 0;
  glideHzPerSec: f32 = 0;
  runningTurns: f32 = 0;
  noiseGain: f32 = 0;
  pulsing: f32 = 0;
  roughDepth: f32 = 0;
  roughGain: f32 = 0;
}

export const VOICE = changetype<Voiced>(memory.data(offsetof<Voiced>(), 16));

export function advanceFundamental(): void {
  const hoarseness = control(HOARSENESS);
  const f0Hz = hoarseness > 0 ? PLAN.f0Hz * (1 + hoarseness * JITTER * normalRandom(ROUGHNESS_RANDOM)) : PLAN.f0Hz;
  const before = f0Hz - STATE.f0Hz;
  const after = PLAN.nextF0Hz - f0Hz;
  const jumps = Math.max(Math.abs(before), Math.abs(after)) > JUMP_SHARE * f0Hz;
  const turns = PLAN.runningTurns >= 0 ? PLAN.runningTurns : STATE.runningTurns + ((STATE.f0Hz + f0Hz) / 2) * HOP_SEC;
  STATE.runningTurns = turns - 2 * Math.floor(turns / 2);
  STATE.f0Hz = f0Hz;
  VOICE.glideHzPerSec = jumps ? 0 : f32((before + after) / (2 * HOP_SEC));
  VOICE.runningTurns = f32(wrapTurns(turns));
}

/** The weight of one of the plan's sources, if it is there and is voiced. */
export function voicedWeight(i: i32): f64 {
  return i < PLAN.sourceCount && sourceAt(i).stored !== 0 ? sourceAt(i).weight : 0;
}

function playsAsRecorded(source: Source): bool {
  const playsOn =
    PLAN.sourceCount === 1 && STATE.lastTake === source.take && abs(source.frame - STATE.lastFrame - 1) <= 1;
  STATE.lastTake = PLAN.sourceCount === 1 ? source.take : 0;
  STATE.lastFrame = source.frame;
  STATE.unbrokenFrames = playsOn ? STATE.unbrokenFrames + 1 : 0;
  return (
    STATE.unbrokenFrames > CATCHING_UP_FRAMES && Math.abs(PLAN.f0Hz / f64(storedF0Hz(source.stored)) - 1) < OWN_PITCH
  );
}

function advanceRoughness(hoarseness: f64): void {
  VOICE.roughDepth = 0;
  if (hoarseness === 0) return;
  const depth = hoarseness * ALTERNATION * (0.6 + 0.8 * random(ROUGHNESS_RANDOM));
  VOICE.roughDepth = f32(depth);
  VOICE.roughGain = f32(
    (1 + hoarseness * SHIMMER * normalRandom(ROUGHNESS_RANDOM)) / Math.sqrt(1 + (depth * depth) / 2),
  );
}

function advanceNoise(gain: f64): void {
  VOICE.piece = -1;
  if (gain === 0) return;
  const pulsing = PULSING * (1 - control(WHISPER));
  VOICE.piece = i32(random(NOISE_RANDOM) * field(BATCH, PIECE_COUNT));
  VOICE.pulsing = f32(pulsing);
  VOICE.pulseBins = min(MAX_PULSE_BINS, i32(Math.round((STATE.f0Hz * f64(2 * GRAIN_SAMPLES)) / f64(RATE_HZ))));
  const signed = random(NOISE_RANDOM) < 0.5 ? gain : -gain;
  VOICE.noiseGain = f32((dbToAmplitude(NOISE_CALIBRATION_DB) * signed) / Math.sqrt(1 + (pulsing * pulsing) / 2));
}

function ratioOf(octaves: f64): f32 {
  return octaves === 0 ? 1 : f32(Math.exp(Math.LN2 * octaves));
}

function setControls(): void {
  const breathy = Math.max(0, control(BREATHINESS));
  const hoarseness = control(HOARSENESS);
  const whisper = control(WHISPER);
  VOICE.formantRatio = ratioOf(GENDER_OCTAVES * control(GENDER));
  VOICE.firstFormantRatio = ratioOf(OPENING_OCTAVES * control(OPENING));
  VOICE.noiseTiltDb = f32(control(BRIGHTNESS) * BRIGHTNESS_DB);
  VOICE.tiltDb = VOICE.noiseTiltDb + f32(PLAN.effortDb);
  VOICE.noiseGainDb = f32(control(BREATHINESS) * BREATHINESS_DB);
  VOICE.turbulenceShare = f32(
    BREATHY_SHARE * breathy * breathy + HOARSE_SHARE * hoarseness * hoarseness + WHISPER_SHARE * whisper * whisper,
  );
}

/** Fills `VOICE` for a plan that has a voiced source. */
export function settleVoiced(gain: f64): void {
  const weight = voicedWeight(0) + voicedWeight(1);
  const isAsRecorded = playsAsRecorded(sourceAt(0));
  VOICE.f0Hz = f32(PLAN.f0Hz);
  VOICE.harmonicCount = max(1, min(i32(f64(TOP_HZ) / PLAN.f0Hz), MAX_SUNG_HARMONICS));
  VOICE.secondShare = sourceAt(0).stored === 0 ? 0 : f32(voicedWeight(1) / weight);
  VOICE.harmonicGain = f32(gain * weight * (1 - control(WHISPER)));
  VOICE.turnsPerHarmonic = isAsRecorded ? 0.5 : f32(MAX_DETUNING * PLAN.f0Hz * HOP_SEC);
  VOICE.maxTurns = isAsRecorded ? 0.5 : f32(MAX_STEP_TURNS);
  setControls();
  advanceRoughness(control(HOARSENESS));
  advanceNoise(
    gain * ((sourceAt(0).isRecorded ? 0 : voicedWeight(0)) + (sourceAt(1).isRecorded ? 0 : voicedWeight(1))),
  );
}

// The frame loop: the twin of src/synthesis/engine/grain-maker.ts.
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../src/dsp/frame-grid.js";
import { RECIPE_STATE_BYTES } from "../src/dsp/kernel-sizes.js";
import { dbToAmplitude } from "../src/dsp/scales.js";
import {
  BATCH_FRAMES,
  FIRST_FRAME,
  FRAME_COUNT,
  NOISE_SEED,
  PERFORMANCE,
  PLAN_FIELDS,
  PLANS,
  ROUGHNESS_SEED,
  SIGN_SEED,
} from "../src/synthesis/engine/batch-layout.js";
import { cosTurns } from "./circle";
import { forgetFrames } from "./frame";
import { addSinusoids, clearSpectrum, GRAIN } from "./grain";
import { add, all, countFrom, LANES, largest, mul, plus, read, setOne, times, write } from "./lanes";
import { morph } from "./morph";
import { drawNoise } from "./noise";
import { PLAN, readPlan, sourceAt } from "./plan";
import { advanceFundamental, settleVoiced, VOICE, voicedWeight } from "./recipe";
import { BATCH, pointer, whole } from "./record";
import { addRecorded } from "./recorded";
import { planFrame } from "./spans";
import { NOISE_RANDOM, RECIPE_STATE, ROUGHNESS_RANDOM, SIGN_RANDOM, STATE, TAIL } from "./state";

export const HOPS: usize = memory.data(4 * BATCH_FRAMES * HOP_SAMPLES, 16);
export const HOP_PEAKS: usize = memory.data(4 * BATCH_FRAMES, 16);

function roughen(): void {
  const turnsPerSample = f32(STATE.f0Hz) / (2 * f32(RATE_HZ));
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) {
    const turns = add(times(countFrom(i - HOP_SAMPLES), turnsPerSample), all(f32(STATE.runningTurns / 2)));
    const gains = mul(plus(mul(cosTurns(turns), all(VOICE.roughDepth)), 1), all(VOICE.roughGain));
    write(GRAIN, i, mul(read(GRAIN, i), gains));
  }
}

function singVoiced(setup: usize, gain: f64): void {
  settleVoiced(gain);
  const first = sourceAt(sourceAt(0).stored === 0 ? 1 : 0);
  morph(first, VOICE.secondShare > 0 ? sourceAt(1) : first);
  if (VOICE.piece < 0) clearSpectrum();
  else drawNoise(setup);
  addSinusoids(setup, VOICE.harmonicCount, f32(STATE.f0Hz), VOICE.runningTurns, VOICE.glideHzPerSec);
  if (VOICE.roughDepth !== 0) roughen();
}

/** Fills `GRAIN` from `PLAN`. */
function makeGrain(setup: usize): void {
  advanceFundamental();
  const gain = PLAN.sourceCount === 0 ? 0 : dbToAmplitude(PLAN.gainDb);
  if (voicedWeight(0) + voicedWeight(1) > 0) singVoiced(setup, gain);
  else {
    STATE.harmonicCount = 0;
    memory.fill(GRAIN, 0, 4 * GRAIN_SAMPLES);
  }
  addRecorded(gain);
}

function startSound(): void {
  memory.fill(RECIPE_STATE, 0, RECIPE_STATE_BYTES);
  store<i32>(NOISE_RANDOM, whole(BATCH, NOISE_SEED));
  store<i32>(SIGN_RANDOM, whole(BATCH, SIGN_SEED));
  store<i32>(ROUGHNESS_RANDOM, whole(BATCH, ROUGHNESS_SEED));
}

/** Makes a hop of `TAIL` and the first half of `GRAIN`, and keeps the second half. */
function overlap(hop: i32): void {
  const samples = HOPS + 4 * HOP_SAMPLES * hop;
  let peaks = all(0);
  for (let i = 0; i < HOP_SAMPLES; i += LANES) {
    const sum = add(read(TAIL, i), read(GRAIN, i));
    write(samples, i, sum);
    write(TAIL, i, read(GRAIN, HOP_SAMPLES + i));
    peaks = f32x4.pmax(peaks, f32x4.abs(sum));
  }
  setOne(HOP_PEAKS, hop, largest(peaks));
}

/** Fills `HOPS` and `HOP_PEAKS` from `BATCH`, and returns the number of hops. `setup` is a transform of two grains. */
export function playBatch(setup: usize): i32 {
  const first = whole(BATCH, FIRST_FRAME);
  const count = whole(BATCH, FRAME_COUNT);
  const dropped = first === 0 ? 1 : 0;
  if (first === 0) startSound();
  forgetFrames();
  for (let i = 0; i < count; i++) {
    if (pointer(BATCH, PLANS) === 0) planFrame(pointer(BATCH, PERFORMANCE), first + i);
    else readPlan(pointer(BATCH, PLANS) + 8 * PLAN_FIELDS * i);
    makeGrain(setup);
    overlap(max(0, i - dropped));
  }
  return count - dropped;
}

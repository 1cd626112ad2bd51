// The twin of src/synthesis/engine/recorded-source.ts, with the blocks of src/bank/waveform-codec.ts.
import { BLOCK_ERRORS_AT, BLOCK_PREDICTOR_AT, BLOCK_STEP_AT, PREDICTOR_STEPS } from "../src/bank/frame-layout.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../src/dsp/frame-grid.js";
import { dbToAmplitude } from "../src/dsp/scales.js";
import { BRIGHTNESS_DB } from "../src/epr/morph-constants.js";
import { BRIGHTNESS } from "../src/synthesis/engine/batch-layout.js";
import { SHELF_HZ } from "../src/synthesis/engine/engine-constants.js";
import { SIGNAL } from "./fft";
import { GRAIN } from "./grain";
import {
  add,
  addTo,
  all,
  exp,
  firstLane,
  LANES,
  mul,
  one,
  read,
  setOne,
  signedBytes,
  spread,
  sub,
  times,
  write,
} from "./lanes";
import { control, PLAN, type Source, sourceAt } from "./plan";
import { blockAt } from "./record";
import { playedAt, random, SIGN_RANDOM, STATE } from "./state";
import { WINDOW } from "./window";

/** Adds `pole` times each of `count` samples to the next, four at a time. `before` is the one before the first. */
function integrate(samples: usize, count: i32, pole: f32, before: f32): void {
  const powers = f32x4(pole, pole * pole, pole * pole * pole, pole * pole * pole * pole);
  let last = all(before);
  for (let i = 0; i < count; i += LANES) {
    const own = read(samples, i);
    const pairs = add(own, times(v128.shuffle<f32>(all(0), own, 3, 4, 5, 6), pole));
    const sums = add(add(pairs, times(v128.shuffle<f32>(all(0), pairs, 2, 3, 4, 5), pole * pole)), mul(last, powers));
    write(samples, i, sums);
    last = v128.shuffle<f32>(sums, sums, 3, 3, 3, 3);
  }
}

function decodeBlock(block: usize, samples: usize): void {
  if (block === 0) {
    memory.fill(samples, 0, 4 * HOP_SAMPLES);
    return;
  }
  const step = spread(block + BLOCK_STEP_AT, 0);
  for (let i = 0; i < HOP_SAMPLES; i += LANES)
    write(samples, i, mul(signedBytes(block + BLOCK_ERRORS_AT - 1 + i), step));
  setOne(samples, 0, one(block, 0));
  integrate(samples, HOP_SAMPLES, f32(load<i8>(block + BLOCK_PREDICTOR_AT)) / f32(PREDICTOR_STEPS), 0);
}

function reversed(values: v128): v128 {
  return v128.shuffle<f32>(values, values, 3, 2, 1, 0);
}

function shelve(trebleGain: f32): void {
  const pole = firstLane(exp(all(f32((-2 * Math.PI * SHELF_HZ) / RATE_HZ))));
  const bass = SIGNAL + 4 * GRAIN_SAMPLES;
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) write(bass, i, times(read(SIGNAL, i), 1 - pole));
  integrate(bass, GRAIN_SAMPLES, pole, one(SIGNAL, 0));
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES)
    write(SIGNAL, i, add(read(bass, i), times(sub(read(SIGNAL, i), read(bass, i)), trebleGain)));
}

function addGrain(source: Source, gain: f32): void {
  decodeBlock(blockAt(source.excerpt, source.frame - 1), SIGNAL);
  decodeBlock(blockAt(source.excerpt, source.frame), SIGNAL + 4 * HOP_SAMPLES);
  for (let i = 0; source.backwards && i < HOP_SAMPLES; i += LANES) {
    const early = read(SIGNAL, i);
    write(SIGNAL, i, reversed(read(SIGNAL, GRAIN_SAMPLES - LANES - i)));
    write(SIGNAL, GRAIN_SAMPLES - LANES - i, reversed(early));
  }
  if (control(BRIGHTNESS) !== 0) shelve(f32(dbToAmplitude((control(BRIGHTNESS) * BRIGHTNESS_DB) / 2)));
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) addTo(GRAIN, i, times(mul(read(SIGNAL, i), read(WINDOW, i)), gain));
}

function signFor(source: Source): f32 {
  for (let i = 0; i < STATE.playedCount; i++) {
    const before = playedAt(i);
    if (before.take !== source.take || abs(before.frame - source.frame) > 2) continue;
    const followsOn =
      before.backwards === source.backwards && source.frame - before.frame === (source.backwards ? -1 : 1);
    return followsOn ? before.sign : random(SIGN_RANDOM) < 0.5 ? 1 : -1;
  }
  return 1;
}

/** Adds the plan's recorded sources to `GRAIN`. */
export function addRecorded(gain: f64): void {
  const hasSecond = PLAN.sourceCount > 1;
  const total = sourceAt(0).weight + (hasSecond ? sourceAt(1).weight : 0);
  const firstSign: f32 = PLAN.sourceCount > 0 && sourceAt(0).isRecorded ? signFor(sourceAt(0)) : 0;
  const secondSign: f32 = hasSecond && sourceAt(1).isRecorded ? signFor(sourceAt(1)) : 0;
  STATE.playedCount = 0;
  for (let i = 0; i < PLAN.sourceCount; i++) {
    const source = sourceAt(i);
    if (!source.isRecorded) continue;
    const played = playedAt(STATE.playedCount++);
    played.take = source.take;
    played.frame = source.frame;
    played.backwards = source.backwards;
    played.sign = i === 0 ? firstSign : secondSign;
    addGrain(source, played.sign * f32(gain * Math.sqrt(source.weight * total)));
  }
}

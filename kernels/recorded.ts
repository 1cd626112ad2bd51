// The twin of src/synthesis/engine/recorded-source.ts, with the blocks of src/bank/waveform-codec.ts.
import { BLOCK_ERRORS_AT, BLOCK_PREDICTOR_AT, BLOCK_STEP_AT, PREDICTOR_STEPS } from "../src/bank/frame-layout.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../src/dsp/frame-grid.js";
import {
  BACKWARDS,
  FIRST_BLOCK_ADDRESS,
  RECORDED_GAIN,
  SECOND_BLOCK_ADDRESS,
  TREBLE_GAIN,
} from "../src/synthesis/engine/batch-layout.js";
import { SHELF_HZ } from "../src/synthesis/engine/engine-constants.js";
import { cosTurns } from "./circle";
import { SIGNAL } from "./fft";
import { GRAIN } from "./grain";
import {
  add,
  addTo,
  all,
  countFrom,
  exp,
  firstLane,
  integer,
  LANES,
  mul,
  one,
  plus,
  read,
  setOne,
  signedBytes,
  spread,
  sub,
  times,
  write,
} from "./lanes";
import { dataAt } from "./record";

const WINDOW: usize = memory.data(4 * GRAIN_SAMPLES, 16);

export function prepareRecorded(): void {
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES)
    write(WINDOW, i, plus(times(cosTurns(times(countFrom(i), 1 / f32(GRAIN_SAMPLES))), -0.5), 0.5));
}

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

function decodeBlock(record: usize, field: i32, samples: usize): void {
  if (integer(record, field) === 0) {
    memory.fill(samples, 0, 4 * HOP_SAMPLES);
    return;
  }
  const block = dataAt(record, field);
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

/** Adds a recorded source to `GRAIN`. */
export function addRecorded(record: usize): void {
  decodeBlock(record, FIRST_BLOCK_ADDRESS, SIGNAL);
  decodeBlock(record, SECOND_BLOCK_ADDRESS, SIGNAL + 4 * HOP_SAMPLES);
  for (let i = 0; integer(record, BACKWARDS) !== 0 && i < HOP_SAMPLES; i += LANES) {
    const early = read(SIGNAL, i);
    write(SIGNAL, i, reversed(read(SIGNAL, GRAIN_SAMPLES - LANES - i)));
    write(SIGNAL, GRAIN_SAMPLES - LANES - i, reversed(early));
  }
  if (one(record, TREBLE_GAIN) !== 1) shelve(one(record, TREBLE_GAIN));
  const gain = spread(record, RECORDED_GAIN);
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) addTo(GRAIN, i, mul(mul(read(SIGNAL, i), read(WINDOW, i)), gain));
}

// The frame loop: the twin of src/synthesis/engine/grain-maker.ts.
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../src/dsp/frame-grid.js";
import {
  BATCH_FRAMES,
  COUNT_WORDS,
  FRAME_COUNT,
  GLIDE_HZ_PER_SEC,
  HARMONIC_COUNT,
  HEAD_WORDS,
  IS_FIRST,
  JITTERED_HZ,
  PIECE_KEY,
  RECORDED_COUNT,
  RECORDED_WORDS,
  ROUGH_DEPTH,
  ROUGH_GAIN,
  ROUGH_TURNS,
  RUNNING_TURNS,
  VOICED_COUNT,
  VOICED_WORDS,
} from "../src/synthesis/engine/batch-layout.js";
import { prepareBands } from "./bands";
import { cosTurns } from "./circle";
import { forgetFrames } from "./frame";
import { addSinusoids, clearSpectrum, GRAIN, SOUNDING_COUNT, TAIL } from "./grain";
import {
  add,
  all,
  countFrom,
  integer,
  LANES,
  largest,
  mul,
  one,
  plus,
  read,
  setOne,
  spread,
  times,
  write,
} from "./lanes";
import { morph } from "./morph";
import { drawNoise, prepareNoise } from "./noise";
import { afterSource, BATCH } from "./record";
import { addRecorded, prepareRecorded } from "./recorded";

export const HOPS: usize = memory.data(4 * BATCH_FRAMES * HOP_SAMPLES, 16);
export const HOP_PEAKS: usize = memory.data(4 * BATCH_FRAMES, 16);

export function prepareBatches(): void {
  prepareBands();
  prepareNoise();
  prepareRecorded();
}

function roughen(voiced: usize): void {
  const turnsPerSample = one(voiced, JITTERED_HZ) / (2 * f32(RATE_HZ));
  for (let i = 0; i < GRAIN_SAMPLES; i += LANES) {
    const turns = add(times(countFrom(i - HOP_SAMPLES), turnsPerSample), spread(voiced, ROUGH_TURNS));
    const gains = mul(plus(mul(cosTurns(turns), spread(voiced, ROUGH_DEPTH)), 1), spread(voiced, ROUGH_GAIN));
    write(GRAIN, i, mul(read(GRAIN, i), gains));
  }
}

/** Fills `GRAIN`, and returns where the voiced part's sources end. */
function singVoiced(setup: usize, voiced: usize, sourceCount: i32): usize {
  const first = voiced + 4 * VOICED_WORDS;
  const last = sourceCount === 1 ? first : afterSource(first);
  morph(voiced, first, last);
  if (integer(voiced, PIECE_KEY) === 0) clearSpectrum();
  else drawNoise(setup, voiced);
  const count = integer(voiced, HARMONIC_COUNT);
  addSinusoids(setup, count, one(voiced, JITTERED_HZ), one(voiced, RUNNING_TURNS), one(voiced, GLIDE_HZ_PER_SEC));
  if (one(voiced, ROUGH_DEPTH) !== 0) roughen(voiced);
  return afterSource(last);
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
  const dropped = integer(BATCH, IS_FIRST);
  if (dropped !== 0) store<f32>(SOUNDING_COUNT, 0);
  forgetFrames();
  let at = BATCH + 4 * HEAD_WORDS;
  for (let frame = 0; frame < integer(BATCH, FRAME_COUNT); frame++) {
    const voicedCount = integer(at, VOICED_COUNT);
    const recordedCount = integer(at, RECORDED_COUNT);
    at += 4 * COUNT_WORDS;
    if (voicedCount > 0) at = singVoiced(setup, at, voicedCount);
    else {
      store<f32>(SOUNDING_COUNT, 0);
      memory.fill(GRAIN, 0, 4 * GRAIN_SAMPLES);
    }
    for (let i = 0; i < recordedCount; i++, at += 4 * RECORDED_WORDS) addRecorded(at);
    overlap(max(0, frame - dropped));
  }
  return integer(BATCH, FRAME_COUNT) - dropped;
}

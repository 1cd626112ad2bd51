// A stored frame, decoded as in src/bank/frame-codec.ts and evaluated as in src/epr/frame.ts.

import {
  DIFFERENTIAL_STEP_DB,
  F0_AT,
  FIELDS_AT,
  FIELDS_PER_RESONANCE,
  FINE_HARMONICS,
  FINE_MIDDLE,
  FINE_STEPS,
  FIRST_RESONANCE_FIELD,
  HARMONICS_AT,
  MAX_FRAME_BYTES,
  MAX_STORED_HARMONICS,
  NOISE_AT,
  RESIDUAL_DEPTH_FIELD,
  RESIDUAL_GAIN_FIELD,
  SOURCE_DEPTH_FIELD,
  SOURCE_GAIN_FIELD,
  STEPS_PER_DB,
  STEPS_PER_HZ,
  STEPS_PER_TURN,
  STORED_RESONANCES,
} from "../src/bank/frame-layout.js";
import {
  FALL_DB_PER_HARMONIC,
  MAX_FALL_DB,
  NOISE_BANDS,
  RESONANCE_FLOOR,
  SLOPE_PER_HZ,
} from "../src/epr/dimensions.js";
import { blendTurns } from "./circle";
import {
  add,
  all,
  amplitudeToDb,
  clamp,
  dbToAmplitude,
  div,
  exp,
  gather,
  gathered,
  gatheredNext,
  LANES,
  mul,
  one,
  plus,
  read,
  setOne,
  spread,
  sub,
  times,
  write,
} from "./lanes";

const FINE_STEP_DB = f32(DIFFERENTIAL_STEP_DB) / f32(FINE_STEPS);
const FINE_STEP_TURNS: f32 = 1 / f32(FINE_STEPS * STEPS_PER_TURN);

export const STORED: usize = memory.data(MAX_FRAME_BYTES, 16);
export const NOISE_STEPS_DB: usize = memory.data(4 * 16, 16);
export const NOISE_BANDS_HZ: usize = memory.data(4 * NOISE_BANDS, 16);
/** The shape of the source curve at each noise band. */
export const NOISE_SLOPES: usize = memory.data(4 * NOISE_BANDS, 16);
export const OWN_NOISE_DB: usize = memory.data(4 * (NOISE_BANDS + LANES), 16);

const CENTRES_HZ: usize = memory.data(32, 16);
const SHARPNESS: usize = memory.data(32, 16);
const PEAKS: usize = memory.data(32, 16);
const DIFFERENTIAL_DB: usize = memory.data(4 * (MAX_STORED_HARMONICS + 8), 16) + 16;
const PHASE_TURNS: usize = memory.data(4 * (MAX_STORED_HARMONICS + 4), 16);
let count: i32 = 0;
let f0Hz: f32 = 0;

function field(index: i32, steps: i32): f32 {
  return f32(load<i16>(STORED + FIELDS_AT + 2 * index)) / f32(steps);
}

function decodeBytes(from: usize, to: usize, step: f32): void {
  for (let i = 0; i < count; i += LANES) {
    const wide = i32x4.extend_low_i16x8_s(v128.load8x8_s(from + i));
    write(to, i, times(f32x4.convert_i32x4_s(wide), step));
  }
}

function resonancesDb(hz: v128): v128 {
  let gain = all(f32(RESONANCE_FLOOR));
  for (let i = 0; i < STORED_RESONANCES; i++) {
    const offset = mul(sub(hz, spread(CENTRES_HZ, i)), spread(SHARPNESS, i));
    gain = add(gain, div(spread(PEAKS, i), plus(mul(offset, offset), 1)));
  }
  return amplitudeToDb(gain);
}

function decodeNoise(from: usize): void {
  let db = field(RESIDUAL_GAIN_FIELD, STEPS_PER_DB);
  for (let band = 0; band < NOISE_BANDS; band += 2) {
    const byte = i32(load<u8>(from + (band >> 1)));
    db += one(NOISE_STEPS_DB, byte >> 4);
    setOne(OWN_NOISE_DB, band, db);
    db += one(NOISE_STEPS_DB, byte & 15);
    setOne(OWN_NOISE_DB, band + 1, db);
  }
  const depthDb = field(RESIDUAL_DEPTH_FIELD, STEPS_PER_DB);
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const filterDb = add(times(read(NOISE_SLOPES, band), depthDb), resonancesDb(read(NOISE_BANDS_HZ, band)));
    write(OWN_NOISE_DB, band, add(read(OWN_NOISE_DB, band), filterDb));
  }
}

/** Makes the frame in `STORED` the one that the functions below read, and leaves its noise in `OWN_NOISE_DB`. */
export function decodeFrame(): void {
  count = max(1, i32(load<u8>(STORED)));
  f0Hz = load<f32>(STORED + F0_AT);
  for (let i = 0; i < STORED_RESONANCES; i++) {
    const first = FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * i;
    setOne(CENTRES_HZ, i, field(first, STEPS_PER_HZ));
    setOne(SHARPNESS, i, 2 / max<f32>(0.5, field(first + 1, STEPS_PER_HZ)));
    setOne(PEAKS, i, field(first + 2, STEPS_PER_DB));
  }
  for (let i = 0; i < STORED_RESONANCES; i += LANES) write(PEAKS, i, dbToAmplitude(read(PEAKS, i)));
  const harmonics = STORED + HARMONICS_AT;
  decodeBytes(harmonics, DIFFERENTIAL_DB, f32(DIFFERENTIAL_STEP_DB));
  decodeBytes(harmonics + count, PHASE_TURNS, 1 / f32(STEPS_PER_TURN));
  for (let i = 0; i < min(FINE_HARMONICS, count); i++) {
    const fine = i32(load<u8>(harmonics + 2 * count + i));
    setOne(DIFFERENTIAL_DB, i, one(DIFFERENTIAL_DB, i) + (f32(fine >> 4) - f32(FINE_MIDDLE)) * FINE_STEP_DB);
    setOne(PHASE_TURNS, i, one(PHASE_TURNS, i) + (f32(fine & 15) - f32(FINE_MIDDLE)) * FINE_STEP_TURNS);
  }
  // Carried on in straight lines, so that the spline has no bend at its ends.
  setOne(DIFFERENTIAL_DB, -1, 2 * one(DIFFERENTIAL_DB, 0) - one(DIFFERENTIAL_DB, min(1, count - 1)));
  setOne(DIFFERENTIAL_DB, count, 2 * one(DIFFERENTIAL_DB, count - 1) - one(DIFFERENTIAL_DB, count - 2));
  decodeNoise(STORED + NOISE_AT);
}

function harmonicIndex(hz: v128): v128 {
  return plus(times(hz, 1 / f0Hz), -1);
}

function differentialDb(index: v128): v128 {
  const held = clamp(index, 0, f32(count - 1));
  const below = f32x4.floor(held);
  const x = sub(held, below);
  gather(DIFFERENTIAL_DB - 4, below);
  const before = gathered;
  const from = gatheredNext;
  gather(DIFFERENTIAL_DB + 4, below);
  const rise = sub(gathered, from);
  const bendFrom = sub(sub(from, before), rise);
  const bendTo = sub(rise, sub(gatheredNext, gathered));
  const rest = sub(all(1), x);
  return add(from, mul(x, add(rise, mul(times(rest, 0.5), add(mul(rest, bendFrom), mul(x, bendTo))))));
}

export function spectralEnvelopeDb(frequencyHz: v128): v128 {
  const hz = f32x4.pmax(frequencyHz, all(f0Hz));
  const index = harmonicIndex(hz);
  const sourceDb = plus(
    times(plus(exp(times(hz, f32(SLOPE_PER_HZ))), -1), field(SOURCE_DEPTH_FIELD, STEPS_PER_DB)),
    field(SOURCE_GAIN_FIELD, STEPS_PER_DB),
  );
  const fallDb = clamp(times(plus(index, 1 - f32(count)), f32(FALL_DB_PER_HARMONIC)), 0, f32(MAX_FALL_DB));
  return sub(add(add(sourceDb, resonancesDb(hz)), differentialDb(index)), fallDb);
}

export function phaseEnvelopeTurns(hz: v128): v128 {
  const held = clamp(harmonicIndex(hz), 0, f32(count - 1));
  const below = f32x4.floor(held);
  gather(PHASE_TURNS, below);
  return blendTurns(gathered, gatheredNext, sub(held, below));
}

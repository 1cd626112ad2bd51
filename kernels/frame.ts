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
  LEVEL_FIELD,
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
import { MAX_SUNG_HARMONICS } from "../src/dsp/kernel-sizes.js";
import { FALL_DB_PER_HARMONIC, MAX_FALL_DB, NOISE_BANDS, RESONANCE_FLOOR } from "../src/epr/dimensions.js";
import { NOISE_BANDS_HZ, NOISE_SLOPES, sourceSlope } from "./bands";
import { cosTurns, sinTurns } from "./circle";
import {
  add,
  addTo,
  all,
  clamp,
  dbToAmplitude,
  div,
  highHalves,
  highPairs,
  LANES,
  lerp,
  log,
  lowHalves,
  lowPairs,
  mul,
  one,
  plus,
  read,
  rounded,
  setOne,
  signedBytes,
  spread,
  sub,
  times,
  write,
} from "./lanes";

const FINE_STEP_DB = f32(DIFFERENTIAL_STEP_DB) / f32(FINE_STEPS);
const FINE_STEP_TURNS: f32 = 1 / f32(FINE_STEPS * STEPS_PER_TURN);

/** Those of src/bank/noise-codec.ts, which the voice format fixes. */
export const NOISE_STEPS_DB: usize = memory.data<f32>(
  [-24, -15, -10, -6.5, -4, -2.2, -1, 0, 1, 2.2, 4, 6.5, 10, 15, 22, 32, 0],
  16,
);

/** Where the parts of a decoded frame lie in it, in bytes. It starts with the address of the stored one. */
export const CENTRES_HZ = 16;
export const SHARPNESS = CENTRES_HZ + 32;
export const PEAKS = SHARPNESS + 32;
export const OWN_NOISE_DB = PEAKS + 32;
const DIFFERENTIAL_DB = OWN_NOISE_DB + 4 * (NOISE_BANDS + LANES);
/** The cosine and the sine of each harmonic's phase, in turn. */
const PHASORS = DIFFERENTIAL_DB + 4 * (MAX_STORED_HARMONICS + LANES);
const DECODED_BYTES = PHASORS + 8 * (MAX_STORED_HARMONICS + LANES);

/** A held vowel glides between the same two frames for a while, so the last two are kept. */
const DECODED: usize = memory.data(2 * DECODED_BYTES, 16);
const GAINS: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const TURNS: usize = memory.data(4 * (MAX_STORED_HARMONICS + LANES), 16);

/** What `readEnvelopes` adds to: the level at each frequency, and the direction of its phase. */
export const LEVELS_DB: usize = memory.data(3 * 4 * MAX_SUNG_HARMONICS, 16);
export const REALS: usize = LEVELS_DB + 4 * MAX_SUNG_HARMONICS;
export const IMAGINARIES: usize = REALS + 4 * MAX_SUNG_HARMONICS;

function field(stored: usize, index: i32, steps: i32): f32 {
  return f32(load<i16>(stored + FIELDS_AT + 2 * index)) * (1 / f32(steps));
}

export function storedF0Hz(stored: usize): f32 {
  return load<f32>(stored + F0_AT);
}

export function storedLevelDb(stored: usize): f32 {
  return field(stored, LEVEL_FIELD, STEPS_PER_DB);
}

export function storedFormantHz(stored: usize, slot: i32): f32 {
  return field(stored, FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * (1 + slot), STEPS_PER_HZ);
}

function resonance(frame: usize, i: i32, hz: v128): v128 {
  const offset = mul(sub(hz, spread(frame + CENTRES_HZ, i)), spread(frame + SHARPNESS, i));
  return div(spread(frame + PEAKS, i), plus(mul(offset, offset), 1));
}

/** Written out for the six stored resonances, since V8 would keep a loop. */
function resonancesGain(frame: usize, hz: v128): v128 {
  const low = add(add(resonance(frame, 0, hz), resonance(frame, 1, hz)), resonance(frame, 2, hz));
  const high = add(add(resonance(frame, 3, hz), resonance(frame, 4, hz)), resonance(frame, 5, hz));
  return plus(add(low, high), f32(RESONANCE_FLOOR));
}

export function resonancesDb(frame: usize, hz: v128): v128 {
  return times(log(resonancesGain(frame, hz)), f32(20 / Math.LN10));
}

function decodeResonances(stored: usize, frame: usize): void {
  for (let i = 0; i < STORED_RESONANCES; i++) {
    const first = FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * i;
    setOne(frame + CENTRES_HZ, i, field(stored, first, STEPS_PER_HZ));
    setOne(
      frame + SHARPNESS,
      i,
      (2 / f32(max(1, i32(load<i16>(stored + FIELDS_AT + 2 * first + 2))))) * f32(STEPS_PER_HZ),
    );
    setOne(frame + PEAKS, i, field(stored, first + 2, STEPS_PER_DB));
  }
  for (let i = 0; i < STORED_RESONANCES; i += LANES) write(frame + PEAKS, i, dbToAmplitude(read(frame + PEAKS, i)));
}

function decodeNoise(stored: usize, frame: usize): void {
  const levels = frame + OWN_NOISE_DB;
  let db = field(stored, RESIDUAL_GAIN_FIELD, STEPS_PER_DB);
  for (let band = 0; band < NOISE_BANDS; band += 2) {
    const byte = i32(load<u8>(stored + NOISE_AT + (band >> 1)));
    const step = one(NOISE_STEPS_DB, byte >> 4);
    setOne(levels, band, db + step);
    db += step + one(NOISE_STEPS_DB, byte & 15);
    setOne(levels, band + 1, db);
  }
  const depthDb = field(stored, RESIDUAL_DEPTH_FIELD, STEPS_PER_DB);
  for (let band = 0; band < NOISE_BANDS; band += LANES)
    write(GAINS, band, resonancesGain(frame, read(NOISE_BANDS_HZ, band)));
  for (let band = 0; band < NOISE_BANDS; band += LANES)
    addTo(
      levels,
      band,
      add(times(read(NOISE_SLOPES, band), depthDb), times(log(read(GAINS, band)), f32(20 / Math.LN10))),
    );
}

function decodeHarmonics(stored: usize, frame: usize): void {
  const count = i32(load<u8>(stored));
  const harmonics = stored + HARMONICS_AT;
  const shape = frame + DIFFERENTIAL_DB;
  for (let i = 0; i < count; i += LANES) {
    write(shape, i, times(signedBytes(harmonics + i), f32(DIFFERENTIAL_STEP_DB)));
    write(TURNS, i, times(signedBytes(harmonics + count + i), 1 / f32(STEPS_PER_TURN)));
  }
  for (let i = 0; i < min(FINE_HARMONICS, count); i++) {
    const fine = i32(load<u8>(harmonics + 2 * count + i));
    setOne(shape, i, one(shape, i) + (f32(fine >> 4) - f32(FINE_MIDDLE)) * FINE_STEP_DB);
    setOne(TURNS, i, one(TURNS, i) + (f32(fine & 15) - f32(FINE_MIDDLE)) * FINE_STEP_TURNS);
  }
  // Carried on in straight lines, so that the spline has no bend at its ends.
  setOne(shape, -1, 2 * one(shape, 0) - one(shape, min(1, count - 1)));
  setOne(shape, count, 2 * one(shape, count - 1) - one(shape, count - 2));
  for (let i = 0; i < count; i += LANES) {
    const cos = cosTurns(read(TURNS, i));
    const sin = sinTurns(read(TURNS, i));
    write(frame + PHASORS, 2 * i, lowPairs(cos, sin));
    write(frame + PHASORS, 2 * i + LANES, highPairs(cos, sin));
  }
}

/** For when other frames come to lie at the same addresses. */
export function forgetFrames(): void {
  store<usize>(DECODED, 0);
  store<usize>(DECODED + DECODED_BYTES, 0);
}

/** The decoded form of the frame at `stored`. That of `partner` is not given up for it. */
export function decoded(stored: usize, partner: usize): usize {
  const other = DECODED + DECODED_BYTES;
  if (load<usize>(DECODED) === stored) return DECODED;
  if (load<usize>(other) === stored) return other;
  const frame = load<usize>(DECODED) === partner ? other : DECODED;
  store<usize>(frame, stored);
  decodeResonances(stored, frame);
  decodeNoise(stored, frame);
  decodeHarmonics(stored, frame);
  return frame;
}

/** The spline through four values in a row from each of four addresses, at `x` between the middle two. */
function splineAt(a: v128, b: v128, c: v128, d: v128, x: v128): v128 {
  const from = highHalves(lowPairs(a, b), lowPairs(c, d));
  const to = lowHalves(highPairs(a, b), highPairs(c, d));
  const rise = sub(to, from);
  const bendFrom = sub(sub(from, lowHalves(lowPairs(a, b), lowPairs(c, d))), rise);
  const bendTo = sub(rise, sub(highHalves(highPairs(a, b), highPairs(c, d)), to));
  const rest = sub(all(1), x);
  return add(from, mul(x, add(rise, mul(times(rest, 0.5), lerp(bendFrom, bendTo, x)))));
}

/** As `splineAt`, along a straight line between two phasors. Its direction is added at the length `weight`. */
function addPhasors(i: i32, a: v128, b: v128, c: v128, d: v128, x: v128, weight: f32): void {
  const re = lerp(lowHalves(lowPairs(a, b), lowPairs(c, d)), lowHalves(highPairs(a, b), highPairs(c, d)), x);
  const im = lerp(highHalves(lowPairs(a, b), lowPairs(c, d)), highHalves(highPairs(a, b), highPairs(c, d)), x);
  const scale = div(all(weight), f32x4.sqrt(plus(add(mul(re, re), mul(im, im)), 1e-20)));
  addTo(REALS, i, mul(re, scale));
  addTo(IMAGINARIES, i, mul(im, scale));
}

/** Adds `weight` times the frame's spectral envelope and phase envelope at each of `count` frequencies. */
export function readEnvelopes(frame: usize, frequenciesHz: usize, count: i32, weight: f32): void {
  const stored = load<usize>(frame);
  const f0Hz = storedF0Hz(stored);
  const gainDb = field(stored, SOURCE_GAIN_FIELD, STEPS_PER_DB);
  const depthDb = field(stored, SOURCE_DEPTH_FIELD, STEPS_PER_DB);
  // Short loops, whose turns the processor can overlap.
  for (let i = 0; i < count; i += LANES) {
    const hz = f32x4.pmax(read(frequenciesHz, i), all(f0Hz));
    addTo(LEVELS_DB, i, times(plus(times(sourceSlope(hz), depthDb), gainDb), weight));
  }
  for (let i = 0; i < count; i += LANES)
    write(GAINS, i, resonancesGain(frame, f32x4.pmax(read(frequenciesHz, i), all(f0Hz))));
  for (let i = 0; i < count; i += LANES) addTo(LEVELS_DB, i, times(log(read(GAINS, i)), weight * f32(20 / Math.LN10)));
  const last = f32(load<u8>(stored)) - 1;
  const harmonicsPerHz: f32 = 1 / f0Hz;
  const shape = frame + DIFFERENTIAL_DB - 4;
  const phasors = frame + PHASORS;
  for (let i = 0; i < count; i += LANES) {
    const index = plus(times(read(frequenciesHz, i), harmonicsPerHz), -1);
    const held = clamp(index, 0, last);
    const below = f32x4.floor(held);
    const x = sub(held, below);
    const wholes = rounded(below);
    const a = i32x4.extract_lane(wholes, 0);
    const b = i32x4.extract_lane(wholes, 1);
    const c = i32x4.extract_lane(wholes, 2);
    const d = i32x4.extract_lane(wholes, 3);
    const fallDb = clamp(times(plus(index, -last), f32(FALL_DB_PER_HARMONIC)), 0, f32(MAX_FALL_DB));
    const shapeDb = splineAt(read(shape, a), read(shape, b), read(shape, c), read(shape, d), x);
    addTo(LEVELS_DB, i, times(sub(shapeDb, fallDb), weight));
    addPhasors(i, read(phasors, 2 * a), read(phasors, 2 * b), read(phasors, 2 * c), read(phasors, 2 * d), x, weight);
  }
}

// The twin of src/epr/morph.ts, src/epr/breath.ts and src/synthesis/engine/phase-follower.ts.
import { RATE_HZ } from "../src/dsp/frame-grid.js";
import { MAX_SUNG_HARMONICS } from "../src/dsp/kernel-sizes.js";
import { NOISE_BANDS, TIMBRE_BANDS } from "../src/epr/dimensions.js";
import {
  MAX_NORMALISING_GAIN,
  NOISE_PIVOT_HZ,
  TURBULENCE_CORNER_HZ,
  UNDER_FUNDAMENTAL_DB,
  UNDER_FUNDAMENTAL_SHARE,
} from "../src/epr/morph-constants.js";
import {
  F0_HZ,
  FORMANT_RATIO,
  HARMONIC_COUNT,
  HARMONIC_GAIN,
  MAX_TURNS,
  NOISE_GAIN_DB,
  NOISE_TILT_DB,
  SECOND_SHARE,
  SOURCE_WORDS,
  TERM_COUNT,
  TILT_DB,
  TURBULENCE_SHARE,
  TURNS_PER_HARMONIC,
} from "../src/synthesis/engine/batch-layout.js";
import { ONSET_RATIO } from "../src/synthesis/engine/engine-constants.js";
import { NOISE_BANDS_HZ, NOISE_SLOPES, NOISE_TIMBRE_BANDS, noiseBandAt, sourceSlope, timbreBandAt } from "./bands";
import { angleTurns, wrapTurns } from "./circle";
import {
  decoded,
  IMAGINARIES,
  LEVELS_DB,
  OWN_NOISE_DB,
  REALS,
  readEnvelopes,
  storedF0Hz,
  storedLevelDb,
} from "./frame";
import { AMPLITUDES, PHASE_TURNS, SOUNDING_COUNT } from "./grain";
import {
  add,
  addTo,
  all,
  countFrom,
  dbToAmplitude,
  div,
  firstLane,
  integer,
  LANES,
  mul,
  one,
  plus,
  read,
  spread,
  sub,
  times,
  total,
  valuesAt,
  write,
} from "./lanes";
import { dataAt, storedFrameOf } from "./record";
import { isFixed, readAtHz, setWarp } from "./warp";

/** The square root of the noise's amplitude in each band. */
export const NOISE_ROOTS: usize = memory.data(4 * (NOISE_BANDS + LANES), 16);

const TIMBRE_SHIFT: usize = memory.data(4 * (2 * TIMBRE_BANDS + LANES), 16);
const READ_HZ: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const WANTED_AMPLITUDES: usize = memory.data(4 * (MAX_SUNG_HARMONICS + LANES), 16);
const SHIFTED_NOISE_DB: usize = memory.data(4 * (NOISE_BANDS + LANES), 16);
const NOISE_DB: usize = memory.data(4 * NOISE_BANDS, 16);

/** Adds the source's change of timbre to the blend's levels, and leaves its changed noise in `SHIFTED_NOISE_DB`. */
function shiftTimbre(source: usize, ownNoiseDb: usize, count: i32, weight: f32): void {
  for (let band = 0; band < 2 * TIMBRE_BANDS; band += LANES) write(TIMBRE_SHIFT, band, all(0));
  for (let term = 0; term < integer(source, TERM_COUNT); term++) {
    const timbre = dataAt(source, SOURCE_WORDS + 2 * term);
    const share = spread(source, SOURCE_WORDS + 2 * term + 1);
    for (let band = 0; band < 2 * TIMBRE_BANDS; band += LANES)
      addTo(TIMBRE_SHIFT, band, mul(read(timbre, band), share));
  }
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const shiftDb = valuesAt(TIMBRE_SHIFT + 4 * TIMBRE_BANDS, TIMBRE_BANDS, read(NOISE_TIMBRE_BANDS, band));
    write(SHIFTED_NOISE_DB, band, add(read(ownNoiseDb, band), shiftDb));
  }
  for (let i = 0; i < count; i += LANES) write(READ_HZ, i, timbreBandAt(read(READ_HZ, i)));
  for (let i = 0; i < count; i += LANES)
    addTo(LEVELS_DB, i, times(valuesAt(TIMBRE_SHIFT, TIMBRE_BANDS, read(READ_HZ, i)), weight));
}

function mixNoise(ownDb: usize, formantRatio: f32, weight: f32): void {
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const hz = times(read(NOISE_BANDS_HZ, band), 1 / formantRatio);
    if (formantRatio === 1 && isFixed(hz)) addTo(NOISE_DB, band, times(read(ownDb, band), weight));
    else addTo(NOISE_DB, band, times(valuesAt(ownDb, NOISE_BANDS, noiseBandAt(readAtHz(hz))), weight));
  }
}

/** Reads the source `own` through its warp, and takes `weight` of it into the blend. */
function mixIn(voiced: usize, own: usize, other: usize, weight: f32): void {
  const count = integer(voiced, HARMONIC_COUNT);
  const spacingHz = one(voiced, F0_HZ) / one(voiced, FORMANT_RATIO);
  const frame = decoded(storedFrameOf(own), storedFrameOf(other));
  setWarp(voiced, own, other, 1 - weight);
  for (let i = 0; i < count; i += LANES) {
    const hz = times(countFrom(i + 1), spacingHz);
    if (isFixed(hz)) write(READ_HZ, i, hz);
    else write(READ_HZ, i, readAtHz(hz));
  }
  readEnvelopes(frame, READ_HZ, count, weight);
  const isShifted = integer(own, TERM_COUNT) > 0;
  if (isShifted) shiftTimbre(own, frame + OWN_NOISE_DB, count, weight);
  mixNoise(isShifted ? SHIFTED_NOISE_DB : frame + OWN_NOISE_DB, one(voiced, FORMANT_RATIO), weight);
}

function isBelow(first: i32, count: i32): v128 {
  return f32x4.lt(countFrom(first), all(f32(count)));
}

/** Fills `WANTED_AMPLITUDES`, and returns their power. */
function tilt(count: i32, f0Hz: f32, tiltDb: f32): f32 {
  let left = plus(sourceSlope(times(countFrom(1), f0Hz)), 1);
  const fall = all(f32x4.extract_lane(left, 3));
  let power = all(0);
  for (let i = 0; i < count; i += LANES, left = mul(left, fall)) {
    const db = add(read(LEVELS_DB, i), times(sub(all(1), left), tiltDb));
    const amplitudes = v128.and(dbToAmplitude(db), isBelow(i, count));
    write(WANTED_AMPLITUDES, i, amplitudes);
    power = add(power, mul(amplitudes, amplitudes));
  }
  return total(power) / 2;
}

function normalisingGain(first: usize, second: usize, share: f32, f0Hz: f32, power: f32): f32 {
  const spacing = sqrt(f0Hz / (storedF0Hz(first) + share * (storedF0Hz(second) - storedF0Hz(first))));
  const levelDb = storedLevelDb(first) + share * (storedLevelDb(second) - storedLevelDb(first));
  const wanted = firstLane(dbToAmplitude(all(levelDb))) / (sqrt(power) + 1e-10);
  return max(spacing / f32(MAX_NORMALISING_GAIN), min(wanted, spacing * f32(MAX_NORMALISING_GAIN)));
}

function finishNoise(voiced: usize, harmonicGain: f32): void {
  const f0Hz = one(voiced, F0_HZ);
  const pivot = sourceSlope(all(f32(NOISE_PIVOT_HZ)));
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const isUnder = f32x4.lt(read(NOISE_BANDS_HZ, band), all(f32(UNDER_FUNDAMENTAL_SHARE) * f0Hz));
    const tiltDb = mul(sub(pivot, read(NOISE_SLOPES, band)), spread(voiced, NOISE_TILT_DB));
    const changeDb = sub(add(tiltDb, spread(voiced, NOISE_GAIN_DB)), v128.and(isUnder, all(f32(UNDER_FUNDAMENTAL_DB))));
    write(NOISE_ROOTS, band, dbToAmplitude(times(add(read(NOISE_DB, band), changeDb), 0.5)));
  }
  const density = (one(voiced, TURBULENCE_SHARE) * harmonicGain * harmonicGain * f32(RATE_HZ)) / (4 * f0Hz);
  if (density === 0) return;
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const hz = read(NOISE_BANDS_HZ, band);
    const harmonic = valuesAt(WANTED_AMPLITUDES, integer(voiced, HARMONIC_COUNT), plus(times(hz, 1 / f0Hz), -1));
    const treble = div(mul(hz, hz), plus(mul(hz, hz), f32(TURBULENCE_CORNER_HZ * TURBULENCE_CORNER_HZ)));
    const own = mul(read(NOISE_ROOTS, band), read(NOISE_ROOTS, band));
    const power = add(mul(own, own), times(mul(treble, mul(harmonic, harmonic)), density));
    write(NOISE_ROOTS, band, f32x4.sqrt(f32x4.sqrt(power)));
  }
}

function follow(voiced: usize, gain: f32): void {
  const count = integer(voiced, HARMONIC_COUNT);
  const lastCount = i32(load<f32>(SOUNDING_COUNT));
  for (let i = 0; i < count; i += LANES) write(REALS, i, angleTurns(read(REALS, i), read(IMAGINARIES, i)));
  for (let i = 0; i < count; i += LANES) {
    const amplitudes = times(read(WANTED_AMPLITUDES, i), gain);
    const goesOn = v128.and(isBelow(i, lastCount), f32x4.lt(amplitudes, times(read(AMPLITUDES, i), f32(ONSET_RATIO))));
    const maxStep = f32x4.pmin(spread(voiced, MAX_TURNS), mul(countFrom(i + 1), spread(voiced, TURNS_PER_HARMONIC)));
    const wanted = read(REALS, i);
    const turns = read(PHASE_TURNS, i);
    const step = f32x4.pmin(maxStep, f32x4.pmax(f32x4.neg(maxStep), wrapTurns(sub(wanted, turns))));
    write(PHASE_TURNS, i, v128.bitselect(wrapTurns(add(turns, step)), wanted, goesOn));
    write(AMPLITUDES, i, amplitudes);
  }
  store<f32>(SOUNDING_COUNT, f32(count));
}

/** Fills `AMPLITUDES`, `PHASE_TURNS` and `NOISE_ROOTS` from a frame's voiced part. With one source, both are that. */
export function morph(voiced: usize, first: usize, second: usize): void {
  const count = integer(voiced, HARMONIC_COUNT);
  const f0Hz = one(voiced, F0_HZ);
  const share = one(voiced, SECOND_SHARE);
  for (let i = 0; i < count; i += LANES) {
    write(LEVELS_DB, i, all(0));
    write(REALS, i, all(0));
    write(IMAGINARIES, i, all(0));
  }
  for (let band = 0; band < NOISE_BANDS; band += LANES) write(NOISE_DB, band, all(0));
  for (let side = 0; side < (first === second ? 1 : 2); side++)
    mixIn(voiced, side === 0 ? first : second, side === 0 ? second : first, side === 0 ? 1 - share : share);
  const power = tilt(count, f0Hz, one(voiced, TILT_DB));
  const gain = normalisingGain(storedFrameOf(first), storedFrameOf(second), share, f0Hz, power);
  finishNoise(voiced, gain);
  follow(voiced, gain * one(voiced, HARMONIC_GAIN));
}

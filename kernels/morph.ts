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
import {
  add,
  addTo,
  all,
  countFrom,
  dbToAmplitude,
  div,
  firstLane,
  isBelow,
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
import type { Source } from "./plan";
import { VOICE } from "./recipe";
import { AMPLITUDES, PHASE_TURNS, STATE } from "./state";
import { isFixed, readAtHz, setWarp } from "./warp";

/** The square root of the noise's amplitude in each band. */
export const NOISE_ROOTS: usize = memory.data(4 * (NOISE_BANDS + LANES), 16);

/** A little above the last band of a timbre. */
const LAST_BAND_HZ: f32 = 12000;

const READ_HZ: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const WANTED_AMPLITUDES: usize = memory.data(4 * (MAX_SUNG_HARMONICS + LANES), 16);
const SHIFTED_NOISE_DB: usize = memory.data(4 * (NOISE_BANDS + LANES), 16);
const NOISE_DB: usize = memory.data(4 * NOISE_BANDS, 16);

/** Adds a change of timbre to the blend's levels, and leaves its changed noise in `SHIFTED_NOISE_DB`. */
function shiftTimbre(timbre: usize, ownNoiseDb: usize, count: i32, weight: f32): void {
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const shiftDb = valuesAt(timbre + 4 * TIMBRE_BANDS, TIMBRE_BANDS, read(NOISE_TIMBRE_BANDS, band));
    write(SHIFTED_NOISE_DB, band, add(read(ownNoiseDb, band), shiftDb));
  }
  // Past the last band the change stays as it is.
  let within = 0;
  while (within < count && one(READ_HZ, within) < LAST_BAND_HZ) within += LANES;
  for (let i = 0; i < within; i += LANES) write(READ_HZ, i, timbreBandAt(read(READ_HZ, i)));
  for (let i = 0; i < within; i += LANES)
    addTo(LEVELS_DB, i, times(valuesAt(timbre, TIMBRE_BANDS, read(READ_HZ, i)), weight));
  for (let i = within; i < count; i += LANES) addTo(LEVELS_DB, i, times(spread(timbre, TIMBRE_BANDS - 1), weight));
}

function mixNoise(ownDb: usize, formantRatio: f32, weight: f32): void {
  const scale: f32 = 1 / formantRatio;
  let moved = 0;
  for (; moved < NOISE_BANDS && !(formantRatio === 1 && isFixed(read(NOISE_BANDS_HZ, moved))); moved += LANES)
    write(READ_HZ, moved, readAtHz(times(read(NOISE_BANDS_HZ, moved), scale)));
  for (let band = 0; band < moved; band += LANES) write(READ_HZ, band, noiseBandAt(read(READ_HZ, band)));
  for (let band = 0; band < moved; band += LANES)
    addTo(NOISE_DB, band, times(valuesAt(ownDb, NOISE_BANDS, read(READ_HZ, band)), weight));
  for (let band = moved; band < NOISE_BANDS; band += LANES) addTo(NOISE_DB, band, times(read(ownDb, band), weight));
}

/** Reads the source `own` through its warp, and takes `weight` of it into the blend. */
function mixIn(own: Source, other: Source, weight: f32): void {
  const count = VOICE.harmonicCount;
  const spacingHz = VOICE.f0Hz / VOICE.formantRatio;
  const frame = decoded(own.stored, other.stored);
  setWarp(own, other, 1 - weight);
  for (let i = 0; i < count; i += LANES) {
    const hz = times(countFrom(i + 1), spacingHz);
    if (isFixed(hz)) write(READ_HZ, i, hz);
    else write(READ_HZ, i, readAtHz(hz));
  }
  readEnvelopes(frame, READ_HZ, count, weight);
  const isShifted = own.timbre !== 0;
  if (isShifted) shiftTimbre(own.timbre, frame + OWN_NOISE_DB, count, weight);
  mixNoise(isShifted ? SHIFTED_NOISE_DB : frame + OWN_NOISE_DB, VOICE.formantRatio, weight);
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

function finishNoise(harmonicGain: f32): void {
  const f0Hz = VOICE.f0Hz;
  const pivot = sourceSlope(all(f32(NOISE_PIVOT_HZ)));
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const isUnder = f32x4.lt(read(NOISE_BANDS_HZ, band), all(f32(UNDER_FUNDAMENTAL_SHARE) * f0Hz));
    const tiltDb = mul(sub(pivot, read(NOISE_SLOPES, band)), all(VOICE.noiseTiltDb));
    const changeDb = sub(add(tiltDb, all(VOICE.noiseGainDb)), v128.and(isUnder, all(f32(UNDER_FUNDAMENTAL_DB))));
    write(NOISE_ROOTS, band, dbToAmplitude(times(add(read(NOISE_DB, band), changeDb), 0.5)));
  }
  const density = (VOICE.turbulenceShare * harmonicGain * harmonicGain * f32(RATE_HZ)) / (4 * f0Hz);
  if (density === 0) return;
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const hz = read(NOISE_BANDS_HZ, band);
    const harmonic = valuesAt(WANTED_AMPLITUDES, VOICE.harmonicCount, plus(times(hz, 1 / f0Hz), -1));
    const treble = div(mul(hz, hz), plus(mul(hz, hz), f32(TURBULENCE_CORNER_HZ * TURBULENCE_CORNER_HZ)));
    const own = mul(read(NOISE_ROOTS, band), read(NOISE_ROOTS, band));
    const power = add(mul(own, own), times(mul(treble, mul(harmonic, harmonic)), density));
    write(NOISE_ROOTS, band, f32x4.sqrt(f32x4.sqrt(power)));
  }
}

function follow(gain: f32): void {
  const count = VOICE.harmonicCount;
  const lastCount = STATE.harmonicCount;
  for (let i = 0; i < count; i += LANES) write(REALS, i, angleTurns(read(REALS, i), read(IMAGINARIES, i)));
  for (let i = 0; i < count; i += LANES) {
    const amplitudes = times(read(WANTED_AMPLITUDES, i), gain);
    const goesOn = v128.and(isBelow(i, lastCount), f32x4.lt(amplitudes, times(read(AMPLITUDES, i), f32(ONSET_RATIO))));
    const maxStep = f32x4.pmin(all(VOICE.maxTurns), mul(countFrom(i + 1), all(VOICE.turnsPerHarmonic)));
    const wanted = read(REALS, i);
    const turns = read(PHASE_TURNS, i);
    const step = f32x4.pmin(maxStep, f32x4.pmax(f32x4.neg(maxStep), wrapTurns(sub(wanted, turns))));
    write(PHASE_TURNS, i, v128.bitselect(wrapTurns(add(turns, step)), wanted, goesOn));
    write(AMPLITUDES, i, amplitudes);
  }
  STATE.harmonicCount = count;
}

/** Fills `AMPLITUDES`, `PHASE_TURNS` and `NOISE_ROOTS` from a frame's voiced part. With one source, both are that. */
export function morph(first: Source, second: Source): void {
  const count = VOICE.harmonicCount;
  const f0Hz = VOICE.f0Hz;
  const share = VOICE.secondShare;
  for (let i = 0; i < count; i += LANES) {
    write(LEVELS_DB, i, all(0));
    write(REALS, i, all(0));
    write(IMAGINARIES, i, all(0));
  }
  for (let band = 0; band < NOISE_BANDS; band += LANES) write(NOISE_DB, band, all(0));
  for (let side = 0; side < (first === second ? 1 : 2); side++)
    mixIn(side === 0 ? first : second, side === 0 ? second : first, side === 0 ? 1 - share : share);
  const power = tilt(count, f0Hz, VOICE.tiltDb);
  const gain = normalisingGain(first.stored, second.stored, share, f0Hz, power);
  finishNoise(gain);
  follow(gain * VOICE.harmonicGain);
}

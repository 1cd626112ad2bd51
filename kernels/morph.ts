// The loops of src/epr/morph.ts and src/synthesis/engine/phase-follower.ts.
import { HOP_SAMPLES } from "../src/dsp/frame-grid.js";
import { MAX_SUNG_HARMONICS } from "../src/dsp/kernel-sizes.js";
import {
  NOISE_BANDS,
  SLOPE_PER_HZ,
  TIMBRE_BANDS,
  TIMBRE_CORNER_HZ,
  TIMBRE_GROWTH,
  WARP_ANCHORS,
} from "../src/epr/dimensions.js";
import { blendTurns, wrapTurns } from "./circle";
import { NOISE_BANDS_HZ, OWN_NOISE_DB, phaseEnvelopeTurns, spectralEnvelopeDb } from "./frame";
import {
  add,
  addTo,
  all,
  countFrom,
  dbToAmplitude,
  exp,
  LANES,
  lerp,
  log,
  mul,
  one,
  plus,
  read,
  setOne,
  spread,
  sub,
  times,
  total,
  valuesAt,
  write,
} from "./lanes";

export const OWN_HZ: usize = memory.data(32, 16);
export const WANTED_HZ: usize = memory.data(32, 16);
export const TIMBRE_SHIFT: usize = memory.data(4 * (2 * TIMBRE_BANDS + LANES), 16);
export const WANTED_AMPLITUDES: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
export const NOISE_DB: usize = memory.data(4 * NOISE_BANDS, 16);
/** What is sung, and all that lasts from one frame to the next: amplitudes, phases, and the last grain's second half. */
export const AMPLITUDES: usize = memory.data(4 * (2 * MAX_SUNG_HARMONICS + HOP_SAMPLES), 16);
export const PHASE_TURNS: usize = AMPLITUDES + 4 * MAX_SUNG_HARMONICS;
export const TAIL: usize = PHASE_TURNS + 4 * MAX_SUNG_HARMONICS;

const BENDS: usize = memory.data(32, 16);
const READ_HZ: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const LEVELS_DB: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);
const WANTED_TURNS: usize = memory.data(4 * MAX_SUNG_HARMONICS, 16);

/** The warp is a sum of ramps that start at its anchors. */
function setBends(): void {
  let before: f32 = 0;
  for (let i = 0; i < WARP_ANCHORS; i++) {
    const slope: f32 =
      i === WARP_ANCHORS - 1 ? 1 : (one(OWN_HZ, i + 1) - one(OWN_HZ, i)) / (one(WANTED_HZ, i + 1) - one(WANTED_HZ, i));
    setOne(BENDS, i, slope - before);
    before = slope;
  }
}

function readAtHz(hz: v128): v128 {
  let own = all(0);
  for (let i = 0; i < WARP_ANCHORS; i++)
    own = add(own, mul(f32x4.pmax(all(0), sub(hz, spread(WANTED_HZ, i))), spread(BENDS, i)));
  return own;
}

/** Reads the decoded frame through the warp from `WANTED_HZ` to `OWN_HZ`, and takes `share` of it into the blend. */
export function blendHarmonics(count: i32, spacingHz: f32, share: f32): void {
  setBends();
  // Short loops, whose turns the processor can overlap.
  for (let i = 0; i < count; i += LANES) write(READ_HZ, i, readAtHz(times(countFrom(i + 1), spacingHz)));
  for (let i = 0; i < count; i += LANES) {
    const db = spectralEnvelopeDb(read(READ_HZ, i));
    write(LEVELS_DB, i, share === 1 ? db : lerp(read(LEVELS_DB, i), db, all(share)));
  }
  for (let i = 0; i < count; i += LANES) {
    const turns = phaseEnvelopeTurns(read(READ_HZ, i));
    write(WANTED_TURNS, i, share === 1 ? turns : blendTurns(read(WANTED_TURNS, i), turns, all(share)));
  }
}

function timbreBandAt(hz: v128): v128 {
  return times(log(plus(times(hz, 1 / f32(TIMBRE_CORNER_HZ)), 1)), 1 / f32(TIMBRE_GROWTH));
}

/** Adds `TIMBRE_SHIFT` to the frame that was blended last. */
export function shiftTimbre(count: i32, share: f32): void {
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const bands = timbreBandAt(read(NOISE_BANDS_HZ, band));
    addTo(OWN_NOISE_DB, band, valuesAt(TIMBRE_SHIFT + 4 * TIMBRE_BANDS, TIMBRE_BANDS, bands));
  }
  for (let i = 0; i < count; i += LANES)
    addTo(LEVELS_DB, i, times(valuesAt(TIMBRE_SHIFT, TIMBRE_BANDS, timbreBandAt(read(READ_HZ, i))), share));
}

export function blendNoise(formantRatio: f32, cornerHz: f32, growth: f32, share: f32): void {
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const hz = readAtHz(times(read(NOISE_BANDS_HZ, band), 1 / formantRatio));
    const db = valuesAt(OWN_NOISE_DB, NOISE_BANDS, times(log(plus(times(hz, 1 / cornerHz), 1)), 1 / growth));
    write(NOISE_DB, band, share === 1 ? db : lerp(read(NOISE_DB, band), db, all(share)));
  }
}

function isBelow(first: i32, count: i32): v128 {
  return f32x4.lt(countFrom(first), all(f32(count)));
}

/** Fills `WANTED_AMPLITUDES`, and returns their power. */
export function tilt(count: i32, f0Hz: f32, tiltDb: f32): f32 {
  let power = all(0);
  for (let i = 0; i < count; i += LANES) {
    const shape = sub(all(1), exp(times(countFrom(i + 1), f32(SLOPE_PER_HZ) * f0Hz)));
    const amplitudes = v128.and(dbToAmplitude(add(read(LEVELS_DB, i), times(shape, tiltDb))), isBelow(i, count));
    write(WANTED_AMPLITUDES, i, amplitudes);
    power = add(power, mul(amplitudes, amplitudes));
  }
  return total(power) / 2;
}

export function amplify(count: i32, gain: f32): void {
  for (let i = 0; i < count; i += LANES) write(WANTED_AMPLITUDES, i, times(read(WANTED_AMPLITUDES, i), gain));
}

/** Harmonic k may move k times `stepTurns`, up to `maxTurns`. */
export function follow(count: i32, lastCount: i32, gain: f32, stepTurns: f32, maxTurns: f32, onsetRatio: f32): void {
  for (let i = 0; i < count; i += LANES) {
    const amplitudes = times(read(WANTED_AMPLITUDES, i), gain);
    const goesOn = v128.and(isBelow(i, lastCount), f32x4.lt(amplitudes, times(read(AMPLITUDES, i), onsetRatio)));
    const maxStep = f32x4.pmin(all(maxTurns), times(countFrom(i + 1), stepTurns));
    const wanted = read(WANTED_TURNS, i);
    const turns = read(PHASE_TURNS, i);
    const step = f32x4.pmin(maxStep, f32x4.pmax(f32x4.neg(maxStep), wrapTurns(sub(wanted, turns))));
    write(PHASE_TURNS, i, v128.bitselect(wrapTurns(add(turns, step)), wanted, goesOn));
    write(AMPLITUDES, i, amplitudes);
  }
}

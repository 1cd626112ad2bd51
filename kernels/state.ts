// All that lasts from one frame of a sound to the next. It lies in one piece, which callers put away between batches.
import { HOP_SAMPLES } from "../src/dsp/frame-grid.js";
import { MAX_SUNG_HARMONICS, RECIPE_STATE_BYTES } from "../src/dsp/kernel-sizes.js";

export const AMPLITUDES: usize = memory.data(4 * (2 * MAX_SUNG_HARMONICS + HOP_SAMPLES) + RECIPE_STATE_BYTES, 16);
export const PHASE_TURNS: usize = AMPLITUDES + 4 * MAX_SUNG_HARMONICS;
/** The second half of the last grain. */
export const TAIL: usize = PHASE_TURNS + 4 * MAX_SUNG_HARMONICS;

@unmanaged
class State {
  f0Hz: f64 = 0;
  runningTurns: f64 = 0;
  harmonicCount: i32 = 0;
  /** The last voiced frame's only source. Take 0 is none. */
  lastTake: i32 = 0;
  lastFrame: i32 = 0;
  unbrokenFrames: i32 = 0;
  playedCount: i32 = 0;
}

/** A recorded source of the last frame. */
@unmanaged
export class Played {
  take: i32 = 0;
  frame: i32 = 0;
  backwards: bool = false;
  sign: f32 = 0;
}

export const RECIPE_STATE: usize = TAIL + 4 * HOP_SAMPLES;
export const STATE = changetype<State>(RECIPE_STATE);
/** The state of each stream of random numbers. */
export const NOISE_RANDOM: usize = RECIPE_STATE + 48;
export const SIGN_RANDOM: usize = NOISE_RANDOM + 4;
export const ROUGHNESS_RANDOM: usize = SIGN_RANDOM + 4;

export function playedAt(i: i32): Played {
  return changetype<Played>(RECIPE_STATE + 64 + 16 * i);
}

/** The twin of `seededRandom` in src/dsp/random.ts. */
export function random(stream: usize): f64 {
  const state = load<u32>(stream) + 0x9e3779b9;
  store<u32>(stream, state);
  let bits = (state ^ (state >>> 16)) * 0x21f0aaad;
  bits = (bits ^ (bits >>> 15)) * 0x735a2d97;
  return f64(bits ^ (bits >>> 15)) / 4294967296.0;
}

export function normalRandom(stream: usize): f64 {
  let sum: f64 = -2;
  for (let i = 0; i < 4; i++) sum += random(stream);
  return sum * Math.sqrt(3);
}

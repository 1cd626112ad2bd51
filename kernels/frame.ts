// A stored frame, decoded as in src/bank/frame-codec.ts and evaluated as in src/epr/frame.ts.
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

export const NOISE_BANDS: i32 = 64;
export const SLOPE_PER_HZ: f32 = -4e-4;
const RESONANCES: i32 = 6;
const RESONANCE_FLOOR: f32 = 0.1;
const MAX_STORED_HARMONICS: i32 = 256;
const FINE_HARMONICS: i32 = 10;
const DIFFERENTIAL_STEP_DB: f32 = 0.6;

export const STORED: usize = memory.data(1024, 16);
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

function field(index: i32, steps: f32): f32 {
  return f32(load<i16>(STORED + 5 + 2 * index)) / steps;
}

function decodeBytes(from: usize, to: usize, step: f32): void {
  for (let i = 0; i < count; i += LANES) {
    const wide = i32x4.extend_low_i16x8_s(v128.load8x8_s(from + i));
    write(to, i, times(f32x4.convert_i32x4_s(wide), step));
  }
}

function resonancesDb(hz: v128): v128 {
  let gain = all(RESONANCE_FLOOR);
  for (let i = 0; i < RESONANCES; i++) {
    const offset = mul(sub(hz, spread(CENTRES_HZ, i)), spread(SHARPNESS, i));
    gain = add(gain, div(spread(PEAKS, i), plus(mul(offset, offset), 1)));
  }
  return amplitudeToDb(gain);
}

function decodeNoise(from: usize): void {
  let db = field(3, 64);
  for (let band = 0; band < NOISE_BANDS; band += 2) {
    const byte = i32(load<u8>(from + (band >> 1)));
    db += one(NOISE_STEPS_DB, byte >> 4);
    setOne(OWN_NOISE_DB, band, db);
    db += one(NOISE_STEPS_DB, byte & 15);
    setOne(OWN_NOISE_DB, band + 1, db);
  }
  const depthDb = field(4, 64);
  for (let band = 0; band < NOISE_BANDS; band += LANES) {
    const filterDb = add(times(read(NOISE_SLOPES, band), depthDb), resonancesDb(read(NOISE_BANDS_HZ, band)));
    write(OWN_NOISE_DB, band, add(read(OWN_NOISE_DB, band), filterDb));
  }
}

/** Makes the frame in `STORED` the one that the functions below read, and leaves its noise in `OWN_NOISE_DB`. */
export function decodeFrame(): void {
  count = max(1, i32(load<u8>(STORED)));
  f0Hz = load<f32>(STORED + 1);
  for (let i = 0; i < RESONANCES; i++) {
    setOne(CENTRES_HZ, i, field(5 + 3 * i, 2));
    setOne(SHARPNESS, i, 2 / max<f32>(0.5, field(6 + 3 * i, 2)));
    setOne(PEAKS, i, field(7 + 3 * i, 64));
  }
  for (let i = 0; i < RESONANCES; i += LANES) write(PEAKS, i, dbToAmplitude(read(PEAKS, i)));
  const noise = STORED + 5 + 2 * (5 + 3 * RESONANCES);
  const harmonics = noise + NOISE_BANDS / 2;
  decodeBytes(harmonics, DIFFERENTIAL_DB, DIFFERENTIAL_STEP_DB);
  decodeBytes(harmonics + count, PHASE_TURNS, 1.0 / 256);
  for (let i = 0; i < min(FINE_HARMONICS, count); i++) {
    const fine = i32(load<u8>(harmonics + 2 * count + i));
    setOne(DIFFERENTIAL_DB, i, one(DIFFERENTIAL_DB, i) + (f32(fine >> 4) - 7.5) * (DIFFERENTIAL_STEP_DB / 16));
    setOne(PHASE_TURNS, i, one(PHASE_TURNS, i) + (f32(fine & 15) - 7.5) * (1.0 / 16 / 256));
  }
  // Carried on in straight lines, so that the spline has no bend at its ends.
  setOne(DIFFERENTIAL_DB, -1, 2 * one(DIFFERENTIAL_DB, 0) - one(DIFFERENTIAL_DB, min(1, count - 1)));
  setOne(DIFFERENTIAL_DB, count, 2 * one(DIFFERENTIAL_DB, count - 1) - one(DIFFERENTIAL_DB, count - 2));
  decodeNoise(noise);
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
  const sourceDb = plus(times(plus(exp(times(hz, SLOPE_PER_HZ)), -1), field(2, 64)), field(1, 64));
  const fallDb = clamp(times(plus(index, 1 - f32(count)), 10), 0, 40);
  return sub(add(add(sourceDb, resonancesDb(hz)), differentialDb(index)), fallDb);
}

export function phaseEnvelopeTurns(hz: v128): v128 {
  const held = clamp(harmonicIndex(hz), 0, f32(count - 1));
  const below = f32x4.floor(held);
  gather(PHASE_TURNS, below);
  return blendTurns(gathered, gatheredNext, sub(held, below));
}

// The twin of src/analysis/epr-fit.ts, followed by that of `encodeFrame` in src/bank/frame-codec.ts.
import {
  AMPLITUDE_ROUNDS,
  FORMANTS_INDEX,
  MAX_PEAK,
  MIN_PEAK,
  MIN_WIDTH_IN_F0,
  NOISE_INDEX,
  PHASES_INDEX,
  RANGE_DB,
  SOURCE_WIDTH_IN_F0,
} from "../src/analysis/fit-constants.js";
import {
  DIFFERENTIAL_STEP_DB,
  F0_AT,
  FIELDS_AT,
  FIELDS_PER_RESONANCE,
  FINE_HARMONICS,
  FINE_STEPS,
  FIRST_RESONANCE_FIELD,
  HARMONICS_AT,
  LEVEL_FIELD,
  MAX_STORED_HARMONICS,
  NOISE_AT,
  RESIDUAL_GAIN_FIELD,
  SOURCE_GAIN_FIELD,
  STEPS_PER_DB,
  STEPS_PER_HZ,
  STEPS_PER_TURN,
  STORED_RESONANCES,
} from "../src/bank/frame-layout.js";
import { EPR_WIDTH_PER_BANDWIDTH, NOISE_BANDS, SOURCE_FIT_CORNER_HZ, TRACT_RESONANCES } from "../src/epr/dimensions.js";
import { SAMPLES } from "./analysis";
import { NOISE_BANDS_HZ, sourceSlope } from "./bands";
import { SIGNAL } from "./fft";
import { CENTRES_HZ, NOISE_STEPS_DB, PEAKS, resonancesDb, SHARPNESS } from "./frame";
import {
  add,
  all,
  clamp,
  countFrom,
  dbToAmplitude,
  div,
  exp,
  firstLane,
  isBelow,
  LANES,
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
  write,
} from "./lanes";

/** Laid out as the start of a decoded frame. */
const FILTER: usize = memory.data(PEAKS + 32, 16);
const FREQUENCIES_HZ: usize = memory.data(4 * MAX_STORED_HARMONICS, 16);
/** Each part of the model is taken out of these as it is fitted, which leaves the differential shape. */
const LEVELS_DB: usize = memory.data(4 * MAX_STORED_HARMONICS, 16);
const ERRORS_DB: usize = memory.data(4 * MAX_STORED_HARMONICS, 16);

function putField(field: i32, steps: f32): void {
  store<i16>(SIGNAL + FIELDS_AT + 2 * field, i16(max(-32768, min(i32(floor(steps + 0.5)), 32767))));
}

function powerToDb(power: v128): v128 {
  return times(log(plus(power, 1e-20)), f32(10 / Math.LN10));
}

/** Its gain goes into `gainField`, and its depth into the next. */
function takeOutSourceCurve(frequenciesHz: usize, count: i32, gainField: i32): void {
  let weights = all(0);
  let xs = all(0);
  let ys = all(0);
  let xxs = all(0);
  let xys = all(0);
  for (let i = 0; i < count; i += LANES) {
    const weight = v128.and(isBelow(i, count), div(all(1), plus(read(frequenciesHz, i), f32(SOURCE_FIT_CORNER_HZ))));
    const x = sourceSlope(read(frequenciesHz, i));
    write(ERRORS_DB, i, x);
    weights = add(weights, weight);
    xs = add(xs, mul(weight, x));
    ys = add(ys, mul(weight, read(LEVELS_DB, i)));
    xxs = add(xxs, mul(mul(weight, x), x));
    xys = add(xys, mul(mul(weight, x), read(LEVELS_DB, i)));
  }
  const meanX = total(xs) / total(weights);
  const meanY = total(ys) / total(weights);
  const depthDb =
    (total(xys) / total(weights) - meanX * meanY) / (max<f32>(0, total(xxs) / total(weights) - meanX * meanX) + 1e-6);
  const gainDb = meanY - depthDb * meanX;
  for (let i = 0; i < count; i += LANES)
    write(LEVELS_DB, i, sub(read(LEVELS_DB, i), plus(times(read(ERRORS_DB, i), depthDb), gainDb)));
  putField(gainField, gainDb * f32(STEPS_PER_DB));
  putField(gainField + 1, depthDb * f32(STEPS_PER_DB));
}

function placeResonances(f0Hz: f32): void {
  for (let i = 0; i < STORED_RESONANCES; i++) {
    const bandwidthHz =
      f32(EPR_WIDTH_PER_BANDWIDTH) * firstLane(exp(spread(SAMPLES, FORMANTS_INDEX + TRACT_RESONANCES + i - 1)));
    const widthHz = i === 0 ? f32(SOURCE_WIDTH_IN_F0) * f0Hz : max(f32(MIN_WIDTH_IN_F0) * f0Hz, bandwidthHz);
    const centreHz = i === 0 ? f0Hz : firstLane(exp(spread(SAMPLES, FORMANTS_INDEX + i - 1)));
    setOne(FILTER + CENTRES_HZ, i, centreHz);
    setOne(FILTER + SHARPNESS, i, 2 / widthHz);
    setOne(FILTER + PEAKS, i, 1);
    putField(FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * i, centreHz * f32(STEPS_PER_HZ));
    putField(FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * i + 1, widthHz * f32(STEPS_PER_HZ));
  }
}

function correctPeak(resonance: i32, count: i32): void {
  let errorsDb = all(0);
  let weights = all(0);
  for (let i = 0; i < count; i += LANES) {
    const offset = mul(
      sub(read(FREQUENCIES_HZ, i), spread(FILTER + CENTRES_HZ, resonance)),
      spread(FILTER + SHARPNESS, resonance),
    );
    const nearness = v128.and(isBelow(i, count), div(all(1), plus(mul(offset, offset), 1)));
    errorsDb = add(errorsDb, mul(mul(nearness, nearness), read(ERRORS_DB, i)));
    weights = add(weights, mul(nearness, nearness));
  }
  const peak = mul(spread(FILTER + PEAKS, resonance), dbToAmplitude(all(total(errorsDb) / (total(weights) + 1e-6))));
  setOne(FILTER + PEAKS, resonance, firstLane(clamp(peak, f32(MIN_PEAK), f32(MAX_PEAK))));
}

function subtractResonances(frequenciesHz: usize, count: i32, out: usize): void {
  for (let i = 0; i < count; i += LANES)
    write(out, i, sub(read(LEVELS_DB, i), resonancesDb(FILTER, read(frequenciesHz, i))));
}

function fitResonances(count: i32, f0Hz: f32): void {
  placeResonances(f0Hz);
  const fitted = min(count, i32(ceil(one(FILTER + CENTRES_HZ, TRACT_RESONANCES) / f0Hz)) + 2);
  for (let round = 0; round < AMPLITUDE_ROUNDS; round++) {
    subtractResonances(FREQUENCIES_HZ, fitted, ERRORS_DB);
    for (let i = 0; i < STORED_RESONANCES; i++) correctPeak(i, fitted);
  }
  for (let i = 0; i < STORED_RESONANCES; i++) {
    const peakDb = firstLane(powerToDb(spread(FILTER + PEAKS, i))) * 2;
    putField(FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * i + 2, peakDb * f32(STEPS_PER_DB));
  }
}

function remainder(steps: f32): i32 {
  return max(0, min(i32(f32(FINE_STEPS) * (steps - floor(steps + 0.5) + 0.5)), FINE_STEPS - 1));
}

function encodeHarmonics(count: i32): void {
  const levels = SIGNAL + HARMONICS_AT;
  for (let i = 0; i < count; i++) {
    const levelSteps = one(LEVELS_DB, i) * (1 / f32(DIFFERENTIAL_STEP_DB));
    const phaseSteps = one(SAMPLES, PHASES_INDEX + i) * f32(STEPS_PER_TURN);
    store<u8>(levels + i, max(-128, min(i32(floor(levelSteps + 0.5)), 127)));
    store<u8>(levels + count + i, i32(floor(phaseSteps + 0.5)));
    if (i < FINE_HARMONICS) store<u8>(levels + 2 * count + i, (remainder(levelSteps) << 4) | remainder(phaseSteps));
  }
  for (let i = count; i < FINE_HARMONICS; i++) store<u8>(levels + 2 * count + i, 0);
}

function encodeNoise(): void {
  let decodedDb: f32 = 0;
  let byte = 0;
  for (let band = 0; band < NOISE_BANDS; band++) {
    // The code is the number of the midpoints between two steps that the change lies above.
    const twiceDb = all(2 * (one(LEVELS_DB, band) - decodedDb));
    let above = 0;
    for (let i = 0; i < 16; i += LANES)
      above |= i32x4.bitmask(f32x4.gt(twiceDb, add(read(NOISE_STEPS_DB, i), read(NOISE_STEPS_DB, i + 1)))) << i;
    const code = popcnt(above & 0x7fff);
    decodedDb += one(NOISE_STEPS_DB, code);
    byte = (byte << 4) | code;
    store<u8>(SIGNAL + NOISE_AT + (band >> 1), byte);
  }
}

/** Fits the frame in `SAMPLES`, and leaves it in `SIGNAL` as a voice file holds it. */
export function fitFrame(count: i32, f0Hz: f32): void {
  let power = all(0);
  for (let i = 0; i < count; i += LANES) {
    const amplitudes = v128.and(isBelow(i, count), read(SAMPLES, i));
    power = add(power, mul(amplitudes, amplitudes));
    write(FREQUENCIES_HZ, i, times(countFrom(i + 1), f0Hz));
    write(LEVELS_DB, i, times(log(plus(amplitudes, 1e-10)), f32(20 / Math.LN10)));
  }
  const levelDb = firstLane(powerToDb(all(total(power) / 2)));
  const floorDb = all(levelDb - f32(RANGE_DB));
  store<u8>(SIGNAL, count);
  store<f32>(SIGNAL + F0_AT, f0Hz);
  putField(LEVEL_FIELD, levelDb * f32(STEPS_PER_DB));
  for (let i = 0; i < count; i += LANES) write(LEVELS_DB, i, f32x4.pmax(floorDb, read(LEVELS_DB, i)));
  takeOutSourceCurve(FREQUENCIES_HZ, count, SOURCE_GAIN_FIELD);
  fitResonances(count, f0Hz);
  subtractResonances(FREQUENCIES_HZ, count, LEVELS_DB);
  encodeHarmonics(count);

  for (let band = 0; band < NOISE_BANDS; band += LANES)
    write(LEVELS_DB, band, f32x4.pmax(floorDb, powerToDb(read(SAMPLES, NOISE_INDEX + band))));
  subtractResonances(NOISE_BANDS_HZ, NOISE_BANDS, LEVELS_DB);
  takeOutSourceCurve(NOISE_BANDS_HZ, NOISE_BANDS, RESIDUAL_GAIN_FIELD);
  encodeNoise();
}

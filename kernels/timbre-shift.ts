// The twin of the functions of a frame in src/synthesis/units/timbre-plan.ts, with the model of src/bank/timbres.ts.
import { clamp, lerp, smoothstep } from "../src/dsp/scalars.js";
import { TIMBRE_BANDS, TIMBRE_STEPS_PER_SEMITONE } from "../src/epr/dimensions.js";
import { FAR_SEMITONES, NEAR_SEMITONES } from "../src/synthesis/units/plan-constants.js";
import {
  AFTER,
  BEFORE,
  CORE_END,
  CORE_START,
  END,
  LOWEST_PITCH,
  MODEL,
  OWN,
  OWN_TIMBRE,
  PITCH_CURVE_FIELDS,
  PULL,
  RECORDED_PITCH,
  SEMITONES,
  START,
  TIMBRES,
  USUAL_TIMBRE,
} from "../src/synthesis/units/span-layout.js";
import { addTo, all, LANES, read, times, write } from "./lanes";
import { field, pointer } from "./record";

const SIZE: i32 = 2 * TIMBRE_BANDS;

function addTerm(sum: usize, timbre: usize, weight: f64): void {
  if (weight === 0) return;
  for (let band = 0; band < SIZE; band += LANES) addTo(sum, band, times(read(timbre, band), f32(weight)));
}

function curveFor(anchor: usize, dynamic: f64): usize {
  return anchor + 8 * (MODEL + PITCH_CURVE_FIELDS * (dynamic > 0 ? 2 : dynamic < 0 ? 0 : 1));
}

function has(anchor: usize, dynamic: f64): bool {
  return field(curveFor(anchor, dynamic), TIMBRES) !== field(curveFor(anchor, 0), TIMBRES);
}

function addUsual(sum: usize, curve: usize, pitch: f64, weight: f64): void {
  const steps = f64(TIMBRE_STEPS_PER_SEMITONE);
  const row = Math.round(steps * clamp(pitch - field(curve, LOWEST_PITCH), 0, field(curve, SEMITONES) - 1)) / steps;
  const below = pointer(curve, TIMBRES) + 4 * SIZE * i32(row);
  addTerm(sum, below, weight * (1 - (row - Math.floor(row))));
  addTerm(sum, below + 4 * SIZE, weight * (row - Math.floor(row)));
}

function addAnchor(sum: usize, anchor: usize, pitch: f64, dynamic: f64, weight: f64): void {
  const recordedPitch = field(anchor, RECORDED_PITCH);
  const remoteness = smoothstep((Math.abs(pitch - recordedPitch) - NEAR_SEMITONES) / (FAR_SEMITONES - NEAR_SEMITONES));
  const share = has(anchor, dynamic) ? Math.abs(dynamic) : 0;
  addUsual(sum, curveFor(anchor, 0), lerp(recordedPitch, pitch, remoteness), weight * (1 - share));
  if (share > 0) addUsual(sum, curveFor(anchor, dynamic), lerp(recordedPitch, pitch, remoteness), weight * share);
  addTerm(sum, pointer(anchor, USUAL_TIMBRE), -weight * (1 - field(anchor, PULL)));
  addTerm(sum, pointer(anchor, OWN_TIMBRE), -weight * field(anchor, PULL));
}

function either(first: usize, second: usize): usize {
  return first !== 0 ? first : second;
}

export function hasDynamicTimbre(plan: usize, dynamic: f64): bool {
  const anchor: usize =
    plan === 0 ? 0 : either(pointer(plan, OWN), either(pointer(plan, AFTER), pointer(plan, BEFORE)));
  return anchor !== 0 && has(anchor, dynamic);
}

/** Fills `sum` with the change of timbre at an output frame and returns it, or returns 0 if there is none. */
export function timbreShiftAt(sum: usize, plan: usize, at: f64, pitch: f64, dynamic: f64): usize {
  if (plan === 0) return 0;
  const before = pointer(plan, BEFORE);
  const after = pointer(plan, AFTER);
  let first = pointer(plan, OWN);
  let second = first;
  let share: f64 = 0;
  if (first === 0) {
    first = either(before, after);
    second = either(after, before);
    share = smoothstep((at - field(plan, START)) / (field(plan, END) - field(plan, START)));
  } else if (before !== 0 && at < field(plan, CORE_START)) {
    second = before;
    share = Math.min(1, (field(plan, CORE_START) - at) / (field(plan, CORE_START) - field(plan, START))) / 2;
  } else if (after !== 0 && at >= field(plan, CORE_END)) {
    second = after;
    share = Math.min(1, (at + 1 - field(plan, CORE_END)) / (field(plan, END) - field(plan, CORE_END))) / 2;
  }
  if (first === 0) return 0;
  for (let band = 0; band < SIZE; band += LANES) write(sum, band, all(0));
  for (let side = 0; side < (first === second ? 1 : 2); side++)
    addAnchor(sum, side === 0 ? first : second, pitch, dynamic, first === second ? 1 : side === 0 ? 1 - share : share);
  return sum;
}

// The plan of the frame that is being made, as in src/synthesis/engine/frame-plan.ts.
import { RECORDED } from "../src/bank/frame-layout.js";
import { TIMBRE_BANDS, TRACT_RESONANCES } from "../src/epr/dimensions.js";
import {
  BACKWARDS,
  CONTROL_COUNT,
  EFFORT_DB,
  EXCERPT,
  F0_HZ,
  FIRST_SOURCE,
  FRAME,
  GAIN_DB,
  PLAN_FIELDS,
  RESONANCE_RATIOS,
  RUNNING_TURNS,
  SECOND_SOURCE,
  TAKE_NUMBER,
  TIMBRE,
  WEIGHT,
} from "../src/synthesis/engine/batch-layout.js";
import { LANES, setOne } from "./lanes";
import { field, flagsAt, pointer, storedFrameAt, whole } from "./record";

@unmanaged
export class Source {
  weight: f64 = 0;
  excerpt: usize = 0;
  take: i32 = 0;
  frame: i32 = 0;
  backwards: bool = false;
  isRecorded: bool = false;
  /** Its voiced part, or 0. */
  stored: usize = 0;
  /** Its change of timbre, or 0, and a factor on each tract resonance. */
  timbre: usize = 0;
  ratios: usize = 0;
}

@unmanaged
class Plan {
  f0Hz: f64 = 0;
  nextF0Hz: f64 = 0;
  gainDb: f64 = 0;
  effortDb: f64 = 0;
  /** Below 0 if it goes on from the frame before. */
  runningTurns: f64 = 0;
  sourceCount: i32 = 0;
}

export const PLAN = changetype<Plan>(memory.data(offsetof<Plan>(), 16));
export const CONTROLS: usize = memory.data(8 * CONTROL_COUNT, 16);

const SOURCE_BYTES: i32 = 48;
const SOURCES: usize = memory.data(2 * SOURCE_BYTES, 16);
const RATIOS: usize = memory.data(2 * 32, 16);
const SHIFT_BYTES: i32 = 4 * (2 * TIMBRE_BANDS + LANES);
const SHIFTS: usize = memory.data(2 * SHIFT_BYTES, 16);

export function sourceAt(i: i32): Source {
  return changetype<Source>(SOURCES + SOURCE_BYTES * i);
}

export function control(which: i32): f64 {
  return field(CONTROLS, which);
}

export function setControl(which: i32, value: f64): void {
  store<f64>(CONTROLS + 8 * which, value);
}

/** The plan's next source, with no change of timbre. */
export function addSource(excerpt: usize, frame: i32, backwards: bool, weight: f64): Source {
  const source = sourceAt(PLAN.sourceCount);
  source.weight = weight;
  source.excerpt = excerpt;
  source.take = whole(excerpt, TAKE_NUMBER);
  source.frame = frame;
  source.backwards = backwards;
  source.isRecorded = (flagsAt(excerpt, frame) & RECORDED) !== 0;
  source.stored = storedFrameAt(excerpt, frame);
  source.timbre = 0;
  source.ratios = RATIOS + 32 * PLAN.sourceCount;
  for (let slot = 0; slot < TRACT_RESONANCES; slot++) setOne(source.ratios, slot, 1);
  PLAN.sourceCount++;
  return source;
}

/** Room for the change of timbre of the source that was added last. */
export function timbreRoom(): usize {
  return SHIFTS + SHIFT_BYTES * (PLAN.sourceCount - 1);
}

function readSource(record: usize): void {
  if (record === 0) return;
  const source = addSource(
    pointer(record, EXCERPT),
    whole(record, FRAME),
    whole(record, BACKWARDS) !== 0,
    field(record, WEIGHT),
  );
  for (let slot = 0; slot < TRACT_RESONANCES; slot++)
    setOne(source.ratios, slot, f32(field(record, RESONANCE_RATIOS + slot)));
  if (pointer(record, TIMBRE) === 0) return;
  source.timbre = timbreRoom();
  memory.copy(source.timbre, pointer(record, TIMBRE), 8 * TIMBRE_BANDS);
}

export function readPlan(record: usize): void {
  memory.copy(CONTROLS, record, 8 * CONTROL_COUNT);
  PLAN.f0Hz = field(record, F0_HZ);
  PLAN.nextF0Hz = field(record, PLAN_FIELDS + F0_HZ);
  PLAN.gainDb = field(record, GAIN_DB);
  PLAN.effortDb = field(record, EFFORT_DB);
  PLAN.runningTurns = field(record, RUNNING_TURNS);
  PLAN.sourceCount = 0;
  readSource(pointer(record, FIRST_SOURCE));
  readSource(pointer(record, SECOND_SOURCE));
}

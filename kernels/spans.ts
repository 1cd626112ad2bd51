// The twin of src/synthesis/units/frame-plans.ts. It reads the records of src/synthesis/units/span-layout.ts.
import { RECORDED, VOICED } from "../src/bank/frame-layout.js";
import { clamp, lerp, smoothstep } from "../src/dsp/scalars.js";
import { pitchToHz } from "../src/dsp/scales.js";
import { CONTROL_COUNT, FIRST_FRAME, WHISPER } from "../src/synthesis/engine/batch-layout.js";
import {
  ASPIRATION_DB,
  EFFORT_PER_DB,
  LOUD_DB,
  LOUDEST_FRAME_DB,
  SOFT_DB,
} from "../src/synthesis/units/plan-constants.js";
import * as layout from "../src/synthesis/units/span-layout.js";
import { storedLevelDb } from "./frame";
import { one, setOne } from "./lanes";
import { addSource, PLAN, setControl, sourceAt, timbreRoom } from "./plan";
import { BATCH, field, flagsAt, pointer, whole } from "./record";
import { hasDynamicTimbre, timbreShiftAt } from "./timbre-shift";

function curveAt(performance: usize, which: i32): usize {
  return pointer(performance, layout.CURVES) + 8 * layout.CURVE_FIELDS * which;
}

function valueAt(performance: usize, which: i32, at: i32): f64 {
  const curve = curveAt(performance, which);
  const values = pointer(curve, layout.VALUES);
  if (values === 0) return 0;
  const last = whole(curve, layout.VALUE_COUNT) - 1;
  const step = f64(at) * field(performance, layout.STEPS_PER_FRAME) - field(curve, layout.FIRST_STEP);
  const below = i32(step);
  return below >= last ? one(values, last) : lerp(one(values, below), one(values, below + 1), step - f64(below));
}

/** The link of a chain that holds an output frame, or 0. */
function linkAt(first: usize, at: i32): usize {
  let link = first;
  while (link !== 0 && whole(link, layout.END) <= at) link = pointer(link, layout.NEXT);
  return link !== 0 && whole(link, layout.START) <= at ? link : 0;
}

function indexAt(span: usize, at: i32): i32 {
  return max(0, min(at - whole(span, layout.ORIGIN), whole(span, layout.FRAMES_LENGTH) - 1));
}

function positionAt(span: usize, index: i32): f64 {
  return field(pointer(span, layout.FRAMES), index);
}

function moveFormants(ratios: usize, plan: usize, at: f64): void {
  const opening = smoothstep(1 - (at - field(plan, layout.START)) / field(plan, layout.HEAD_FRAMES));
  const closing = smoothstep(1 - (field(plan, layout.END) - at) / field(plan, layout.TAIL_FRAMES));
  for (let slot = 0; slot < layout.MOVED_FORMANTS; slot++) {
    const opened = lerp(field(plan, layout.OWN_RATIOS + slot), field(plan, layout.START_RATIOS + slot), opening);
    setOne(ratios, slot, f32(lerp(opened, field(plan, layout.END_RATIOS + slot), closing)));
  }
}

function addFrom(span: usize, weight: f64, at: i32, pitch: f64, levelDb: f64): void {
  if (pointer(span, layout.SPAN_EXCERPT) === 0) return;
  const index = indexAt(span, at);
  const position = positionAt(span, index);
  const isInside = index > 0 && index + 1 < whole(span, layout.FRAMES_LENGTH);
  const backwards = isInside && positionAt(span, index + 1) < position && position < positionAt(span, index - 1);
  const source = addSource(pointer(span, layout.SPAN_EXCERPT), i32(Math.round(position)), backwards, weight);
  if (source.stored === 0) return;
  const dynamic = clamp(levelDb / (levelDb > 0 ? f64(LOUD_DB) : -f64(SOFT_DB)), -1, 1);
  source.timbre = timbreShiftAt(timbreRoom(), pointer(span, layout.TIMBRE_PLAN), f64(at), pitch, dynamic);
  if (pointer(span, layout.FORMANT_PLAN) !== 0)
    moveFormants(source.ratios, pointer(span, layout.FORMANT_PLAN), f64(at));
}

function interpolate(span: usize, at: i32): void {
  const source = sourceAt(0);
  const offset = positionAt(span, indexAt(span, at)) - f64(source.frame);
  const frame = source.frame + (offset > 0 ? 1 : -1);
  if (offset === 0 || source.isRecorded || (flagsAt(source.excerpt, frame) & (VOICED | RECORDED)) !== VOICED) return;
  source.weight = 1 - Math.abs(offset);
  const other = addSource(source.excerpt, frame, source.backwards, Math.abs(offset));
  other.timbre = source.timbre;
  other.ratios = source.ratios;
}

function liftDbAt(span: usize, at: f64): f64 {
  const lift = pointer(span, layout.LIFT);
  if (lift === 0) return 0;
  const inside = Math.min(at - field(lift, layout.START), field(lift, layout.END) - at);
  return field(lift, layout.LIFT_DB) * smoothstep(inside / field(lift, layout.EASING_FRAMES));
}

function imitatedShare(span: usize, levelDb: f64): f64 {
  return hasDynamicTimbre(pointer(span, layout.TIMBRE_PLAN), levelDb) ? 0 : 1;
}

function excessDb(): f64 {
  let db: f64 = 0;
  for (let i = 0; i < PLAN.sourceCount; i++) {
    const source = sourceAt(i);
    if (source.stored !== 0) db += source.weight * Math.max(0, f64(storedLevelDb(source.stored)) - LOUDEST_FRAME_DB);
  }
  return db;
}

function planStretch(stretch: usize, at: i32, pitch: f64, levelDb: f64): void {
  const from = pointer(stretch, layout.FROM);
  const isJoin = pointer(stretch, layout.TO) !== 0;
  const to = isJoin ? pointer(stretch, layout.TO) : from;
  const start = field(stretch, layout.START);
  const share = isJoin ? smoothstep((f64(at) - start + 0.5) / (field(stretch, layout.END) - start)) : 0;
  const sides = isJoin ? 2 : 1;
  for (let side = 0; side < sides; side++)
    addFrom(side === 0 ? from : to, side === 0 ? 1 - share : share, at, pitch, levelDb);
  const first = sourceAt(0);
  if (!isJoin && PLAN.sourceCount === 1) interpolate(from, at);
  else if (
    PLAN.sourceCount === 2 &&
    first.isRecorded &&
    first.take === sourceAt(1).take &&
    first.frame === sourceAt(1).frame
  ) {
    PLAN.sourceCount = 1;
    first.weight = 1;
  }
  const isWhispered = at < whole(whole(to, layout.WHISPERED_UNTIL) >= 0 ? to : from, layout.WHISPERED_UNTIL);
  if (isWhispered) setControl(WHISPER, 1);
  const liftDb = lerp(liftDbAt(from, f64(at)), liftDbAt(to, f64(at)), share);
  PLAN.gainDb = levelDb + (isWhispered ? f64(ASPIRATION_DB) : 0) + liftDb - excessDb();
  PLAN.effortDb = EFFORT_PER_DB * lerp(imitatedShare(from, levelDb), imitatedShare(to, levelDb), share) * levelDb;
}

function planBreath(breath: usize, at: i32): void {
  const span = pointer(breath, layout.BREATH_SPAN);
  addSource(pointer(span, layout.SPAN_EXCERPT), i32(positionAt(span, indexAt(span, at))), false, 1);
  PLAN.gainDb = field(
    pointer(breath, layout.GAINS_DB),
    at - max(whole(breath, layout.START), whole(BATCH, FIRST_FRAME)),
  );
  PLAN.effortDb = 0;
  setControl(WHISPER, 1);
}

/** Fills `PLAN` for an output frame. */
export function planFrame(performance: usize, at: i32): void {
  const pitch = valueAt(performance, layout.PITCH_CURVE, at);
  PLAN.f0Hz = at === whole(BATCH, FIRST_FRAME) ? pitchToHz(pitch) : PLAN.nextF0Hz;
  PLAN.nextF0Hz = pitchToHz(valueAt(performance, layout.PITCH_CURVE, at + 1));
  PLAN.runningTurns = -1;
  PLAN.sourceCount = 0;
  for (let i = 0; i < CONTROL_COUNT; i++) {
    const curve = curveAt(performance, layout.CONTROL_CURVES + i);
    const value = field(curve, layout.OFFSET) + valueAt(performance, layout.CONTROL_CURVES + i, at);
    setControl(i, clamp(value, field(curve, layout.LOWEST), field(curve, layout.HIGHEST)));
  }
  const stretch = linkAt(pointer(performance, layout.STRETCHES), at);
  if (stretch === 0) return;
  planStretch(stretch, at, pitch, valueAt(performance, layout.LEVEL_CURVE, at));
  const breath = PLAN.sourceCount === 0 ? linkAt(pointer(performance, layout.BREATHS), at) : 0;
  if (breath !== 0) planBreath(breath, at);
}

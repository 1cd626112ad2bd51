// Writes a performance into batches span by span, as span-layout.ts describes. The kernels then plan each frame.
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp, type Run } from "../../dsp/numbers.js";
import { TIMBRE_SIZE } from "../../epr/timbre.js";
import { QUALITY_NAMES, QUALITY_RANGES } from "../../epr/voice-quality.js";
import { CURVE_STEP_SEC } from "../../expression/micro-score.js";
import type { Batch, FrameWriter } from "../engine/batch.js";
import { PERFORMANCE } from "../engine/batch-layout.js";
import type { FormantPlan } from "./formant-plan.js";
import type { LaidOut } from "./frame-plans.js";
import type { Span } from "./layout.js";
import type { Lift } from "./lift.js";
import * as layout from "./span-layout.js";
import type { Anchor, TimbrePlan } from "./timbre-plan.js";

const STEPS_PER_FRAME = HOP_SEC / CURVE_STEP_SEC;

function writeRun(batch: Batch, { start, end }: Run, fields: number): number {
  const record = batch.record(fields);
  batch.set(record, layout.START, start);
  batch.set(record, layout.END, end);
  return record;
}

function writeAnchor(batch: Batch, anchor: Anchor | undefined): number {
  if (!anchor) return 0;
  const record = batch.record(layout.ANCHOR_FIELDS);
  batch.set(record, layout.USUAL_TIMBRE, batch.singles(anchor.usual));
  batch.set(record, layout.OWN_TIMBRE, batch.singles(anchor.own));
  batch.set(record, layout.PULL, anchor.pull);
  batch.set(record, layout.RECORDED_PITCH, anchor.recordedPitch);
  anchor.model.curves.forEach(({ timbres, lowest }, i) => {
    const first = layout.MODEL + i * layout.PITCH_CURVE_FIELDS;
    batch.set(record, first + layout.TIMBRES, batch.singles(timbres));
    batch.set(record, first + layout.LOWEST_PITCH, lowest);
    batch.set(record, first + layout.SEMITONES, timbres.length / TIMBRE_SIZE);
  });
  return record;
}

function writeTimbre(batch: Batch, { own, before, after, unit, core }: TimbrePlan): number {
  const record = writeRun(batch, unit, layout.TIMBRE_PLAN_FIELDS);
  batch.set(record, layout.CORE_START, core.start);
  batch.set(record, layout.CORE_END, core.end);
  batch.set(record, layout.OWN, writeAnchor(batch, own));
  batch.set(record, layout.BEFORE, writeAnchor(batch, before));
  batch.set(record, layout.AFTER, writeAnchor(batch, after));
  return record;
}

function writeFormants(batch: Batch, plan: FormantPlan): number {
  const record = writeRun(batch, plan, layout.FORMANT_PLAN_FIELDS);
  batch.set(record, layout.HEAD_FRAMES, plan.headFrames);
  batch.set(record, layout.TAIL_FRAMES, plan.tailFrames);
  for (let slot = 0; slot < layout.MOVED_FORMANTS; slot++) {
    batch.set(record, layout.OWN_RATIOS + slot, plan.own[slot]);
    batch.set(record, layout.START_RATIOS + slot, plan.atStart[slot]);
    batch.set(record, layout.END_RATIOS + slot, plan.atEnd[slot]);
  }
  return record;
}

function writeLift(batch: Batch, lift: Lift): number {
  const record = writeRun(batch, lift, layout.LIFT_FIELDS);
  batch.set(record, layout.LIFT_DB, lift.db);
  batch.set(record, layout.EASING_FRAMES, lift.easingFrames);
  return record;
}

/** Its frames are those of `window`, and one on either side, by which a frame tells whether it is read backwards. */
function writeSpan(batch: Batch, span: Omit<Span, "join">, window: Run): number {
  const { take, frames, origin, timbre, formants, lift, whisperedUntil = -1 } = span;
  const record = batch.record(layout.SPAN_FIELDS);
  batch.set(record, layout.WHISPERED_UNTIL, whisperedUntil);
  if (timbre) batch.set(record, layout.TIMBRE_PLAN, writeTimbre(batch, timbre));
  if (formants) batch.set(record, layout.FORMANT_PLAN, writeFormants(batch, formants));
  if (lift) batch.set(record, layout.LIFT, writeLift(batch, lift));
  const first = clamp(window.start - origin - 1, 0, frames.length - 1);
  const read = frames.slice(first, Math.max(first + 1, window.end - origin + 1));
  if (!take || read.length === 0) return record;
  batch.set(record, layout.SPAN_EXCERPT, batch.excerpt(take, Math.min(...read), Math.max(...read)));
  batch.set(record, layout.FRAMES, batch.doubles(read));
  batch.set(record, layout.FRAMES_LENGTH, read.length);
  batch.set(record, layout.ORIGIN, origin + first);
  return record;
}

function writeCurves(batch: Batch, { micro, overall }: LaidOut, { start, end }: Run): number {
  const curves = [micro.pitch, micro.levelDb, ...QUALITY_NAMES.map((name) => micro.quality[name])];
  const records = batch.record(curves.length * layout.CURVE_FIELDS);
  curves.forEach((curve, i) => {
    const record = records + 8 * i * layout.CURVE_FIELDS;
    if (i >= layout.CONTROL_CURVES) {
      const name = QUALITY_NAMES[i - layout.CONTROL_CURVES];
      batch.set(record, layout.OFFSET, overall[name]);
      batch.set(record, layout.LOWEST, QUALITY_RANGES[name][0]);
      batch.set(record, layout.HIGHEST, QUALITY_RANGES[name][1]);
    }
    if (!curve) return;
    const first = Math.min(curve.length - 1, Math.floor(start * STEPS_PER_FRAME));
    const values = curve.subarray(first, Math.ceil(end * STEPS_PER_FRAME) + 1);
    batch.set(record, layout.VALUES, batch.singles(values));
    batch.set(record, layout.VALUE_COUNT, values.length);
    batch.set(record, layout.FIRST_STEP, first);
  });
  return records;
}

/** Gives those of the runs, which are in order, that meet a window. No window starts before the one before it. */
function meeting<Item extends Run>(runs: Iterable<Item>): (window: Run) => Item[] {
  const source = runs[Symbol.iterator]();
  let held: Item[] = [];
  return ({ start, end }) => {
    while (held.length === 0 || held[held.length - 1].end < end) {
      const next = source.next();
      if (next.done) break;
      held.push(next.value);
    }
    held = held.filter((run) => run.end > start);
    return held.filter((run) => run.start < end);
  };
}

function writeChain<Item extends Run>(
  batch: Batch,
  items: readonly Item[],
  fill: (record: number, item: Item) => void,
): number {
  return items.reduceRight((next, item) => {
    const record = writeRun(batch, item, layout.LINK_FIELDS);
    batch.set(record, layout.NEXT, next);
    fill(record, item);
    return record;
  }, 0);
}

export function spanWriter(laidOut: LaidOut): FrameWriter {
  const [stretchesIn, breathsIn] = [meeting(laidOut.stretches), meeting(laidOut.breaths)];
  return (batch, first, count) => {
    const window = { start: first, end: first + count };
    const spans = new Map<Span, number>();
    const spanRecord = (span: Span): number => {
      const record = spans.get(span) ?? writeSpan(batch, span, window);
      spans.set(span, record);
      return record;
    };
    const stretches = writeChain(batch, stretchesIn(window), (record, { from, to }) => {
      batch.set(record, layout.FROM, spanRecord(from));
      batch.set(record, layout.TO, to ? spanRecord(to) : 0);
    });
    const breaths = writeChain(batch, breathsIn(window), (record, { take, frames, start, gainsDb }) => {
      batch.set(record, layout.BREATH_SPAN, writeSpan(batch, { take, frames, origin: start }, window));
      batch.set(record, layout.GAINS_DB, batch.doubles(gainsDb.slice(Math.max(0, first - start), window.end - start)));
    });
    const performance = batch.record(layout.PERFORMANCE_FIELDS);
    batch.set(performance, layout.STRETCHES, stretches);
    batch.set(performance, layout.BREATHS, breaths);
    batch.set(performance, layout.STEPS_PER_FRAME, STEPS_PER_FRAME);
    batch.set(performance, layout.CURVES, writeCurves(batch, laidOut, window));
    batch.set(0, PERFORMANCE, performance);
  };
}

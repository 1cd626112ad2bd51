// Writes frame plans into batches one by one. A sung performance goes by the span instead, which is much quicker.
import { TRACT_RESONANCES } from "../../epr/dimensions.js";
import { NO_SHIFT, sumTerms, TIMBRE_SIZE } from "../../epr/timbre.js";
import { QUALITY_NAMES } from "../../epr/voice-quality.js";
import type { Batch, FrameWriter } from "./batch.js";
import * as layout from "./batch-layout.js";
import { type FramePlan, SILENT_PLAN, type SourceFrame } from "./frame-plan.js";

function writeSource(batch: Batch, source: SourceFrame | undefined): number {
  if (!source) return 0;
  const { take, frame, backwards, weight, timbreShift = NO_SHIFT } = source;
  const record = batch.record(layout.SOURCE_FIELDS);
  batch.set(record, layout.EXCERPT, batch.excerpt(take, frame, frame));
  batch.set(record, layout.FRAME, frame);
  batch.set(record, layout.BACKWARDS, Number(backwards));
  batch.set(record, layout.WEIGHT, weight);
  for (let slot = 0; slot < TRACT_RESONANCES; slot++)
    batch.set(record, layout.RESONANCE_RATIOS + slot, timbreShift.formantRatios?.[slot] ?? 1);
  if (timbreShift.terms.length > 0)
    batch.set(record, layout.TIMBRE, batch.singles(sumTerms(timbreShift, new Float32Array(TIMBRE_SIZE))));
  return record;
}

export function planWriter(plans: Iterable<FramePlan>): FrameWriter {
  const source = plans[Symbol.iterator]();
  const upcoming: FramePlan[] = [];
  let [origin, last] = [0, SILENT_PLAN];
  return (batch, first, count) => {
    upcoming.splice(0, first - origin);
    origin = first;
    while (upcoming.length <= count) {
      last = source.next().value ?? { ...SILENT_PLAN, f0Hz: last.f0Hz };
      upcoming.push(last);
    }
    const records = batch.record((count + 1) * layout.PLAN_FIELDS);
    batch.set(0, layout.PLANS, records);
    for (let i = 0, record = records; i <= count; i++, record += 8 * layout.PLAN_FIELDS) {
      const { sources, f0Hz, gainDb, effortDb, quality, runningTurns = -1 } = upcoming[i];
      for (let k = 0; k < layout.CONTROL_COUNT; k++) batch.set(record, k, quality[QUALITY_NAMES[k]]);
      batch.set(record, layout.F0_HZ, f0Hz);
      batch.set(record, layout.GAIN_DB, gainDb);
      batch.set(record, layout.EFFORT_DB, effortDb);
      batch.set(record, layout.RUNNING_TURNS, runningTurns);
      batch.set(record, layout.FIRST_SOURCE, writeSource(batch, sources[0]));
      batch.set(record, layout.SECOND_SOURCE, writeSource(batch, sources[1]));
    }
  };
}

// A nasal that was recorded in passing is faint. Held as a note, it is a hum, and is brought up to the level of one.
import type { Segment } from "../../bank/units.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { clamp, mean, type Run, range, smoothstep } from "../../dsp/numbers.js";
import { HUM_LEVEL_DB } from "../../epr/levels.js";
import type { Take } from "../../epr/take.js";
import { phoneme } from "../../phonetics/inventory.js";
import type { Target } from "./targets.js";

/** A gain over some output frames. */
export interface Lift extends Run {
  readonly db: number;
}

const SHORTEST_HUM_FRAMES = toFrames(0.25);
const EASING_FRAMES = toFrames(0.08);
const MAX_LIFT_DB = 12;

export function humLift(target: Target, take: Take, { coreStart, coreEnd }: Segment): Lift | undefined {
  const { start, end } = target;
  if (end - start < SHORTEST_HUM_FRAMES || phoneme(target.phoneme).manner !== "nasal") return undefined;
  const levelsDb = range(coreStart, coreEnd).flatMap((t) => take.voicedFrame(t)?.levelDb ?? []);
  return levelsDb.length > 0 ? { start, end, db: clamp(HUM_LEVEL_DB - mean(levelsDb), 0, MAX_LIFT_DB) } : undefined;
}

/** It eases in and out, so that the sounds on either side keep their level. */
export function liftDbAt(lift: Lift | undefined, frame: number): number {
  return lift ? lift.db * smoothstep(Math.min(frame - lift.start, lift.end - frame) / EASING_FRAMES) : 0;
}

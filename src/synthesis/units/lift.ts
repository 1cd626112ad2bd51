// Corrections to the level that a consonant was recorded at.
import { voicedLevelDb } from "../../bank/take-codec.js";
import type { Segment } from "../../bank/units.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { clamp, mean, type Run, range, smoothstep } from "../../dsp/numbers.js";
import { HUM_LEVEL_DB, VOWEL_LEVEL_DB } from "../../epr/levels.js";
import type { Take } from "../../epr/take.js";
import { phoneme } from "../../phonetics/inventory.js";
import type { Target } from "./targets.js";

/** A gain over some output frames. It eases in and out, so that the sounds on either side keep their level. */
export interface Lift extends Run {
  readonly db: number;
  readonly easingFrames: number;
}

const SHORTEST_HUM_FRAMES = toFrames(0.25);
const MAX_LIFT_DB = 12;
/** The taps of milk-en, kumi-ja and pjs lie 8 to 12 dB under their vowels. */
const TAP_LEVEL_DB = VOWEL_LEVEL_DB - 9;

/**
 * A nasal that was recorded in passing is faint, so as a note of its own it is brought up to the level of a hum. A tap
 * that was recorded at the start of a take has no dip, and gets one. A stand-in gets the level of what it stands for.
 */
export function liftFor(target: Target, take: Take, { coreStart, coreEnd }: Segment): Lift | undefined {
  const { start, end } = target;
  if (target.imitates?.gainDb) return { start, end, db: target.imitates.gainDb, easingFrames: toFrames(0.015) };
  const { manner } = phoneme(target.phoneme);
  const hums = manner === "nasal" && end - start >= SHORTEST_HUM_FRAMES;
  if (!hums && manner !== "tap") return undefined;
  const levelsDb = range(coreStart, coreEnd).flatMap((t) => voicedLevelDb(take, t) ?? []);
  if (levelsDb.length === 0) return undefined;
  return hums
    ? { start, end, db: clamp(HUM_LEVEL_DB - mean(levelsDb), 0, MAX_LIFT_DB), easingFrames: toFrames(0.08) }
    : { start: start - 1, end, db: Math.min(0, TAP_LEVEL_DB - mean(levelsDb)), easingFrames: toFrames(0.015) };
}

export function liftDbAt(lift: Lift | undefined, frame: number): number {
  return lift ? lift.db * smoothstep(Math.min(frame - lift.start, lift.end - frame) / lift.easingFrames) : 0;
}

// What the index says of each phoneme in a take, so that units can be chosen without decoding them.
// The thresholds are tuned by trial, on the banks and songs of docs/quality.md.
import type { Decomposition } from "../analysis/decompose.js";
import type { Boundaries, TakeSegment } from "../bank/voice-index.js";
import { clamp, median, range, valueAt } from "../dsp/numbers.js";
import { hzToPitch } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { VOWEL_LEVEL_DB } from "../epr/levels.js";
import { isNucleus, isPlosive, phoneme } from "../phonetics/inventory.js";
import type { CoredInterval } from "./cores.js";
import type { Features } from "./features.js";

export function pitchesIn(parts: Decomposition, start: number, end: number): number[] {
  return range(start, end).flatMap((t) => {
    const frame = parts.frames[t];
    return frame ? [hzToPitch(frame.f0Hz)] : [];
  });
}

const BREAK_DB = 4;

function breaksBetween(
  before: Boundaries | undefined,
  vowel: Boundaries,
  features: Features,
  gainsDb: Float64Array,
): boolean {
  if (before?.end !== vowel.start || [before, vowel].some((one) => phoneme(one.phoneme).manner !== "vowel"))
    return false;
  const levelsDb = smoothed(
    range(before.coreEnd - 1, vowel.coreStart + 1).map((t) => features.levelDb(t) + valueAt(gainsDb, t)),
    2,
  );
  const hasOnset = features.transients.some(({ frame }) => frame >= before.coreEnd && frame < vowel.coreStart);
  return hasOnset || levelsDb.some((levelDb) => Math.abs(levelDb - VOWEL_LEVEL_DB) > BREAK_DB);
}

export function describeSegments(
  intervals: readonly CoredInterval[],
  features: Features,
  parts: Decomposition,
  gainsDb: Float64Array,
  takePitch: number,
): TakeSegment[] {
  return intervals.map((interval, i) => {
    const { coreStart, coreEnd, end } = interval;
    const pitches = isNucleus(interval.phoneme) ? pitchesIn(parts, coreStart, coreEnd) : [];
    const telling = isPlosive(interval.phoneme) ? { start: coreEnd + 1, end } : { start: coreStart, end: coreEnd };
    const gainDb = valueAt(gainsDb, (coreStart + coreEnd) / 2);
    return {
      ...interval,
      pitch: Math.round(100 * (pitches.length > 0 ? median(pitches) : takePitch)) / 100,
      spectrumDb: Int8Array.from(features.spectrumDb(telling), (db) => clamp(Math.round(db + gainDb), -128, 127)),
      afterBreak: breaksBetween(intervals[i - 1], interval, features, gainsDb),
    };
  });
}

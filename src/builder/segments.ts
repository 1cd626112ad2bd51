// What the index says of each phoneme in a take, so that units can be chosen without decoding them.
import type { Decomposition } from "../analysis/decompose.js";
import type { Borders, TakeSegment } from "../bank/voice-index.js";
import { clamp, median, range, valueAt } from "../dsp/numbers.js";
import { hzToPitch } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { isNucleus, isPlosive, phoneme } from "../phonetics/inventory.js";
import type { CoredStretch } from "./cores.js";
import type { Features } from "./features.js";
import { VOWEL_LEVEL_DB } from "./levels.js";

export function pitchesIn(parts: Decomposition, start: number, end: number): number[] {
  return range(start, end).flatMap((t) => {
    const frame = parts.frames[t];
    return frame ? [hzToPitch(frame.f0Hz)] : [];
  });
}

const BREAK_DB = 4;

function breaksBetween(
  before: Borders | undefined,
  vowel: Borders,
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
  stretches: readonly CoredStretch[],
  features: Features,
  parts: Decomposition,
  gainsDb: Float64Array,
  takePitch: number,
): TakeSegment[] {
  return stretches.map((stretch, i) => {
    const { coreStart, coreEnd, end } = stretch;
    const pitches = isNucleus(stretch.phoneme) ? pitchesIn(parts, coreStart, coreEnd) : [];
    const telling = isPlosive(stretch.phoneme) ? { start: coreEnd + 1, end } : { start: coreStart, end: coreEnd };
    const gainDb = valueAt(gainsDb, (coreStart + coreEnd) / 2);
    return {
      ...stretch,
      pitch: Math.round(100 * (pitches.length > 0 ? median(pitches) : takePitch)) / 100,
      spectrumDb: Int8Array.from(features.spectrumDb(telling), (db) => clamp(Math.round(db + gainDb), -128, 127)),
      afterBreak: breaksBetween(stretches[i - 1], stretch, features, gainsDb),
    };
  });
}

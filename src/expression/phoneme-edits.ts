// What a note says about its single phonemes: where they start, and how strong they are.
import { clamp, smoothstep } from "../dsp/numbers.js";
import { SILENCE } from "../phonetics/inventory.js";
import type { Note } from "../score/score.js";
import { CURVE_STEP_SEC, type TimedPhoneme, toStep } from "./micro-score.js";

export interface Timing {
  readonly phonemes: readonly TimedPhoneme[];
  /** For each note, the places in `phonemes` of the syllables that start on it. */
  readonly owned: readonly (readonly number[])[];
}

const SHORTEST_SEC = 0.015;
const EASING_SEC = 0.015;

/** Boundaries keep their order, and no phoneme is squeezed out. */
export function withShifts(timing: Timing, notes: readonly Note[]): Timing {
  if (notes.every(({ phonemeShiftsSec }) => !phonemeShiftsSec)) return timing;
  const { phonemes, owned } = timing;
  const [usualSec, isMoved] = [phonemes.map(({ startSec }) => startSec), new Set<number>()];
  const startsSec = [...usualSec];
  for (const [i, own] of owned.entries()) {
    const after = (own.at(-1) ?? -2) + 1;
    const places = phonemes[after]?.symbol === SILENCE ? [...own, after] : own;
    for (const [k, shiftSec] of (notes[i].phonemeShiftsSec ?? []).slice(0, places.length).entries()) {
      startsSec[places[k]] += shiftSec;
      if (shiftSec !== 0) isMoved.add(places[k]);
    }
  }
  const leastSec = (i: number): number => clamp(phonemes[i].endSec - usualSec[i], 0, SHORTEST_SEC);
  for (let i = phonemes.length - 2; i > 0; i--)
    if (isMoved.has(i)) startsSec[i] = Math.min(startsSec[i], startsSec[i + 1] - leastSec(i));
  for (let i = 1; i < phonemes.length; i++) startsSec[i] = Math.max(startsSec[i], startsSec[i - 1] + leastSec(i - 1));
  return {
    owned,
    phonemes: phonemes.map((one, i) => ({
      ...one,
      startSec: startsSec[i],
      endSec: startsSec[i + 1] ?? one.endSec + startsSec[i] - usualSec[i],
    })),
  };
}

export function addPhonemeLevels(levelDb: Float32Array, { phonemes, owned }: Timing, notes: readonly Note[]): void {
  for (const [i, { phonemeLevelsDb = [] }] of notes.entries()) {
    for (const [k, db] of phonemeLevelsDb.slice(0, owned[i].length).entries()) {
      const [fromSec, toSec] = [
        phonemes[owned[i][k]].startSec - EASING_SEC / 2,
        phonemes[owned[i][k]].endSec + EASING_SEC / 2,
      ];
      for (let step = toStep(fromSec); step < Math.min(levelDb.length, toStep(toSec) + 1); step++)
        levelDb[step] +=
          db * smoothstep(Math.min(step * CURVE_STEP_SEC - fromSec, toSec - step * CURVE_STEP_SEC) / EASING_SEC);
    }
  }
}

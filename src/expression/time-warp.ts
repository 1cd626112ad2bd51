// The timing rules move time itself, so that all parts stay together.

import { interpolate, sum } from "../dsp/numbers.js";
import { movesOnsets, type RuleAmounts } from "../score/rule-amounts.js";
import type { Note } from "../score/score.js";
import { deviationsOf } from "./rules.js";

/** From a written time to the time when it is sung. */
export type TimeWarp = (sec: number) => number;

interface Lengthening {
  readonly startSec: number;
  readonly endSec: number;
  readonly extraSec: number;
}

/** The lengthenings are in order, and do not overlap. */
function stretched(lengthenings: readonly Lengthening[]): TimeWarp {
  const secs = [0, ...lengthenings.flatMap(({ startSec, endSec }) => [startSec, endSec])];
  const shiftsSec = [0];
  for (const { extraSec } of lengthenings) {
    const before = shiftsSec[shiftsSec.length - 1];
    shiftsSec.push(before, before + extraSec);
  }
  return (sec) => sec + interpolate(secs, shiftsSec, sec);
}

/** When an instant falls, with the tempo (1 + (w³ - 1) x)^(1/3) over the last 1.3 k seconds before the final note. */
export function finalRitard(sec: number, finalSec: number, k: number): number {
  const spanSec = Math.min(finalSec, 1.3 * k);
  if (spanSec === 0 || sec <= finalSec - spanSec) return sec;
  const fall = (1 / (1 + 3 * k)) ** 3 - 1;
  const x = Math.min(1, 1 - (finalSec - sec) / spanSec);
  return finalSec - spanSec + (spanSec * 1.5 * ((1 + fall * x) ** (2 / 3) - 1)) / fall + Math.max(0, sec - finalSec);
}

/** The lead's notes are lengthened and shortened, and the song is brought back to its written length. */
function noteByNote(lead: readonly Note[], amounts: RuleAmounts): TimeWarp {
  const lengthenings = deviationsOf(lead, amounts).map(({ extraSec }, i) => {
    const { startSec, endSec } = lead[i];
    return { startSec, endSec, extraSec: Math.max(extraSec, (startSec - endSec) / 2) };
  });
  const [firstSec, lastSec] = [lead[0].startSec, lead[lead.length - 1].endSec];
  const scale = (lastSec - firstSec) / (lastSec - firstSec + sum(lengthenings.map(({ extraSec }) => extraSec)));
  const moved = stretched(lengthenings);
  return (sec) => (sec <= firstSec || sec >= lastSec ? sec : firstSec + (moved(sec) - firstSec) * scale);
}

/** Where parts hold a fermata together, it counts once, over the shortest of their notes. */
function fermatas(parts: readonly (readonly Note[])[], before: TimeWarp, amount: number): TimeWarp {
  const lengthenings: Lengthening[] = [];
  const held = parts.flatMap((notes) => notes.filter(({ fermata }) => fermata));
  for (const note of held.sort((a, b) => a.endSec - b.endSec || b.startSec - a.startSec)) {
    const [startSec, endSec] = [before(note.startSec), before(note.endSec)];
    if (startSec >= (lengthenings.at(-1)?.endSec ?? 0))
      lengthenings.push({ startSec, endSec, extraSec: amount * (endSec - startSec) });
  }
  return stretched(lengthenings);
}

/** The first part leads. */
export function timeWarp(parts: readonly (readonly Note[])[], amounts: RuleAmounts): TimeWarp {
  if (!movesOnsets(amounts)) return (sec) => sec;
  const shaped = noteByNote(parts[0], amounts);
  const held = fermatas(parts, shaped, amounts.timing);
  const finalSec = held(shaped(Math.max(...parts.map((notes) => notes[notes.length - 1].startSec))));
  return (sec) => finalRitard(held(shaped(sec)), finalSec, amounts.finalRitard);
}

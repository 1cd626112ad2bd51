// For aliases with several boundaries inside them, oto.ini gives only what was sung and roughly when.
import { range } from "../../dsp/numbers.js";
import { SILENCE } from "../../phonetics/inventory.js";
import { EDGE_PAUSE, type Item, type Transcript } from "../align/transcript.js";
import type { OtoUnit } from "../plan.js";

const BETWEEN: Item = { phoneme: SILENCE, optionalCost: 2 };
/** Two aliases that arrive at one phoneme within this time are the same place. */
const SAME_PLACE_SEC = 0.2;
/** A link leads on from a syllable that began no longer ago than this. */
const LONGEST_SYLLABLE_SEC = 2;

export function transcriptFromOto(units: readonly OtoUnit[]): Transcript {
  const placeSec = (unit: OtoUnit): number => unit.offsetSec + unit.preutteranceSec;
  const items: Item[] = [];
  let last: OtoUnit | undefined;
  for (const unit of units.toSorted((a, b) => placeSec(a) - placeSec(b))) {
    const sinceSec = last ? placeSec(unit) - placeSec(last) : Infinity;
    if (sinceSec < SAME_PLACE_SEC && last?.after === unit.after) continue;
    const before = unit.before.filter((phoneme) => phoneme !== SILENCE);
    const joins = (count: number): boolean =>
      before.slice(0, count).every((phoneme, i) => items.at(i - count)?.phoneme === phoneme);
    const mayJoin = sinceSec < LONGEST_SYLLABLE_SEC && unit.before[0] !== SILENCE;
    const shared = mayJoin ? (range(1, before.length + 1).findLast(joins) ?? 0) : 0;
    if (shared === 0 && items.at(-1)?.phoneme !== SILENCE) items.push(last ? BETWEEN : EDGE_PAUSE);
    items.push(
      ...before.slice(shared).map((phoneme) => ({ phoneme })),
      { phoneme: unit.after, nearSec: placeSec(unit) },
      ...(unit.following ?? []).map((phoneme) => ({ phoneme })),
    );
    last = unit;
  }
  return { partial: true, items: last?.after === SILENCE ? items : [...items, EDGE_PAUSE] };
}

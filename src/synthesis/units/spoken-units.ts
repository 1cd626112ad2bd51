// Spoken lyrics are sung as they were spoken: each phoneme from its own place, stretched to its note.
import type { Bank } from "../../bank/bank.js";
import type { Segment } from "../../bank/units.js";
import { alignSequences } from "../../dsp/sequence-match.js";
import { phonemeDistance } from "../../phonetics/distance.js";
import { phoneme as featuresOf, isNucleus, SILENCE } from "../../phonetics/inventory.js";
import type { SelectedUnit } from "./unit-selection.js";

/** For each wanted phoneme, the spoken one that it is, or -1. */
export function matchPhonemes(wanted: readonly string[], spoken: readonly string[]): number[] {
  const cost = (a: string, b: string): number =>
    isNucleus(a) !== isNucleus(b) || (a === SILENCE) !== (b === SILENCE) ? 3 : 2.5 * phonemeDistance(a, b);
  return alignSequences(wanted.length, spoken.length, (i, k) => cost(wanted[i], spoken[k]));
}

/** Units that the speech lacks, such as a vowel that was only whispered, stay as they were chosen. */
export function asSpoken(bank: Bank, units: readonly SelectedUnit[]): SelectedUnit[] {
  const index = bank.units();
  const segments = [...index.phonemes].flatMap((symbol) => index.segmentsOf(symbol)).sort((a, b) => a.start - b.start);
  const partners = matchPhonemes(
    units.map(({ phoneme }) => phoneme),
    segments.map(({ phoneme }) => phoneme),
  );
  const own = (i: number): Segment | undefined => (units[i]?.phoneme === SILENCE ? undefined : segments[partners[i]]);
  return units.map((unit, i) => {
    const [before, segment, after] = [own(i - 1), own(i), own(i + 1)];
    if (unit.phoneme === SILENCE) {
      const halfOf = (edge: Segment | undefined): SelectedUnit["head"] =>
        edge?.phoneme === SILENCE ? { segment: edge, bare: false, cost: 0 } : undefined;
      return {
        ...unit,
        head: halfOf(before?.next),
        tail: halfOf(after?.previous),
        followsOn: before?.next?.phoneme === SILENCE,
      };
    }
    if (!segment) return { ...unit, followsOn: false };
    const followsOn =
      units[i - 1].phoneme === SILENCE
        ? segment.previous?.phoneme === SILENCE
        : !!before && before === segment.previous;
    const leadsOn =
      units[i + 1].phoneme === SILENCE ? segment.next?.phoneme === SILENCE : !!after && after === segment.next;
    // A vowel's way into or out of a sound that the song does not have there is left out.
    const half = (joined: boolean): SelectedUnit["head"] => ({
      segment,
      bare: !joined && isNucleus(segment.phoneme),
      cost: 0,
    });
    const glides = !!featuresOf(segment.phoneme).glidesTo;
    return {
      ...unit,
      head: half(followsOn),
      tail: half(leadsOn || glides),
      steady: undefined,
      stretched: true,
      followsOn,
    };
  });
}

import { clamp } from "../../dsp/numbers.js";
import { phoneme as featuresOf, isNucleus, isPlosive, SILENCE } from "../../phonetics/inventory.js";
import type { Label, OtoUnit } from "../plan.js";

/** Two regions further apart than this may have an unlabelled sound between them. */
const WIDEST_GAP_SEC = 0.2;
const MIN_PHONEME_SEC = 0.015;
const GAP_SEC = 0.007;
const SILENCE_SEC = 0.06;
const CLOSURE_SEC = 0.04;
const USUAL_CONSONANT_SEC = 0.09;

/** The phonemes from the preutterance on share the rest of the region. One that ends in silence runs on into it. */
function labelsFrom(phonemes: readonly string[], startSec: number, regionEndSec: number): Label[] {
  const sounds = phonemes.filter((phoneme) => phoneme !== SILENCE);
  const maxSec = sounds.length < phonemes.length ? 1.5 * USUAL_CONSONANT_SEC : Infinity;
  const eachSec = Math.min(maxSec, (regionEndSec - startSec) / Math.max(1, sounds.length));
  const boundarySec = (i: number): number => (i === phonemes.length ? regionEndSec : startSec + i * eachSec);
  return phonemes.map((phoneme, i) => ({
    phoneme,
    startSec: boundarySec(i),
    endSec: phoneme === SILENCE ? boundarySec(i) + SILENCE_SEC : boundarySec(i + 1),
  }));
}

/** A link may end in the plain consonant where the syllable after it starts with the palatal one. */
function continues(last: string, first: string): boolean {
  return first !== SILENCE && (last === first || featuresOf(first).palatalOf === last);
}

function labelsOfUnit(unit: OtoUnit, audioSec: number): Label[] {
  const boundarySec = Math.max(0, unit.offsetSec + unit.preutteranceSec);
  const regionEndSec = unit.cutoffSec < 0 ? unit.offsetSec - unit.cutoffSec : audioSec - unit.cutoffSec;
  const regionStartSec = Math.max(0, unit.offsetSec);
  if (boundarySec > audioSec || regionEndSec <= regionStartSec) return [];
  const endSec = Math.min(audioSec, Math.max(regionEndSec, boundarySec + MIN_PHONEME_SEC));
  const arrived = labelsFrom([unit.after, ...(unit.following ?? [])], boundarySec, endSec);
  if (unit.before.length === 0 && !isNucleus(unit.after)) {
    // A lone consonant fills its region, wherever the preutterance is. A stop's starts at the burst, so a closure is added.
    const startSec = Math.max(0, regionStartSec - (isPlosive(unit.after) ? CLOSURE_SEC : 0));
    return [{ ...arrived[0], startSec: Math.min(startSec, arrived[0].startSec) }, ...arrived.slice(1)];
  }
  if (unit.before.length === 0) return arrived;

  const [context, ...consonants] = unit.before;
  const fromSilence = context === SILENCE;
  const consonantsSec = fromSilence
    ? clamp(unit.preutteranceSec, 2 * MIN_PHONEME_SEC, 0.3)
    : clamp(unit.preutteranceSec / 2, 2 * MIN_PHONEME_SEC, USUAL_CONSONANT_SEC);
  const startOf = (i: number): number =>
    i === consonants.length ? boundarySec : boundarySec - consonantsSec * (1 - i / consonants.length);
  const firstSec = fromSilence ? startOf(0) - SILENCE_SEC : Math.min(regionStartSec, startOf(0) - MIN_PHONEME_SEC);
  return [
    { phoneme: context, startSec: firstSec, endSec: startOf(0) },
    ...consonants.map((phoneme, i) => ({
      phoneme,
      startSec: startOf(i),
      endSec: startOf(i + 1),
      startUnknown: i === 0 && !fromSilence,
    })),
    ...arrived,
  ];
}

/** Chains a recording's `oto.ini` lines into labels: the phoneme that one line ends in is the one that the next starts in. */
export function labelsFromOto(units: readonly OtoUnit[], audioSec: number): Label[] {
  const placeSec = (unit: OtoUnit): number => unit.offsetSec + unit.preutteranceSec;
  const labels: Label[] = [];
  for (const unit of units.toSorted((a, b) => placeSec(a) - placeSec(b))) {
    const [first, ...others] = labelsOfUnit(unit, audioSec);
    const last = labels.at(-1);
    if (!first || (last && first.endSec < last.startSec + MIN_PHONEME_SEC + GAP_SEC)) continue;
    if (!last) labels.push(first);
    else if (continues(last.phoneme, first.phoneme) && first.startSec - last.endSec < WIDEST_GAP_SEC) {
      labels[labels.length - 1] = { ...last, phoneme: first.phoneme, endSec: first.endSec };
    } else {
      // Labels that touch count as an articulation, so unrelated ones are kept apart.
      const keepsRoom = isNucleus(last.phoneme) ? first.startSec : last.endSec;
      const splitSec = Math.min(
        last.endSec,
        clamp(keepsRoom, last.startSec + MIN_PHONEME_SEC, first.endSec - MIN_PHONEME_SEC),
      );
      labels[labels.length - 1] = { ...last, endSec: splitSec };
      labels.push({ ...first, startSec: Math.max(first.startSec, splitSec + GAP_SEC) });
    }
    labels.push(...others);
  }
  return labels;
}

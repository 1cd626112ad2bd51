import { isNucleus, isSonorant } from "./inventory.js";

export interface Syllable {
  readonly onset: readonly string[];
  /** What the note holds: a vowel, or a consonant that is hummed or hissed. */
  readonly nucleus: string;
  readonly coda: readonly string[];
  /** The first consonant is doubled, as after Japanese っ. */
  readonly longOnset?: boolean;
  /** In Mandarin: 1 to 4, or 5 for the neutral tone. */
  readonly tone?: number;
}

const CLUSTERS = /^(s [ptk] [rlwj]|s [ptkmnlwf]|[pbkgf] [rlj]|[tdTS] r|[tdkgT] w|[mvh] j)$/;

function canStartSyllable(consonants: readonly string[]): boolean {
  return consonants.length === 1
    ? consonants[0] !== "N"
    : consonants.length === 0 || CLUSTERS.test(consonants.join(" "));
}

/** Splits phonemes into syllables, giving each the longest onset that English allows. */
export function syllabify(phonemes: readonly string[]): Syllable[] {
  if (phonemes.length === 0) return [];
  const nuclei = phonemes.flatMap((symbol, i) => (isNucleus(symbol) ? [i] : []));
  if (nuclei.length === 0) {
    const sonorant = phonemes.findLastIndex(isSonorant);
    nuclei.push(sonorant >= 0 ? sonorant : phonemes.length - 1);
  }
  const starts = nuclei.map((nucleus, i) => {
    if (i === 0) return 0;
    let start = Math.max(nuclei[i - 1] + 1, nucleus - 3);
    while (!canStartSyllable(phonemes.slice(start, nucleus))) start++;
    return start;
  });
  return nuclei.map((nucleus, i) => ({
    onset: phonemes.slice(starts[i], nucleus),
    nucleus: phonemes[nucleus],
    coda: phonemes.slice(nucleus + 1, starts[i + 1]),
  }));
}

export function phonemesOf(syllables: readonly Syllable[]): string[] {
  return syllables.flatMap(({ onset, nucleus, coda }) => [...onset, nucleus, ...coda]);
}

/** One syllable a note. Spare notes hold the last syllable, and spare syllables share the last note. */
export function spread(syllables: readonly Syllable[], noteCount: number): Syllable[][] {
  return Array.from({ length: noteCount }, (_, i) => syllables.slice(i, i === noteCount - 1 ? undefined : i + 1));
}

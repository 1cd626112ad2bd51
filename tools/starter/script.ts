// Lines of made-up syllables that hold as many wanted articulations as they can, chosen greedily.
import { argmax, range } from "../../src/dsp/numbers.js";
import { type Random, shuffled } from "../../src/dsp/random.js";
import { pairShares } from "../../src/node/files/package-files.js";
import { isNucleus, type Language, MORAIC_NASAL, SILENCE } from "../../src/phonetics/inventory.js";
import { nasalBefore, readJapanese } from "../../src/phonetics/japanese.js";
import { INITIALS, pinyinSyllable } from "../../src/phonetics/mandarin.js";
import { phonemesOf } from "../../src/phonetics/syllable.js";
import type { Line } from "./spelling.js";

type Phonemes = readonly string[];

const words = (text: string): string[] => text.trim().split(/\s+/);
const clusters = (text: string): string[][] => [[], ...words(text).map((cluster) => cluster.split("."))];

const ENGLISH = {
  onsets: clusters(`p b t d k g tS dZ f v T D s z S Z h m n l r w j p.l b.l k.l g.l f.l s.l p.r b.r t.r d.r k.r g.r f.r
    T.r S.r t.w k.w s.w s.p s.t s.k s.m s.n p.j b.j k.j f.j m.j v.j h.j s.t.r s.p.r s.k.r`),
  vowels: words("i I eI E { A O oU U u V @ 3` aI aU OI"),
  codas:
    clusters(`p b t d k g tS dZ f v T D s z S Z m n N l r n.t n.d n.z n.s n.tS n.dZ m.p m.z m.d N.k N.z l.d l.z l.t l.f
    l.p l.k l.v r.t r.d r.z r.k r.m r.n r.s r.T s.t s.k f.t k.t p.t t.s k.s p.s d.z v.z g.z v.d z.d S.t`),
};
const MORAE = `a i u e o n ya yu yo wa wi we wo fa fi fu fe fo tsu ti di she che je`;
const FINALS = `a o e er ai ei ao ou an en ang eng ong i ia ie iao iu ian in iang ing iong u ua uo uai ui uan un uang v ve ue`;
const WITHOUT_INITIAL = `yi ya ye yao you yan yin yang ying yong wu wa wo wai wei wan wen wang weng yu yue yuan yun`;

function syllablesOf(language: Language): Phonemes[] {
  if (language === "en")
    return ENGLISH.onsets.flatMap((onset) =>
      ENGLISH.vowels.flatMap((vowel) =>
        ENGLISH.codas.filter((coda) => onset.length + coda.length < 4).map((coda) => [...onset, vowel, ...coda]),
      ),
    );
  const joined = (starts: readonly string[], ends: string): string[] =>
    starts.flatMap((start) => words(ends).map((end) => start + end));
  if (language === "zh")
    return [...joined(["", ...INITIALS.keys()], FINALS), ...words(WITHOUT_INITIAL)].flatMap((text) => {
      const syllable = pinyinSyllable(text);
      return syllable ? [phonemesOf([syllable])] : [];
    });
  return [
    ...words(MORAE),
    ...joined(words("k g n h b p m r sh ch j"), "a i u e o"),
    ...joined(words("s z"), "a u e o"),
    ...joined(words("t d"), "a e o"),
    ...joined(words("ky gy ny hy by py my ry"), "a u o"),
  ].map((text) => readJapanese(text)?.[0] as Phonemes);
}

/** Rarer transitions, in a million, are left to be borrowed. One between consonants is borrowed with little loss. */
const MIN_PER_MILLION = { usual: 8, consonants: 150 };
const SYLLABLES_PER_LINE = 7;
const TRIED_SYLLABLES = 4000;

export function pairsIn(phonemes: Phonemes): string[] {
  return phonemes.slice(1).map((to, i) => `${phonemes[i]} ${to}`);
}

/** The transitions that a starter voice should have, such as `s t`, with their shares of the language's. */
export function wantedPairs(language: Language): Map<string, number> {
  const pairs = Object.entries(pairShares(language)).filter(([pair, share]) => {
    const hasVowel = pair.split(" ").some((symbol) => isNucleus(symbol) || symbol === SILENCE);
    return 1e6 * share >= (hasVowel ? MIN_PER_MILLION.usual : MIN_PER_MILLION.consonants);
  });
  return new Map(pairs);
}

/** ん takes the place of the consonant after it. */
function assimilated(syllables: readonly Phonemes[]): Phonemes[] {
  return syllables.map((one, i) => (one[0] === MORAIC_NASAL ? [nasalBefore(syllables[i + 1]?.[0])] : one));
}

/** Lines that hold the `missing` transitions, until a line would hold fewer than `minGain` of them. */
export function linesFor(
  language: Language,
  missing: Iterable<string>,
  minGain: number,
  random: Random,
  all = syllablesOf(language),
): Line[] {
  const [left, lines] = [new Set(missing), [] as Line[]];
  const gainOf = (phonemes: Phonemes): number => new Set(pairsIn(phonemes).filter((pair) => left.has(pair))).size;
  for (;;) {
    const [before, tried, syllables] = [left.size, shuffled(all, random).slice(0, TRIED_SYLLABLES), [] as Phonemes[]];
    const starts = [...left].map((pair) => pair.split(" ")[0]);
    for (const n of range(0, SYLLABLES_PER_LINE)) {
      const last = syllables.at(-1) ?? [SILENCE];
      const ending = n === SYLLABLES_PER_LINE - 1 ? [SILENCE] : [];
      const joinedTo = (next: Phonemes): Phonemes => [...assimilated([last, next])[0].slice(-1), ...next, ...ending];
      // Of equals, the shortest wins, and then one that leaves the next syllable something to add.
      const merit = (next: Phonemes): number =>
        last[0] === MORAIC_NASAL && next[0] === MORAIC_NASAL
          ? -Infinity
          : gainOf(joinedTo(next)) - 0.3 * next.length + (starts.includes(next[next.length - 1]) ? 0.5 : 0);
      const next = argmax(tried, merit);
      for (const pair of pairsIn(joinedTo(next))) left.delete(pair);
      syllables.push(next);
    }
    if (before - left.size < minGain) return lines;
    lines.push({ language, syllables: assimilated(syllables) });
  }
}

/** In clusters a speaker swallows consonants, so English has each of them between two vowels as well. */
export function openLines(language: Language, minGain: number, random: Random): Line[] {
  if (language !== "en") return [];
  const open = syllablesOf(language).filter((one) => one.length === 2 && isNucleus(one[1]));
  return linesFor(language, wantedPairs(language).keys(), minGain, random, open);
}

/** Each vowel of the language, drawn out after each of a few consonants that colour it little. */
export function heldLines(language: Language): Line[] {
  const all = syllablesOf(language).filter((one) => one.length <= 3);
  const vowels = [...new Set(all.flat().filter((symbol) => isNucleus(symbol) && symbol !== MORAIC_NASAL))];
  const syllables = [
    ["h", "x", "C", "p\\"],
    ["b", "b_0", "b'"],
  ].flatMap((onsets) =>
    vowels.map((vowel) =>
      argmax(all, (one) => 9 * Number(one.includes(vowel)) + 3 * Number(onsets.includes(one[0])) - 2 * one.length),
    ),
  );
  const size = 5;
  return range(0, Math.ceil(syllables.length / size)).map((i) => ({
    language,
    syllables: syllables.slice(size * i, size * (i + 1)),
    held: true,
  }));
}

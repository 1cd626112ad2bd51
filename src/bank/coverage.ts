import { isNucleus, type Language, phoneme, SILENCE } from "../phonetics/inventory.js";
import type { Bank } from "./bank.js";
import { describeBank } from "./description.js";

/** How many of one kind of articulation are recorded, out of those that the language has. */
export interface Coverage {
  readonly language: Language;
  readonly kind: string;
  readonly recorded: number;
  readonly possible: number;
}

const SOUNDS: Readonly<Record<Language, string>> = {
  en: "i I eI E { A O oU U u V 3` aI aU OI p b t d k g tS dZ f v T D s z S Z h m n N l r w j",
  ja: "a i M e o N\\ k g s z t d n h b p m 4 j w S dZ tS ts p\\ k' g' J C b' p' m' 4'",
  zh: "a A o 7 @ E i u y U i\\ i` 3` aI eI aU oU b_0 p_h m f d_0 t_h n l g_0 k_h x dz\\_0 ts\\_h s\\ dz`_0 ts`_h s` z` dz_0 ts_h s j w H N",
};

/** Japanese has no consonant before ん, and several that go with some vowels only. */
function occursInJapanese(from: string, to: string): boolean {
  if (isNucleus(from) || from === SILENCE) return true;
  if (from === "w") return to === "a";
  if (from === "ts" || from === "p\\") return to === "M";
  if (from === "j") return /^[aMo]$/.test(to);
  if (phoneme(from).palatalOf || /[SZ]$/.test(from)) return /^[aiMo]$/.test(to);
  return (/^[tdh]$/.test(from) ? /^[aeo]$/ : /^[aMeo]$/).test(to);
}

export function coverageOf(bank: Bank): Coverage[] {
  const units = bank.units();
  return bank.index.languages.flatMap((language) => {
    const sounds = SOUNDS[language].split(" ");
    const vowels = sounds.filter(isNucleus);
    const consonants = sounds.filter((symbol) => !isNucleus(symbol));
    const kinds: [string, string[], string[]][] = [
      ["consonant to vowel", consonants, vowels],
      ["vowel to consonant", vowels, consonants],
      ["vowel to vowel", vowels, vowels],
      ["consonant to consonant", consonants, consonants],
      ["after silence", [SILENCE], sounds],
      ["before silence", sounds, [SILENCE]],
    ];
    return kinds.flatMap(([kind, lefts, rights]) => {
      const pairs = lefts
        .flatMap((from) => rights.map((to) => [from, to]))
        .filter(([from, to]) => from !== to && (language !== "ja" || occursInJapanese(from, to)));
      const recorded = pairs.filter(([from, to]) => units.articulations(from, to).length > 0).length;
      return pairs.length > 0 ? [{ language, kind, recorded, possible: pairs.length }] : [];
    });
  });
}

/** The share of all transitions in a language's words that each pair, such as `s t`, makes up. */
export type PairShares = Readonly<Record<string, number>>;

export function shareCovered(shares: PairShares, has: (from: string, to: string) => boolean): number {
  return Object.entries(shares).reduce(
    (total, [pair, share]) => (has(...(pair.split(" ") as [string, string])) ? total + share : total),
    0,
  );
}

/** How many recordings there are of each phoneme running into each other one. */
export function coverageGrid(bank: Bank): { symbols: string[]; counts: number[][] } {
  const units = bank.units();
  const sounds = [
    ...new Set([
      ...bank.index.languages.flatMap((language) => SOUNDS[language].split(" ")),
      ...describeBank(bank).phonemes,
    ]),
  ];
  const symbols = [SILENCE, ...sounds.filter(isNucleus), ...sounds.filter((symbol) => !isNucleus(symbol))];
  return { symbols, counts: symbols.map((from) => symbols.map((to) => units.articulations(from, to).length)) };
}

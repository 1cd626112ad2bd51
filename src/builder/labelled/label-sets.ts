import { argmin, sum } from "../../dsp/numbers.js";
import { isPhoneme, type Language, SILENCE } from "../../phonetics/inventory.js";
import { INITIALS, pinyinFinal, pinyinSyllable } from "../../phonetics/mandarin.js";
import { languageOfSymbols, type Notation, readSymbol } from "../../phonetics/notations.js";
import { phonemesOf } from "../../phonetics/syllable.js";
import type { PlanOptions } from "../plan.js";

export interface LabelSet {
  readonly name: string;
  readonly language: Language;
  /** The inventory's symbols for a label, given those on either side of it. */
  read(symbol: string, next?: string, previous?: string): readonly string[] | undefined;
}

/** The closure of a doubled consonant, in Japanese labels. */
export const CLOSURE = "cl";
/** Pauses and breaths. */
const NOT_SUNG = /^(pau\d?|sil|sp|br|ap|ep|exh|h#|-|<[as]p>)$/i;
/** Vocal fry and faults, which are neither sung nor silent. */
export const SPECIAL_LABEL = /^(vf|edge|fry|trash|spn|glottalstop|gs)$/i;

function setOf(name: string, notation: Notation, language: Language): LabelSet {
  return { name, language, read: (symbol, next) => readSymbol(symbol, next, notation, language)?.slice(0, 1) };
}

/** The inventory's symbols as they are. */
export function ownSampa(symbols: readonly string[], lang: Language | undefined): LabelSet {
  return {
    name: "SAMPA",
    language: lang ?? languageOfSymbols(symbols) ?? "en",
    read: (one) => (isPhoneme(one) ? [one] : undefined),
  };
}

const isInitial = (symbol = ""): boolean => INITIALS.has(symbol) || /^[yw]$/.test(symbol);

/** An initial and a final change each other: the i of "zhi", the u of "ju", the y of "yue". */
function pinyinPair(initial: string, final = ""): string[] | undefined {
  const spelled = final
    .replace(/[1-5]$/, "")
    .replace(/^i[0r]$/, "i")
    .replace(/^En$/, "an")
    .replace(/^E$/, "e");
  const syllable = spelled ? pinyinSyllable((initial + spelled).replace(/^yv/, "yu")) : undefined;
  return syllable?.onset.length ? phonemesOf([syllable]) : undefined;
}

const PINYIN: LabelSet = {
  name: "Pinyin",
  language: "zh",
  read(symbol, next, previous = "") {
    if (isInitial(symbol))
      return pinyinPair(symbol, next)?.slice(0, 1) ?? INITIALS.get(symbol) ?? [symbol === "y" ? "j" : "w"];
    const final = pinyinFinal(symbol.replace(/[1-5]$/, ""));
    return final && ((isInitial(previous) ? pinyinPair(previous, symbol)?.slice(1) : undefined) ?? phonemesOf([final]));
  },
};

/** Data sets of several languages write each symbol's before it, as in `zh/ang`. */
function withoutTag(symbol: string): string {
  return symbol.replace(/^[a-z]{2,3}\//, "");
}

/** The set that reads the most of the labels. */
export function detectLabelSet(
  symbols: readonly string[],
  { lang, symbols: table }: Omit<PlanOptions, "warn"> = {},
): LabelSet {
  const own: LabelSet[] = table
    ? [{ name: "Your own", language: table.language, read: (one) => table.symbols.get(one) }]
    : [];
  const known = [
    setOf("ARPAbet", "arpabet", "en"),
    setOf("Japanese", "japanese", "ja"),
    setOf("SAMPA", "sampa", lang ?? languageOfSymbols(symbols) ?? "en"),
    PINYIN,
  ].filter((set) => !lang || set.language === lang);
  const sung = symbols
    .map(withoutTag)
    .filter((one) => one !== CLOSURE && !NOT_SUNG.test(one) && !SPECIAL_LABEL.test(one));
  // In the Japanese set these are devoiced vowels, but only i and u are devoiced often.
  const misses = (set: LabelSet, symbol: string): number =>
    !set.read(symbol) ? 1 : set.name === "Japanese" && /^[AEO]$/.test(symbol) ? 0.5 : 0;
  const best = argmin([...own, ...known], (set) => sum(sung.map((symbol) => misses(set, symbol))));
  const read: LabelSet["read"] = (symbol, next, previous) =>
    NOT_SUNG.test(symbol)
      ? [SILENCE]
      : best.read(withoutTag(symbol), next && withoutTag(next), previous && withoutTag(previous));
  return { ...best, read };
}

import { argmin, sum } from "../../dsp/numbers.js";
import { type Language, SILENCE } from "../../phonetics/inventory.js";
import { languageOfSymbols, type Notation, readSymbol } from "../../phonetics/notations.js";

export interface LabelSet {
  readonly name: string;
  readonly language: Language;
  /** The inventory's symbol for a label, given the one that follows it. */
  read(symbol: string, next?: string): string | undefined;
}

/** The closure of a doubled consonant, in Japanese labels. */
export const CLOSURE = "cl";
/** Pauses and breaths. */
const NOT_SUNG = /^(pau|sil|sp|br|ap|h#|-)$/i;

function setOf(name: string, notation: Notation, language: Language): LabelSet {
  return { name, language, read: (symbol, next) => readSymbol(symbol, next, notation, language)?.[0] };
}

/** The set that reads the most of the labels. */
export function detectLabelSet(symbols: readonly string[], language?: Language): LabelSet {
  const sets = [
    setOf("ARPAbet", "arpabet", "en"),
    setOf("Japanese", "japanese", "ja"),
    setOf("SAMPA", "sampa", language ?? languageOfSymbols(symbols) ?? "en"),
  ].filter((set) => !language || set.language === language);
  const sung = symbols.filter((symbol) => symbol !== CLOSURE && !NOT_SUNG.test(symbol));
  // In the Japanese set these are devoiced vowels, but only i and u are devoiced often.
  const misses = (set: LabelSet, symbol: string): number =>
    !set.read(symbol) ? 1 : set.name === "Japanese" && /^[AEO]$/.test(symbol) ? 0.5 : 0;
  const best = argmin(sets, (set) => sum(sung.map((symbol) => misses(set, symbol))));
  return { ...best, read: (symbol, next) => (NOT_SUNG.test(symbol) ? SILENCE : best.read(symbol, next)) };
}

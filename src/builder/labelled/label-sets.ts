import { cheapest } from "../../dsp/numbers.js";
import { fromArpabet } from "../../phonetics/arpabet.js";
import { type Language, SILENCE } from "../../phonetics/inventory.js";
import { beforeJapaneseI, fromJapaneseLabel } from "../../phonetics/japanese.js";
import { fromSampa, languageOfSymbol } from "../../phonetics/sampa.js";

export interface LabelSet {
  readonly name: string;
  readonly language: Language;
  /** The inventory's symbol for a label, given the one that follows it. */
  read(symbol: string, next?: string): string | undefined;
}

/** Pauses and breaths. */
const NOT_SUNG = /^(pau|sil|sp|br|ap|h#|-)$/i;

function sampaSet(language: Language): LabelSet {
  return { name: "SAMPA", language, read: (symbol) => fromSampa(symbol, language)?.[0] };
}

const JAPANESE: LabelSet = {
  name: "Japanese",
  language: "ja",
  read(symbol, next) {
    const found = fromJapaneseLabel(symbol);
    return found && next?.toLowerCase() === "i" ? beforeJapaneseI(found) : found;
  },
};

const ARPABET: LabelSet = { name: "ARPAbet", language: "en", read: fromArpabet };

/** The set that reads the most of the labels. */
export function detectLabelSet(symbols: readonly string[], language?: Language): LabelSet {
  const votes = (one: Language): number => symbols.filter((symbol) => languageOfSymbol(symbol) === one).length;
  const sampa = sampaSet(language ?? (votes("ja") > votes("en") ? "ja" : "en"));
  const sets = [ARPABET, JAPANESE, sampa].filter((set) => !language || set.language === language);
  const best = cheapest(sets, (set) => symbols.filter((symbol) => !NOT_SUNG.test(symbol) && !set.read(symbol)).length);
  return { ...best, read: (symbol, next) => (NOT_SUNG.test(symbol) ? SILENCE : best.read(symbol, next)) };
}

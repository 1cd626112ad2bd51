// The ways that other programs write phonemes.
import { fromArpabet } from "./arpabet.js";
import type { Language } from "./inventory.js";
import { beforeJapaneseI, fromJapaneseLabel } from "./japanese.js";
import { fromSampa, languageOfSymbol } from "./sampa.js";
import { symbolTable } from "./symbol-table.js";

export type Notation = "sampa" | "arpabet" | "japanese" | "vccv";

export const VCCV = symbolTable(`
  a=A @={ u=V 9=O e=E i=I E=i 6=U o=u 3=3\` A=eI I=aI O=oU 8=aU Q=OI x=@ &={ 1=I 0=O L=@+l Y=aI W=aU
  b ch=tS d dh=D dd=4 f g h hh=h j=dZ k l m n ng=N nk=N+k p r s sh=S t th=T v w y=j z zh=Z`);

/** The language that most of the SAMPA symbols belong to. */
export function languageOfSymbols(symbols: readonly string[]): Language | undefined {
  const votes = symbols.map(languageOfSymbol);
  // Mandarin shares its vowels with both of the others, and no other uses its own symbols.
  if (votes.filter((vote) => vote === "zh").length > symbols.length / 10) return "zh";
  const lead = votes.filter((vote) => vote === "ja").length - votes.filter((vote) => vote === "en").length;
  return lead === 0 ? undefined : lead > 0 ? "ja" : "en";
}

/** The inventory's symbols for a written one. `next` is the symbol after it, and `language` settles SAMPA's `e` and `u`. */
export function readSymbol(
  symbol: string,
  next: string | undefined,
  notation: Notation,
  language: Language,
): readonly string[] | undefined {
  if (notation === "sampa") return fromSampa(symbol, language);
  if (notation === "vccv") return VCCV.get(symbol);
  const found = notation === "arpabet" ? fromArpabet(symbol) : fromJapaneseLabel(symbol);
  if (!found) return undefined;
  return [notation === "japanese" && next?.toLowerCase() === "i" ? beforeJapaneseI(found) : found];
}

/** Phonemes separated by spaces, as our SAMPA. Undefined if there are none, or one is not of the notation. */
export function toSampa(text: string, notation: Notation, language?: Language): string | undefined {
  const symbols = text.split(/\s+/).filter(Boolean);
  const spoken = language ?? languageOfSymbols(symbols) ?? "en";
  const read = symbols.map((symbol, i) => readSymbol(symbol, symbols[i + 1], notation, spoken));
  return read.length > 0 && read.every(Boolean) ? read.flat().join(" ") : undefined;
}

import type { Language } from "./inventory.js";
import { readJapanese } from "./japanese.js";
import { textOf, type Word } from "./lyric-text.js";
import { languageOfSymbols } from "./notations.js";
import { bracketedSymbols } from "./sampa.js";

/** A few English words pass for romaji, such as "no", "go" and "home". This many different ones rarely do. */
const SURE_ROMAJI_WORDS = 5;

/**
 * The language of lyrics in Latin letters or SAMPA; kana is Japanese whatever this says. `voiceLanguage` settles
 * what could be either.
 */
export function inferLanguage(words: readonly Word[], voiceLanguage: Language = "en"): Language {
  const textsOf = (kind: Word["kind"]): string[] => words.filter((word) => word.kind === kind).map(textOf);
  const latin = [...new Set(textsOf("latin").filter((text) => /[a-z]/i.test(text)))];
  const kana = textsOf("characters").length > 0;
  if (latin.length > 0) {
    const romaji = latin.filter((word) => readJapanese(word)).length;
    const likely = kana || voiceLanguage === "ja" || romaji >= SURE_ROMAJI_WORDS;
    return romaji >= 0.9 * latin.length && likely ? "ja" : "en";
  }
  const symbols = textsOf("sampa").flatMap((text) => bracketedSymbols(text) ?? []);
  return languageOfSymbols(symbols) ?? (kana ? "ja" : voiceLanguage);
}

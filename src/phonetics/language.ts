import type { Language } from "./inventory.js";
import { hasKana, readJapanese } from "./japanese.js";
import { bracketedSymbols, languageOfSymbol } from "./sampa.js";

/** A few English words pass for romaji, such as "no", "go" and "home". This many different ones rarely do. */
const SURE_ROMAJI_WORDS = 5;

/**
 * The language of lyrics in Latin letters or SAMPA; kana is Japanese whatever this says. `voiceLanguage` settles
 * what could be either.
 */
export function inferLanguage(words: readonly string[], voiceLanguage: Language = "en"): Language {
  const latin = [...new Set(words.filter((word) => !bracketedSymbols(word) && /[a-z]/i.test(word)))];
  const kana = words.some(hasKana);
  if (latin.length > 0) {
    const romaji = latin.filter((word) => readJapanese(word)).length;
    const likely = kana || voiceLanguage === "ja" || romaji >= SURE_ROMAJI_WORDS;
    return romaji >= 0.9 * latin.length && likely ? "ja" : "en";
  }
  const votes = words.flatMap((word) => bracketedSymbols(word) ?? []).map(languageOfSymbol);
  const lead = votes.filter((vote) => vote === "ja").length - votes.filter((vote) => vote === "en").length;
  if (lead === 0) return kana ? "ja" : voiceLanguage;
  return lead > 0 ? "ja" : "en";
}

import { languageOfCharacters } from "./hanzi.js";
import type { Language } from "./inventory.js";
import { hasKana, readJapanese } from "./japanese.js";
import { textOf, type Word } from "./lyric-text.js";
import { readPinyin, showsTone } from "./mandarin.js";
import { languageOfSymbols } from "./notations.js";
import { bracketedSymbols } from "./sampa.js";

/** A few English words pass for romaji or pinyin, such as "no", "go" and "long". This many different ones rarely do. */
const SURE_WORDS = 5;
/** Japanese of more characters than this has kana in it. */
const LONGEST_BARE_KANJI = 7;

function languageOfWriting(characters: string, voiceLanguage: Language): Language | undefined {
  if (characters === "") return undefined;
  // A Mandarin score may mark a melisma with ー.
  if (hasKana(characters.replaceAll("ー", ""))) return "ja";
  const han = characters.replaceAll("ー", "");
  if (han === "") return undefined;
  return languageOfCharacters(han) ?? (voiceLanguage === "ja" && han.length <= LONGEST_BARE_KANJI ? "ja" : "zh");
}

function languageOfSpelling(words: readonly string[], hint: Language): Language {
  const mostly = (reads: (word: string) => unknown, share = 0.9): boolean =>
    words.filter(reads).length >= share * words.length;
  const [romaji, pinyin] = [mostly(readJapanese), mostly(readPinyin)];
  if (mostly((word) => showsTone(word) && readPinyin(word) && !(hint === "ja" && romaji), 0.5)) return "zh";
  if ((hint === "zh" && pinyin) || (hint === "ja" && romaji)) return hint;
  if (romaji && words.length >= SURE_WORDS) return "ja";
  const telling = words.some((word) => /^(x|q[^u]|zh)|[iu]ang|iao|[jx]ian/i.test(word));
  return pinyin && (telling || words.length >= SURE_WORDS) ? "zh" : "en";
}

export interface Languages {
  /** Of Latin letters and SAMPA. */
  readonly letters: Language;
  /** Of Chinese characters. Kana is Japanese whatever this says. */
  readonly characters: Language;
}

/** `given` overrides, and `voiceLanguage` settles what could be either. */
export function inferLanguages(words: readonly Word[], given?: Language, voiceLanguage: Language = "en"): Languages {
  const textsOf = (kind: Word["kind"]): string[] => words.filter((word) => word.kind === kind).map(textOf);
  const written = given && given !== "en" ? given : languageOfWriting(textsOf("characters").join(""), voiceLanguage);
  const latin = [...new Set(textsOf("latin").filter((text) => /\p{Script=Latin}/u.test(text)))];
  const symbols = textsOf("sampa").flatMap((text) => bracketedSymbols(text) ?? []);
  const hint = written ?? voiceLanguage;
  const letters = given ?? (latin.length > 0 ? languageOfSpelling(latin, hint) : (languageOfSymbols(symbols) ?? hint));
  return { letters, characters: written ?? letters };
}

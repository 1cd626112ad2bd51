import { isCommonEnglish, plainWord } from "./english.js";
import { foreignLanguageOf } from "./foreign.js";
import { languageOfCharacters } from "./hanzi.js";
import {
  type Language,
  LYRIC_LANGUAGES,
  type LyricLanguage,
  ROMANCE_LANGUAGES,
  type RomanceLanguage,
} from "./inventory.js";
import { hasKana, readJapanese } from "./japanese.js";
import { textOf, type Word } from "./lyric-text.js";
import { readPinyin, showsTone } from "./mandarin.js";
import { languageOfSymbols } from "./notations.js";
import { bracketedSymbols } from "./sampa.js";

export function isRomance(language: LyricLanguage | undefined): language is RomanceLanguage {
  return ROMANCE_LANGUAGES.includes(language as RomanceLanguage);
}

/** The language whose phonemes serve for another. */
export function soundsOf(language: LyricLanguage): Language {
  return isRomance(language) ? "en" : language;
}

const NAMES: Readonly<Record<LyricLanguage, RegExp>> = {
  en: /^(en|engl?|english)$/,
  ja: /^(ja|jp|jpn|japa?n?|japanese)$/,
  zh: /^(zh|zho|chi|chin|chinese|cmn|mandarin)$/,
  la: /^(la|lat|latin)$/,
  it: /^(it|ita|ital|italian|italiano)$/,
  es: /^(es|spa|span|spanish|español|espanol)$/,
};

/** The language that a file states, by a name or a tag such as `en-GB`, if it is one that can be sung. */
export function statedLanguage(name: string | undefined): LyricLanguage | undefined {
  const word =
    name
      ?.trim()
      .toLowerCase()
      .split(/[-_ ,(]/)[0] ?? "";
  return LYRIC_LANGUAGES.find((language) => NAMES[language].test(word));
}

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

type Spelling = Pick<Languages, "letters" | "foreign">;

/** "Take me home" can be read as romaji, and "sing a song" nearly as pinyin. A lone mora tells nothing. */
async function looksEnglish(words: readonly string[], minCount: number): Promise<boolean> {
  const telling = words.filter((word) => readJapanese(word)?.length !== 1);
  const common = (await Promise.all(telling.map((word) => isCommonEnglish(plainWord(word))))).filter(Boolean);
  return common.length >= Math.max(minCount, 0.75 * telling.length);
}

async function languageOfSpelling(all: readonly string[], hint: Language, hasCharacters: boolean): Promise<Spelling> {
  const words = [...new Set(all)];
  const mostly = (reads: (word: string) => unknown, share = 0.9): boolean =>
    words.filter(reads).length >= share * words.length;
  const [romaji, pinyin] = [mostly(readJapanese), mostly(readPinyin)];
  if (mostly((word) => showsTone(word) && readPinyin(word) && !(hint === "ja" && romaji), 0.5))
    return { letters: "zh" };
  const foreign = hasCharacters
    ? undefined
    : await foreignLanguageOf(all, mostly(readJapanese, 0.7) || mostly(readPinyin, 0.7));
  if (foreign) return foreign.code ? { letters: foreign.code } : { letters: "en", foreign: foreign.name };
  if ((romaji || pinyin) && (await looksEnglish(words, hint === "zh" ? 3 : 2))) return { letters: "en" };
  if ((hint === "zh" && pinyin) || (hint === "ja" && romaji)) return { letters: hint };
  if (romaji && words.length >= SURE_WORDS) return { letters: "ja" };
  const telling = words.some((word) => /^(x|q[^u]|zh)|[iu]ang|iao|[jx]ian/i.test(word));
  return { letters: pinyin && (telling || words.length >= SURE_WORDS) ? "zh" : "en" };
}

export interface Languages {
  /** Of Latin letters and SAMPA. */
  readonly letters: LyricLanguage;
  /** Of Chinese characters. Kana is Japanese whatever this says. */
  readonly characters: Language;
  /** The name of the language that the letters seem to be in, if they are sung as English for want of it. */
  readonly foreign?: string;
}

/** `given` overrides, and `voiceLanguage` settles what could be either. */
export async function inferLanguages(
  words: readonly Word[],
  given?: LyricLanguage,
  voiceLanguage: Language = "en",
): Promise<Languages> {
  const textsOf = (kind: Word["kind"]): string[] => words.filter((word) => word.kind === kind).map(textOf);
  const written =
    given === "ja" || given === "zh" ? given : languageOfWriting(textsOf("characters").join(""), voiceLanguage);
  const latin = textsOf("latin").filter((text) => /\p{Script=Latin}/u.test(text));
  const symbols = textsOf("sampa").flatMap((text) => bracketedSymbols(text) ?? []);
  const hint = written ?? voiceLanguage;
  const spelling = given
    ? { letters: given, foreign: given === "en" ? (await foreignLanguageOf(latin, false))?.name : undefined }
    : latin.length > 0
      ? await languageOfSpelling(latin, hint, !!written)
      : { letters: languageOfSymbols(symbols) ?? hint };
  return { ...spelling, characters: written ?? soundsOf(spelling.letters) };
}

/** The language whose sounds a recording of these words has. */
export async function recordedLanguageOf(words: readonly Word[], given?: LyricLanguage): Promise<Language> {
  const { letters, characters } = await inferLanguages(words, given);
  return words.some(({ kind }) => kind === "latin") ? soundsOf(letters) : characters;
}

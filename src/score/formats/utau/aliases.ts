// A UTAU project may name a bank's aliases in place of lyrics.
import { hasKana, readJapanese } from "../../../phonetics/japanese.js";
import { readPinyin } from "../../../phonetics/mandarin.js";

/** Rests, releases such as `a R`, breaths and glottal stops. */
const NOT_SUNG =
  /^(([a-zN*-]{1,4} ?)?(息|吸|吐|・)[^ぁ-ヶ]*|([a-z]{1,4}\d? |[N*-] )?(R|br|breath|AP|SP)(\d*|_.*|[A-G]#?\d)|([aiueonN*-] )?r|pau|sil|[aiueonN] -|)$/;
/** The sound before, a kana, and the name of a pitch or a colour. Kanji that are no such name are part of the lyric. */
const KANA_ALIAS = /^(?:[-*_aiueonN] ?|[↑↓])?([ぁ-ゖァ-ヺー]+)(?:[ -~↑↓→←]|[強弱囁裏])*$/;
const LATIN_ALIAS = /^(?:([-*]|[a-z]{1,4}\d?|N) )?([a-z]+)(_.*|[A-G]#?\d.*)?$/;

export function isSung(lyric: string): boolean {
  return !NOT_SUNG.test(lyric);
}

type BankLanguage = "ja" | "zh";

/** In CVVC a link such as `a k` only leads to the next note's consonant, so it holds the vowel. `- k` comes before any. */
function fromAlias(lyric: string, lang: BankLanguage, hasKanaToo: boolean): string {
  const kana = KANA_ALIAS.exec(lyric)?.[1];
  const [, before, sound] = LATIN_ALIAS.exec(lyric) ?? [];
  if (kana || !sound || (lang === "ja" && before && !/^[-*aiueonN]$/.test(before))) return kana ?? lyric;
  const hasVowel = /[aiueo]|^[ln]v$/.test(sound) || (sound === "n" && lang === "ja" && !hasKanaToo);
  if (hasVowel) return (lang === "ja" ? readJapanese(sound) : readPinyin(sound)) ? sound : lyric;
  if (sound.length > 3 || (!before && sound === "n")) return lyric;
  return before === "-" ? "R" : "-";
}

/** Aliases in Latin letters could pass for two English words, so they count only where many notes have that form. */
function bankLanguageOf(sung: readonly string[]): BankLanguage | undefined {
  if (sung.filter(hasKana).length > sung.length / 4) return "ja";
  const aliases = sung.map((lyric) => LATIN_ALIAS.exec(lyric) ?? []);
  if (aliases.filter(([, before, , suffix]) => before || suffix).length <= sung.length / 4) return undefined;
  const syllables = aliases.flatMap(([, , sound]) => (/[aiueo]/.test(sound ?? "") ? [sound] : []));
  const mostly = (reads: (text: string) => boolean): boolean => syllables.filter(reads).length > 0.9 * syllables.length;
  return mostly((text) => readJapanese(text)?.length === 1)
    ? "ja"
    : mostly((text) => readPinyin(text)?.length === 1)
      ? "zh"
      : undefined;
}

/** The lyrics without UTAU's marks, and the language if it took their form to tell. */
export function plainLyrics(written: readonly string[]): { lyrics: string[]; lang?: BankLanguage } {
  const lyrics = written.map((lyric) =>
    lyric
      .trim()
      .replace(/^[?!]\s*(?=.)/, "")
      .replace(/^\.\.\.$/, "+"),
  );
  const [lang, hasKanaToo] = [
    bankLanguageOf(lyrics.filter((lyric) => isSung(lyric) && !/^[-+]\W?$/.test(lyric))),
    lyrics.some(hasKana),
  ];
  return {
    lyrics: lyrics.map((lyric) =>
      lang && isSung(lyric) && !lyric.includes("[") ? fromAlias(lyric, lang, hasKanaToo) : lyric,
    ),
    lang: hasKanaToo ? undefined : lang,
  };
}

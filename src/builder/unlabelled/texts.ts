// What was sung, from words, from phoneme symbols, or from a recording's name.
import { InputError, quoted, type Warn } from "../../input/errors.js";
import { fromArpabet } from "../../phonetics/arpabet.js";
import { isNucleus, type Language, MORAIC_NASAL, phoneme } from "../../phonetics/inventory.js";
import { hasKana, readJapanese, toHiragana } from "../../phonetics/japanese.js";
import { isMelisma } from "../../phonetics/lyric-text.js";
import { pronounce } from "../../phonetics/lyrics.js";
import { readPinyin } from "../../phonetics/mandarin.js";
import type { Syllable } from "../../phonetics/syllable.js";
import { type Item, SYLLABLE_PAUSE, type Transcript, transcriptOf } from "../align/transcript.js";
import { CLOSURE, type LabelSet, SPECIAL_LABEL } from "../labelled/label-sets.js";

export interface SungWord {
  readonly text: string;
  readonly syllables: readonly (Syllable & { readonly sec?: number })[];
}

/** A voice keeps ん under one name, wherever it is made. */
export function asRecorded(syllable: Syllable, language: Language): Syllable {
  return language === "ja" && phoneme(syllable.nucleus).manner === "nasal"
    ? { ...syllable, nucleus: MORAIC_NASAL }
    : syllable;
}

export function fromWords(words: readonly SungWord[], language: Language): Transcript {
  const itemsOf = ({ text: word, syllables }: SungWord): Item[] =>
    syllables.flatMap((syllable, i) => {
      const { onset, nucleus, coda, longOnset } = asRecorded(syllable, language);
      const consonants = (symbols: readonly string[]): Item[] => symbols.map((symbol) => ({ phoneme: symbol, word }));
      return [
        ...(i > 0 ? [SYLLABLE_PAUSE] : []),
        ...consonants(longOnset ? onset.slice(0, 1) : []).map((item) => ({ ...item, closureOnly: true })),
        ...consonants(onset),
        { phoneme: nucleus, word, weight: syllable.sec ?? 1 },
        ...consonants(coda),
      ];
    });
  return transcriptOf(words.map(itemsOf));
}

export function wordsIn(text: string): string[] {
  return (text.replace(/^#.*/gm, "").match(/\[[^\]]*\]|[^\s[]+/g) ?? []).filter((word) => !isMelisma(word));
}

export async function fromLyrics(text: string, where: string, language: Language, warn: Warn): Promise<Transcript> {
  const words = wordsIn(text);
  const lyrics = words.map((word) => ({ text: word, where, afterRest: false }));
  const syllables = await pronounce(lyrics, { language, warn, mustBeExact: true });
  return fromWords(
    words.map((word, i) => ({ text: word, syllables: syllables[i] })),
    language,
  );
}

/** An item for each phoneme, pauses included. The first of each symbol's keeps it as written. */
export function fromSymbols(written: readonly string[], where: string, set: LabelSet): Transcript {
  const symbols = written.filter((symbol) => !SPECIAL_LABEL.test(symbol));
  const items = symbols.flatMap((symbol, i): Item[] => {
    const closureOnly = symbol === CLOSURE;
    const found = closureOnly
      ? set.read(symbols[i + 1] ?? "pau", symbols[i + 2])?.slice(0, 1)
      : set.read(symbol, symbols[i + 1], symbols[i - 1]);
    if (!found) throw new InputError(`${where}: ${quoted(symbol)} is not a phoneme of the ${set.name} set.`);
    const whispered = set.language === "ja" && /^[AIUEO]$/.test(symbol);
    return found.map((sound, k) => ({
      phoneme: closureOnly && isNucleus(sound) ? "?" : sound,
      symbol: k === 0 ? symbol : undefined,
      closureOnly,
      ...(whispered && { weight: 0.3 }),
    }));
  });
  return transcriptOf([items]);
}

/** Pitches, numbers and the words that recorders put in names. */
const NOT_SYLLABLE = /^([A-G][#b]?\d|\d+|\(\d+\)|R|take\d*|sample|demo|audio|)$/;

/** The syllables in a reclist's file name, such as `_かかきかく`, `ka-ka-ki_A3`, `_ba_ba` or `k_ae_t`. */
export function syllablesInName(name: string, language: Language): string | undefined {
  const pieces = name
    .normalize("NFC")
    .split(/[-_ +']/)
    .filter((piece) => !NOT_SYLLABLE.test(piece))
    .map((piece) => piece.replace(/([A-G]#?)?\d+$/, ""));
  if (pieces.length === 0) return undefined;
  if (language === "zh") return pieces.every(readPinyin) ? pieces.join(" ") : undefined;
  if (language === "en") return pieces.every(fromArpabet) ? `[${pieces.map(fromArpabet).join(" ")}]` : undefined;
  // A name may give its syllables twice, in kana and in romaji.
  const kana = hasKana(name) ? toHiragana(name).match(/[ぁ-ゖー]+/g) : undefined;
  return (kana ?? pieces).every(readJapanese) ? (kana ?? pieces).join(" ") : undefined;
}

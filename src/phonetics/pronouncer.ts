import { quoted } from "../input/errors.js";
import { dictionaryKey, type Pronunciation } from "./dictionary.js";
import type { Doubts } from "./doubts.js";
import { plainWord } from "./english.js";
import { SOLFEGE } from "./english-extras.js";
import { fitToPieces } from "./english-fit.js";
import { knownEnglish } from "./english-forms.js";
import { readEnglish, type Setting } from "./english-words.js";
import type { LyricLanguage } from "./inventory.js";
import { GEMINATE, LONG_VOWEL, type Mora, readJapanese } from "./japanese.js";
import { isRomance, soundsOf } from "./language.js";
import { textOf, type Word } from "./lyric-text.js";
import { readPinyin } from "./mandarin.js";
import { readRomance } from "./romance.js";
import { bracketedSymbols, fromSampa } from "./sampa.js";
import { type Syllable, spread, syllabify } from "./syllable.js";

export const LA: Syllable = { onset: ["l"], nucleus: "A", coda: [] };

/** The syllables for each piece of a word. */
type Shares = Syllable[][];

/** Gives each piece of a word its syllables. Words come in order, since っ reaches into the next. */
export class Pronouncer {
  private doubleNext = false;
  /** The other ways to sing the word that was read last. */
  otherReadings: Shares[] = [];

  constructor(
    private readonly language: LyricLanguage,
    private readonly own: ReadonlyMap<string, Pronunciation>,
    private readonly doubts: Doubts,
  ) {}

  async read(word: Word, where: string, setting: Setting & { readonly isSolfege: boolean }): Promise<Shares> {
    this.otherReadings = [];
    const [text, pieces] = [textOf(word), word.pieces.map((piece) => piece.text)];
    const entry = this.own.get(dictionaryKey(text));
    const romaji = word.kind === "latin" && this.language === "ja";
    const spelled = entry ? "kana" in entry && entry.kana : (word.kind === "characters" || romaji) && text;
    const morae = spelled ? readJapanese(spelled) : undefined;
    if (morae) return this.fromMorae(morae, entry || !romaji ? [] : pieces, pieces.length);
    const pinyin = entry
      ? "pinyin" in entry && entry.pinyin
      : word.kind === "pinyin"
        ? text
        : this.language === "zh" && pieces.filter(Boolean).join("-");
    const toned = pinyin ? pinyin.split(" ").map(readPinyin) : [undefined];
    if (!toned.includes(undefined))
      return spread(
        toned.flatMap((syllables) => syllables ?? []),
        pieces.length,
      );
    if (word.kind === "sampa") return spread(this.fromSampa(bracketedSymbols(text) ?? [], where), pieces.length);
    this.doubleNext = false;
    if (entry && "phonemes" in entry) return spread(syllabify(entry.phonemes), pieces.length);
    if (setting.isSolfege) return spread(syllabify(SOLFEGE.get(plainWord(text)) ?? []), pieces.length);
    if (/(?!\p{Script=Latin})\p{L}/u.test(text) || !/[a-z\d&]/i.test(text + plainWord(text))) {
      this.doubts.unreadable(where, text);
      return pieces.map((piece) => (piece ? [LA] : []));
    }
    if (isRomance(this.language) && !/\d/.test(text)) return readRomance(pieces, this.language);
    return this.fromEnglish(pieces, where, setting);
  }

  fromSampa(symbols: readonly string[], where: string, language = soundsOf(this.language)): Syllable[] {
    const wrong = symbols.find((symbol) => !fromSampa(symbol, language));
    if (wrong !== undefined) {
      this.doubts.unsingable(
        `${where}: ${quoted(wrong)} is not a SAMPA symbol. Separate symbols with spaces, as in [t w I n].`,
      );
      return [LA];
    }
    return syllabify(symbols.flatMap((symbol) => fromSampa(symbol, language) ?? [])).map((syllable) =>
      this.doubled(syllable),
    );
  }

  private doubled(syllable: Syllable): Syllable {
    const longOnset = this.doubleNext;
    this.doubleNext = false;
    return longOnset ? { ...syllable, longOnset } : syllable;
  }

  /** Romaji that is cut between morae keeps its cuts. */
  private fromMorae(morae: readonly Mora[], pieces: readonly string[], count: number): Syllable[][] {
    const syllablesOf = (some: readonly Mora[]): Syllable[] =>
      some.flatMap((mora) => {
        this.doubleNext ||= mora === GEMINATE;
        if (mora === GEMINATE || mora === LONG_VOWEL) return [];
        return [this.doubled({ onset: mora.slice(0, -1), nucleus: mora[mora.length - 1], coda: [] })];
      });
    const cut = pieces.map((piece) => readJapanese(piece) ?? []);
    const keepsCuts = cut.every((some) => some.length > 0) && cut.flat().length === morae.length;
    return keepsCuts ? cut.map(syllablesOf) : spread(syllablesOf(morae), count);
  }

  private async fromEnglish(pieces: readonly string[], where: string, setting: Setting): Promise<Shares> {
    // In "a-ma-a-zing" a piece only draws out the vowel before it.
    const sung = [...pieces.keys()].filter(
      (i) => i === 0 || !/^[aeiouy]+$/.test(pieces[i]) || !pieces[i - 1].endsWith(pieces[i]),
    );
    const shortened = sung.map((i) => pieces[i]);
    const drawnOut = sung.length < pieces.length && (await knownEnglish(plainWord(shortened.join(""))));
    if (drawnOut && !(await knownEnglish(plainWord(pieces.join(""))))) {
      const shares = fitToPieces(drawnOut, shortened);
      return pieces.map((_, i) => shares[sung.indexOf(i)] ?? []);
    }
    const { readings, guessed } = await readEnglish(pieces, setting);
    if (guessed) this.doubts.guessed(where, guessed, readings[0]);
    const [chosen, ...others] = readings.map((phonemes) => fitToPieces(phonemes, pieces));
    this.otherReadings = others;
    return chosen;
  }
}

import { InputError, quoted, type Warn } from "../input/errors.js";
import { dictionaryKey, type Pronunciation } from "./dictionary.js";
import { plainWord } from "./english.js";
import { fitToPieces } from "./english-fit.js";
import { knownEnglish, readEnglish, SOLFEGE } from "./english-words.js";
import type { Language } from "./inventory.js";
import { GEMINATE, LONG_VOWEL, type Mora, readJapanese } from "./japanese.js";
import { textOf, type Word } from "./lyric-text.js";
import { readPinyin } from "./mandarin.js";
import { bracketedSymbols, fromSampa } from "./sampa.js";
import { type Syllable, spread, syllabify } from "./syllable.js";

/** Gives each piece of a word its syllables. Words come in order, since っ reaches into the next. */
export class Pronouncer {
  private doubleNext = false;
  private readonly guessed = new Set<string>();

  constructor(
    private readonly language: Language,
    private readonly own: ReadonlyMap<string, Pronunciation>,
    private readonly warn: Warn,
  ) {}

  async read(word: Word, where: string, isSolfege: boolean): Promise<Syllable[][]> {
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
    if (isSolfege) return spread(syllabify(SOLFEGE.get(plainWord(text)) ?? []), pieces.length);
    if (/(?!\p{Script=Latin})\p{L}/u.test(text) || !/[a-z\d&]/i.test(text + plainWord(text))) {
      throw new InputError(
        `${where}: cannot sing ${quoted(text)}, which is not English, Japanese or Mandarin that Cantilena can read. Write it as SAMPA in brackets, such as [s a], or give it in a --dictionary.`,
      );
    }
    return this.fromEnglish(pieces, where);
  }

  fromSampa(symbols: readonly string[], where: string, language = this.language): Syllable[] {
    const phonemes = symbols.flatMap((symbol) => {
      const found = fromSampa(symbol, language);
      if (found) return found;
      throw new InputError(
        `${where}: ${quoted(symbol)} is not a SAMPA symbol. Separate symbols with spaces, as in [t w I n].`,
      );
    });
    return syllabify(phonemes).map((syllable) => this.doubled(syllable));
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

  private async fromEnglish(pieces: readonly string[], where: string): Promise<Syllable[][]> {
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
    const { phonemes, guessed } = await readEnglish(pieces);
    if (guessed && !this.guessed.has(guessed))
      this.warn(`${where}: ${quoted(guessed)} is not in the dictionary; singing [${phonemes.join(" ")}].`);
    this.guessed.add(guessed ?? "");
    return fitToPieces(phonemes, pieces);
  }
}

import { InputError, quoted, type Warn } from "../input/errors.js";
import { guessEnglish, lookUpEnglish, plainWord } from "./english.js";
import type { Language } from "./inventory.js";
import { GEMINATE, hasKana, LONG_VOWEL, type Mora, readJapanese } from "./japanese.js";
import { inferLanguage } from "./language.js";
import { bracketedSymbols, fromSampa } from "./sampa.js";
import { type Syllable, syllabify } from "./syllable.js";

export interface Lyric {
  readonly text: string;
  /** Where it is written, for messages. */
  readonly where: string;
  readonly afterRest: boolean;
}

export interface LyricOptions {
  readonly language?: Language;
  readonly voiceLanguage?: Language;
  readonly warn: Warn;
}

/** The notes that one word is written under, without its melismas. */
interface Word {
  readonly notes: number[];
  text: string;
}

const LA: Syllable = { onset: ["l"], nucleus: "A", coda: [] };

function isMelisma(text: string): boolean {
  return /^(\+[~*]|[^\p{L}\p{N}[+]*)$/u.test(text);
}

/** A hyphen joins a lyric to the next, and `+` asks for the word's next syllable. */
function groupWords(lyrics: readonly Lyric[]): Word[] {
  const words: Word[] = [];
  let open = false;
  lyrics.forEach(({ text }, note) => {
    if (isMelisma(text)) return;
    const standsAlone = text.startsWith("[") || hasKana(text);
    const last = words.at(-1);
    const joins =
      text === "+" || ((open || text.startsWith("-")) && !standsAlone && /^[^[]*[a-z]/i.test(last?.text ?? ""));
    if (last && joins) {
      last.notes.push(note);
      if (text !== "+") last.text += `-${text}`;
    } else if (text !== "+") words.push({ notes: [note], text });
    open = text.endsWith("-") && !standsAlone;
  });
  return words;
}

/** One syllable a note. Spare notes hold the last syllable, and spare syllables share the last note. */
function spread(syllables: readonly Syllable[], noteCount: number): Syllable[][] {
  return Array.from({ length: noteCount }, (_, i) => syllables.slice(i, i === noteCount - 1 ? undefined : i + 1));
}

class Pronouncer {
  private doubleNext = false;
  private readonly guessed = new Set<string>();

  constructor(
    private readonly language: Language,
    private readonly warn: Warn,
  ) {}

  async syllables(text: string, where: string): Promise<Syllable[]> {
    const symbols = bracketedSymbols(text);
    const morae = !symbols && (this.language === "ja" || hasKana(text)) ? readJapanese(text) : undefined;
    if (morae) return this.fromMorae(morae);
    this.doubleNext = false;
    return syllabify(symbols ? this.fromSymbols(symbols, where) : await this.fromEnglish(text, where));
  }

  private fromMorae(morae: readonly Mora[]): Syllable[] {
    return morae.flatMap((mora) => {
      const longOnset = this.doubleNext;
      this.doubleNext = mora === GEMINATE;
      if (mora === GEMINATE || mora === LONG_VOWEL) return [];
      return [{ onset: mora.slice(0, -1), nucleus: mora[mora.length - 1], coda: [], ...(longOnset && { longOnset }) }];
    });
  }

  private fromSymbols(symbols: readonly string[], where: string): string[] {
    return symbols.flatMap((symbol) => {
      const found = fromSampa(symbol, this.language);
      if (found) return found;
      throw new InputError(
        `${where}: ${quoted(symbol)} is not a SAMPA symbol. Separate symbols with spaces, as in [t w I n].`,
      );
    });
  }

  private async fromEnglish(text: string, where: string): Promise<string[]> {
    if (text.includes("["))
      throw new InputError(`${where}: the bracket in ${quoted(text)} must enclose the whole lyric.`);
    const word = plainWord(text);
    if (!/[a-z]/.test(word) || /(?![\p{Script=Latin}ʼ])\p{L}/u.test(text)) {
      throw new InputError(
        `${where}: cannot sing ${quoted(text)}. Write English words, kana, romaji or SAMPA in brackets.`,
      );
    }
    const known = await lookUpEnglish(word);
    if (known) return known;
    const guess = await guessEnglish(word);
    if (!this.guessed.has(word))
      this.warn(`${where}: ${quoted(word)} is not in the dictionary; singing [${guess.join(" ")}].`);
    this.guessed.add(word);
    return guess;
  }
}

/** Gives a vowel to each melisma that has none before it to hold, and moves closing consonants to the last note. */
function holdVowels(notes: Syllable[][], lyrics: readonly Lyric[], warn: Warn): void {
  let held = -1;
  notes.forEach((syllables, i) => {
    if (syllables.length === 0 && held < 0) {
      warn(`${lyrics[i].where}: there is no vowel yet to hold; singing "la".`);
      syllables.push(LA);
    } else if (syllables.length === 0 && lyrics[i].afterRest) {
      const before = notes[held];
      const { nucleus, coda } = before[before.length - 1];
      before[before.length - 1] = { ...before[before.length - 1], coda: [] };
      syllables.push({ onset: [], nucleus, coda });
    }
    if (syllables.length > 0) held = i;
  });
}

/**
 * The syllables that start on each note. A note with none holds the vowel before it, whose closing consonants
 * then come at the end of the last such note.
 */
export async function pronounce(written: readonly Lyric[], options: LyricOptions): Promise<Syllable[][]> {
  const lyrics = written.map((lyric) => ({ ...lyric, text: lyric.text.trim() }));
  const words = groupWords(lyrics);
  const texts = words.map(({ text }) => text);
  const pronouncer = new Pronouncer(options.language ?? inferLanguage(texts, options.voiceLanguage), options.warn);
  const notes: Syllable[][] = lyrics.map(() => []);
  for (const word of words) {
    const syllables = await pronouncer.syllables(word.text, lyrics[word.notes[0]].where);
    for (const [i, share] of spread(syllables, word.notes.length).entries()) notes[word.notes[i]] = share;
  }
  holdVowels(notes, lyrics, options.warn);
  return notes;
}

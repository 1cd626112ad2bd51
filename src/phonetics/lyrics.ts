import { runsWhere, sum } from "../dsp/numbers.js";
import type { Warn } from "../input/errors.js";
import { spellOut } from "./characters.js";
import { type Dictionary, pronunciationsIn } from "./dictionary.js";
import { Doubts } from "./doubts.js";
import { plainWord } from "./english.js";
import { SOLFEGE } from "./english-extras.js";
import type { Setting } from "./english-words.js";
import { type Language, type LyricLanguage, MORAIC_NASAL } from "./inventory.js";
import { nasalBefore } from "./japanese.js";
import { inferLanguages } from "./language.js";
import { groupWords, isMelisma, textOf, type Word } from "./lyric-text.js";
import { languageOfSymbols } from "./notations.js";
import { LA, Pronouncer } from "./pronouncer.js";
import { phonemesOf, type Syllable, spread } from "./syllable.js";

export interface Lyric {
  readonly text: string;
  /** SAMPA that takes the place of the text's own pronunciation. */
  readonly phonemes?: string;
  /** Where it is written, for messages. */
  readonly where: string;
  readonly afterRest: boolean;
  readonly lengthSec?: number;
}

/** One way to sing a word: the SAMPA for each of its notes. */
export type WordReading = readonly { readonly note: number; readonly phonemes: string }[];

export interface LyricOptions {
  /** A lyric that cannot be read is an error, and is not sung on "la". */
  readonly mustBeExact?: boolean;
  /** Told of each word that can also be sung in other ways. */
  readonly onOtherReadings?: (readings: readonly WordReading[]) => void;
  readonly language?: LyricLanguage;
  readonly voiceLanguage?: Language;
  readonly dictionary?: Dictionary;
  readonly warn: Warn;
}

/** A word that lasts this long takes its strong form. */
const LONG_SEC = 0.4;
const NEIGHBOURS = 4;

/** A clause ends at punctuation, and at a rest that a capital follows. */
function settingsOf(words: readonly Word[], lyrics: readonly Lyric[]): Setting[] {
  const plain = words.map((word) => plainWord(textOf(word)));
  const opens = words.map(
    (word, i) =>
      i === 0 ||
      words[i - 1].endsClause ||
      (lyrics[word.pieces[0].note].afterRest && /^\p{Lu}/u.test(textOf(word)) && plain[i] !== "i"),
  );
  return words.map(({ pieces: [{ note }] }, i) => {
    let [start, end] = [i, i + 1];
    while (start > i - NEIGHBOURS && !opens[start]) start--;
    while (end <= i + NEIGHBOURS && end < words.length && !opens[end]) end++;
    const held = words[i - 1]?.pieces.at(-1)?.note === note ? [] : lyrics.slice(note, words[i + 1]?.pieces[0].note);
    const isLong = sum(held.map(({ lengthSec = 0 }) => lengthSec)) >= LONG_SEC;
    return { before: plain.slice(start, i).reverse(), after: plain.slice(i + 1, end), isLong };
  });
}

/** "Do" and "me" are words too, so only a run of names with one that is no word counts as solfège. */
function solfegeWords(words: readonly Word[]): Set<Word> {
  const names = words.map((word) => plainWord(textOf(word)));
  const runs = runsWhere(words.length, (i) => SOLFEGE.has(names[i])).filter(
    ({ start, end }) => end - start > 1 && names.slice(start, end).some((name) => /^(re|mi|fa|sol|ti|si)$/.test(name)),
  );
  return new Set(runs.flatMap(({ start, end }) => words.slice(start, end)));
}

/** ん is made where the consonant after it is, "the" opens before a vowel, and a third tone rises before another. */
function linkSyllables(notes: Syllable[][], lyrics: readonly Lyric[]): void {
  let next: Syllable | undefined;
  for (let i = notes.length - 1; i >= 0; i--) {
    const { text, phonemes, afterRest } = lyrics[i];
    if (/[，。！？；、,.!?;]$/.test(text) && next?.tone) next = undefined;
    const spelled = !phonemes && !text.includes("[");
    for (let k = notes[i].length - 1; k >= 0; k--) {
      const own = notes[i][k];
      const isThe = /^the$/i.test(text) && own.nucleus === "@" && next?.onset.length === 0;
      if (spelled && own.nucleus === MORAIC_NASAL) notes[i][k] = { ...own, nucleus: nasalBefore(next?.onset[0]) };
      else if (spelled && isThe) notes[i][k] = { ...own, nucleus: "i" };
      else if (own.tone === 3 && next?.tone === 3) notes[i][k] = { ...own, tone: 2 };
      next = own;
    }
    if (afterRest) next = undefined;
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
export async function pronounce(lyrics: readonly Lyric[], options: LyricOptions): Promise<Syllable[][]> {
  const hintOf = (note: number): string[] => lyrics[note].phonemes?.split(/\s+/).filter(Boolean) ?? [];
  const words = groupWords(
    lyrics.map((lyric, i) =>
      hintOf(i).length > 0 && /^\+$|\[/.test(lyric.text) !== isMelisma(lyric.text) ? { ...lyric, text: "[]" } : lyric,
    ),
  );
  const languages = await inferLanguages(words, options.language, options.voiceLanguage);
  const own = pronunciationsIn(options.dictionary);
  await spellOut(words, lyrics.length, own, languages);
  const doubts = new Doubts(options.warn, options.mustBeExact);
  const [pronouncer, solfege] = [new Pronouncer(languages.letters, own, doubts), solfegeWords(words)];
  const settings = settingsOf(words, lyrics);
  const read = async (word: Word, setting: Setting): Promise<Syllable[][]> => {
    const shares = await pronouncer.read(word, lyrics[word.pieces[0].note].where, {
      ...setting,
      isSolfege: solfege.has(word),
    });
    const others = pronouncer.otherReadings.map((other) =>
      word.pieces.map(({ note }, i) => ({ note, phonemes: phonemesOf(other[i]).join(" ") })),
    );
    if (others.length > 0) options.onOtherReadings?.(others);
    return shares;
  };
  const fromHint = (note: number): Syllable[] =>
    pronouncer.fromSampa(hintOf(note), lyrics[note].where, languageOfSymbols(hintOf(note)));
  const notes: Syllable[][] = lyrics.map(() => []);
  const hinted = new Set<number>();
  for (const [n, word] of words.entries()) {
    const { pieces } = word;
    const first = pieces[0].note;
    if (hinted.has(first) && pieces.length === 1) continue;
    const given = pieces.map(({ note }) => hintOf(note).length > 0 && !hinted.has(note));
    const onlyFirstWritten = pieces.every(({ text }, i) => i === 0 || (text === "" && !given[i]));
    let shares: Syllable[][] = [];
    if (given[0] && onlyFirstWritten) shares = spread(fromHint(first), pieces.length);
    else {
      if (given.includes(false)) shares = await read(word, settings[n]);
      shares = pieces.map(({ note }, i) => (given[i] ? fromHint(note) : hinted.has(note) ? [] : shares[i]));
    }
    pieces.forEach(({ note }, i) => {
      notes[note] = notes[note].concat(shares[i]);
      if (given[i]) hinted.add(note);
    });
  }
  doubts.tell(lyrics[0]?.where ?? "", languages.foreign);
  linkSyllables(notes, lyrics);
  holdVowels(notes, lyrics, options.warn);
  return notes;
}

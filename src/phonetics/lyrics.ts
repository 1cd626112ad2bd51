import { runsWhere } from "../dsp/numbers.js";
import type { Warn } from "../input/errors.js";
import { spellOut } from "./characters.js";
import { type Dictionary, pronunciationsIn } from "./dictionary.js";
import { plainWord } from "./english.js";
import { SOLFEGE } from "./english-words.js";
import { type Language, MORAIC_NASAL } from "./inventory.js";
import { nasalBefore } from "./japanese.js";
import { inferLanguages } from "./language.js";
import { groupWords, isMelisma, textOf, type Word } from "./lyric-text.js";
import { languageOfSymbols } from "./notations.js";
import { Pronouncer } from "./pronouncer.js";
import { type Syllable, spread } from "./syllable.js";

export interface Lyric {
  readonly text: string;
  /** SAMPA that takes the place of the text's own pronunciation. */
  readonly phonemes?: string;
  /** Where it is written, for messages. */
  readonly where: string;
  readonly afterRest: boolean;
}

export interface LyricOptions {
  readonly language?: Language;
  readonly voiceLanguage?: Language;
  readonly dictionary?: Dictionary;
  readonly warn: Warn;
}

const LA: Syllable = { onset: ["l"], nucleus: "A", coda: [] };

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
  const languages = inferLanguages(words, options.language, options.voiceLanguage);
  const own = pronunciationsIn(options.dictionary);
  await spellOut(words, lyrics.length, own, languages);
  const [pronouncer, solfege] = [new Pronouncer(languages.letters, own, options.warn), solfegeWords(words)];
  const fromHint = (note: number): Syllable[] =>
    pronouncer.fromSampa(hintOf(note), lyrics[note].where, languageOfSymbols(hintOf(note)));
  const notes: Syllable[][] = lyrics.map(() => []);
  const hinted = new Set<number>();
  for (const word of words) {
    const { pieces } = word;
    const first = pieces[0].note;
    if (hinted.has(first) && pieces.length === 1) continue;
    const given = pieces.map(({ note }) => hintOf(note).length > 0 && !hinted.has(note));
    const onlyFirstWritten = pieces.every(({ text }, i) => i === 0 || (text === "" && !given[i]));
    let shares: Syllable[][] = [];
    if (given[0] && onlyFirstWritten) shares = spread(fromHint(first), pieces.length);
    else {
      if (given.includes(false)) shares = await pronouncer.read(word, lyrics[first].where, solfege.has(word));
      shares = pieces.map(({ note }, i) => (given[i] ? fromHint(note) : hinted.has(note) ? [] : shares[i]));
    }
    pieces.forEach(({ note }, i) => {
      notes[note] = notes[note].concat(shares[i]);
      if (given[i]) hinted.add(note);
    });
  }
  linkSyllables(notes, lyrics);
  holdVowels(notes, lyrics, options.warn);
  return notes;
}

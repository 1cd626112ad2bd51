import type { Run } from "../dsp/numbers.js";
import { extended } from "../dsp/records.js";
import type { Language } from "../phonetics/inventory.js";
import { type LyricOptions, pronounce, type WordReading } from "../phonetics/lyrics.js";
import type { Syllable } from "../phonetics/syllable.js";
import { hasLyrics, type Note, type Track, whereIs } from "./score.js";

export interface SungNote extends Note {
  /** Those that start on this note. None if it holds the vowel before. */
  readonly syllables: readonly Syllable[];
  /** Other ways to sing the word that starts on this note. */
  readonly otherReadings?: readonly WordReading[];
}

/** A gap shorter than this is how a note was played, not a rest. */
export const SHORTEST_REST_SEC = 0.04;

export function touches(note: Note | undefined, next: Note | undefined): boolean {
  return !!note && !!next && next.startSec - note.endSec < SHORTEST_REST_SEC;
}

/** The runs of notes between rests. */
export function phraseRuns(notes: readonly Note[]): Run[] {
  const starts = notes.flatMap((note, i) => (touches(notes[i - 1], note) ? [] : [i]));
  return starts.map((start, i) => ({ start, end: starts[i + 1] ?? notes.length }));
}

const NO_WORDS: Readonly<Record<Language, string>> = { en: "[l A]", ja: "ら", zh: "[l a]" };

/** A track's notes with their lyrics pronounced. A track without lyrics is sung on "la". */
export async function sungNotes(
  track: Track,
  options: LyricOptions & { readonly notice?: (text: string) => void },
): Promise<SungNote[]> {
  const { notes } = track;
  const wordless = !hasLyrics(track);
  if (wordless) options.notice?.(`${whereIs(notes[0], 0)}: the track has no lyrics; singing "la".`);
  const lyrics = notes.map((note, i) => ({
    text: wordless ? NO_WORDS[options.voiceLanguage ?? "en"] : note.lyric,
    phonemes: note.phonemes,
    where: whereIs(note, i),
    afterRest: !touches(notes[i - 1], note),
    lengthSec: note.endSec - note.startSec,
  }));
  const others = new Map<number, readonly WordReading[]>();
  const onOtherReadings = (readings: readonly WordReading[]): unknown => others.set(readings[0][0].note, readings);
  const syllables = await pronounce(lyrics, { ...options, onOtherReadings });
  return notes.map((note, i) => extended(note, { syllables: syllables[i], otherReadings: others.get(i) }));
}

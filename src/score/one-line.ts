// Lyrics as people type them, with whole words, given out to notes by their syllables.
import type { LyricLanguage } from "../phonetics/inventory.js";
import { isMelisma } from "../phonetics/lyric-text.js";
import { type LyricOptions, pronounce } from "../phonetics/lyrics.js";
import type { Syllable } from "../phonetics/syllable.js";
import { splitLyrics } from "./formats/yaml/lyric-line.js";
import { type ReadScoreOptions, readScore } from "./read-score.js";
import type { Score } from "./score.js";

export interface SpelledPiece {
  /** For one note each. A word's later syllables are `+`. */
  readonly lyrics: readonly string[];
  readonly syllables: readonly Syllable[];
}

export async function spelledPieces(
  pieces: readonly string[],
  where: string,
  options: LyricOptions,
): Promise<SpelledPiece[]> {
  const sounds = await pronounce(
    pieces.map((text) => ({ text, where, afterRest: false })),
    options,
  );
  return sounds.map((syllables, i) => ({ syllables, lyrics: [pieces[i], ...syllables.slice(1).map(() => "+")] }));
}

/** `notes` are written as in a YAML score. A rest comes first, to leave room for a consonant. */
export async function scoreOfLine(
  words: string,
  notes: string,
  options: ReadScoreOptions & { readonly tempo?: number; readonly lang?: LyricLanguage },
): Promise<Score> {
  const { tempo = 120, lang: language } = options;
  const read = (lyrics: string | undefined, given: ReadScoreOptions): Promise<Score> =>
    readScore(
      Object.entries({ tempo, notes: `r:0.5 ${notes}`, lyrics })
        .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${JSON.stringify(value)}\n`))
        .join(""),
      { ...given, fileName: "the line" },
    );
  const [pieces, count] = [splitLyrics(words), (await read(undefined, {})).tracks[0].notes.length];
  if (pieces.length >= count) return read(words, options);
  const spelled = await spelledPieces(pieces, "the line", { language, warn: () => {} });
  return read(spelled.flatMap(({ lyrics }) => lyrics).join(" "), options);
}

/** The pieces of a text that have sounds of their own. Lines that start with `#` are comments. */
export function wordPieces(text: string): string[] {
  return splitLyrics(text.replace(/^#.*/gm, "")).filter((piece) => !isMelisma(piece) && !/^[+_]$/.test(piece));
}

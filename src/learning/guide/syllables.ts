// Where in a sung guide each syllable of its lyrics lies.
import { alignTakes, whereItDeparts } from "../../builder/align/align.js";
import type { PlacedItem } from "../../builder/align/align-take.js";
import { observe } from "../../builder/align/observations.js";
import { fromWords } from "../../builder/unlabelled/texts.js";
import { InputError } from "../../input/errors.js";
import { SILENCE } from "../../phonetics/inventory.js";
import { recordedLanguageOf } from "../../phonetics/language.js";
import { groupWords } from "../../phonetics/lyric-text.js";
import type { LyricOptions } from "../../phonetics/lyrics.js";
import { phonemesOf, type Syllable } from "../../phonetics/syllable.js";
import { type SpelledPiece, spelledPieces, wordPieces } from "../../score/one-line.js";

export interface GuideSyllable {
  readonly lyric: string;
  readonly syllable: Syllable;
  /** Where each of its phonemes starts, and where the last ends. */
  readonly boundariesSec: readonly number[];
}

/** A piece with no syllable of its own, such as っ, is written with the one before. */
function withSounds(pieces: readonly SpelledPiece[]): SpelledPiece[] {
  const kept: SpelledPiece[] = [];
  for (const piece of pieces) {
    const before = piece.syllables.length === 0 ? kept.pop() : undefined;
    if (before)
      kept.push({ ...before, lyrics: before.lyrics.with(0, before.lyrics[0].replace(/-$/, "") + piece.lyrics[0]) });
    else if (piece.syllables.length > 0) kept.push(piece);
  }
  return kept;
}

function placedSyllables(pieces: readonly SpelledPiece[], items: readonly PlacedItem[]): GuideSyllable[] {
  const sounding = items.filter(({ phoneme }) => phoneme !== SILENCE);
  const sung = sounding.flatMap((item, i) =>
    item.closureOnly ? [] : [sounding[i - 1]?.closureOnly ? { ...item, startSec: sounding[i - 1].startSec } : item],
  );
  return pieces.flatMap(({ lyrics, syllables }) =>
    syllables.map((syllable, i) => {
      const own = sung.splice(0, phonemesOf([syllable]).length);
      return {
        lyric: lyrics[i],
        syllable,
        boundariesSec: [...own.map(({ startSec }) => startSec), own[own.length - 1].endSec],
      };
    }),
  );
}

/** `samples` are at 44.1 kHz. */
export async function alignLyrics(
  samples: Float32Array,
  lyrics: string,
  fileName: string,
  options: LyricOptions,
): Promise<GuideSyllable[]> {
  const texts = wordPieces(lyrics);
  if (texts.length === 0) throw new InputError("The lyrics hold no words.");
  const pieces = withSounds(await spelledPieces(texts, "the lyrics", options));
  const grouped = groupWords(texts.map((text) => ({ text })));
  const language = await recordedLanguageOf(grouped, options.language);
  const words = pieces.map(({ lyrics: [text], syllables }) => ({ text, syllables }));
  const [alignment] = alignTakes([observe(samples)], [fromWords(words, language)]);
  if (alignment.items.length === 0) throw new InputError(`${fileName}: it is too short for the lyrics.`);
  if (alignment.doubt >= 1)
    options.warn(
      `${fileName}: it may not match the lyrics: ${whereItDeparts(alignment)}. Give all the words as they are sung.`,
    );
  return placedSyllables(pieces, alignment.items);
}

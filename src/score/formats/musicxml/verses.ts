import { childOf, childrenOf, textIn, type XmlElement } from "../../../input/xml.js";
import { isLabel } from "../../../phonetics/lyric-marks.js";
import { timesOf } from "./directions.js";

export interface PrintedSyllable {
  readonly text: string;
  readonly begins: boolean;
  /** Its word goes on. */
  readonly continues: boolean;
  /** The times through its bar, from 1, on which it is sung, if the file says. */
  readonly times?: readonly number[];
}

/** By the name of the line of lyrics. */
export type Syllables = Map<string, PrintedSyllable>;

interface Worded {
  readonly syllables: Syllables;
  readonly afterRest: boolean;
  /** The bar, if it lies in an ending. */
  readonly ending?: number;
}

/** Where a verse has no words for this many syllables of another, those are a refrain and not a melisma. */
const REFRAIN_SYLLABLES = 4;
/** In print these are words that an editor supplied, though they would pass for SAMPA. */
const EDITORS_WORD = /^\[([IaAOoe])\]/;

export function syllablesOf(note: XmlElement): Syllables {
  const syllables: Syllables = new Map();
  for (const lyric of childrenOf(note, "lyric")) {
    const pieces = childrenOf(lyric, "text", "elision").map(({ name, text }) => (name === "text" ? text : "‿"));
    const text = childOf(lyric, "humming")
      ? "[m]"
      : pieces.join("").replace(/\s+/g, " ").trim().replace(EDITORS_WORD, "$1");
    const line = lyric.attributes.number ?? lyric.attributes.name ?? "1";
    if (!text || isLabel(text) || /translation/i.test(line) || syllables.has(line)) continue;
    const last = childrenOf(lyric, "syllabic").at(-1)?.text.trim();
    const continues = last === "begin" || last === "middle";
    syllables.set(line, { text, continues, times: timesOf(lyric), begins: textIn(lyric, "syllabic") === "begin" });
  }
  return syllables;
}

/** The lines that are verses, in order. A chorus is none, unless it is all there is. */
export function versesOf(notes: readonly { readonly syllables: Syllables }[]): string[] {
  const lines = [...new Set(notes.flatMap(({ syllables }) => [...syllables.keys()]))];
  const verses = lines.filter((line) => !/chorus|refrain/i.test(line));
  return (verses.length > 0 ? verses : lines).sort(new Intl.Collator("en", { numeric: true }).compare);
}

/** The syllable that each note of a voice has in one verse. Where the verse has no words, the first line's are sung. */
export function wordsOfVerse(
  notes: readonly Worded[],
  verse: string,
  verses: readonly string[],
): (PrintedSyllable | undefined)[] {
  const words = notes.map(({ syllables }) => syllables.get(verse));
  const other = ({ syllables }: Worded): PrintedSyllable | undefined =>
    syllables.get(verses.find((line) => syllables.has(line)) ?? "") ?? syllables.values().next().value;
  const wordedEndings = new Set(notes.filter((_, i) => words[i]).map(({ ending }) => ending));
  for (let start = 0, end = 0; start < notes.length; start = end + 1) {
    end = start;
    while (end < notes.length && !notes[end].syllables.has(verse)) end++;
    const gap = notes.slice(start, end);
    const refrain = gap.filter(other).length >= REFRAIN_SYLLABLES;
    let nothingToHold = start === 0;
    gap.forEach((note, i) => {
      nothingToHold ||= note.afterRest || (note.ending !== undefined && !wordedEndings.has(note.ending));
      if (refrain || nothingToHold) words[start + i] = other(note);
    });
  }
  return words;
}

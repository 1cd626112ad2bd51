// Which lines of a printed score sing. A hymn has its words printed once, and a piano part may have text under it.
import { argmax, firstIndexAbove, median } from "../../dsp/numbers.js";
import { quoted, someOf } from "../../input/errors.js";
import { isChord } from "../../phonetics/lyric-marks.js";
import type { Note, Track } from "../score.js";
import type { ReadContext } from "./common.js";

export type PartKind = "voice" | "instrument" | "unknown";

export interface Line extends Track {
  readonly kind: PartKind;
  /** The lines of one staff or part have the same number. */
  readonly part: number;
}

const VOICES =
  /\b(sopran|mezzo|alt\b|alt[ou]|contralt|t[eé]nor|barit|baryt|treble|descant|cant[ou]|discant|superius|quint[ou]|voice|voix|vo[cz][aei]|vox|sing|chor(?!d)|ch[oœ]e?[iu]r|coro|wom[ae]n|m[ae]n\b|ladies|frauen|männer|boys|girls|congregation)|^[SATB]([./ ]*[SATB12I]){0,2}\.?$|ソプラノ|アルト|テノール|[女男][高低]音/i;
const INSTRUMENTS =
  /pian|klavier|clav|keyb|org[ae]n|orgel|orgue|harp|cemb|continuo|guit|gitar|lute|viol|cell|contrab|double|string|fl[uöa]u?t|oboe|clari|bassoon|fagot|sax|recorder|horn|corn|trump|tromb|tuba|brass|timp|drum|perc|synth|pad\b|bell|accomp|chords|orch|reduction|hand|\b[lr]\.?h\b|electric|acoustic|fretless|ピアノ|钢琴/i;

/** "Bass" alone may be either, and so may a name that says nothing. */
export function kindOfName(name: string): PartKind {
  return INSTRUMENTS.test(name) ? "instrument" : VOICES.test(name) ? "voice" : "unknown";
}

/** Notes that were played by hand start this far apart. */
const TOGETHER_SEC = 0.06;
const SUNG_PITCHES = { lowest: 41, highest: 84 };

function wordedNotes({ notes }: Track): Note[] {
  return notes.filter(({ lyric }) => /[\p{L}\p{N}[]/u.test(lyric));
}

function isMark(text: string): boolean {
  return !/\p{L}/u.test(text) || /^([LR]\.? ?H\.?|m\.? ?[gds]\.?|ped\.?|[ivIV]+\d*)$/.test(text) || isChord(text);
}

/** Bar numbers, figures and a word or two for the player are no lyrics, where another line has real ones. */
function hasStrayText(line: Line, mostWords: number): boolean {
  const worded = wordedNotes(line);
  const words = worded.filter(({ lyric }) => !isMark(lyric)).length;
  const isSparse = line.kind !== "voice" && words < mostWords / 4 && words <= line.notes.length / 10;
  return worded.length > 0 && (words === 0 ? mostWords > 0 || line.kind === "instrument" : isSparse);
}

/** The share of a line's syllables that start with a note of another. */
function agreement(source: Line, { notes }: Line): number {
  const [starts, syllables] = [notes.map(({ startSec }) => startSec), wordedNotes(source)];
  const met = syllables.filter(
    ({ startSec }) => starts[firstIndexAbove(starts, startSec - TOGETHER_SEC)] < startSec + TOGETHER_SEC,
  );
  return met.length / syllables.length;
}

function singsWith(line: Line, source: Line, isChoir: boolean): boolean {
  // A second voice with few notes only gives another verse its rhythm.
  if (line.part === source.part) return agreement(source, line) >= (source.kind === "instrument" ? 0.8 : 0.3);
  if (line.kind !== "unknown") return line.kind === "voice";
  const middle = median(line.notes.map(({ pitch }) => pitch));
  const inRange = middle >= SUNG_PITCHES.lowest && middle <= SUNG_PITCHES.highest;
  const doubles = line.notes.every(({ pitch }, i) => (pitch - source.notes[i]?.pitch) % 12 === 0);
  const isBass = isChoir && /\bbass|^b$|バス/i.test(line.name);
  return (
    inRange && (isBass || (!doubles && agreement(source, line) >= 0.85 && line.notes.length < 2 * source.notes.length))
  );
}

/**
 * Each syllable goes to the note that starts with it. Failing that it goes to a free note that starts before the next
 * syllable, as in a suspension, or else it cuts the note that is sounding in two. In a rest it is not sung.
 */
function withWordsOf(source: Line, { notes }: Line): Note[] {
  const [syllables, starts] = [wordedNotes(source), notes.map(({ startSec }) => startSec)];
  const placed = notes.map((): Note[] => []);
  const sung = syllables.map((syllable, i) => {
    const next = firstIndexAbove(starts, syllable.startSec - TOGETHER_SEC);
    const limitSec = syllables[i + 1]?.startSec ?? source.notes[source.notes.length - 1].endSec;
    const isFree = starts[next] < Math.max(limitSec - TOGETHER_SEC, syllable.startSec + TOGETHER_SEC);
    const at = isFree ? next : notes[next - 1]?.endSec > syllable.startSec + TOGETHER_SEC ? next - 1 : undefined;
    if (at !== undefined) placed[at].push(syllable);
    return at !== undefined;
  });
  // A word whose next syllable is not sung must not run into the word after.
  const lyrics = new Map(syllables.map((one, i) => [one, sung[i + 1] ? one.lyric : one.lyric.replace(/-$/, "")]));
  return notes.flatMap((note, i) => {
    if (placed[i].length === 0 || note.lyric) return [note];
    const inside = placed[i].filter(
      ({ startSec }, k) => k === 0 || (startSec > note.startSec && startSec < note.endSec),
    );
    return inside.map((syllable, k) => ({
      ...note,
      lyric: lyrics.get(syllable) ?? "",
      startSec: k === 0 ? note.startSec : syllable.startSec,
      endSec: inside[k + 1]?.startSec ?? note.endSec,
    }));
  });
}

/** Takes stray text away, and gives the vocal lines that lack words those of the line that they move with. */
export function withSharedWords(written: readonly Line[], { fileName, notice, warn }: ReadContext): Track[] {
  const mostWords = written.reduce(
    (max, line) => Math.max(max, wordedNotes(line).filter(({ lyric }) => !isMark(lyric)).length),
    0,
  );
  const lines = written.map((line) => {
    if (!hasStrayText(line, mostWords)) return line;
    const texts = someOf(
      wordedNotes(line).map(({ lyric }) => quoted(lyric)),
      3,
    );
    warn(`${fileName}: ${line.name} has the text ${texts}, which does not look like lyrics; not sung.`);
    return { ...line, notes: line.notes.map((note) => ({ ...note, lyric: "" })) };
  });
  const sources = lines.filter((line) => wordedNotes(line).length >= Math.max(1, mostWords / 4));
  const isChoir = lines.filter(({ kind }) => kind === "voice").length > 1;
  const takers = new Map<Line, string[]>();
  const tracks = lines.map((line): Track => {
    const { kind: _, part: __, ...track } = line;
    const own = wordedNotes(line).length;
    const offers =
      sources.includes(line) || own > line.notes.length / 4
        ? []
        : sources.filter((source) => singsWith(line, source, isChoir));
    if (offers.length === 0 || line.notes.length === 0) return track;
    const source = argmax(offers, (one) => agreement(one, line) - 0.01 * Math.abs(line.part - one.part - 0.25));
    takers.set(source, [...(takers.get(source) ?? []), line.name]);
    return { ...track, lang: source.lang, notes: withWordsOf(source, line) };
  });
  for (const [source, names] of takers)
    notice(`${fileName}: the words of ${source.name} are also sung by ${names.join("; ")}.`);
  return tracks;
}

/** Two singers on one staff are often written as chords. Where most notes are, the lower ones are a line of their own. */
export function isDivided(twoNoteChords: number, notes: number): boolean {
  return notes >= 4 && twoNoteChords >= notes / 2;
}

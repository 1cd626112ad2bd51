// One voice of one part, from its written notes to the notes that are sung.
import { argmin, firstIndexAbove, lerp } from "../../../dsp/numbers.js";
import { checkNoteCount } from "../../check.js";
import { DB_PER_LOUDNESS, NORMAL_LOUDNESS } from "../../controls.js";
import { type Curve, curveReader, type Point, withCurves } from "../../curves.js";
import type { Note } from "../../score.js";
import type { PartKind } from "../choir.js";
import { type ReadContext, topLine } from "../common.js";
import type { Bar, PrintedNote } from "./bars.js";
import { loudnessCurve } from "./directions.js";
import type { Signs, Visit } from "./repeats.js";
import { type PrintedSyllable, wordsOfVerse } from "./verses.js";

/** What all parts share. */
export interface BarPlan {
  readonly signs: readonly Signs[];
  /** Where each bar starts as written, and then where the last one ends. */
  readonly writtenBeats: readonly number[];
  readonly visits: readonly (Visit & { readonly beat: number })[];
  secAt(beat: number): number;
}

export interface XmlPart {
  readonly name: string;
  readonly kind: PartKind;
  readonly bars: readonly Bar[];
}

/** One voice of a part, or with `isLower` the lowest notes of its chords. */
export interface XmlVoice {
  readonly part: XmlPart;
  readonly voice: string;
  readonly verses: readonly string[];
  readonly isLower: boolean;
}

type Played = { -readonly [Key in keyof Note]: Note[Key] } & {
  syllable?: PrintedSyllable;
  grace: boolean;
  tied: boolean;
};

const GRACE_SEC = 0.09;
const SLACK = 1e-6;

function writtenNotes(
  { bars }: XmlPart,
  voice: string,
  layout: BarPlan,
): (PrintedNote & { bar: number; afterRest: boolean; ending?: number })[] {
  let endBeat = -Infinity;
  return bars.flatMap(({ notes }, bar) =>
    notes
      .filter((note) => note.voice === voice)
      .map((note) => {
        const beat = layout.writtenBeats[bar] + note.beat;
        const afterRest = beat > endBeat + SLACK;
        endBeat = beat + note.beats;
        return { ...note, bar, afterRest, ending: layout.signs[bar].endings && bar };
      }),
  );
}

function playedNotes(
  { part, voice, verses, isLower }: XmlVoice,
  layout: BarPlan,
  { fileName, verse }: ReadContext,
): Played[] {
  const written = writtenNotes(part, voice, layout);
  const bars = written.map(({ bar }) => bar);
  const wordsByVerse = new Map<string, (PrintedSyllable | undefined)[]>();
  const played: Played[] = [];
  for (const { bar, pass, time, beat } of layout.visits) {
    const line = verses[(typeof verse === "number" ? verse - 1 : pass) % verses.length];
    const words = wordsByVerse.get(line) ?? wordsOfVerse(written, line, verses);
    wordsByVerse.set(line, words);
    const [first, end] = [firstIndexAbove(bars, bar - 1), firstIndexAbove(bars, bar)];
    const { notes = [], directions = [], number } = part.bars[bar] ?? {};
    const sings = (note: PrintedNote): boolean => note.syllables.has(line);
    // A second voice may be there only to give another verse its rhythm.
    const ownWords = written.slice(first, end).filter(({ syllables }) => syllables.size > 0);
    if (ownWords.length > 0 && !ownWords.some(sings) && notes.some(sings) && notes[0].voice !== voice) continue;
    for (let i = first; i < end; i++) {
      const note = written[i];
      if (note.times && !note.times.includes(time)) continue;
      const timed = [...note.syllables.values()].find(({ times }) => times?.includes(time));
      const { pitch, tied } = isLower ? argmin([note, ...note.lower], (one) => one.pitch) : note;
      const accented = directions.some((one) => one.accent && Math.abs(one.beat - note.beat) < SLACK);
      played.push({
        ...(accented && { attack: { type: "sharp" } }),
        ...note.marks,
        pitch,
        startSec: layout.secAt(beat + note.beat),
        endSec: layout.secAt(beat + note.beat + note.beats),
        lyric: "",
        where: `${fileName}: ${part.name}, bar ${number}`,
        syllable: (typeof verse !== "number" && timed) || words[i],
        grace: note.beats === 0,
        tied,
      });
    }
    checkNoteCount(played.length, fileName);
  }
  return played;
}

/** A tied note with a syllable of its own is sung anew, since the tie is then another verse's. */
function withTiesMerged(notes: readonly Played[]): Played[] {
  const merged: Played[] = [];
  for (const note of notes) {
    const last = merged.at(-1);
    const joins = note.tied && !note.syllable && last?.pitch === note.pitch && !last.grace;
    if (!joins || Math.abs(last.endSec - note.startSec) > 0.01) merged.push(note);
    else merged[merged.length - 1] = { ...note, ...last, endSec: note.endSec };
  }
  return merged;
}

/** Grace notes take the start of their note, and its syllable. Where none follows, they take the end of the last. */
function placeGraces(notes: readonly Played[]): void {
  for (let start = 0, end = 0; start < notes.length; start = end + 1) {
    end = start;
    while (notes[end]?.grace) end++;
    const graces = notes.slice(start, end);
    if (graces.length === 0) continue;
    const beatSec = graces[0].startSec;
    const leads = Math.abs(notes[end]?.startSec - beatSec) < SLACK;
    const host: Played | undefined = notes[leads ? end : start - 1];
    if (!host || (!leads && Math.abs(host.endSec - beatSec) > SLACK)) continue;
    const lengthSec = Math.min(graces.length * GRACE_SEC, (host.endSec - host.startSec) / 2);
    const [fromSec, toSec] = leads ? [beatSec, beatSec + lengthSec] : [beatSec - lengthSec, beatSec];
    graces.forEach((grace, i) => {
      [grace.startSec, grace.endSec] = [i, i + 1].map((k) => lerp(fromSec, toSec, k / graces.length));
    });
    if (leads) host.startSec = toSec;
    else host.endSec = fromSec;
    if (leads && !graces.some(({ syllable }) => syllable))
      [graces[0].syllable, host.syllable] = [host.syllable, undefined];
  }
}

function withLyrics(notes: readonly Played[]): Note[] {
  let next: PrintedSyllable | undefined;
  return notes
    .toReversed()
    .map(({ syllable, grace: _, tied: __, ...note }) => {
      const runsOn = syllable?.continues && next && !next.begins && !syllable.text.endsWith("-");
      next = syllable ?? next;
      return { ...note, lyric: (syllable?.text ?? "") + (runsOn ? "-" : "") };
    })
    .reverse();
}

/** Each bar has the dynamics that are written there, however it is reached. */
function levelCurve({ bars }: XmlPart, { writtenBeats, visits, secAt }: BarPlan): Curve {
  const written = loudnessCurve(
    bars.flatMap(({ directions }, bar) => directions.map((one) => ({ ...one, beat: writtenBeats[bar] + one.beat }))),
  );
  if (written.length === 0) return [];
  const [loudnessAt, beats] = [curveReader(written), written.map(([beat]) => beat)];
  return visits.flatMap(({ bar, beat }) => {
    const [from, to] = [writtenBeats[bar], Math.max(writtenBeats[bar], writtenBeats[bar + 1] - 0.004)];
    return [from, ...beats.slice(firstIndexAbove(beats, from), firstIndexAbove(beats, to)), to].map(
      (at): Point => [secAt(beat + at - from), DB_PER_LOUDNESS * (loudnessAt(at) - NORMAL_LOUDNESS)],
    );
  });
}

export function sungLine(voice: XmlVoice, layout: BarPlan, context: ReadContext): Note[] {
  const notes = withTiesMerged(playedNotes(voice, layout, context));
  placeGraces(notes);
  const singable = withLyrics(notes).filter(({ pitch }) => pitch >= 0 && pitch <= 127);
  return withCurves(topLine(singable), { levelDb: [levelCurve(voice.part, layout)] });
}

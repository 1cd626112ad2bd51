// The notes of a sung guide.
import { type Contour, heldValue } from "../../analysis/contour.js";
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { median, runsWhere } from "../../dsp/numbers.js";
import type { Note } from "../../score/score.js";
import { SHORTEST_REST_SEC } from "../../score/sung-notes.js";
import type { TempoMap } from "../../score/tempo-map.js";
import { type NoteStart, transcribeVowel } from "../transcribe.js";
import type { GuideSyllable } from "./syllables.js";

export interface GuideNote extends Note {
  /** Where its vowel gives way to a consonant or the next note. */
  readonly vowelEndSec: number;
  /** The one that starts on it. */
  readonly syllable?: GuideSyllable;
}

const SHORTEST_VOICING_SEC = 0.08;
/** Without words, a gap shorter than this is taken for a consonant. */
const LONGEST_CONSONANT_SEC = 0.15;
const GRID_BEATS = 0.25;

/** A scoop or a fall has no say in a note's pitch. */
function notesOver(contour: Contour, starts: readonly NoteStart[], vowelEndSec: number, endSec: number): GuideNote[] {
  return starts.map(({ startSec, pitch }, i) => {
    const nextSec = starts[i + 1]?.startSec;
    return {
      lyric: "la",
      startSec,
      pitch: Math.round(heldValue(contour.pitch, startSec, nextSec ?? vowelEndSec) ?? pitch),
      vowelEndSec: nextSec ?? vowelEndSec,
      endSec: nextSec ?? endSec,
    };
  });
}

export function notesOfSyllables(contour: Contour, syllables: readonly GuideSyllable[]): GuideNote[] {
  const vowelOf = ({ syllable, boundariesSec }: GuideSyllable): number[] => boundariesSec.slice(syllable.onset.length);
  const found = syllables.map((one) => transcribeVowel(contour, vowelOf(one)[0], vowelOf(one)[1]));
  let lastPitch = found.flat()[0]?.pitch ?? 60;
  return syllables.flatMap((one, i) => {
    const [[startSec, vowelEndSec], next] = [vowelOf(one), syllables[i + 1]];
    const ownEndSec = one.boundariesSec[one.boundariesSec.length - 1];
    const endSec = next && next.boundariesSec[0] - ownEndSec < SHORTEST_REST_SEC ? vowelOf(next)[0] : ownEndSec;
    // A devoiced vowel has no pitch of its own.
    const notes = notesOver(
      contour,
      found[i].length > 0 ? found[i] : [{ startSec, pitch: lastPitch }],
      vowelEndSec,
      endSec,
    );
    lastPitch = notes[notes.length - 1].pitch;
    return notes.map((note, k) => (k === 0 ? { ...note, lyric: one.lyric, syllable: one } : { ...note, lyric: "-" }));
  });
}

/** Hum and echo, far under the singing, are no notes. */
const FAINT_DB = 30;

export function wordlessNotes(contour: Contour): GuideNote[] {
  const floorDb = median(contour.levelDb.filter((db) => !Number.isNaN(db))) - FAINT_DB;
  const spans = runsWhere(contour.pitch.length, (t) => contour.levelDb[t] > floorDb)
    .map(({ start, end }) => [start * HOP_SEC, end * HOP_SEC])
    .filter(([startSec, endSec]) => endSec - startSec >= SHORTEST_VOICING_SEC);
  return spans.flatMap(([startSec, endSec], i) => {
    const nextSec = spans[i + 1]?.[0] ?? Infinity;
    return notesOver(
      contour,
      transcribeVowel(contour, startSec, endSec),
      endSec,
      nextSec - endSec < LONGEST_CONSONANT_SEC ? nextSec : endSec,
    );
  });
}

/** On sixteenths, and on finer steps where two times would fall together. */
export function onGrid(notes: readonly GuideNote[], { beatAt, secAt }: TempoMap): GuideNote[] {
  const timesSec = [...new Set(notes.flatMap(({ startSec, endSec }) => [startSec, endSec]))];
  const snapped = new Map<number, number>();
  let last = -1;
  for (const [i, sec] of timesSec.entries()) {
    const [beat, next] = [beatAt(sec), beatAt(timesSec[i + 1] ?? Infinity)];
    const candidates = [1, 2, 4, 8].map((parts) => (GRID_BEATS / parts) * Math.round((beat * parts) / GRID_BEATS));
    last = candidates.find((one) => one > last && one < next) ?? Math.max(beat, (last + Math.min(next, last + 1)) / 2);
    snapped.set(sec, secAt(last));
  }
  return notes.map((note) => ({
    ...note,
    startSec: snapped.get(note.startSec) ?? 0,
    endSec: snapped.get(note.endSec) ?? 0,
  }));
}

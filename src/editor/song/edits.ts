// Changes to notes, as functions of plain data.

import { clamp, range, valueAt } from "../../dsp/numbers.js";
import { CURVE_STEP_SEC } from "../../expression/micro-score.js";
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import { type Curve, curveReader, withCurves } from "../../score/curves.js";
import { splitLyrics } from "../../score/formats/yaml/lyric-line.js";
import type { Note, Score } from "../../score/score.js";
import { TEMPO_RANGE_BPM, type TempoMap, tempoMap } from "../../score/tempo-map.js";

export const SHORTEST_BEATS = 1 / 16;
const SHORTEST_SEC = 0.01;
const DRAWN_STEP_SEC = 0.01;

/** A track sings one note at a time, so those that `placed` cover are cut short, or go. */
export function withPlaced(others: readonly Note[], placed: readonly Note[]): Note[] {
  const kept = others.flatMap((note) => {
    let { startSec, endSec } = note;
    for (const over of placed) {
      if (over.startSec >= endSec - 1e-7 || over.endSec <= startSec + 1e-7) continue;
      if (over.startSec > startSec + SHORTEST_SEC) endSec = over.startSec;
      else startSec = over.endSec;
    }
    if (startSec === note.startSec && endSec === note.endSec) return note;
    return endSec - startSec < SHORTEST_SEC ? [] : { ...note, startSec, endSec };
  });
  return [...kept, ...placed].sort((a, b) => a.startSec - b.startSec);
}

/** Together, as far as the start of the song and the ends of the keyboard allow. */
export function moved(notes: readonly Note[], beats: number, semitones: number, { secAt, beatAt }: TempoMap): Note[] {
  const along = Math.max(beats, -beatAt(notes[0]?.startSec ?? 0));
  const up = notes.reduce(
    (allowed, { pitch }) => clamp(allowed, SUNG_PITCHES[0] - pitch, SUNG_PITCHES[1] - pitch),
    semitones,
  );
  const later = (sec: number): number => (along === 0 ? sec : Math.max(0, secAt(beatAt(sec) + along)));
  return notes.map((note) => ({
    ...note,
    pitch: note.pitch + up,
    startSec: later(note.startSec),
    endSec: later(note.endSec),
  }));
}

/** Moves one end of each note, but not into another of them. */
export function resized(
  notes: readonly Note[],
  edge: "startSec" | "endSec",
  beats: number,
  { secAt, beatAt }: TempoMap,
): Note[] {
  return notes.map((note, i) => {
    const [start, end] = [beatAt(note.startSec), beatAt(note.endSec)];
    return edge === "endSec"
      ? {
          ...note,
          endSec: Math.min(secAt(Math.max(end + beats, start + SHORTEST_BEATS)), notes[i + 1]?.startSec ?? Infinity),
        }
      : {
          ...note,
          startSec: Math.max(secAt(Math.min(start + beats, end - SHORTEST_BEATS)), notes[i - 1]?.endSec ?? 0),
        };
  });
}

/** A line of lyrics over the notes from `first` on. One piece with spaces in its brackets is one lyric. */
export function lyricsFrom(notes: readonly Note[], first: Note, line: string): Map<Note, Note> {
  const pieces = splitLyrics(line);
  const start = notes.indexOf(first);
  const lyrics = pieces.length > 1 ? pieces : [line.trim() || "-"];
  return new Map(
    notes
      .slice(start, start + lyrics.length)
      .map((note, i) => [note, note.lyric === lyrics[i] ? note : { ...note, lyric: lyrics[i], phonemes: undefined }]),
  );
}

/** The stroke takes the place of the curve `sung`, and the rest of the note stays as it was sung. */
export function drawnOver(note: Note, stroke: Curve, sung: Float32Array): Note {
  const [fromSec, toSec] = [stroke[0][0], stroke[stroke.length - 1][0]];
  if (toSec <= note.startSec || fromSec >= note.endSec) return note;
  const drawnAt = curveReader(stroke);
  const bend = range(0, Math.ceil((note.endSec - note.startSec) / DRAWN_STEP_SEC) + 1).map((i) => {
    const sec = note.startSec + i * DRAWN_STEP_SEC;
    const pitch = sec >= fromSec && sec <= toSec ? drawnAt(sec) : valueAt(sung, sec / CURVE_STEP_SEC);
    return [sec, 100 * (pitch - note.pitch - (note.transpose ?? 0))] as const;
  });
  return withCurves([{ ...note, bend: undefined, bendMode: "replace", bendSpans: undefined }], { bend: [bend] })[0];
}

/** The notes keep their beats, and later tempos their proportion to the first. */
export function atTempo(score: Score, bpm: number): Score {
  const before = tempoMap(score.tempos);
  const tempos = before.changes.map((change) => ({
    ...change,
    bpm: clamp((change.bpm * bpm) / before.changes[0].bpm, ...TEMPO_RANGE_BPM),
  }));
  const { secAt } = tempoMap(tempos);
  const timed = (note: Note): Note => ({
    ...note,
    startSec: secAt(before.beatAt(note.startSec)),
    endSec: secAt(before.beatAt(note.endSec)),
  });
  return { ...score, tempos, tracks: score.tracks.map((track) => ({ ...track, notes: track.notes.map(timed) })) };
}

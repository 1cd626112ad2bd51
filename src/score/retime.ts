import { clamp } from "../dsp/numbers.js";
import type { Note, Score } from "./score.js";
import { TEMPO_RANGE_BPM, type TempoChange, tempoMap } from "./tempo-map.js";

/** The notes keep their beats. */
export function withTempos(score: Score, changes: readonly TempoChange[]): Score {
  const [before, { secAt, changes: tempos }] = [tempoMap(score.tempos), tempoMap(changes)];
  const timed = (note: Note): Note => ({
    ...note,
    startSec: secAt(before.beatAt(note.startSec)),
    endSec: secAt(before.beatAt(note.endSec)),
  });
  return { ...score, tempos, tracks: score.tracks.map((track) => ({ ...track, notes: track.notes.map(timed) })) };
}

/** Later tempos keep their proportion to the first. */
export function atTempo(score: Score, bpm: number): Score {
  const { changes } = tempoMap(score.tempos);
  return withTempos(
    score,
    changes.map((change) => ({ ...change, bpm: clamp((change.bpm * bpm) / changes[0].bpm, ...TEMPO_RANGE_BPM) })),
  );
}

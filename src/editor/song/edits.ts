// Changes to notes, as functions of plain data.

import { clamp } from "../../dsp/numbers.js";
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import { isMelisma } from "../../phonetics/lyric-text.js";
import { sharedBy } from "../../score/formats/yaml/write.js";
import type { Note, NoteControls } from "../../score/score.js";
import type { TempoMap } from "../../score/tempo-map.js";
import { cropped, joined } from "./curves.js";

export const SHORTEST_BEATS = 1 / 16;
const SHORTEST_SEC = 0.01;
const SLACK_SEC = 1e-7;

/** A new lyric has other phonemes, so what was said about the old ones goes. */
function withLyric(note: Note, lyric: string): Note {
  return note.lyric === lyric
    ? note
    : { ...note, lyric, phonemes: undefined, phonemeShiftsSec: undefined, phonemeLevelsDb: undefined };
}

/** The second holds the vowel. */
export function split(note: Note, sec: number, resumeSec = sec): Note[] {
  const [head, tail] = [cropped(note, note.startSec, sec), cropped(note, resumeSec, note.endSec)];
  return [
    { ...head, transition: undefined, release: undefined, breath: undefined, fermata: undefined },
    { ...withLyric(tail, "-"), attack: undefined },
  ];
}

export function canSplit({ startSec, endSec }: Note, sec: number): boolean {
  return sec > startSec + SHORTEST_SEC && sec < endSec - SHORTEST_SEC;
}

/** One note over them all, with all their words. */
export function merged(notes: readonly Note[]): Note {
  const words = notes.map(({ lyric }) => lyric).filter((lyric, i) => i === 0 || !(isMelisma(lyric) || lyric === "+"));
  return withLyric(joined(notes), words.join(" ").replace(/(?<=\p{L})- |(?<=[^\p{ASCII}]) (?=[^\p{ASCII}])/gu, ""));
}

function cutBy(note: Note, over: Note): Note[] {
  if (over.startSec >= note.endSec - SLACK_SEC || over.endSec <= note.startSec + SLACK_SEC) return [note];
  const [hasHead, hasTail] = [over.startSec > note.startSec + SHORTEST_SEC, over.endSec < note.endSec - SHORTEST_SEC];
  if (hasHead && hasTail) return split(note, over.startSec, over.endSec);
  return hasHead
    ? [cropped(note, note.startSec, over.startSec)]
    : hasTail
      ? [cropped(note, over.endSec, note.endSec)]
      : [];
}

/** A track sings one note at a time, so those that `placed` cover are cut, or go. */
export function withPlaced(others: readonly Note[], placed: readonly Note[]): Note[] {
  const kept = others.flatMap((note) =>
    placed
      .filter(({ startSec, endSec }) => startSec < note.endSec && endSec > note.startSec)
      .reduce((pieces, over) => pieces.flatMap((piece) => cutBy(piece, over)), [note]),
  );
  return [...kept, ...placed].sort((a, b) => a.startSec - b.startSec);
}

/** For a new note: what all the notes of its track have alike, and the voice of the one before it. */
export function controlsAt(notes: readonly Note[], sec: number): NoteControls {
  const near = notes.findLast(({ startSec }) => startSec <= sec) ?? notes[0];
  const alike = Object.entries(near ? sharedBy(notes) : {}).filter(
    ([name, value]) => !name.startsWith("bend") && !Array.isArray(value),
  );
  return { ...Object.fromEntries(alike), ...(near?.voice && { voice: near.voice }) };
}

/** Moves both ends of the chosen notes to the grid, as far as their neighbours allow. No note is lost. */
export function quantized(
  notes: readonly Note[],
  chosen: ReadonlySet<Note>,
  gridBeats: number,
  { secAt, beatAt }: TempoMap,
): Note[] {
  const snapped = (sec: number, more = 0): number => secAt(gridBeats * (Math.round(beatAt(sec) / gridBeats) + more));
  const done: Note[] = [];
  for (const [i, note] of notes.entries()) {
    const [earliestSec, next] = [done.at(-1)?.endSec ?? 0, notes[i + 1]];
    const latestSec = !next
      ? Infinity
      : chosen.has(next)
        ? Math.max(note.endSec, Math.min(snapped(next.startSec), next.endSec - 2 * SHORTEST_SEC))
        : next.startSec;
    const startSec = Math.max(earliestSec, snapped(note.startSec));
    const endSec = Math.min(latestSec, Math.max(snapped(note.endSec), snapped(startSec, 1)));
    const fits = chosen.has(note) && endSec - startSec >= SHORTEST_SEC;
    done.push(
      fits ? { ...note, startSec, endSec } : note.startSec < earliestSec ? { ...note, startSec: earliestSec } : note,
    );
  }
  return done;
}

/** Each chosen note reaches the next, if that is chosen too. */
export function withoutGaps(notes: readonly Note[], chosen: ReadonlySet<Note>): Note[] {
  return notes.map((note, i) =>
    chosen.has(note) && chosen.has(notes[i + 1]) && note.endSec !== notes[i + 1].startSec
      ? { ...note, endSec: notes[i + 1].startSec }
      : note,
  );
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

/**
 * Gives lyrics to `count` notes from `first` on. Those that are left over get new notes after these, as far as there is
 * room, and else share the last.
 */
export function withLyrics(
  notes: readonly Note[],
  first: number,
  count: number,
  lyrics: readonly string[],
  { secAt, beatAt }: TempoMap,
): Note[] {
  const end = first + Math.min(count, lyrics.length);
  const changed = notes.slice(first, end).map((note, i) => withLyric(note, lyrics[i]));
  for (const lyric of lyrics.slice(count)) {
    const last = changed[changed.length - 1];
    const endSec = secAt(beatAt(last.endSec) + 1);
    if (endSec > (notes[end]?.startSec ?? Infinity))
      changed[changed.length - 1] = withLyric(last, `${last.lyric} ${lyric}`);
    else changed.push({ ...controlsAt(notes, endSec), pitch: last.pitch, lyric, startSec: last.endSec, endSec });
  }
  return [...notes.slice(0, first), ...changed, ...notes.slice(end)];
}

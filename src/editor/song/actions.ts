// Edits of the shown track, which keys, menus and the pointer share.
import { clamp } from "../../dsp/numbers.js";
import { splitLyrics } from "../../score/formats/yaml/lyric-line.js";
import type { Note, Score } from "../../score/score.js";
import { tell } from "../app.js";
import { canSplit, merged, moved, quantized, split, withLyrics, withoutGaps, withPlaced } from "./edits.js";
import { edit, editTrack, selectedNotes, shownTrack, song, sungPitch, targetNotes, tempo } from "./state.js";

const [BEAT_PX, ROW_PX] = [
  [6, 600],
  [10, 60],
] as const;

/** Puts notes among `others`, and selects them. */
export function place(placed: readonly Note[], others: readonly Note[], gesture?: unknown): void {
  editTrack({ notes: withPlaced(others, placed) }, { selected: new Set(placed) }, gesture);
}

export const unselectedNotes = (): Note[] => shownTrack().notes.filter((note) => !song.now.selected.has(note));

/** The notes that are new become the selection, unless there was none. */
function setNotes(notes: readonly Note[]): void {
  const [before, { selected }] = [new Set(shownTrack().notes), song.now];
  const chosen = notes.filter((note) => selected.size > 0 && (selected.has(note) || !before.has(note)));
  if (notes.length !== before.size || notes.some((note) => !before.has(note)))
    editTrack({ notes }, { selected: new Set(chosen) });
}

let nudging: { readonly others: readonly Note[]; readonly score: Score; readonly selected: unknown } | undefined;

/** A run of arrow keys is one gesture, so the notes that the selection passes over come back. */
export function nudge(changed: (notes: Note[]) => Note[]): void {
  if (song.now.selected.size === 0) return;
  const goesOn = nudging?.score === song.now.score && nudging.selected === song.now.selected;
  const others = (goesOn && nudging?.others) || unselectedNotes();
  place(changed(selectedNotes()), others, others);
  nudging = { others, score: song.now.score, selected: song.now.selected };
}

export function removeSelection(): void {
  if (song.now.selected.size > 0) place([], unselectedNotes());
}

/** Over the notes from `first` on, or over `count` of them. */
export function spreadLyrics(first: Note, lyrics: readonly string[], count?: number): void {
  const { notes } = shownTrack();
  const at = notes.indexOf(first);
  const spare = lyrics.length - (count ?? notes.length - at);
  if (at < 0 || lyrics.length === 0) return;
  setNotes(withLyrics(notes, at, count ?? notes.length - at, lyrics, tempo()));
  if (spare > 0)
    tell(`There were too few notes for "${lyrics.slice(-spare).join(" ")}", so it was added after the last.`);
}

/** Typed words stay on their note. Syllables that are cut by hyphens, or are kana, run on over the next. */
export function typeLyric(note: Note, text: string): void {
  const pieces = splitLyrics(text);
  spreadLyrics(note, pieces.length > 1 && !/\s/.test(text.trim()) ? pieces : [text.trim() || "-"]);
}

export function splitAt(sec: number): void {
  if (!shownTrack().notes.some((note) => canSplit(note, sec))) tell("Put the cursor inside a note to split it.");
  setNotes(shownTrack().notes.flatMap((note) => (canSplit(note, sec) ? split(note, sec) : [note])));
}

export function mergeSelection(): void {
  const [{ notes }, chosen] = [shownTrack(), selectedNotes()];
  const run = notes.slice(notes.indexOf(chosen[0]), notes.indexOf(chosen[chosen.length - 1]) + 1);
  if (run.length > 1)
    place(
      [merged(run)],
      notes.filter((note) => !run.includes(note)),
    );
}

export function quantize(): void {
  setNotes(quantized(shownTrack().notes, new Set(targetNotes()), song.now.snapBeats || 0.25, tempo()));
}

export function closeGaps(): void {
  setNotes(withoutGaps(shownTrack().notes, new Set(targetNotes())));
}

export function transpose(semitones: number): void {
  const chosen = targetNotes();
  const changed = new Map(moved(chosen, 0, semitones, tempo()).map((note, i) => [chosen[i], note]));
  setNotes(shownTrack().notes.map((note) => changed.get(note) ?? note));
  const first = changed.get(chosen[0]);
  if (first) song.set({ reveal: { sec: first.startSec, pitch: sungPitch(first) } });
}

export function setTracks(tracks: Score["tracks"], track: number): void {
  edit({ ...song.now.score, tracks }, { track, solo: undefined, selected: new Set(), typing: undefined });
}

export function duplicateTrack(): void {
  const [{ score, track }, own] = [song.now, shownTrack()];
  const copy = { ...own, name: `${own.name} copy`, notes: own.notes.map((note) => ({ ...note })) };
  setTracks(score.tracks.toSpliced(track + 1, 0, copy), track + 1);
}

export function zoom(factor: number): void {
  song.set({ beatPx: clamp(song.now.beatPx * factor, ...BEAT_PX) });
}

export function zoomPitch(factor: number): void {
  song.set({ rowPx: clamp(song.now.rowPx * factor, ...ROW_PX) });
}

/** Over the selection, or the whole track. */
export function toggleLoop(): void {
  const notes = targetNotes();
  const loop =
    song.now.loop || notes.length === 0
      ? undefined
      : { fromSec: Math.max(0, notes[0].startSec - 0.25), toSec: notes[notes.length - 1].endSec };
  song.set({ loop, ...(loop && { cursorSec: loop.fromSec }) });
}

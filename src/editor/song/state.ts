// The open song, with its history.
import type { Note, Score, Track } from "../../score/score.js";
import { type TempoMap, tempoMap } from "../../score/tempo-map.js";
import { Store } from "../store.js";
import type { Message, PerformedSong, SingingSettings } from "../worker/singing.js";

export const TOOLS = ["Select", "Draw", "Pitch"] as const;

export interface SongState extends SingingSettings {
  readonly score: Score;
  readonly past: readonly Score[];
  readonly future: readonly Score[];
  /** As it was opened or last saved. */
  readonly saved?: Score;
  /** `writable` says that saving replaces the file that the editor was started with. */
  readonly file: { readonly name: string; readonly writable: boolean };
  readonly track: number;
  readonly solo?: number;
  /** Notes of the shown track. */
  readonly selected: ReadonlySet<Note>;
  /** The note whose lyric is being typed. */
  readonly typing?: Note;
  readonly tool: (typeof TOOLS)[number];
  /** 0 for none. */
  readonly snapBeats: number;
  readonly beatPx: number;
  readonly cursorSec: number;
  /** A place to scroll to. Each new object does so again. */
  readonly reveal?: { readonly sec: number; readonly pitch: number };
  readonly playing: boolean;
  readonly sung: PerformedSong & { readonly score?: Score };
  /** Passages that are not sung yet. */
  readonly pending: number;
  /** What the reader said of the file, with the notes that it meant. */
  readonly fileWarnings: readonly (Message & { readonly about?: Note })[];
}

const HISTORY = 500;

export const song = new Store<SongState>({
  score: { tracks: [{ name: "Track 1", notes: [] }] },
  past: [],
  future: [],
  file: { name: "song.yaml", writable: false },
  track: 0,
  selected: new Set(),
  tool: "Select",
  snapBeats: 0.25,
  beatPx: 90,
  cursorSec: 0,
  playing: false,
  engine: "epr",
  sung: { parts: [], messages: [] },
  pending: 0,
  fileWarnings: [],
});

export const shownTrack = (): Track => song.now.score.tracks[song.now.track];
export const selectedNotes = (): Note[] => shownTrack().notes.filter((note) => song.now.selected.has(note));
export const sungPitch = (note: Note): number => note.pitch + (note.transpose ?? 0);

let timing = { tempos: song.now.score.tempos, map: tempoMap() };

export function tempo(): TempoMap {
  const { tempos } = song.now.score;
  if (tempos !== timing.tempos) timing = { tempos, map: tempoMap(tempos) };
  return timing.map;
}

let lastGesture: unknown;

/** The edits of one `gesture`, such as a drag, are undone together. */
export function edit(score: Score, also: Partial<SongState> = {}, gesture?: unknown): void {
  const { past, score: before } = song.now;
  const goesOn = gesture !== undefined && gesture === lastGesture;
  lastGesture = gesture;
  song.set({ score, past: goesOn ? past : [...past.slice(-HISTORY), before], future: [], ...also });
}

export function endGesture(): void {
  lastGesture = undefined;
}

export function editTrack(
  changes: Partial<Track>,
  also?: Partial<SongState>,
  gesture?: unknown,
  at = song.now.track,
): void {
  const { score } = song.now;
  edit({ ...score, tracks: score.tracks.with(at, { ...score.tracks[at], ...changes }) }, also, gesture);
}

/** Changes notes of the shown track in place, and they stay selected. */
export function editNotes(changed: (note: Note) => Note, gesture?: unknown): void {
  const before = shownTrack().notes;
  const notes = before.map(changed);
  if (notes.some((note, i) => note !== before[i]))
    editTrack({ notes }, { selected: new Set(notes.filter((_, i) => song.now.selected.has(before[i]))) }, gesture);
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const { now } = song;
  const score = now[from].at(-1);
  if (!score) return;
  endGesture();
  const track = Math.min(now.track, score.tracks.length - 1);
  const solo = score.tracks.length === now.score.tracks.length ? now.solo : undefined;
  song.set({
    score,
    track,
    solo,
    [from]: now[from].slice(0, -1),
    [to]: [...now[to], now.score],
    selected: new Set(),
    typing: undefined,
  });
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

/** With the solo turned into mutes. */
export function heardScore(): Score {
  const { score, solo } = song.now;
  return solo === undefined
    ? score
    : { ...score, tracks: score.tracks.map((track, i) => ({ ...track, mute: i !== solo })) };
}

/** With the note that each is about, while that note is unchanged. */
export function messages(): (Message & { readonly about?: Note })[] {
  const { sung, fileWarnings } = song.now;
  return [
    ...sung.messages.map((one) => ({ ...one, about: sung.score?.tracks[one.track ?? -1]?.notes[one.note ?? -1] })),
    ...fileWarnings,
  ];
}

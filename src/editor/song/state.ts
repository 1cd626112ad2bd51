// The open song, with its history.
import { interpolate } from "../../dsp/numbers.js";
import type { Note, Score, Track } from "../../score/score.js";
import { type TempoMap, tempoMap } from "../../score/tempo-map.js";
import { Store } from "../store.js";
import type { Message, NoteSound, PerformedSong, SingingSettings, SungPart } from "../worker/singing.js";
import type { LaneName } from "./curves.js";

export const TOOLS = ["Select", "Draw", "Pitch", "Points", "Erase"] as const;

export interface DocumentFile {
  readonly name: string;
  /** It is a YAML score in the project's folder, which saving replaces. */
  readonly writable: boolean;
  /** It lies in the project's folder, and is read again when it changes there. */
  readonly inFolder?: boolean;
  /** Of the file as this song knows it. */
  readonly stamp?: string;
  /** Of a YAML score, whose comments and layout are kept. */
  readonly text?: string;
}

export interface SongState extends SingingSettings {
  readonly score: Score;
  readonly past: readonly Score[];
  readonly future: readonly Score[];
  /** As it was opened or last saved. */
  readonly saved?: Score;
  readonly file: DocumentFile;
  /** A score with verses, as it was opened, and the verse that was read from it. */
  readonly source?: { readonly bytes: Uint8Array; readonly verse: string };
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
  readonly rowPx: number;
  /** The control that has a lane. */
  readonly lane?: LaneName;
  readonly loop?: { readonly fromSec: number; readonly toSec: number };
  readonly metronome: boolean;
  readonly midiInput: boolean;
  /** A guide for the shown track is being sung, so that track is not played. */
  readonly recording?: boolean;
  /** The score's backing, once it is loaded. */
  readonly backing?: { readonly file: string; readonly buffer: AudioBuffer; readonly peaks: Float32Array };
  /** In written time, as the loop is. */
  readonly cursorSec: number;
  /** A place to scroll to. Each new object does so again. */
  readonly reveal?: { readonly sec: number; readonly pitch: number };
  readonly playing: boolean;
  /** With `isRough`, some phrases were performed apart from the song, so that an edit could be heard at once. */
  readonly sung: PerformedSong & { readonly score?: Score; readonly isRough?: boolean };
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
  rowPx: 22,
  metronome: false,
  midiInput: false,
  sung: { parts: [], messages: [] },
  pending: 0,
  fileWarnings: [],
});

export const shownTrack = (): Track => song.now.score.tracks[song.now.track];
export const selectedNotes = (): Note[] => shownTrack().notes.filter((note) => song.now.selected.has(note));
export const sungPitch = (note: Note): number => note.pitch + (note.transpose ?? 0);

export const shownPart = (): SungPart | undefined => song.now.sung.parts.find(({ track }) => track === song.now.track);
export const isEdited = (): boolean => song.now.score !== song.now.saved;

/** The selection, or else all the notes of the shown track. */
export function targetNotes(): readonly Note[] {
  return song.now.selected.size > 0 ? selectedNotes() : shownTrack().notes;
}

/** How a note of the shown track was last performed, unless it has changed since. */
export function soundOfNote(note: Note): NoteSound | undefined {
  return shownPart()?.notes[song.now.sung.score?.tracks[song.now.track]?.notes.indexOf(note) ?? -1];
}

/** The timing rules move the sound against the notes. These two go from one time to the other. */
export function toSungSec(sec: number): number {
  const { warp } = song.now.sung;
  return warp ? interpolate(warp.writtenSec, warp.sungSec, sec) : sec;
}

export function toWrittenSec(sec: number): number {
  const { warp } = song.now.sung;
  return warp ? interpolate(warp.sungSec, warp.writtenSec, sec) : sec;
}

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

export function editSong(changes: Partial<Score>, gesture?: unknown): void {
  edit({ ...song.now.score, ...changes }, {}, gesture);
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

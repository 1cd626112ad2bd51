// What the keys and the clipboard do.
import { clamp } from "../../dsp/numbers.js";
import { checkTrack } from "../../score/check.js";
import type { Note } from "../../score/score.js";
import { complain, isTyping } from "../app.js";
import { lyricsFrom, moved, resized, withPlaced } from "./edits.js";
import { save } from "./files.js";
import { togglePlay } from "./playback.js";
import { editNotes, editTrack, redo, selectedNotes, shownTrack, song, TOOLS, tempo, undo } from "./state.js";

const NOTES_TYPE = "application/x-cantilena-notes";
const BEAT_PX = [6, 600] as const;

/** Puts notes among `others`, and selects them. */
export function place(placed: readonly Note[], others: readonly Note[], gesture?: unknown): void {
  editTrack({ notes: withPlaced(others, placed) }, { selected: new Set(placed) }, gesture);
}

export const unselectedNotes = (): Note[] => shownTrack().notes.filter((note) => !song.now.selected.has(note));

export function setLyrics(first: Note, line: string): void {
  const changed = lyricsFrom(shownTrack().notes, first, line);
  editNotes((note) => changed.get(note) ?? note);
}

export function zoom(factor: number): void {
  song.set({ beatPx: clamp(song.now.beatPx * factor, ...BEAT_PX) });
}

function changeSelection(changed: (notes: Note[]) => Note[]): void {
  if (song.now.selected.size > 0) place(changed(selectedNotes()), unselectedNotes());
}

function commandFor({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): (() => void) | undefined {
  const step = (song.now.snapBeats || 0.125) * (key === "ArrowLeft" ? -1 : 1);
  const sideways = (): void =>
    changeSelection((notes) => (shiftKey ? resized(notes, "endSec", step, tempo()) : moved(notes, step, 0, tempo())));
  const upwards = (way: number) => (): void =>
    changeSelection((notes) => moved(notes, 0, way * (shiftKey ? 12 : 1), tempo()));
  const remove = (): void => changeSelection(() => []);
  const withControl: Record<string, () => void> = {
    z: shiftKey ? redo : undo,
    y: redo,
    s: () => save().catch(complain),
    a: () => song.set({ selected: new Set(shownTrack().notes) }),
  };
  const alone: Record<string, () => void> = {
    " ": togglePlay,
    Home: () => song.set({ cursorSec: 0, reveal: { sec: 0, pitch: shownTrack().notes[0]?.pitch ?? 60 } }),
    Enter: () => song.set({ typing: selectedNotes()[0] }),
    Escape: () => song.set({ selected: new Set() }),
    Delete: remove,
    Backspace: remove,
    ArrowUp: upwards(1),
    ArrowDown: upwards(-1),
    ArrowLeft: sideways,
    ArrowRight: sideways,
    "+": () => zoom(1.25),
    "=": () => zoom(1.25),
    "-": () => zoom(0.8),
    ...Object.fromEntries(TOOLS.map((tool, i) => [i + 1, () => song.set({ tool })])),
  };
  return ctrlKey || metaKey ? withControl[key.toLowerCase()] : alone[key];
}

export function onKey(event: KeyboardEvent): void {
  const onControl = event.target instanceof HTMLElement && event.target.matches("select, input, button, summary");
  if (isTyping(event) || (onControl && /^(Arrow|Enter|Home)/.test(event.key))) return;
  const command = commandFor(event);
  if (command) event.preventDefault();
  command?.();
}

/** Notes travel in beats, so that they fit another tempo. As text they are their lyrics. */
export function onCopy(event: ClipboardEvent): void {
  const [notes, { beatAt }] = [selectedNotes(), tempo()];
  if (isTyping(event) || notes.length === 0) return;
  event.preventDefault();
  const beatsTo = (sec: number): number => beatAt(sec) - beatAt(notes[0].startSec);
  const copied = notes.map(({ startSec, endSec, where: _, ...note }) => [beatsTo(startSec), beatsTo(endSec), note]);
  event.clipboardData?.setData(NOTES_TYPE, JSON.stringify(copied));
  event.clipboardData?.setData("text/plain", notes.map(({ lyric }) => lyric).join(" "));
  if (event.type === "cut") changeSelection(() => []);
}

export function onPaste(event: ClipboardEvent): void {
  const [copied, text] = [NOTES_TYPE, "text/plain"].map((type) => event.clipboardData?.getData(type));
  if (isTyping(event)) return;
  if (!copied) {
    if (text && song.now.selected.size > 0) setLyrics(selectedNotes()[0], text);
    return;
  }
  const { secAt, beatAt } = tempo();
  const secOf = (beats: number): number => secAt(beatAt(song.now.cursorSec) + beats);
  const notes = (JSON.parse(copied) as [number, number, Note][]).map(([start, end, note]) => ({
    ...note,
    startSec: secOf(start),
    endSec: secOf(end),
  }));
  try {
    checkTrack({ name: "Pasted", notes });
    place(notes, shownTrack().notes);
    song.set({ cursorSec: notes[notes.length - 1].endSec });
  } catch (error) {
    complain(error as Error);
  }
}

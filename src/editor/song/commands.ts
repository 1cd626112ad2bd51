// What the keys and the clipboard do.
import { checkTrack } from "../../score/check.js";
import { splitLyrics } from "../../score/formats/yaml/lyric-line.js";
import type { Note } from "../../score/score.js";
import { complain, isTyping } from "../app.js";
import { attempt, isAsking } from "../overlays.js";
import * as actions from "./actions.js";
import { askLyrics, askTranspose, showHelp } from "./dialogs.js";
import { moved, resized } from "./edits.js";
import { askOpen, save, saveAs } from "./files.js";
import { togglePlay } from "./playback.js";
import { redo, selectedNotes, shownTrack, song, TOOLS, tempo, undo } from "./state.js";

const NOTES_TYPE = "application/x-cantilena-notes";

function commandFor({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): (() => unknown) | undefined {
  const step = (song.now.snapBeats || 0.125) * (key === "ArrowLeft" ? -1 : 1);
  const sideways = (): void =>
    actions.nudge((notes) => (shiftKey ? resized(notes, "endSec", step, tempo()) : moved(notes, step, 0, tempo())));
  const upwards = (way: number) => (): void =>
    actions.nudge((notes) => moved(notes, 0, way * (shiftKey ? 12 : 1), tempo()));
  const withControl: Record<string, () => unknown> = {
    z: shiftKey ? redo : undo,
    y: redo,
    s: shiftKey ? saveAs : save,
    o: askOpen,
    a: () => song.set({ selected: new Set(shownTrack().notes) }),
  };
  const alone: Record<string, () => unknown> = {
    " ": togglePlay,
    home: () => song.set({ cursorSec: 0, reveal: { sec: 0, pitch: shownTrack().notes[0]?.pitch ?? 60 } }),
    enter: () => song.set({ typing: selectedNotes()[0] }),
    escape: () => song.set({ selected: new Set() }),
    delete: actions.removeSelection,
    backspace: actions.removeSelection,
    arrowup: upwards(1),
    arrowdown: upwards(-1),
    arrowleft: sideways,
    arrowright: sideways,
    "+": () => actions.zoom(1.25),
    "=": () => actions.zoom(1.25),
    "-": () => actions.zoom(0.8),
    "]": () => actions.zoomPitch(1.25),
    "[": () => actions.zoomPitch(0.8),
    "?": showHelp,
    s: () => actions.splitAt(song.now.cursorSec),
    j: actions.mergeSelection,
    q: actions.quantize,
    g: actions.closeGaps,
    t: askTranspose,
    d: actions.duplicateTrack,
    e: askLyrics,
    l: actions.toggleLoop,
    k: () => song.set({ metronome: !song.now.metronome }),
    ...Object.fromEntries(TOOLS.map((tool, i) => [i + 1, () => song.set({ tool })])),
  };
  return (ctrlKey || metaKey ? withControl : alone)[key.toLowerCase()];
}

export function onKey(event: KeyboardEvent): void {
  const { target, key, ctrlKey, metaKey } = event;
  const isOn = (selector: string): boolean => target instanceof HTMLElement && target.matches(selector);
  const saves = (ctrlKey || metaKey) && key.toLowerCase() === "s";
  const isControls = isOn("select, input, button, summary") && /^(Arrow|Enter|Home)/.test(key);
  const isInPopup = isAsking() || isOn("dialog *, .menu, .menu *");
  if (
    isInPopup ||
    isControls ||
    (isTyping(event) && !saves) ||
    (isOn("select") && /^\w$/.test(key) && !ctrlKey && !metaKey)
  )
    return;
  // Leaving a field applies what was typed in it.
  if (saves && target instanceof HTMLElement) target.blur();
  const command = commandFor(event);
  if (!command) return;
  event.preventDefault();
  attempt(command);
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
  if (event.type === "cut") actions.removeSelection();
}

export function onPaste(event: ClipboardEvent): void {
  const [copied, text] = [NOTES_TYPE, "text/plain"].map((type) => event.clipboardData?.getData(type));
  if (isTyping(event)) return;
  if (!copied) {
    if (text && song.now.selected.size > 0) actions.spreadLyrics(selectedNotes()[0], splitLyrics(text));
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
    actions.place(notes, shownTrack().notes);
    song.set({ cursorSec: notes[notes.length - 1].endSec });
  } catch (error) {
    complain(error as Error);
  }
}

// What a press and a drag on the piano roll do.

import { clamp } from "../../dsp/numbers.js";
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import type { Point } from "../../score/curves.js";
import type { Note } from "../../score/score.js";
import { place, unselectedNotes } from "./commands.js";
import { drawnOver, moved, resized, SHORTEST_BEATS } from "./edits.js";
import { editNotes, selectedNotes, shownTrack, song, sungPitch, tempo } from "./state.js";
import { KEYS_PX, LANE_PX, RULER_PX, type View } from "./view.js";

export interface Spot {
  readonly beat: number;
  readonly sec: number;
  readonly pitch: number;
}

/** What is drawn while a drag lasts. */
export interface Sketch {
  readonly box?: readonly [Spot, Spot];
  readonly stroke?: readonly Point[];
}

export interface Drag {
  move(to: Spot): Sketch | undefined;
  end?(): void;
}

const EDGE_PX = 7;

export function spotAt(view: View, x: number, y: number): Spot {
  return {
    beat: Math.max(0, view.beatAt(x)),
    sec: Math.max(0, view.secAt(x)),
    pitch: clamp(view.pitchAt(y), ...SUNG_PITCHES),
  };
}

export function hitAt(view: View, x: number, y: number): { note: Note; edge?: "startSec" | "endSec" } | undefined {
  if (x < KEYS_PX || y < RULER_PX || y > view.heightPx - LANE_PX) return undefined;
  const { sec, pitch } = spotAt(view, x, y);
  const note = shownTrack().notes.find(
    (one) => one.startSec <= sec && sec < one.endSec && Math.abs(sungPitch(one) - pitch) <= 0.5,
  );
  if (!note) return undefined;
  const [left, right] = [view.xOf(note.startSec), view.xOf(note.endSec)];
  const edgePx = Math.min(EDGE_PX, (right - left) / 4);
  return { note, edge: right - x < edgePx ? "endSec" : x - left < edgePx ? "startSec" : undefined };
}

function snapped(beats: number, round = Math.round): number {
  const { snapBeats } = song.now;
  return snapBeats > 0 ? snapBeats * round(beats / snapBeats) : beats;
}

function setCursor({ beat }: Spot): undefined {
  song.set({ cursorSec: tempo().secAt(snapped(beat)) });
}

/** A beat long unless it is dragged out, and sung by the voice of the note before. */
export function addNote(from: Spot): Drag {
  const [others, { secAt }, gesture] = [shownTrack().notes, tempo(), {}];
  const start = snapped(from.beat, Math.floor);
  const { voice } = others.findLast(({ startSec }) => startSec <= from.sec) ?? others[0] ?? {};
  const note = { lyric: "la", voice, pitch: Math.round(from.pitch), startSec: secAt(start) };
  const roomSec = others.find(({ startSec }) => startSec > from.sec)?.startSec ?? Infinity;
  place([{ ...note, endSec: Math.min(secAt(start + 1), roomSec) }], others, gesture);
  return {
    move({ beat }) {
      place(
        [
          {
            ...note,
            endSec: secAt(Math.max(snapped(beat, Math.ceil), start + (song.now.snapBeats || SHORTEST_BEATS))),
          },
        ],
        others,
        gesture,
      );
      return undefined;
    },
  };
}

function dragNotes(from: Spot, note: Note, edge: "startSec" | "endSec" | undefined): Drag {
  const [notes, others, gesture] = [selectedNotes(), unselectedNotes(), {}];
  const anchor = tempo().beatAt(note[edge ?? "startSec"]);
  let last = "0,0";
  return {
    move({ beat, pitch }) {
      // A note off the grid stays where it is until it is moved sideways.
      const beats = snapped(beat - from.beat) === 0 ? 0 : snapped(anchor + beat - from.beat) - anchor;
      const semitones = edge ? 0 : Math.round(pitch - from.pitch);
      if (last !== `${beats},${semitones}`)
        place(edge ? resized(notes, edge, beats, tempo()) : moved(notes, beats, semitones, tempo()), others, gesture);
      last = `${beats},${semitones}`;
      return undefined;
    },
  };
}

function dragBox(from: Spot, kept: readonly Note[]): Drag {
  song.set({ selected: new Set(kept) });
  let moves = false;
  return {
    move(to) {
      const inside = (note: Note): boolean =>
        note.endSec > Math.min(from.sec, to.sec) &&
        note.startSec < Math.max(from.sec, to.sec) &&
        sungPitch(note) + 0.5 > Math.min(from.pitch, to.pitch) &&
        sungPitch(note) - 0.5 < Math.max(from.pitch, to.pitch);
      moves = true;
      song.set({ selected: new Set([...kept, ...shownTrack().notes.filter(inside)]) });
      return { box: [from, to] };
    },
    end: () => moves || song.now.playing || setCursor(from),
  };
}

function drawPitch(from: Spot): Drag {
  let [stroke, lastSec]: [Point[], number] = [[[from.sec, from.pitch]], from.sec];
  return {
    move({ sec, pitch }) {
      // Going back over a span draws it anew.
      const stays = ([own]: Point): boolean =>
        own === lastSec ? own !== sec : own < Math.min(sec, lastSec) || own > Math.max(sec, lastSec);
      stroke = [...stroke.filter(stays), [sec, pitch] as const].sort((a, b) => a[0] - b[0]);
      lastSec = sec;
      return { stroke };
    },
    end() {
      const sung = song.now.sung.parts.find(({ track }) => track === song.now.track)?.pitch;
      if (stroke.length > 1 && sung) editNotes((note) => drawnOver(note, stroke, sung));
    },
  };
}

/** `adds` is whether the press adds to the selection. */
export function press(view: View, x: number, y: number, adds: boolean): Drag | undefined {
  const [spot, hit, { tool, selected }] = [spotAt(view, x, y), hitAt(view, x, y), song.now];
  if (x < KEYS_PX) return undefined;
  if (y < RULER_PX || y > view.heightPx - LANE_PX) return setCursor(spot) ?? { move: setCursor };
  if (tool === "Pitch") return drawPitch(spot);
  if (!hit) return tool === "Draw" && !adds ? addNote(spot) : dragBox(spot, adds ? [...selected] : []);
  if (adds) {
    song.set({
      selected: new Set(
        selected.has(hit.note) ? [...selected].filter((note) => note !== hit.note) : [...selected, hit.note],
      ),
    });
    return undefined;
  }
  if (!selected.has(hit.note)) song.set({ selected: new Set([hit.note]) });
  return dragNotes(spot, hit.note, hit.edge);
}

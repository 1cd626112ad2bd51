// What a press and a drag on the piano roll do.

import { clamp, lerp } from "../../dsp/numbers.js";
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import { LIMITS } from "../../input/limits.js";
import { CONTROL_RANGES } from "../../score/controls.js";
import { inOrder, type Point } from "../../score/curves.js";
import type { Note } from "../../score/score.js";
import { place, unselectedNotes } from "./actions.js";
import { drawnLane, drawnPitch, erasedPitch, type LaneName, pointsOf, positionIn, usualOf } from "./curves.js";
import { controlsAt, moved, resized, SHORTEST_BEATS } from "./edits.js";
import { type Handle, handleAt, pointHandle } from "./handles.js";
import { editNotes, editSong, selectedNotes, shownTrack, song, sungPitch, tempo } from "./state.js";
import { KEYS_PX, laneAt, RULER_PX, type View } from "./view.js";

export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly beat: number;
  readonly sec: number;
  readonly pitch: number;
}

/** What is drawn while a drag lasts. */
export interface Sketch {
  readonly box?: readonly [Spot, Spot];
  /** Of seconds and pixels from the top. */
  readonly stroke?: readonly Point[];
  /** Where a boundary is being dragged to. */
  readonly lineX?: number;
}

export interface Drag {
  move(to: Spot): Sketch | undefined;
  end?(): void;
}

export const LANE_MARGIN_PX = 8;
const EDGE_PX = 7;

export function spotAt(view: View, x: number, y: number): Spot {
  return {
    x,
    y,
    beat: Math.max(0, view.beatAt(x)),
    sec: Math.max(0, view.secAt(x)),
    pitch: clamp(view.pitchAt(y), ...SUNG_PITCHES),
  };
}

export function hitAt(view: View, x: number, y: number): { note: Note; edge?: "startSec" | "endSec" } | undefined {
  if (x < KEYS_PX || y < RULER_PX || y > view.lanesTop) return undefined;
  const { sec, pitch } = spotAt(view, x, y);
  const note = shownTrack().notes.find(
    (one) => one.startSec <= sec && sec < one.endSec && Math.abs(sungPitch(one) - pitch) <= 0.5,
  );
  if (!note) return undefined;
  const [left, right] = [view.xOf(note.startSec), view.xOf(note.endSec)];
  const edgePx = Math.min(EDGE_PX, (right - left) / 4);
  return { note, edge: right - x < edgePx ? "endSec" : x - left < edgePx ? "startSec" : undefined };
}

export function snapped(beats: number, round = Math.round): number {
  const { snapBeats } = song.now;
  return snapBeats > 0 ? snapBeats * round(beats / snapBeats) : beats;
}

function setCursor({ beat }: Spot): undefined {
  song.set({ cursorSec: tempo().secAt(snapped(beat)) });
}

/** A beat long unless it is dragged out, with the track's controls. Inside a long note it holds that one's vowel. */
export function addNote(from: Spot): Drag {
  const [others, { secAt }, gesture] = [shownTrack().notes, tempo(), {}];
  const start = snapped(from.beat, Math.floor);
  const lyric = others.some(({ startSec, endSec }) => startSec < secAt(start) - 1e-6 && endSec > from.sec) ? "-" : "la";
  const note = { ...controlsAt(others, from.sec), lyric, pitch: Math.round(from.pitch), startSec: secAt(start) };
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

/** Gathers a line of [seconds, pixels], and hands it over at the end. Going back over a span draws it anew. */
function drawLine(from: Spot, done: (stroke: readonly Point[]) => void): Drag {
  let [stroke, lastSec]: [Point[], number] = [[[from.sec, from.y]], from.sec];
  return {
    move({ sec, y }) {
      const stays = ([own]: Point): boolean =>
        own === lastSec ? own !== sec : own < Math.min(sec, lastSec) || own > Math.max(sec, lastSec);
      stroke = [...stroke.filter(stays), [sec, y] as const].sort((a, b) => a[0] - b[0]);
      lastSec = sec;
      return { stroke };
    },
    end: () => stroke.length > 1 && done(stroke),
  };
}

function drawLane(view: View, from: Spot, name: LaneName): Drag {
  const [{ top = 0, heightPx = 0 }, [lowest, highest]] = [view.lanes.control ?? {}, CONTROL_RANGES[name]];
  const valueAt = (y: number): number =>
    song.now.tool === "Erase"
      ? usualOf(name)
      : lerp(highest, lowest, (y - top - LANE_MARGIN_PX) / (heightPx - 2 * LANE_MARGIN_PX));
  return drawLine(from, (stroke) =>
    editNotes((note) =>
      drawnLane(
        note,
        name,
        stroke.map(([sec, y]) => [sec, valueAt(y)]),
      ),
    ),
  );
}

function dragHandle({ note, movedTo }: Handle, isBoundary = false): Drag {
  const [at, gesture] = [shownTrack().notes.indexOf(note), {}];
  return {
    move({ x, y }) {
      const current = shownTrack().notes[at];
      editNotes((one) => (one === current ? movedTo(x, y) : one), gesture);
      return isBoundary ? { lineX: x } : undefined;
    },
  };
}

/** A note's first point brings one at each of its ends along, so that the curve returns to the note. */
function addPoint(view: View, spot: Spot): Drag | undefined {
  const note = shownTrack().notes.find(({ startSec, endSec }) => startSec <= spot.sec && spot.sec < endSec);
  if (!note) return undefined;
  const point: Point = [positionIn(note, spot.sec), 0];
  const points = inOrder([...pointsOf(note.bend ?? 0), point]);
  const drag = dragHandle(pointHandle(view, note, points, points.indexOf(point)));
  drag.move(spot);
  return drag;
}

function dragBacking(from: Spot): Drag {
  const [{ backing }, gesture] = [song.now.score, {}];
  return {
    move({ sec }) {
      const offsetSec = clamp(
        Number(((backing?.offsetSec ?? 0) + sec - from.sec).toFixed(3)),
        -LIMITS.recordingSec,
        LIMITS.scoreSec,
      );
      if (backing) editSong({ backing: { ...backing, offsetSec } }, gesture);
      return undefined;
    },
  };
}

function dragLoop(from: Spot): Drag {
  return {
    move(to) {
      const [fromSec, toSec] = [from.beat, to.beat].sort((a, b) => a - b).map((beat) => tempo().secAt(snapped(beat)));
      song.set({ loop: toSec > fromSec + 0.2 ? { fromSec, toSec } : undefined, cursorSec: fromSec });
      return undefined;
    },
  };
}

/** `adds` is whether the press adds to the selection. */
export function press(view: View, x: number, y: number, adds: boolean): Drag | undefined {
  const [spot, hit, lane, { tool, selected, lane: control }] = [
    spotAt(view, x, y),
    hitAt(view, x, y),
    laneAt(view, y),
    song.now,
  ];
  const handle = y < RULER_PX ? undefined : handleAt(view, x, y);
  if (x < KEYS_PX) return undefined;
  if (handle) return dragHandle(handle, !!lane);
  if (lane === "control" && control) return drawLane(view, spot, control);
  if (lane === "backing") return dragBacking(spot);
  if (y < RULER_PX && adds) return dragLoop(spot);
  if (y < RULER_PX || lane) return setCursor(spot) ?? { move: setCursor };
  if (tool === "Points") return addPoint(view, spot);
  if (tool === "Pitch")
    return drawLine(spot, (stroke) =>
      editNotes((note) =>
        drawnPitch(
          note,
          stroke.map(([sec, at]) => [sec, view.pitchAt(at)]),
        ),
      ),
    );
  if (tool === "Erase")
    return drawLine(spot, (stroke) =>
      editNotes((note) => erasedPitch(note, stroke[0][0], stroke[stroke.length - 1][0])),
    );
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

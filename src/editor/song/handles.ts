// The small things that can be dragged: a vibrato's handles, pitch points, and the boundaries of phonemes.
import { clamp, lerp } from "../../dsp/numbers.js";
import { PHONEME_RANGES } from "../../score/controls.js";
import type { Point } from "../../score/curves.js";
import type { Note } from "../../score/score.js";
import { pointsOf, positionIn, type VibratoShape, vibratoShapeOf, withBend, withVibrato } from "./curves.js";
import { selectedNotes, shownPart, shownTrack, song, sungPitch } from "./state.js";
import { KEYS_PX, type View } from "./view.js";

export interface Handle {
  readonly x: number;
  readonly y: number;
  readonly label?: string;
  readonly note: Note;
  /** The note with this handle at another place on the screen. */
  movedTo(x: number, y: number): Note;
}

const [REACH_PX, MIN_VIBRATO_PX, MAX_POINTS] = [6, 70, 40];
/** A vibrato is drawn under its note, at a scale of its own so that it can be handled at any zoom. */
export const VIBRATO = { belowPx: 52, pxPerCent: 0.3 };

const xIn = (view: View, note: Note, position: number): number => view.xOf(lerp(note.startSec, note.endSec, position));

export function vibratoNote(view: View): Note | undefined {
  const [note, ...more] = song.now.tool === "Select" ? selectedNotes() : [];
  return note && more.length === 0 && xIn(view, note, 1) - xIn(view, note, 0) >= MIN_VIBRATO_PX ? note : undefined;
}

function vibratoHandles(view: View, note: Note): Handle[] {
  const [shape, y] = [vibratoShapeOf(note), view.yOf(sungPitch(note)) + VIBRATO.belowPx];
  const depthPx = shape.depthCents * VIBRATO.pxPerCent;
  const [endX, startSec] = [xIn(view, note, 1), lerp(note.startSec, note.endSec, shape.start)];
  const handle = (
    label: string,
    x: number,
    at: number,
    changes: (x: number, y: number) => Partial<VibratoShape>,
  ): Handle => ({
    label,
    note,
    x,
    y: at,
    movedTo: (toX, toY) => withVibrato(note, { ...shape, ...changes(toX, toY) }),
  });
  const positionAt = (x: number): number => positionIn(note, view.secAt(x));
  return [
    handle("start", xIn(view, note, shape.start), y, (x) => ({
      start: positionAt(x),
      full: positionAt(x) + shape.full - shape.start,
    })),
    handle("fade", xIn(view, note, shape.full), y - depthPx - 6, (x) => ({ full: positionAt(x) })),
    handle("depth", endX, y - depthPx, (_, to) => ({ depthCents: Math.max(0, y - to) / VIBRATO.pxPerCent })),
    handle("rate", view.xOf(startSec + 1 / shape.rateHz), y + depthPx + 8, (x) => ({
      rateHz: 1 / Math.max(0.01, view.secAt(x) - startSec),
    })),
  ];
}

/** A point cannot pass its neighbours. */
export function pointHandle(view: View, note: Note, points: readonly Point[], i: number): Handle {
  return {
    note,
    x: xIn(view, note, points[i][0]),
    y: view.yOf(sungPitch(note) + points[i][1] / 100),
    movedTo(x, y) {
      const position = clamp(positionIn(note, view.secAt(x)), points[i - 1]?.[0] ?? 0, points[i + 1]?.[0] ?? 1);
      return withBend(note, points.with(i, [position, Math.round(100 * (view.pitchAt(y) - sungPitch(note)))]));
    },
  };
}

function boundaryHandles(view: View, notes: readonly Note[]): Handle[] {
  const [lane, performed] = [
    view.lanes.phonemes ?? { top: 0, heightPx: 0 },
    song.now.sung.score?.tracks[song.now.track]?.notes ?? [],
  ];
  return notes.flatMap((note) => {
    const phonemes = shownPart()?.notes[performed.indexOf(note)]?.phonemes ?? [];
    return phonemes.map(({ startSec }, i) => ({
      note,
      x: view.xOfSung(startSec),
      y: lane.top + lane.heightPx / 2,
      movedTo(x: number): Note {
        const shiftsSec = phonemes.map((_, k) => note.phonemeShiftsSec?.[k] ?? 0);
        shiftsSec[i] = clamp(
          Number((shiftsSec[i] + view.sungSecAt(x) - startSec).toFixed(3)),
          ...PHONEME_RANGES.phonemeShiftsSec,
        );
        return { ...note, phonemeShiftsSec: [...shiftsSec, ...(note.phonemeShiftsSec ?? []).slice(phonemes.length)] };
      },
    }));
  });
}

function notesInView(view: View): Note[] {
  const [fromSec, toSec] = [view.secAt(KEYS_PX), view.secAt(view.widthPx) + 0.5];
  return shownTrack().notes.filter(({ startSec, endSec }) => endSec > fromSec && startSec < toSec);
}

/** Those that lie among the notes. */
export function handlesIn(view: View): Handle[] {
  const vibrating = vibratoNote(view);
  if (song.now.tool !== "Points") return vibrating ? vibratoHandles(view, vibrating) : [];
  return notesInView(view).flatMap((note) => {
    const points = typeof note.bend === "object" && note.bend.length <= MAX_POINTS ? pointsOf(note.bend) : [];
    return points.map((_, i) => pointHandle(view, note, points, i));
  });
}

export function handleAt(view: View, x: number, y: number): Handle | undefined {
  const [all, reachPx] =
    y < view.lanesTop ? [handlesIn(view), REACH_PX] : [boundaryHandles(view, notesInView(view)), 14];
  const near = all.filter((one) => Math.abs(one.x - x) <= REACH_PX && Math.abs(one.y - y) <= reachPx);
  return near.sort((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0];
}

// Takes each kind of fluctuation out of a sung F0 contour, as in section 3 of Saitou et al. 2005.
import { HOP_SEC, toFrames } from "../dsp/frame-grid.js";
import { argmin, clamp, mean, type Run, range } from "../dsp/numbers.js";
import { smoothed } from "../dsp/windows.js";
import type { Note } from "../score/score.js";
import { touches } from "../score/sung-notes.js";

const SEARCH_FRAMES = toFrames(0.15);
const LONGEST_SWING_FRAMES = toFrames(0.2);
/** A Hann window of length T is 3 dB down at 0.72 / T, which makes this a low-pass at 5 Hz. */
const SMOOTHING_FRAMES = Math.round(0.72 / 5 / HOP_SEC / 2) - 1;

interface SungParts {
  /** The note's mean pitch as it was sung. */
  readonly level: number;
  readonly overshoot: Run;
  readonly steady: Run;
  readonly preparation: Run;
}

/** From where the contour first reaches `level`, walking from `from`, to where it comes back to it. */
function swing(pitch: Float64Array, level: number, from: number, limit: number): [reached: number, back: number] {
  const step = limit >= from ? 1 : -1;
  const side = Math.sign(pitch[from] - level);
  let reached = from;
  while (reached !== limit && Math.sign(pitch[reached] - level) === side && Math.abs(pitch[reached] - level) > 0.02)
    reached += step;
  let back = reached;
  while (back !== limit && Math.abs(back - reached) < LONGEST_SWING_FRAMES && side * (pitch[back] - level) <= 0.02)
    back += step;
  return [reached, back];
}

function partsOf(pitch: Float64Array, notes: readonly Note[]): SungParts[] {
  const frameOf = (sec: number): number => clamp(toFrames(sec), 0, pitch.length - 1);
  const levels = notes.map(({ startSec, endSec }) =>
    mean(pitch.subarray(frameOf(0.7 * startSec + 0.3 * endSec), frameOf(0.2 * startSec + 0.8 * endSec) + 1)),
  );
  const middles = notes.map(({ startSec, endSec }) => frameOf((startSec + endSec) / 2));
  // A change of note lies where the contour is half way, near the written boundary.
  const changes = notes.map((note, i) => {
    if (!touches(notes[i - 1], note) || notes[i - 1].pitch === note.pitch) return undefined;
    const [written, half] = [frameOf(note.startSec), (levels[i - 1] + levels[i]) / 2];
    const near = range(
      Math.max(middles[i - 1], written - SEARCH_FRAMES),
      Math.min(middles[i], written + SEARCH_FRAMES) + 1,
    );
    return argmin(near, (t) => Math.abs(pitch[t] - half));
  });
  return notes.map(({ startSec, endSec }, i) => {
    const [into, out] = [changes[i], changes[i + 1]];
    const [reached, settled] =
      into === undefined ? [frameOf(startSec), frameOf(startSec)] : swing(pitch, levels[i], into, middles[i]);
    const [leaves, stirs] =
      out === undefined ? [frameOf(endSec), frameOf(endSec)] : swing(pitch, levels[i], out, middles[i]);
    return {
      level: levels[i],
      overshoot: { start: reached, end: settled },
      steady: { start: settled, end: stirs + 1 },
      preparation: { start: stirs + 1, end: leaves + 1 },
    };
  });
}

/** `pitch` has a MIDI note number for every frame, voiced or not. */
export function removals(pitch: Float64Array, notes: readonly Note[]): [string, Float64Array][] {
  const parts = partsOf(pitch, notes);
  const without = (kind: Exclude<keyof SungParts, "level">): Float64Array => {
    const changed = pitch.slice();
    for (const part of parts) changed.fill(part.level, part[kind].start, part[kind].end);
    return changed;
  };
  return [
    ["NORMAL", pitch],
    ["NO-OS", without("overshoot")],
    ["NO-VIB", without("steady")],
    ["NO-PRE", without("preparation")],
    ["SMS", smoothed(pitch, SMOOTHING_FRAMES)],
  ];
}

import { clamp } from "../dsp/numbers.js";

/** These two were not checked against Clynes' own publications: see docs/references.md. */
const LEAN_PER_SEMITONE = 0.2;
const LEAN_DECAY_PER_MS = 0.00269;

/**
 * Clynes' predictive amplitude shape, x^p1 (1 - x)^p2 with its peak at 1, as a function of the position x in a note.
 * It leans forward before a higher note and back before a lower one, and the more so the shorter the note.
 */
export function predictiveShape(nextIntervalSemitones: number, lengthSec: number): (position: number) => number {
  const lean = LEAN_PER_SEMITONE * nextIntervalSemitones * Math.exp(-LEAN_DECAY_PER_MS * 1000 * lengthSec);
  const rise = Math.exp(clamp(lean, -1.6, 1.6));
  const fall = 1 / rise;
  const peakAt = rise / (rise + fall);
  return (position) => Math.exp(rise * Math.log(position / peakAt) + fall * Math.log((1 - position) / (1 - peakAt)));
}

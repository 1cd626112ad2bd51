import { type Contour, pointsIn } from "../analysis/contour.js";
import { median, range, sum } from "../dsp/numbers.js";
import { viterbiPath } from "../dsp/viterbi.js";

export interface NoteStart {
  readonly startSec: number;
  readonly pitch: number;
}

/** Above what a scoop or a cycle of vibrato would save by being a note of its own, in semitones times frames. */
const NEW_NOTE_COST = 22;
const SHORTEST_NOTE_SEC = 0.14;

/** How far, in semitones, the singer's tuning lies from A at 440 Hz. */
export function tuningOf({ pitch }: Contour): number {
  const angles = pitch.filter((value) => !Number.isNaN(value)).map((value) => 2 * Math.PI * value);
  return Math.atan2(sum(angles.map(Math.sin)), sum(angles.map(Math.cos))) / (2 * Math.PI);
}

/** The notes sung on one vowel: the semitones that explain its F0 with the fewest changes. None if it is unvoiced. */
export function transcribeVowel(contour: Contour, startSec: number, endSec: number): NoteStart[] {
  const points = pointsIn(contour.pitch, startSec, endSec);
  if (points.length === 0) return [];
  const centre = Math.round(median(points.map(({ value }) => value)));
  const steps = points.map(({ sec, value }) => {
    // A note's first moments still belong to the transition into it.
    const weight = Math.min(1, 0.2 + (sec - startSec) / 0.1);
    return range(centre - 9, centre + 10).map((pitch) => ({
      pitch,
      cost: weight * Math.min(2, Math.abs(value - pitch)),
    }));
  });
  const path = viterbiPath(steps, (from, to) => (from.pitch === to.pitch ? 0 : NEW_NOTE_COST));
  const changes = path.flatMap(({ pitch }, i) =>
    pitch === path[i - 1]?.pitch ? [] : [{ pitch, startSec: points[i].sec }],
  );
  const notes = changes.filter(
    (note, i) => changes.length === 1 || (changes[i + 1]?.startSec ?? endSec) - note.startSec >= SHORTEST_NOTE_SEC,
  );
  return (notes.length > 0 ? notes : [{ pitch: centre, startSec }]).map((note, i) =>
    i === 0 ? { ...note, startSec } : note,
  );
}

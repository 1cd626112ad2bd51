// After an edit only the phrases around it are performed, so that it is heard as soon in a long song as in a short one.
import { CURVE_STEP_SEC } from "../../expression/micro-score.js";
import type { Note, Score } from "../../score/score.js";
import type { SungPart } from "../worker/singing.js";

/** A rest this long parts two passages, whatever consonants lie beside it. */
const REST_SEC = 0.3;
/** A whole number of both samples and curve steps. */
const GRID_SEC = 2 * CURVE_STEP_SEC;

export interface Excerpt {
  readonly track: number;
  /** How many notes before it and after it are unchanged. */
  readonly head: number;
  readonly tail: number;
  readonly fromSec: number;
  readonly toSec: number;
}

function differences(a: object, b: object): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => a[key as never] !== b[key as never]);
}

/** Undefined unless the notes of one track are all that has changed, and some of them stay. */
export function changedExcerpt(before: Score, after: Score): Excerpt | undefined {
  const [track, ...more] = differences(before.tracks, after.tracks).map(Number);
  if (
    String(differences(before, after)) !== "tracks" ||
    more.length > 0 ||
    !before.tracks[track] ||
    !after.tracks[track]
  )
    return undefined;
  if (String(differences(before.tracks[track], after.tracks[track])) !== "notes") return undefined;
  const [old, notes] = [before.tracks[track].notes, after.tracks[track].notes];
  const most = Math.min(old.length, notes.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === notes[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === notes.at(-1 - tail)) tail++;
  const restsBefore = (all: readonly Note[], i: number): boolean =>
    (all[i]?.startSec ?? Infinity) - (all[i - 1]?.endSec ?? -Infinity) >= REST_SEC;
  const both = [old, notes];
  while (head > 0 && !both.every((all) => restsBefore(all, head))) head--;
  while (tail > 0 && !both.every((all) => restsBefore(all, all.length - tail))) tail--;
  if (head + tail === 0 || head + tail === notes.length) return undefined;
  const fromSec = GRID_SEC * Math.round((notes[head - 1]?.endSec ?? 0) / GRID_SEC);
  return { track, head, tail, fromSec, toSec: tail > 0 ? notes[notes.length - tail].startSec : Infinity };
}

export function scoreOfExcerpt(
  score: Score,
  { track, head, tail, fromSec }: Excerpt,
  { lang, starter }: SungPart,
): Score {
  const { notes, ...settings } = score.tracks[track];
  const own = notes.slice(head, notes.length - tail).map((note) => ({
    ...note,
    voice: note.voice ?? starter,
    startSec: note.startSec - fromSec,
    endSec: note.endSec - fromSec,
  }));
  return { ...score, tracks: [{ ...settings, lang, notes: own }] };
}

/** The part with the excerpt's performance in its place. */
export function withExcerpt(part: SungPart, { head, tail, fromSec, toSec }: Excerpt, fresh: SungPart): SungPart {
  const later = <Timed extends { startSec: number; endSec: number }>(timed: Timed): Timed => ({
    ...timed,
    startSec: timed.startSec + fromSec,
    endSec: timed.endSec + fromSec,
  });
  const [first, last] = [fromSec, toSec].map((sec) => Math.round(sec / CURVE_STEP_SEC));
  const steps = fresh.pitch.subarray(0, last - first);
  const pitch = new Float32Array(Math.max(part.pitch.length, first + steps.length));
  pitch.set(part.pitch);
  pitch.set(steps, first);
  const middleSec = ({ startSec, endSec }: SungPart["passages"][number]): number => (startSec + endSec - REST_SEC) / 2;
  return {
    ...part,
    pitch,
    notes: [
      ...part.notes.slice(0, head),
      ...fresh.notes.map((note) => ({ ...note, phonemes: note.phonemes.map(later) })),
      ...part.notes.slice(part.notes.length - tail),
    ],
    passages: [
      ...part.passages.filter((one) => middleSec(one) < fromSec || middleSec(one) > toSec - REST_SEC),
      ...fresh.passages.map(later),
    ],
  };
}

// A section is one part sung by several singers, each a little different.
import { clamp, lerp, range } from "../dsp/numbers.js";
import { STREAM, seededRandom, shuffled } from "../dsp/random.js";
import { CONTROL_RANGES } from "../score/controls.js";
import type { Envelope, Note } from "../score/score.js";

export interface Chorister {
  readonly cents: number;
  readonly lateSec: number;
  readonly gender: number;
  readonly vibratoRateFactor: number;
  /** From -1 to 1: where in the section the singer stands. */
  readonly place: number;
}

export const MAX_UNISON = 32;
export const SOLOIST: Chorister = { cents: 0, lateSec: 0, gender: 0, vibratoRateFactor: 1, place: 0 };
const SPREAD = { cents: 9, lateSec: 0.018, gender: 0.15, vibratoRate: 0.1 };

/** Each difference is spread evenly about zero, and dealt out at random. */
export function choristers(count: number, seed: number): Chorister[] {
  if (count === 1) return [SOLOIST];
  const random = seededRandom(seed, STREAM.section);
  const even = range(0, count).map((i) => lerp(-1, 1, i / (count - 1)));
  const [cents, late, gender, rate] = range(0, 4).map(() => shuffled(even, random));
  return even.map((place, i) => ({
    place,
    cents: SPREAD.cents * cents[i],
    lateSec: SPREAD.lateSec * late[i],
    gender: SPREAD.gender * gender[i],
    vibratoRateFactor: 1 + SPREAD.vibratoRate * rate[i],
  }));
}

function shifted(envelope: Envelope, shift: number): Envelope {
  const move = (value: number): number => clamp(value + shift, ...CONTROL_RANGES.gender);
  return typeof envelope === "number" ? move(envelope) : envelope.map(([position, value]) => [position, move(value)]);
}

export function asSungBy<Sung extends Note>(notes: readonly Sung[], singer: Chorister): readonly Sung[] {
  if (singer === SOLOIST) return notes;
  const lateSec = Math.max(singer.lateSec, -notes[0].startSec);
  return notes.map((note) => ({
    ...note,
    pitch: note.pitch + singer.cents / 100,
    startSec: note.startSec + lateSec,
    endSec: note.endSec + lateSec,
    gender: shifted(note.gender ?? 0, singer.gender),
  }));
}

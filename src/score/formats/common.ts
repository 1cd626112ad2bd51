// What the readers of other programs' formats share.
import { clamp, range } from "../../dsp/numbers.js";
import { InputError, someOf, type Warn } from "../../input/errors.js";
import { checkEnd, checkNoteCount } from "../check.js";
import { PART_RANGES } from "../controls.js";
import type { Note, Track } from "../score.js";

export interface ReadContext {
  readonly fileName: string;
  readonly warn: Warn;
  /** Told what was assumed or left for the user to ask for. */
  readonly notice: Warn;
  /** Names something that the file holds, that changes the sound, and that we do not sing. All are listed in one warning. */
  readonly unsung: (feature: string) => void;
  /** Counted from 1. */
  readonly verse?: number | "all";
}

export const TICKS_PER_BEAT = 480;
/** Notes played by hand start this far apart in a chord. */
const CHORD_SEC = 0.01;

/** The top note of each chord, with the chord's lyric, cut off where the next note starts. */
export function topLine<Read extends Note>(notes: readonly Read[]): Read[] {
  const tops: Read[] = [];
  const sounding = notes.filter(({ startSec, endSec }) => endSec > startSec);
  for (const note of sounding.sort((a, b) => a.startSec - b.startSec)) {
    const last = tops.at(-1);
    if (!last || note.startSec - last.startSec > CHORD_SEC || note.startSec >= last.endSec) tops.push(note);
    else if (note.pitch > last.pitch) tops[tops.length - 1] = { ...note, lyric: note.lyric || last.lyric };
    else tops[tops.length - 1] = { ...last, lyric: last.lyric || note.lyric };
  }
  return tops.map((note, i) => ({ ...note, endSec: Math.min(note.endSec, tops[i + 1]?.startSec ?? Infinity) }));
}

/** The notes of an editor's track that one singer can sing, with a warning about the others. */
export function singableNotes<Read extends Note>(
  written: readonly Read[],
  trackName: string,
  { fileName, warn }: ReadContext,
): Read[] {
  checkNoteCount(written.length, fileName);
  const placed = written.map((note, i) => ({ where: `${fileName}: ${trackName}, note ${i + 1}`, ...note }));
  const possible = placed.filter(({ pitch, endSec }) => pitch >= 0 && pitch <= 127 && endSec > 0);
  const line = topLine(possible.map((note) => ({ ...note, startSec: Math.max(0, note.startSec) })));
  for (const note of line) checkEnd(note, note.where);
  if (line.length < written.length) {
    const kept = new Set(line.map(({ where }) => where));
    const numbers = placed.flatMap(({ where }, i) => (kept.has(where) ? [] : [String(i + 1)]));
    warn(
      `${fileName}: ${trackName}, note ${someOf(numbers)}: not sung, as it has no pitch or length, ends before time zero, or starts with another.`,
    );
  }
  return line;
}

export interface Fader {
  readonly levelDb?: number;
  /** From -1 to 1. */
  readonly pan?: number;
  readonly mute?: boolean;
  readonly solo?: boolean;
}

/** The tracks with an editor's mixer settings. A lone part stays in the middle, and so comes out in mono. */
export function withFaders(tracks: readonly Track[], faders: readonly (Fader | undefined)[]): Track[] {
  const soloing = tracks.some(({ notes }, i) => notes.length > 0 && faders[i]?.solo);
  const lone = tracks.filter(({ notes }) => notes.some(({ lyric }) => lyric)).length < 2;
  return tracks.map((track, i) => {
    const { levelDb, pan, mute, solo } = faders[i] ?? {};
    return {
      ...track,
      ...(levelDb && { levelDb: clamp(levelDb, ...PART_RANGES.levelDb) }),
      ...(pan && !lone && { pan: clamp(pan, ...PART_RANGES.pan) }),
      ...((soloing ? !solo : mute) && { mute: true }),
    };
  });
}

/** A vibrato over the end of a note, from a position in it. */
export function vibratoFrom(position: number, depthCents: number, rateHz?: number): Note["vibrato"] {
  const start = clamp(position, 0, 1);
  return {
    depth: [
      [start, 0],
      [Math.min(1, start + (1 - start) / 4), clamp(depthCents, 0, 400)],
    ],
    ...(rateHz && { rate: clamp(rateHz, 0.1, 20) }),
  };
}

export function checkVerse({ fileName, verse = 1 }: ReadContext, count: number): void {
  if (verse !== "all" && verse > count)
    throw new InputError(`${fileName}: there is no verse ${verse}: the score has ${count}.`);
}

export function tellVerses({ fileName, verse, notice }: ReadContext, sung: ReadonlySet<number>, count: number): void {
  const left = range(0, count).filter((one) => !sung.has(one));
  if (left.length === 0 || verse !== undefined) return;
  const which =
    left.length > 1 ? `verses ${someOf(left.map((one) => String(one + 1)))} are` : `verse ${left[0] + 1} is`;
  notice(`${fileName}: ${which} not sung. --verse all sings them all, and --verse N one.`);
}

export function tellNoTempo({ fileName, notice }: ReadContext): void {
  notice(`${fileName}: the score has no tempo, and is sung at 120 beats a minute.`);
}

// The segments of all takes as a few long arrays. As records they would take most of the time that opening a voice does.
import { TIMBRE_SIZE } from "../epr/timbre.js";
import type { TakeSegment } from "./voice-index.js";

export interface SegmentTable {
  readonly symbols: readonly string[];
  /** How many segments each take has. */
  readonly counts: Uint32Array;
  /** For each segment: its place in `symbols`, its flags, its start, its core's start and end, and its end. */
  readonly integers: Int32Array;
  readonly pitches: Float64Array;
  readonly spectraDb: Int8Array;
  /** Of those that have one. */
  readonly timbres: Int8Array;
}

const INTEGERS = 6;
const [HAS_BURST, AFTER_BREAK, HAS_TIMBRE] = [1, 2, 4];

export function toTable(takes: readonly (readonly TakeSegment[])[]): SegmentTable {
  const segments = takes.flat();
  const symbols = [...new Set(segments.map(({ phoneme }) => phoneme))];
  const integers = segments.flatMap(({ phoneme, start, coreStart, coreEnd, end, hasBurst, afterBreak, timbre }) => {
    const flags = (hasBurst ? HAS_BURST : 0) | (afterBreak ? AFTER_BREAK : 0) | (timbre ? HAS_TIMBRE : 0);
    return [symbols.indexOf(phoneme), flags, start, coreStart, coreEnd, end];
  });
  return {
    symbols,
    counts: Uint32Array.from(takes, ({ length }) => length),
    integers: new Int32Array(integers),
    pitches: Float64Array.from(segments, ({ pitch }) => pitch),
    spectraDb: new Int8Array(segments.flatMap(({ spectrumDb }) => [...spectrumDb])),
    timbres: new Int8Array(segments.flatMap(({ timbre = [] }) => [...timbre])),
  };
}

/** The segments of each take, whose spectra and timbres stay where they are. It throws if the table is no table. */
export function fromTable({ symbols, counts, integers, pitches, spectraDb, timbres }: SegmentTable): TakeSegment[][] {
  const bands = spectraDb.length / pitches.length;
  let [next, timbreAt] = [0, 0];
  return Array.from(counts, (count) => {
    if (next + count > pitches.length) throw new RangeError("The takes have more segments than the table.");
    const segments: TakeSegment[] = [];
    for (; segments.length < count; next++) {
      const at = INTEGERS * next;
      const flags = integers[at + 1];
      segments.push({
        phoneme: symbols[integers[at]],
        start: integers[at + 2],
        coreStart: integers[at + 3],
        coreEnd: integers[at + 4],
        end: integers[at + 5],
        pitch: pitches[next],
        spectrumDb: spectraDb.subarray(bands * next, bands * (next + 1)),
        timbre: flags & HAS_TIMBRE ? timbres.subarray(timbreAt, timbreAt + TIMBRE_SIZE) : undefined,
        hasBurst: (flags & HAS_BURST) !== 0,
        afterBreak: (flags & AFTER_BREAK) !== 0,
      });
      if (flags & HAS_TIMBRE) timbreAt += TIMBRE_SIZE;
    }
    return segments;
  });
}

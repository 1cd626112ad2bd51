// The thirteen arguments that an UTAU host gives a resampler. docs/openutau.md says what each means.
import { pitchOfName } from "../dsp/note-names.js";
import { clamp } from "../dsp/numbers.js";
import { InputError, quoted } from "../input/errors.js";
import { type Flags, readFlags } from "./flags.js";

export interface PieceRequest {
  readonly pitch: number;
  /** The factor on the length of the fixed part. */
  readonly stretch: number;
  readonly flags: Flags;
  readonly offsetSec: number;
  readonly lengthSec: number;
  readonly fixedSec: number;
  /** What is dropped from the recording's end or, below 0, minus the region's length. */
  readonly cutoffSec: number;
  readonly gain: number;
  /** The share of the recording's own pitch movement that stays. */
  readonly modulation: number;
  readonly bendCents: readonly number[];
  readonly bendStepSec: number;
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const MAX_LENGTH_SEC = 600;
const BEND_STEPS_PER_BEAT = 96;

/** Each pair is 12 bits in two's complement, and `#n#` repeats it n more times. At most `most` values are read. */
export function readBend(text: string, most = Infinity): number[] {
  const cents: number[] = [];
  for (const [, high, low, repeats = 0] of text.matchAll(/([A-Za-z\d+/])([A-Za-z\d+/])(?:#(\d+)#?)?/g)) {
    const value = ((64 * DIGITS.indexOf(high) + DIGITS.indexOf(low)) << 20) >> 20;
    for (let left = Number(repeats); left >= 0 && cents.length < most; left--) cents.push(value);
  }
  return cents;
}

/** A batch file may write a decimal comma. */
function numberOf(name: string, text: string | undefined, usual: number): number {
  const value = text?.trim() ? Number(text.replace(",", ".")) : usual;
  if (Number.isFinite(value)) return value;
  throw new InputError(`The resampler's ${name} must be a number, and is ${quoted(text ?? "")}.`);
}

/** The arguments after IN and OUT. */
export function readRequest(words: readonly (string | undefined)[]): PieceRequest {
  const [note = "", velocity, flags = "", offset, length, consonant, cutoff, volume, modulation, tempo, bend = ""] =
    words;
  const pitch = pitchOfName(note);
  if (pitch === undefined)
    throw new InputError(`The resampler's NOTE must be a name such as C#4, and is ${quoted(note)}.`);
  const lengthSec = numberOf("LENGTH", length, 1000) / 1000;
  if (lengthSec > MAX_LENGTH_SEC) throw new InputError(`The resampler's LENGTH is over ${MAX_LENGTH_SEC} s.`);
  // Classic UTAU sometimes writes the tempo as 0Q120.
  const bpm = numberOf("TEMPO", tempo?.replace(/^.*[!Q]/, ""), 120);
  const bendStepSec = 60 / clamp(bpm || 120, 1, 10_000) / BEND_STEPS_PER_BEAT;
  return {
    pitch,
    stretch: 2 ** (1 - clamp(numberOf("VELOCITY", velocity, 100), -100, 300) / 100),
    flags: readFlags(flags),
    offsetSec: numberOf("OFFSET", offset, 0) / 1000,
    lengthSec: Math.max(0.01, lengthSec),
    fixedSec: clamp(numberOf("CONSONANT", consonant, 0) / 1000, 0, MAX_LENGTH_SEC),
    cutoffSec: numberOf("CUTOFF", cutoff, 0) / 1000,
    gain: clamp(numberOf("VOLUME", volume, 100), 0, 200) / 100,
    modulation: clamp(numberOf("MODULATION", modulation, 0), -200, 200) / 100,
    bendCents: readBend(bend, lengthSec / bendStepSec + 4),
    bendStepSec,
  };
}

import type { AttackType, ReleaseType, TransitionType, VibratoType } from "../epr/gestures.js";
import type { QualityName } from "../epr/voice-quality.js";
import type { Dictionary } from "../phonetics/dictionary.js";
import type { LyricLanguage } from "../phonetics/inventory.js";
import type { Meter, MeterChange } from "./bar-lines.js";
import type { RuleAmounts } from "./rule-amounts.js";
import type { TempoChange } from "./tempo-map.js";

/** One value for the whole note, or points of [position in the note from 0 to 1, value] joined by straight lines. */
export type Envelope = number | readonly (readonly [number, number])[];

/** A type of gesture, and its duration from 0 to 1, where 0.5 is the usual one. */
export interface Shaped<Type> {
  readonly type?: Type;
  readonly duration?: number;
}

/** How a note is sung. docs/controls.md has the ranges and defaults. */
export interface NoteControls extends Readonly<Partial<Record<QualityName, Envelope>>> {
  /** One of the voice's special sets of recordings, such as `whisper`. */
  readonly colour?: string;
  /** From 0 to 1. */
  readonly loudness?: number;
  /** A factor on the loudness, from 0 to 1. */
  readonly dynamics?: Envelope;
  /** A drawn pitch curve, in cents from the note. */
  readonly bend?: Envelope;
  /** Whether the bend is added to the pitch model's curve, which is the default, or takes its place. */
  readonly bendMode?: "add" | "replace";
  readonly attack?: Shaped<AttackType>;
  readonly release?: Shaped<ReleaseType>;
  /** How the note passes to the next. */
  readonly transition?: Shaped<TransitionType>;
  /** Depth is the peak deviation in cents, and rate is in Hz. */
  readonly vibrato?: { readonly type?: VibratoType; readonly depth?: Envelope; readonly rate?: Envelope };
  /** Semitones. */
  readonly transpose?: number;
  /** The singer's name. */
  readonly voice?: string;
}

export interface Note extends NoteControls {
  /** A MIDI note number, which may have a fraction. 60 is C4. */
  readonly pitch: number;
  readonly startSec: number;
  readonly endSec: number;
  /** A word, a syllable ending in a hyphen, kana, SAMPA in brackets, or `-` to hold the vowel. Empty holds it too. */
  readonly lyric: string;
  /** SAMPA, separated by spaces, to sing in place of the lyric's own pronunciation. */
  readonly phonemes?: string;
  /** With `bendMode: "replace"`, the spans of the note, from 0 to 1, in which it does so. By default all of it. */
  readonly bendSpans?: readonly (readonly [from: number, to: number])[];
  /** How far the start of each of its phonemes is moved from where the timing model puts it. One more value moves the end of the last, before a rest. */
  readonly phonemeShiftsSec?: readonly number[];
  /** A gain for each of its phonemes, such as a consonant's strength. */
  readonly phonemeLevelsDb?: readonly number[];
  /** Held longer, where the timing rules are on. */
  readonly fermata?: boolean;
  /** It ends early, for a breath. */
  readonly breath?: boolean;
  /** Where the note is written, for messages. */
  readonly where?: string;
}

/** One singer's line: notes in order, with no two at once. */
export interface Track {
  readonly name: string;
  readonly notes: readonly Note[];
  /** Over the score's. */
  readonly lang?: LyricLanguage;
  /** In the mix, from -60 to 12. */
  readonly levelDb?: number;
  /** From -1, left, to 1. Unless one part has it, the parts are spread out. */
  readonly pan?: number;
  /** Sung only when asked for by number. */
  readonly mute?: boolean;
}

export interface Backing {
  /** An audio file, from the score's folder. */
  readonly file: string;
  /** Where it starts in the score. Below 0 its start is cut off. */
  readonly offsetSec?: number;
  readonly levelDb?: number;
}

export interface Score {
  readonly title?: string;
  readonly lang?: LyricLanguage;
  /** `pop`, `classical` or `choir`. */
  readonly style?: string;
  /** The amounts of the performance rules. */
  readonly rules?: Partial<RuleAmounts>;
  /** The notes are timed in seconds. These only put them in their bars when the score is written to a file. */
  readonly tempos?: readonly TempoChange[];
  readonly meter?: Meter;
  /** Changes after the start. A bar starts at each. */
  readonly meters?: readonly MeterChange[];
  /** Quarter notes before the first whole bar. */
  readonly pickupBeats?: number;
  /** The command line mixes it in. A program passes the sound itself to `render`. */
  readonly backing?: Backing;
  /** The engine that the command line and the editor sing it with. A program chooses by the voice that it passes. */
  readonly engine?: "epr" | "formant";
  /** The song's own pronunciations. */
  readonly dictionary?: Dictionary;
  readonly tracks: readonly Track[];
}

export function hasLyrics(track: Track): boolean {
  return track.notes.some(({ lyric, phonemes }) => phonemes || /[\p{L}\p{N}[]/u.test(lyric));
}

export function whereIs(note: Note, index: number): string {
  return note.where ?? `note ${index + 1}`;
}

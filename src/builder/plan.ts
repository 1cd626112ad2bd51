// What every kind of source is turned into before any audio is read.

import type { Excerpt } from "../audio/recording-bytes.js";
import type { RecordingSet, VoiceInfo } from "../bank/voice-index.js";
import type { Language } from "../phonetics/inventory.js";
import type { Transcript } from "./align/transcript.js";

/** A phoneme and roughly where it is. A label that starts where the last one ends follows it in the sound. */
export interface Label {
  readonly phoneme: string;
  readonly startSec: number;
  readonly endSec: number;
  /** The start is not marked in the source, as with the consonant of a VCV alias, and must be searched for. */
  readonly startUnknown?: boolean;
  /** The written note, which full-context labels give. */
  readonly pitch?: number;
}

/** One `oto.ini` line, with its alias read as phonemes. */
export interface OtoUnit {
  /** What sounds before the preutterance: one phoneme, or a phoneme and then the mora's consonants. */
  readonly before: readonly string[];
  /** What starts at the preutterance. */
  readonly after: string;
  /** What the region holds after that. */
  readonly following?: readonly string[];
  readonly offsetSec: number;
  readonly preutteranceSec: number;
  /** From the end of the file if positive or zero; from the offset if negative. */
  readonly cutoffSec: number;
}

/** Where to look for a breath: where one is labelled, or where one is likely. */
export interface BreathHint {
  readonly startSec: number;
  readonly endSec: number;
  readonly labelled: boolean;
}

export interface TakePlan extends RecordingSet {
  readonly breath?: BreathHint;
  readonly path: string;
  /** The part of the recording that the take is. Its labels are timed from the start of that. */
  readonly excerpt?: Excerpt;
  /** What the recording holds: units from an UTAU bank, labels, or a transcript that is yet to be aligned. */
  readonly units?: readonly OtoUnit[];
  readonly labels?: readonly Label[];
  /** The labels were given, and not found by the aligner. Someone may have corrected them, so they are trusted. */
  readonly fromLabelFile?: boolean;
  readonly transcript?: Transcript;
  /** The words and the note that the singer was given. */
  readonly text?: string;
  readonly pitch?: number;
}

/** The takes that are known from one kind of source. */
export interface PartPlan {
  readonly language: Language;
  readonly style: string;
  readonly takes: readonly TakePlan[];
  readonly oddLines?: number;
  readonly extraAliases?: number;
}

export interface VoicePlan {
  readonly info: VoiceInfo;
  /** The kind of source, such as "ARPAsing". */
  readonly style: string;
  readonly takes: readonly TakePlan[];
  /** Lines that cannot be read, or whose recording is absent. */
  readonly oddLines: number;
  /** Aliases that are no phoneme of the style, or that repeat another's place. */
  readonly extraAliases: number;
}

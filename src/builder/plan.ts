// What every kind of source is turned into before any audio is read.

import type { Excerpt } from "../audio/recording-bytes.js";
import type { RecordingSet, VoiceInfo } from "../bank/voice-index.js";
import type { Warn } from "../input/errors.js";
import type { Language } from "../phonetics/inventory.js";
import type { Transcript } from "./align/transcript.js";
import type { SymbolTable } from "./symbols.js";

/** A phoneme and roughly where it is. A label that starts where the last one ends follows it in the sound. */
export interface Label {
  readonly phoneme: string;
  readonly startSec: number;
  readonly endSec: number;
  /** The start is not marked in the source, as with the consonant of a VCV alias, and must be searched for. */
  readonly startUnknown?: boolean;
  /** The start lies inside one written label, as that of the n in a pinyin `an`, and is only a guess. */
  readonly startGuessed?: boolean;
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

export interface PlannedSet extends RecordingSet {
  /** Its name does not tell whether it is loud or soft, so that is measured. */
  readonly isGuessed?: boolean;
}

export interface TakePlan extends PlannedSet {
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

export interface PlanOptions {
  readonly lang?: Language;
  readonly symbols?: SymbolTable;
  readonly warn: Warn;
}

/** What became of each line, label or recording in one folder. */
export interface FolderAccount {
  readonly folder: string;
  readonly style: string;
  readonly languages: readonly Language[];
  /** The recordings that were used. */
  readonly paths: readonly string[];
  readonly counted: "lines" | "labels" | "recordings";
  readonly used: number;
  /** Aliases for a sound that another alias has named. */
  readonly secondNames: number;
  /** Breaths, vocal fry, breathy endings and the like. */
  readonly specialSounds: number;
  /** Lines that cannot be read, or whose recording is absent. */
  readonly faulty: number;
  /** Each alias or label that was not understood. */
  readonly unread: readonly string[];
}

/** The takes that are known from one kind of source. */
export interface PartPlan {
  /** The one with the most takes first. */
  readonly languages: readonly Language[];
  readonly style: string;
  readonly takes: readonly TakePlan[];
  readonly accounts: readonly FolderAccount[];
  /** The files of a bank, those that it has no use for included. */
  readonly described?: readonly string[];
}

export interface VoicePlan extends Omit<PartPlan, "languages"> {
  readonly info: VoiceInfo;
}

// What a voice knows about its recordings without decoding them.
import type { Templates } from "../epr/gestures.js";
import type { Language } from "../phonetics/inventory.js";

export interface VoiceInfo {
  readonly name: string;
  /** Who made the recordings, and where to find them. */
  readonly credit: string;
  /** The singer's terms of use, as published. */
  readonly terms: string;
  readonly languages: readonly Language[];
}

/** The group of recordings that a take belongs to. */
export interface RecordingSet {
  /** Empty for the normal voice; else the name of a special one, such as a whisper. */
  readonly colour: string;
  /** A loud or soft set also sings the normal voice's loud or soft notes, whatever its colour. */
  readonly loud: boolean;
  readonly soft?: boolean;
}

export function servesNormalVoice({ colour, loud, soft }: RecordingSet): boolean {
  return colour === "" || loud || !!soft;
}

/** One phoneme of one take, in frames. */
export interface Boundaries {
  readonly phoneme: string;
  readonly start: number;
  /** The core is the part that may be cut, lengthened or joined: a steady state, or the closure of a stop. */
  readonly coreStart: number;
  readonly coreEnd: number;
  readonly end: number;
}

export interface TakeSegment extends Boundaries {
  /** The sung pitch, as a MIDI note number. */
  readonly pitch: number;
  /** The core's spectrum in broad bands, or a stop's burst's, in dB. */
  readonly spectrumDb: Int8Array;
  /** Of a sonorant's core. Format version 1 has none, and they are then measured when the voice sings. */
  readonly timbre?: Int8Array;
  readonly hasBurst: boolean;
  /** It is a vowel that follows another across a break in the voice, such as a glottal stop. */
  readonly afterBreak: boolean;
}

export interface TakeEntry extends RecordingSet {
  readonly name: string;
  /** Where its frame 0 lies in the recording. Format version 1 does not say. */
  readonly originSec?: number;
  /** In time order. Two that touch are an articulation. */
  readonly segments: readonly TakeSegment[];
  /** Of its head, and of each of its pages. */
  readonly byteLengths: Uint32Array;
  readonly checksums: Uint32Array;
}

export interface VoiceIndex extends VoiceInfo {
  readonly templates: Templates;
  /** Stored takes, each of one breath at the level of a vowel. */
  readonly breaths: readonly Uint8Array[];
  readonly takes: readonly TakeEntry[];
  /** The singer's whitened residual. */
  readonly excitation: Int8Array;
}

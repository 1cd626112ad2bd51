import { GENDER_OCTAVES, OPENING_OCTAVES } from "./morph-constants.js";

export { BRIGHTNESS_DB } from "./morph-constants.js";

/** The controls of how a voice sounds, each with its range. 0 is the voice as recorded. */
export const QUALITY_RANGES = {
  /** A larger singer at -1 and a smaller one at 1: all formants move, by 19 %. */
  gender: [-1, 1],
  /** The jaw: the first formant moves, by 32 %. */
  opening: [-1, 1],
  /** The source's slope: the treble moves by 12 dB against the bass. */
  brightness: [-1, 1],
  /** Less or more breath noise. */
  breathiness: [-1, 1],
  /** Subharmonics, jitter and noise. */
  hoarseness: [0, 1],
  /** Noise takes the place of the harmonics. */
  whisper: [0, 1],
} as const;

export type QualityName = keyof typeof QUALITY_RANGES;
export type VoiceQuality = Readonly<Record<QualityName, number>>;

export const QUALITY_NAMES = Object.keys(QUALITY_RANGES) as QualityName[];

export function qualityFrom(read: (name: QualityName) => number): VoiceQuality {
  return {
    gender: read("gender"),
    opening: read("opening"),
    brightness: read("brightness"),
    breathiness: read("breathiness"),
    hoarseness: read("hoarseness"),
    whisper: read("whisper"),
  };
}

export const AS_RECORDED = qualityFrom(() => 0);

export function formantRatio({ gender }: VoiceQuality): number {
  return gender === 0 ? 1 : 2 ** (GENDER_OCTAVES * gender);
}

export function firstFormantRatio({ opening }: VoiceQuality): number {
  return opening === 0 ? 1 : 2 ** (OPENING_OCTAVES * opening);
}

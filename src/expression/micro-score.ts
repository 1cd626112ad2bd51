import { clamp, valueAt } from "../dsp/numbers.js";
import { QUALITY_RANGES, type QualityName, type VoiceQuality } from "../epr/voice-quality.js";

export interface TimedPhoneme {
  readonly symbol: string;
  readonly startSec: number;
  readonly endSec: number;
  /** One of the voice's special sets of recordings. */
  readonly colour?: string;
  /** The singer, by the name that the score gives. */
  readonly voice?: string;
}

export interface Breath {
  readonly startSec: number;
  readonly endSec: number;
}

export const PITCH_RANGE = [0, 127] as const;
export const LEVEL_RANGE_DB = [-120, 24] as const;
export const MICRO_FORMAT = "cantilena-microscore";

/** Whether a file says that it is a MicroScore. A JSON tool may have moved that to the end. */
export function isMicroScore(bytes: Uint8Array): boolean {
  const ends = [bytes.subarray(0, 2000), bytes.subarray(-2000)].map((part) =>
    String.fromCharCode(...part.filter(Boolean)),
  );
  return ends.some((text) => new RegExp(`"format"\\s*:\\s*"${MICRO_FORMAT}"`).test(text));
}

/** The curves have one value every 5 ms, from time zero. */
export const CURVE_STEP_SEC = 0.005;

/** The whole performance, with no notes left in it. */
export interface MicroScore {
  readonly durationSec: number;
  /** Each starts where the last ends. The first and the last are silence, which may have no length. */
  readonly phonemes: readonly TimedPhoneme[];
  /** In order. They sound only in silences. */
  readonly breaths: readonly Breath[];
  /** F0 as a MIDI note number, also where nothing is voiced. */
  readonly pitch: Float32Array;
  /** Against the voice's normal level. */
  readonly levelDb: Float32Array;
  /** A control without a curve is 0 throughout. */
  readonly quality: Readonly<Partial<Record<QualityName, Float32Array>>>;
}

export function toStep(sec: number): number {
  return Math.max(0, Math.round(sec / CURVE_STEP_SEC));
}

/** The voice controls at a fractional step, added to those of the whole song. */
export function qualityAt({ quality }: MicroScore, step: number, overall: VoiceQuality): VoiceQuality {
  const sum: Record<QualityName, number> = { ...overall };
  for (const name of Object.keys(quality) as QualityName[]) {
    const curve = quality[name];
    if (curve)
      sum[name] = clamp(overall[name] + valueAt(curve, step), QUALITY_RANGES[name][0], QUALITY_RANGES[name][1]);
  }
  return sum;
}

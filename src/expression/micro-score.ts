import type { QualityName } from "../epr/voice-quality.js";

export interface TimedPhoneme {
  readonly symbol: string;
  readonly startSec: number;
  readonly endSec: number;
  /** One of the voice's special sets of recordings. */
  readonly colour?: string;
}

/** The curves have one value every 5 ms, from time zero. */
export const CURVE_STEP_SEC = 0.005;

/** The whole performance, with no notes left in it. */
export interface MicroScore {
  readonly durationSec: number;
  /** Each starts where the last ends. The first and the last are silence, which may have no length. */
  readonly phonemes: readonly TimedPhoneme[];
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

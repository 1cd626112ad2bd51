import { clamp, interpolate } from "../dsp/numbers.js";
import { ATTACK_TYPES, RELEASE_TYPES, TRANSITION_TYPES, VIBRATO_TYPES } from "../epr/gestures.js";
import { QUALITY_RANGES } from "../epr/voice-quality.js";
import type { Envelope, Note } from "./score.js";

/** The values that each control may take. */
export const CONTROL_RANGES = {
  ...QUALITY_RANGES,
  loudness: [0, 1],
  transpose: [-48, 48],
  dynamics: [0, 1],
  bend: [-2400, 2400],
  vibratoDepth: [0, 400],
  vibratoRate: [0.1, 20],
} as const;

export const PART_RANGES = { levelDb: [-60, 12], pan: [-1, 1] } as const;

export const PHONEME_RANGES = { phonemeShiftsSec: [-10, 10], phonemeLevelsDb: [-24, 12] } as const;

export const NORMAL_LOUDNESS = 0.7;
/** Loudness 0 is 14 dB under normal, and loudness 1 is 6 dB over. */
export const DB_PER_LOUDNESS = 20;

export const GESTURE_TYPES = {
  attack: ATTACK_TYPES,
  release: RELEASE_TYPES,
  transition: TRANSITION_TYPES,
  vibrato: VIBRATO_TYPES,
};
export const BEND_MODES = ["add", "replace"] as const;

/** Whether, at a position in the note, its drawn curve takes the place of the pitch model's. */
export function replacesModel({ bendMode, bendSpans }: Note, position: number): boolean {
  return bendMode === "replace" && (bendSpans?.some(([from, to]) => position >= from && position <= to) ?? true);
}

/** The envelope as a function of the position in its note. */
export function envelopeReader(envelope: Envelope): (position: number) => number {
  if (typeof envelope === "number") return () => envelope;
  const points = envelope.toSorted((a, b) => a[0] - b[0]);
  const [positions, values] = [0, 1].map((column) => points.map((point) => point[column]));
  return (position) => interpolate(positions, values, position);
}

/** `mf` is normal, and each mark is a tenth from the next. Undefined for anything but such a mark. */
export function loudnessOfMark(mark: string): number | undefined {
  const tenths = /^f+$/.test(mark)
    ? 7 + mark.length
    : /^p+$/.test(mark)
      ? 6 - mark.length
      : ["mp", "mf"].indexOf(mark) + 6;
  return /^(f+|p+|m[pf])$/.test(mark) ? clamp(tenths, 0, 10) / 10 : undefined;
}

/** The styles that a score may name. */
export const STYLE_NAMES = ["pop", "classical", "choir"] as const;

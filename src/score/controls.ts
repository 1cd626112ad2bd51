import { interpolate } from "../dsp/numbers.js";
import { ATTACK_TYPES, RELEASE_TYPES, TRANSITION_TYPES, VIBRATO_TYPES } from "../epr/gestures.js";
import { QUALITY_RANGES } from "../epr/voice-quality.js";
import type { Envelope } from "./score.js";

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

export const GESTURE_TYPES = {
  attack: ATTACK_TYPES,
  release: RELEASE_TYPES,
  transition: TRANSITION_TYPES,
  vibrato: VIBRATO_TYPES,
};
export const BEND_MODES = ["add", "replace"] as const;

/** The envelope as a function of the position in its note. */
export function envelopeReader(envelope: Envelope): (position: number) => number {
  if (typeof envelope === "number") return () => envelope;
  const points = envelope.toSorted((a, b) => a[0] - b[0]);
  const [positions, values] = [0, 1].map((column) => points.map((point) => point[column]));
  return (position) => interpolate(positions, values, position);
}

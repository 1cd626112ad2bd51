// What a singer does with F0, gain and source slope at the edges of notes and during them, as parametric templates.
import type { TransitionLengths } from "../dsp/pitch-spline.js";

export const ATTACK_TYPES = ["normal", "sharp", "soft", "high"] as const;
export const RELEASE_TYPES = ["normal", "soft", "high"] as const;
export const TRANSITION_TYPES = ["legato", "staccato", "marcato", "portamento", "glissando"] as const;
export const VIBRATO_TYPES = ["normal", "none", "narrow", "wide", "fast", "slow"] as const;

export type AttackType = (typeof ATTACK_TYPES)[number];
export type ReleaseType = (typeof RELEASE_TYPES)[number];
export type TransitionType = (typeof TRANSITION_TYPES)[number];
export type VibratoType = (typeof VIBRATO_TYPES)[number];

/** An attack or a release. */
export interface Edge {
  /** How far from the note the pitch starts or ends, and how long it takes. */
  readonly depthCents: number;
  readonly lengthSec: number;
  /** How long the level takes to rise or fall. */
  readonly fadeSec: number;
}

/** An inflection is the sum of its two parts: so many cents, and such a share of the interval. */
export interface Transition extends TransitionLengths {
  readonly preparationCents: number;
  readonly overshootCents: number;
  readonly preparationShare: number;
  readonly overshootShare: number;
}

export interface Vibrato {
  readonly rateHz: number;
  /** The body's peak deviation. */
  readonly depthCents: number;
  /** From the start of the note until the attack begins. */
  readonly delaySec: number;
  /** Where in its cycle it begins: 0 going up, 0.5 going down. */
  readonly startTurns: number;
  readonly attackSec: number;
  readonly releaseSec: number;
  /** How far the level and the treble swing with each semitone that the pitch does. */
  readonly gainDbPerSemitone: number;
  readonly slopeDbPerSemitone: number;
}

export interface Gestures {
  readonly attack: Edge;
  readonly release: Edge;
  readonly transition: Transition;
  readonly vibrato: Vibrato;
}

export type GestureName = keyof Gestures;
export const GESTURE_NAMES: readonly GestureName[] = ["attack", "release", "transition", "vibrato"];

const EDGE_FIELDS = ["depthCents", "lengthSec", "fadeSec"] as const;

export const TEMPLATE_FIELDS = {
  attack: EDGE_FIELDS,
  release: EDGE_FIELDS,
  transition: ["leftSec", "rightSec", "preparationCents", "overshootCents", "preparationShare", "overshootShare"],
  vibrato: [
    "rateHz",
    "depthCents",
    "delaySec",
    "startTurns",
    "attackSec",
    "releaseSec",
    "gainDbPerSemitone",
    "slopeDbPerSemitone",
  ],
} as const satisfies { [Name in GestureName]: readonly (keyof Gestures[Name])[] };

/** A voice's own gestures, by type, where its recordings hold them. */
export type Templates = { readonly [Name in GestureName]: Readonly<Partial<Record<string, Gestures[Name]>>> } & {
  /** The unsteadiness of its held notes, one value a frame, at an RMS of 1. Empty if it has none. */
  readonly jitter: Float32Array;
};

export const NO_TEMPLATES: Templates = {
  attack: {},
  release: {},
  transition: {},
  vibrato: {},
  jitter: new Float32Array(0),
};

/** Where the pitch may move between two notes. */
export interface NoteBoundary {
  readonly rises: boolean;
  /** Where the vowel starts, and how long the consonants before it last. */
  readonly onsetSec: number;
  readonly consonantsSec: number;
}

/**
 * The instant that a transition is pinned to, and the share of it that lies before that instant. A rise starts with
 * the first consonant, and a fall ends on the vowel (Ardaillon et al. 2016, 5.2). A rise with no consonant is centred.
 */
export function anchorOf(
  { rises, onsetSec, consonantsSec }: NoteBoundary,
  { leftSec, rightSec }: TransitionLengths,
): { sec: number; beforeSec: number } {
  if (!rises) return { sec: onsetSec, beforeSec: leftSec + rightSec };
  return consonantsSec > 0 ? { sec: onsetSec - consonantsSec, beforeSec: 0 } : { sec: onsetSec, beforeSec: leftSec };
}

/** Combines templates field by field. Needs at least one. */
export function combined<Template extends object>(
  templates: readonly Template[],
  combine: (values: number[]) => number,
): Template {
  const fields = Object.keys(templates[0]) as (keyof Template)[];
  return Object.fromEntries(
    fields.map((field) => [field, combine(templates.map((template) => template[field] as number))]),
  ) as Template;
}

// What each sound is expected to look like before any of the singer has been seen. The numbers are our own
// estimates from general acoustic phonetics, with wide margins. They are taken from no source and fitted to no corpus.
import { clamp, interpolate } from "../../dsp/numbers.js";
import { dbToPower } from "../../dsp/scales.js";
import { isNucleus, MORAIC_NASAL, phoneme, SILENCE } from "../../phonetics/inventory.js";
import { BANDS_HZ, DIMENSIONS, describeShape } from "./observations.js";
import type { Item } from "./transcript.js";

export type Kind = keyof typeof KINDS;

/** A steady part of a phoneme. A stop is two of them, and so is a diphthong. */
export interface PhoneState {
  /** States of one name share a model. */
  readonly name: string;
  readonly kind: Kind;
  readonly phoneme: string;
}

type Spread = readonly [mean: number, deviation: number];

interface KindPrior {
  /** Presence, dip in dB and voicing. */
  readonly source: readonly [Spread, Spread, Spread];
  /** How much more its spectrum varies than a vowel's. */
  readonly vagueness: number;
  /** In singing. */
  readonly sec: number;
}

export const KINDS = {
  vowel: {
    source: [
      [1, 0.15],
      [-3, 4],
      [1, 0.22],
    ],
    vagueness: 1,
    sec: 0.3,
  },
  approximant: {
    source: [
      [1, 0.15],
      [-6, 5],
      [1, 0.22],
    ],
    vagueness: 1.1,
    sec: 0.08,
  },
  nasal: {
    source: [
      [1, 0.15],
      [-6, 5],
      [1, 0.22],
    ],
    vagueness: 1,
    sec: 0.08,
  },
  tap: {
    source: [
      [0.95, 0.2],
      [-9, 5],
      [0.95, 0.28],
    ],
    vagueness: 1.2,
    sec: 0.035,
  },
  hiss: {
    source: [
      [0.85, 0.25],
      [-16, 8],
      [0.05, 0.3],
    ],
    vagueness: 1.2,
    sec: 0.11,
  },
  breath: {
    source: [
      [0.7, 0.3],
      [-20, 8],
      [0.25, 0.45],
    ],
    vagueness: 1.4,
    sec: 0.09,
  },
  buzz: {
    source: [
      [0.9, 0.22],
      [-12, 7],
      [0.75, 0.45],
    ],
    vagueness: 1.4,
    sec: 0.07,
  },
  closure: {
    source: [
      [0.3, 0.35],
      [-27, 8],
      [0.25, 0.45],
    ],
    vagueness: 1.5,
    sec: 0.06,
  },
  murmur: {
    source: [
      [0.75, 0.35],
      [-14, 8],
      [0.85, 0.38],
    ],
    vagueness: 1.3,
    sec: 0.05,
  },
  burst: {
    source: [
      [0.8, 0.28],
      [-17, 8],
      [0.2, 0.42],
    ],
    vagueness: 1.4,
    sec: 0.03,
  },
} as const satisfies Record<string, KindPrior>;

/** Of a vowel's treble, its middle, and then its cepstrum. */
const SHAPE_DEVIATIONS_DB = [8, 6, 4, 3.5, 3.5, 3, 2.5, 2.5, 2, 2, 2];

/** The states that an item is made of. A pause has none. */
export function phoneStatesOf({ phoneme: symbol, closureOnly }: Item): PhoneState[] {
  if (symbol === SILENCE) return [];
  const { manner, voiced, place, glidesTo } = phoneme(symbol);
  const phoneState = (kind: Kind, part = "", own = symbol): PhoneState => ({ name: symbol + part, kind, phoneme: own });
  if (manner === "vowel")
    return glidesTo ? [phoneState("vowel"), phoneState("vowel", " end", glidesTo)] : [phoneState("vowel")];
  if (manner === "nasal" || manner === "tap") return [phoneState(manner)];
  if (manner === "glide" || manner === "liquid") return [phoneState("approximant")];
  const friction = voiced ? "buzz" : place >= 3 && place <= 5 ? "hiss" : "breath";
  if (manner === "fricative") return [phoneState(friction)];
  const closure = phoneState(voiced ? "murmur" : "closure", " closure");
  if (closureOnly || symbol === "?") return [closure];
  return [closure, phoneState(manner === "affricate" ? friction : "burst")];
}

/** The usual length of a consonant's sound. */
export function usualSec({ kind, phoneme: symbol }: PhoneState): number {
  const { manner, voiced } = phoneme(symbol);
  const aspiration = symbol.endsWith("_h") ? 0.05 : 0;
  if (kind === "burst") return (voiced ? 0.015 : KINDS.burst.sec) + aspiration;
  return manner === "affricate" && kind !== "closure" && kind !== "murmur" ? 0.06 + aspiration : KINDS[kind].sec;
}

/** A cascade of resonances on a source that falls by 6 dB an octave. */
function resonantDb(formantsHz: readonly number[], hz: number): number {
  const gain = [...formantsHz, 3500, 4500, 5500, 6500, 7500].reduce((product, centreHz) => {
    const damping = (120 + 0.12 * centreHz) * hz;
    return (product * centreHz ** 2) / Math.hypot(centreHz ** 2 - hz ** 2, damping);
  }, 1);
  return clamp(20 * Math.log10(gain), -30, 30) - 6 * Math.log2(1 + hz / 300);
}

function noiseDb(place: number, formantsHz: readonly number[], hz: number): number {
  if (place > 5.5) return resonantDb(formantsHz, hz) / 2 + interpolate([200, 1500, 7000], [-12, 0, 0], hz);
  if (place >= 4) return interpolate([300, 1500, 3000, 7000], [-28, -22, 0, -5], hz);
  return place >= 3 ? interpolate([300, 2500, 5500], [-30, -22, 0], hz) : -3 * Math.log2(1 + hz / 1000);
}

function spectrumDb({ kind, phoneme: symbol }: PhoneState, hz: number): number {
  const { formantsHz, place, palatalOf } = phoneme(symbol);
  const [open, closed] = [resonantDb(formantsHz, hz), interpolate([350, 900], [0, -1], hz)];
  if (kind === "vowel") return open;
  if (kind === "approximant" || kind === "tap") return open + 4 * closed;
  if (kind === "nasal") return open + 9 * closed;
  if (kind === "murmur" || kind === "closure") return open + (kind === "murmur" ? 16 : 8) * closed;
  const noise = noiseDb(palatalOf && place > 3 ? 4.5 : place, formantsHz, hz);
  return kind === "buzz" ? Math.max(open + 12 * closed, noise - 22) : noise;
}

export interface Gaussian {
  readonly mean: Float32Array;
  readonly variance: Float32Array;
}

/** `formantScale` is 1 for a man, and about 1.17 for a woman. */
export function priorOf(phoneState: PhoneState, formantScale: number): Gaussian {
  const { source, vagueness } = KINDS[phoneState.kind];
  const mean = new Float32Array(DIMENSIONS);
  // Higher bands are wider, and so gather more.
  describeShape(
    BANDS_HZ.map((hz) => (700 + hz) * dbToPower(spectrumDb(phoneState, hz / formantScale))),
    mean,
  );
  mean.set(source.map(([usual]) => usual));
  const deviations = [...source.map(([, deviation]) => deviation), ...SHAPE_DEVIATIONS_DB.map((db) => vagueness * db)];
  return { mean, variance: Float32Array.from(deviations, (deviation) => deviation ** 2) };
}

/** Whether an item has a note to itself: a vowel, or a hum. */
export function isHeld({ phoneme: symbol, weight }: Item): boolean {
  return weight !== undefined || symbol === MORAIC_NASAL || isNucleus(symbol);
}

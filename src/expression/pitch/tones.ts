// Mandarin's four tones in singing, after Ota and Ehara, "Four-tone modeling for natural singing synthesis in Chinese".
import { smoothed } from "../../dsp/windows.js";
import { checkChoice, checkRange } from "../../input/errors.js";
import { eachNoteStep, type Phrase } from "../phrases.js";

export interface ToneOptions {
  /** One of the paper's four models for every tone. By default each tone has the one that the paper found best. */
  readonly model?: 1 | 2 | 3 | 4;
  /** The changing rate of every tone, as a share of F0. By default 0.015, and 0.01 for tone 3. */
  readonly rate?: number;
}

export const MAX_TONE_RATE = 0.2;

/** F0 is the note's times 1 + rate × shape(x), where x runs from 0 to 1 over the note. */
type Shape = (x: number) => number;

const level: Shape = () => 0;
const rising: Shape = (x) => 2 * x - 1;
const falling: Shape = (x) => 1 - 2 * x;
const dip =
  (lowest: number, steepness: number): Shape =>
  (x) =>
    steepness * (x - lowest) ** 2 - 1;
const early =
  (shape: Shape): Shape =>
  (x) =>
    x <= 0.5 ? shape(x) : 0;
const late =
  (shape: Shape): Shape =>
  (x) =>
    x >= 0.5 ? shape(x) : 0;

/** Equations 1 to 16: a row for each model, and a column for each tone. */
const SHAPES: readonly (readonly Shape[])[] = [
  [() => 1, rising, dip(0.5, 8), falling],
  [level, (x) => x, dip(0.5, 4), (x) => -x],
  [level, late(rising), late(dip(0.7, 25)), late(falling)],
  [level, early(rising), early(dip(0.3, 25)), early(falling)],
];
const OPTIMUM = { models: [2, 3, 4, 4], rates: [0.015, 0.015, 0.01, 0.015] };
/** The shapes jump at the boundaries of notes, and a voice cannot. */
const SMOOTHING_STEPS = 10;

export function checkTones(tones: ToneOptions): ToneOptions {
  checkChoice("the tone model", tones.model?.toString(), ["1", "2", "3", "4"]);
  checkRange("the tone rate", tones.rate ?? 0, 0, MAX_TONE_RATE);
  return tones;
}

/** The factor on F0 at a position in a note. The neutral tone, and a syllable without a tone, have 1. */
export function toneFactor(tone: number | undefined, position: number, { model, rate }: ToneOptions): number {
  if (!tone || tone > 4) return 1;
  return 1 + (rate ?? OPTIMUM.rates[tone - 1]) * SHAPES[(model ?? OPTIMUM.models[tone - 1]) - 1][tone - 1](position);
}

/** A tone lies over the note that its syllable starts on. */
export function addTones(pitch: Float32Array, phrase: Phrase, options: ToneOptions): void {
  if (!phrase.notes.some(({ syllables }) => syllables?.some(({ tone }) => tone))) return;
  const semitones = new Float32Array(phrase.end - phrase.start);
  eachNoteStep(phrase, ({ syllables = [] }) => (step, position) => {
    const own = Math.min(syllables.length - 1, Math.floor(position * syllables.length));
    semitones[step - phrase.start] =
      12 * Math.log2(toneFactor(syllables[own]?.tone, position * syllables.length - own, options));
  });
  for (const [i, value] of smoothed(semitones, SMOOTHING_STEPS).entries()) pitch[phrase.start + i] += value;
}

// How a voice makes an English sound that its singer never recorded: from one that it has, with other formants or at
// another level. The choices are tuned by trial, on English lines sung by kumi-ja.
import { isNucleus, phoneme } from "./inventory.js";

export interface Imitation {
  /** Factors on F1 to F3. */
  readonly formantRatios: readonly number[];
  readonly gainDb: number;
}

/** For each sound, the recorded ones to make it from, the best first, and its level against theirs. */
const MADE_FROM: Readonly<Record<string, { readonly sources: string; readonly gainDb?: number }>> = {
  I: { sources: "e i" },
  E: { sources: "e" },
  "{": { sources: "E e a" },
  A: { sources: "a" },
  O: { sources: "o" },
  U: { sources: "o M" },
  u: { sources: "M" },
  V: { sources: "a" },
  "@": { sources: "V a" },
  "3`": { sources: "M a" },
  l: { sources: "M u", gainDb: -5 },
  r: { sources: "M u", gainDb: -4 },
  T: { sources: "s", gainDb: -16 },
  f: { sources: "p\\" },
  v: { sources: "M", gainDb: -14 },
  D: { sources: "d" },
};

/** The recorded sound to make `symbol` from, if it is one that can be imitated. */
export function imitationSource(symbol: string, available: ReadonlySet<string>): string | undefined {
  return MADE_FROM[symbol]?.sources.split(" ").find((source) => available.has(source));
}

/** What turns `source` into `symbol`. A diphthong is imitated in its first vowel. */
export function imitationOf(symbol: string, source: string): Imitation {
  const [wanted, own] = [symbol, source].map(phoneme);
  const moves = isNucleus(source) || own.manner === "glide" || own.manner === "nasal";
  return {
    formantRatios: wanted.formantsHz.map((hz, i) => (moves ? hz / own.formantsHz[i] : 1)),
    gainDb: MADE_FROM[symbol]?.gainDb ?? 0,
  };
}

import { cheapest } from "../dsp/numbers.js";
import { isNucleus, MORAIC_NASAL, phoneme, SILENCE } from "./inventory.js";
import { phonemeDistance } from "./likeness.js";

/** One or two phonemes that stand in for another. */
export interface StandIn {
  readonly first: string;
  readonly second?: string;
  /** It is the same sound under another name. */
  readonly unnoticed?: true;
}

/** Where listeners' habits differ from what the features say. The first that the voice has is taken. */
const CUSTOMARY: Readonly<Record<string, readonly string[]>> = {
  [MORAIC_NASAL]: ["n", "N", "m"],
  "4": ["d", "l"],
  l: ["4"],
  r: ["4"],
  N: [MORAIC_NASAL],
  "3`": ["a"],
  "@": ["V", "a"],
  "{": ["a"],
  I: ["i"],
  U: ["M", "u"],
  M: ["u"],
  T: ["s"],
  D: ["z", "d"],
  v: ["b"],
  Z: ["dZ"],
  dz: ["z"],
  "?": [SILENCE],
};

function nearest(symbol: string, available: ReadonlySet<string>): string {
  if (available.has(symbol)) return symbol;
  const customary = CUSTOMARY[symbol]?.find((other) => available.has(other));
  const penalty = (other: string): number =>
    (other === SILENCE ? 100 : 0) +
    (isNucleus(other) === isNucleus(symbol) ? 0 : 1) +
    (phoneme(other).glidesTo ? 0.5 : 0);
  return customary ?? cheapest([...available], (other) => phonemeDistance(symbol, other) + penalty(other));
}

/** How a voice with only the `available` phonemes sings `symbol` before `next`. */
export function standInFor(symbol: string, next: string, available: ReadonlySet<string>): StandIn {
  const { glidesTo, palatalOf, manner } = phoneme(symbol);
  // A Japanese singer has recorded a nasal without a vowel after it only as ん, in whichever place it was made.
  const closes = manner === "nasal" && !/^(vowel|glide)$/.test(phoneme(next).manner);
  if (closes && available.has(MORAIC_NASAL) && !available.has("l")) return { first: MORAIC_NASAL, unnoticed: true };
  if (available.has(symbol)) return { first: symbol };
  if (glidesTo) return { first: nearest(symbol, available), second: nearest(glidesTo, available) };
  if (palatalOf) {
    const needsGlide = next !== "i" && isNucleus(next) && available.has("j");
    return { first: nearest(palatalOf, available), second: needsGlide ? "j" : undefined };
  }
  if (symbol === "ts" && available.has("t") && available.has("s")) return { first: "t", second: "s" };
  return { first: nearest(symbol, available) };
}

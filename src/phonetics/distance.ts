import { type Manner, type Phoneme, phoneme } from "./inventory.js";

/** How open the tract is. Nasals and silence are off this line, and pay extra. */
const OPENNESS: Readonly<Record<Manner, number>> = {
  vowel: 1.3,
  glide: 1,
  liquid: 0.8,
  tap: 0.6,
  nasal: 0.6,
  fricative: 0.35,
  affricate: 0.2,
  stop: 0,
  silence: 0,
};

function formantDistance(a: Phoneme, b: Phoneme): number {
  const [f1, f2, f3] = a.formantsHz.map((hz, i) => Math.log(hz / b.formantsHz[i]));
  return Math.hypot(f1, 1.2 * f2, 0.7 * f3);
}

function isOpen({ manner }: Phoneme): boolean {
  return manner === "vowel" || manner === "glide" || manner === "liquid";
}

function measuredDistance(one: string, other: string): number {
  if (one === other) return 0;
  const [a, b] = [phoneme(one), phoneme(other)];
  const manner = Math.abs(OPENNESS[a.manner] - OPENNESS[b.manner]);
  if (a.manner === "silence" || b.manner === "silence") return 0.6 + manner / 2;
  if (isOpen(a) && isOpen(b)) return 0.02 + manner / 2 + formantDistance(a, b);
  const nasality = (a.manner === "nasal") !== (b.manner === "nasal") ? 0.3 : 0;
  const place = 0.1 * Math.min(4, Math.abs(a.place - b.place)) + 0.3 * formantDistance(a, b);
  const aspiration = one.endsWith("_h") === other.endsWith("_h") ? 0 : 0.2;
  return 0.02 + manner + nasality + place + aspiration + (a.voiced === b.voiced ? 0 : 0.3);
}

const distances = new Map<string, Map<string, number>>();

/** How unlike two phonemes are: 0 for the same, about 0.2 for neighbours, 1 or more for unrelated ones. */
export function phonemeDistance(one: string, other: string): number {
  const known = distances.get(one)?.get(other);
  if (known !== undefined) return known;
  const distance = measuredDistance(one, other);
  distances.set(one, (distances.get(one) ?? new Map()).set(other, distance));
  return distance;
}

/** What a phoneme sounds like at its end, which is what its successor meets. */
export function endingOf(symbol: string): string {
  return phoneme(symbol).glidesTo ?? symbol;
}

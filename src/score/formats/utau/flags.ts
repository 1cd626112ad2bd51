// UTAU's flags: a name of letters and an optional number, run together, as in `g-5B60Mt20e`.

/** Names overlap, so the longest is tried first. */
const FLAG = /(M[A-Za-z]|gw|fe|fl|fo|fv|fp|ve|vo|H[bvtGe]|BRE|[A-Za-z])([-+]?\d+)?/g;
/** OpenUtau writes all four on every note, and its `B` starts from 0 where UTAU's starts from 50. */
const FROM_OPENUTAU = /^g-?\d+B\d+H\d+P\d+/;
/** These change nothing that we sing: peak normalisation, and how a resampler analyses and stretches. */
const IDLE = /^(P|G|e|Me|u|W)$/;

/** A `g` or `genc` of 100 moves the formants down an octave, and our gender of 1 moves them up a quarter of one. */
export const GENDER_PER_STEP = -0.04;

/** The value of each flag. Where one is given twice, the first holds. */
export function readFlags(text: string): Map<string, number> {
  const flags = [...text.matchAll(FLAG)].map(([, name, value = "1"]): [string, number] => [
    name === "BRE" ? "B" : name,
    Number(value),
  ]);
  const fromNormal = ([name, value]: [string, number]): [string, number] => [
    name,
    name === "B" && FROM_OPENUTAU.test(text) ? 50 + value / 2 : value,
  ];
  return new Map(flags.map(fromNormal).reverse());
}

/** The flags that are set and that we do not sing. */
export function unsungFlags(flags: ReadonlyMap<string, number>): string[] {
  return [...flags]
    .filter(([name, value]) => !/^[gBt]$/.test(name) && !IDLE.test(name) && value !== (name === "Y" ? 100 : 0))
    .map(([name]) => name);
}

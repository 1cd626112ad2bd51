/** Uniform numbers from 0 up to 1. */
export type Random = () => number;

/**
 * The independent streams that one seed gives, so that drawing more for one purpose changes nothing in another. Their
 * numbers are part of the sound: add new ones, and never renumber.
 */
export const STREAM = {
  voicedNoise: 1,
  pitchJitter: 2,
  heldCores: 3,
  recordedSigns: 4,
  roughness: 5,
  styleDraws: 6,
  breaths: 7,
  section: 8,
  klattAspiration: 9,
  klattFrication: 10,
} as const;

/** A stream for each of many things, such as notes. There is room for 16 named streams. */
export function substream(stream: number, index: number): number {
  return stream + 16 * index;
}

/** Where `seededRandom` starts, which is all that the kernels need to draw the same numbers. */
export function randomState(seed: number, stream: number): number {
  return mix(mix(seed | 0) + Math.imul(stream | 0, 0x632be5ab));
}

/** A Weyl sequence through an integer mixer. Each `stream` of a seed is independent of the others. */
export function seededRandom(seed: number, stream = 0): Random {
  let state = randomState(seed, stream);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** Near-normal numbers of unit variance, never beyond 3.5. */
export function normalRandom(random: Random): number {
  return (random() + random() + random() + random() - 2) * Math.sqrt(3);
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}

/** Uniform numbers from 0 up to 1. */
export type Random = () => number;

/** A Weyl sequence through an integer mixer. Each `stream` of a seed is independent of the others. */
export function seededRandom(seed: number, stream = 0): Random {
  let state = mix(mix(seed | 0) + Math.imul(stream | 0, 0x632be5ab));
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
export function bellRandom(random: Random): number {
  return (random() + random() + random() + random() - 2) * Math.sqrt(3);
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return items
    .map((item) => ({ item, order: random() }))
    .sort((a, b) => a.order - b.order)
    .map(({ item }) => item);
}

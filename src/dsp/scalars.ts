// AssemblyScript compiles this file too, so it holds only functions of plain numbers.

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(value, highest));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Rises from 0 to 1 as `share` does, with no slope at either end. */
export function smoothstep(share: number): number {
  return share <= 0 ? 0 : share >= 1 ? 1 : share * share * (3 - 2 * share);
}

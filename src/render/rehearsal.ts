import type { PerformedPart } from "./render.js";

/** The others stay loud enough to tune to, and stand to the sides. */
const BEHIND = { db: -12, pan: 0.6 };

/** The parts as someone who learns one of them wants to hear them. */
export function withInFront(parts: readonly PerformedPart[], front: number): PerformedPart[] {
  // The mix turns each of n parts down by the root of n.
  const aloneDb = 10 * Math.log10(parts.length);
  return parts.map((part, i) => {
    const side = (i < front ? i : i - 1) % 2 === 0 ? -1 : 1;
    const place = i === front ? { levelDb: aloneDb, pan: 0 } : { levelDb: aloneDb + BEHIND.db, pan: side * BEHIND.pan };
    return { ...part, track: { ...part.track, ...place } };
  });
}

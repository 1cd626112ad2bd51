import { toFrames } from "../dsp/frame-grid.js";
import { cheapest, type Run } from "../dsp/numbers.js";
import type { Features } from "./features.js";

/** The frame in which a stop's burst starts, if there is one in `within`. */
export function findBurst(features: Features, within: Run): number | undefined {
  const found = features.transients.filter(({ frame }) => frame >= within.start && frame < within.end);
  if (found.length === 0) return undefined;
  // Sharp and loud beats a lip noise before it; early beats the vowel's own onset after it.
  const earlinessDb = (frame: number): number => (-4 * frame) / toFrames(0.03);
  return Math.floor(
    cheapest(found, ({ riseDb, levelDb, frame }) => -riseDb - 0.3 * levelDb - earlinessDb(frame)).frame,
  );
}

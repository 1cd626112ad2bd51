// The thresholds are tuned by trial, on the banks and songs of docs/quality.md.
import { toFrames } from "../dsp/frame-grid.js";
import { argmax, type Run, range } from "../dsp/numbers.js";
import type { Features } from "./features.js";

const SOFT_RISE_DB = 10;

/** A release may take 15 ms to build up, which is too slow for a transient. */
function softRelease(features: Features, { start, end }: Run): number | undefined {
  const riseDb = (t: number): number => features.trebleDb(t + 2) - features.trebleDb(t - 1);
  const rises = range(start, end - 1).filter(
    (t) => riseDb(t) >= SOFT_RISE_DB && features.trebleDb(t + 2) > features.loudDb - 45,
  );
  return rises.find((t) => riseDb(t) >= riseDb(t + 1));
}

/** The frame in which a stop's burst starts, if there is one in `within`. */
export function findBurst(features: Features, within: Run): number | undefined {
  const found = features.transients.filter(({ frame }) => frame >= within.start && frame < within.end);
  if (found.length === 0) return softRelease(features, within);
  // Sharp and loud beats a lip noise before it; early beats the vowel's own onset after it.
  const earlinessDb = (frame: number): number => (-4 * frame) / toFrames(0.03);
  return Math.floor(argmax(found, ({ riseDb, levelDb, frame }) => riseDb + 0.3 * levelDb + earlinessDb(frame)).frame);
}

/** After a stop that was never released the voice starts abruptly, with no noise before it and no more treble than follows. */
export function isOnlyVoiceOnset(features: Features, burst: number): boolean {
  const trebleDb = (from: number, to: number): number =>
    Math.max(...range(burst + from, burst + to).map((t) => features.trebleDb(t)));
  return (
    features.levelDb(burst + 2) > features.loudDb - 12 &&
    features.isVoiced(burst + 3) &&
    trebleDb(0, 3) < trebleDb(5, 9) + 3
  );
}

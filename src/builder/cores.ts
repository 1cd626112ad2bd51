// The thresholds are tuned by trial, on the banks and songs of docs/quality.md.
import { spectrumDistanceDb } from "../bank/units.js";
import type { Boundaries } from "../bank/voice-index.js";
import { toFrames } from "../dsp/frame-grid.js";
import { argmax, clamp, type Run, range } from "../dsp/numbers.js";
import { isNucleus, isPlosive, isSonorant, phoneme, SILENCE } from "../phonetics/inventory.js";
import type { Interval } from "./boundaries.js";
import { findBurst, isOnlyVoiceOnset } from "./bursts.js";
import type { Features } from "./features.js";

export interface CoredInterval extends Boundaries {
  readonly hasBurst: boolean;
}

/** A sound is steady while its spectrum stays this near to that of its middle. */
const STEADY_DB = 3.5;
const VOWEL_EDGE_FRAMES = toFrames(0.03);
const LONG_VOWEL_FRAMES = toFrames(0.6);
const VOICING_DECAY_FRAMES = toFrames(0.025);

/** The closure: from where the sound before has died away until just before the burst. */
function closureOf(features: Features, { start, end }: Interval, burst: number | undefined, released: boolean): Run {
  const rise = (t: number): number => features.trebleDb(t + 2) - features.trebleDb(t);
  const opening = burst ?? (released ? argmax(range(start, end), rise) : end);
  const coreEnd = clamp(opening - 1, start + 1, end);
  return { start: Math.min(coreEnd - 1, start + Math.min(VOICING_DECAY_FRAMES, (coreEnd - start) >> 1)), end: coreEnd };
}

function steadyAround(features: Features, { phoneme: symbol, start, end }: Interval, position: number): Run {
  const length = end - start;
  const centre = start + Math.floor(length * position);
  const reference = features.around(centre, Math.floor(length / 8));
  const edge = Math.min(isNucleus(symbol) ? VOWEL_EDGE_FRAMES : 1, Math.floor(length / 4));
  const bursts = new Set(features.transients.map(({ frame }) => Math.floor(frame)));
  const isSteady = (t: number): boolean =>
    t >= start + edge &&
    t < end - edge &&
    !bursts.has(t) &&
    !bursts.has(t - 1) &&
    (!isSonorant(symbol) || features.isVoiced(t) === features.isVoiced(centre)) &&
    spectrumDistanceDb(features.around(t, isNucleus(symbol) ? 2 : 1), reference) < STEADY_DB;
  const core = { start: centre, end: centre + 1 };
  while (isSteady(core.start - 1)) core.start--;
  while (isSteady(core.end)) core.end++;
  return core;
}

function steadyPartOf(features: Features, interval: Interval): Run {
  // A diphthong is held on its first vowel.
  if (phoneme(interval.phoneme).glidesTo) return steadyAround(features, interval, 0.33);
  const middle = steadyAround(features, interval, 0.5);
  const length = interval.end - interval.start;
  if (length < LONG_VOWEL_FRAMES || middle.end - middle.start > length / 3) return middle;
  // A long vowel with a flaw in its middle is steadier to one side of it.
  return argmax(
    [middle, ...[0.3, 0.4, 0.6, 0.7].map((at) => steadyAround(features, interval, at))],
    ({ start, end }) => end - start,
  );
}

/** Finds in each interval the part that can be cut, lengthened or joined. */
export function findCores(features: Features, intervals: readonly Interval[]): CoredInterval[] {
  return intervals.map((interval, i) => {
    const { phoneme: symbol, start, end } = interval;
    const burst = isPlosive(symbol) ? findBurst(features, { start: start + 1, end }) : undefined;
    const released = isSonorant(intervals[i + 1]?.phoneme ?? SILENCE) || phoneme(symbol).manner === "affricate";
    const core =
      symbol === SILENCE
        ? interval
        : isPlosive(symbol)
          ? closureOf(features, interval, burst, released)
          : steadyPartOf(features, interval);
    const glides = /glide|liquid/.test(phoneme(intervals[i + 1]?.phoneme ?? SILENCE).manner);
    const isAspirated = !phoneme(symbol).voiced && !symbol.endsWith("_0");
    const hasBurst = burst !== undefined && !(glides && isAspirated && isOnlyVoiceOnset(features, burst));
    return { phoneme: symbol, start, coreStart: core.start, coreEnd: core.end, end, hasBurst };
  });
}

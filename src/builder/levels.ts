// The thresholds are tuned by trial, on the banks and songs of docs/quality.md.
import type { Decomposition, HarmonicFrame } from "../analysis/decompose.js";
import type { Boundaries } from "../bank/voice-index.js";
import { floatPool } from "../dsp/float-pool.js";
import { HOP_SAMPLES, toFrames } from "../dsp/frame-grid.js";
import { clamp, interpolate, median, quantile, range, valueAt } from "../dsp/numbers.js";
import { dbToAmplitude, powerToDb } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { HUM_LEVEL_DB, VOWEL_LEVEL_DB } from "../epr/levels.js";
import { phoneme as featuresOf, isNucleus, MORAIC_NASAL, SILENCE } from "../phonetics/inventory.js";
import type { Features } from "./features.js";

/** Swells slower than this are taken out of a vowel; quicker movement is its life, and stays. */
const SWELL_REACH_FRAMES = toFrames(0.08);
/** A vowel keeps its own rise and fall for this long at most, however slowly it settles. */
const ONSET_FRAMES = toFrames(0.07);
const DECAY_FRAMES = toFrames(0.15);
const EASING_FRAMES = 4;
const MAX_SWELL_DB = 5;

/**
 * The gain at each frame that brings the steady part of every vowel to one level. Consonants take the gain of the
 * vowels beside them, and so keep their level against those.
 */
export function normalisingGainsDb(features: Features, segments: readonly Boundaries[]): Float64Array {
  const frames: number[] = [];
  const gainsDb: number[] = [];
  for (const { phoneme, start, coreStart, coreEnd, end } of segments.filter((segment) => isNucleus(segment.phoneme))) {
    const from = Math.min(coreStart, start + ONSET_FRAMES);
    const powers = range(from, Math.max(coreEnd, end - DECAY_FRAMES)).map((t) => 10 ** (features.levelDb(t) / 10));
    const levelsDb = smoothed(powers, SWELL_REACH_FRAMES).map(powerToDb);
    const usualDb = median(levelsDb);
    const wantedDb = phoneme === MORAIC_NASAL ? HUM_LEVEL_DB : VOWEL_LEVEL_DB;
    const add = (frame: number, levelDb: number): void => {
      if (frame <= (frames.at(-1) ?? -Infinity)) return;
      frames.push(frame);
      gainsDb.push(wantedDb - clamp(levelDb, usualDb - MAX_SWELL_DB, usualDb + MAX_SWELL_DB));
    };
    // A vowel that sags at its edge is lifted, but the consonant beside it has no sag to make up for.
    if (from - start >= EASING_FRAMES) add(start, Math.max(usualDb, levelsDb[0]));
    for (const [i, levelDb] of levelsDb.entries()) add(from + i, levelDb);
    if (end - from - levelsDb.length >= EASING_FRAMES) add(end - 1, Math.max(usualDb, levelsDb[levelsDb.length - 1]));
  }
  const gainAt = (t: number): number =>
    frames.length > 0 ? interpolate(frames, gainsDb, t) : VOWEL_LEVEL_DB - features.loudDb;
  return Float64Array.from({ length: features.frameCount }, (_, t) => gainAt(t));
}

/** The loudest frames of a consonant against a vowel's level, after the medians in milk-en. */
function usualPeakDb(symbol: string): number {
  const { manner, place } = featuresOf(symbol);
  if (manner === "fricative") return place < 3 ? -21 : place <= 5 ? -8 : -12;
  return manner === "stop" ? -14 : manner === "affricate" || manner === "tap" ? -10 : -3;
}

/** A take of consonants alone has no vowel to keep their level against, so each gets the one that it usually has. */
export function consonantGainsDb(take: Features, segments: readonly Boundaries[]): Float64Array {
  const sounds = segments.filter(({ phoneme }) => phoneme !== SILENCE);
  const gainsDb = sounds.flatMap(({ phoneme, start, end }) => {
    const peakDb = quantile(
      range(start, end).map((t) => take.levelDb(t)),
      0.9,
    );
    const gainDb = VOWEL_LEVEL_DB + usualPeakDb(phoneme) - peakDb;
    return [gainDb, gainDb];
  });
  const frames = sounds.flatMap(({ start, end }) => [start, end - 0.5]);
  return Float64Array.from({ length: take.frameCount }, (_, t) => interpolate(frames, gainsDb, t));
}

export function withGains(parts: Decomposition, gainsDb: Float64Array): Decomposition {
  const [gains, floats] = [gainsDb.map(dbToAmplitude), floatPool()];
  const times = (values: Float32Array, factor: number): Float32Array => {
    const out = floats(values.length);
    for (let i = 0; i < out.length; i++) out[i] = factor * values[i];
    return out;
  };
  const scaled = ({ f0Hz, amplitudes, phaseTurns, noise }: HarmonicFrame, gain: number): HarmonicFrame => ({
    f0Hz,
    amplitudes: times(amplitudes, gain),
    phaseTurns,
    noise: times(noise, gain * gain),
  });
  const residual = parts.residual.slice();
  for (let t = 0; t * HOP_SAMPLES < residual.length; t++) {
    const gain = valueAt(gains, t);
    const slope = (valueAt(gains, t + 1) - gain) / HOP_SAMPLES;
    const count = Math.min(HOP_SAMPLES, residual.length - t * HOP_SAMPLES);
    for (let i = 0; i < count; i++) residual[t * HOP_SAMPLES + i] *= gain + slope * i;
  }
  return { ...parts, frames: parts.frames.map((frame, t) => frame && scaled(frame, gains[t])), residual };
}

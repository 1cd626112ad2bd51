// The constants are tuned by trial, on known signals and on the resynthesis of the clips of docs/quality.md.
import { angleTurns, cosTurns, sinTurns } from "../dsp/circle.js";
import { floatPool } from "../dsp/float-pool.js";
import { HOP_SAMPLES, HOP_SEC } from "../dsp/frame-grid.js";
import { clamp, median, range } from "../dsp/numbers.js";
import { wrapTurns } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { measureHarmonics } from "./harmonic-meter.js";

export const MAX_ANALYSED_HARMONICS = 200;

/** The sinusoidal tracks of one unbroken voiced run. Harmonic k runs at k times F0. */
export interface HarmonicTracks {
  readonly startFrame: number;
  readonly f0Hz: Float64Array;
  /** The running phase of the fundamental. */
  readonly runningTurns: Float64Array;
  /** For each frame, the complex amplitude of each harmonic k, less k times the running phase. */
  readonly phasors: readonly Float32Array[];
}

/** Multiplies harmonic k by a rotation of k times `turns`. */
function rotate(phasors: Float32Array, turns: number): void {
  const step = wrapTurns(turns);
  for (let i = 0; i < phasors.length; i += 2) {
    const cos = cosTurns((i / 2 + 1) * step);
    const sin = sinTurns((i / 2 + 1) * step);
    const re = phasors[i];
    phasors[i] = re * cos - phasors[i + 1] * sin;
    phasors[i + 1] = re * sin + phasors[i + 1] * cos;
  }
}

/** How far the running phase moved between two frames. Low harmonics settle it roughly; higher ones sharpen it. */
function advanceTurns(before: Float32Array, after: Float32Array, f0Hz: number): number {
  const expected = f0Hz * HOP_SEC;
  const count = Math.min(before.length / 2, Math.max(3, Math.floor(3500 / f0Hz)));
  let advance = expected;
  let moment = 0;
  let total = 1e-30;
  for (let k = 1; k <= count; k++) {
    const i = 2 * k - 2;
    const re = after[i] * before[i] + after[i + 1] * before[i + 1];
    const im = after[i + 1] * before[i] - after[i] * before[i + 1];
    const weight = Math.exp(0.35 * Math.log(re * re + im * im)) * k;
    moment += weight * (advance + wrapTurns(angleTurns(re, im) - k * advance) / k);
    total += weight;
    if (k >= 2 && total > 1e-20) advance = moment / total;
  }
  return clamp(advance, 0.94 * expected, 1.06 * expected);
}

function measureAll(
  samples: Float32Array,
  startFrame: number,
  f0Hz: Float64Array,
  count: number,
  { isRough = false } = {},
): Float32Array[] {
  const floats = floatPool();
  return range(0, f0Hz.length).map((i) => {
    const before = Math.max(0, i - 1);
    const after = Math.min(f0Hz.length - 1, i + 1);
    const glidePerFrame = clamp(Math.log(f0Hz[after] / f0Hz[before]) / (after - before), -0.04, 0.04);
    const phasors = floats(2 * count);
    const centreSample = (startFrame + i) * HOP_SAMPLES;
    measureHarmonics(
      samples,
      { centreSample, f0Hz: f0Hz[i], glidePerSample: glidePerFrame / HOP_SAMPLES, isRough },
      phasors,
    );
    return phasors;
  });
}

function followF0(phasors: readonly Float32Array[], guessHz: Float64Array): Float64Array {
  const turns = new Float64Array(phasors.length);
  for (let i = 1; i < turns.length; i++) {
    turns[i] = turns[i - 1] + advanceTurns(phasors[i - 1], phasors[i], (guessHz[i - 1] + guessHz[i]) / 2);
  }
  return turns.map((_, i) => {
    const [before, after] = [Math.max(0, i - 1), Math.min(turns.length - 1, i + 1)];
    return (turns[after] - turns[before]) / ((after - before) * HOP_SEC);
  });
}

/**
 * Measures the harmonics up to `topHz` along a rough F0 track of two frames or more, corrects the track by how
 * their phases advance, and measures again.
 */
export function trackHarmonics(
  samples: Float32Array,
  startFrame: number,
  roughHz: Float64Array,
  topHz: number,
): HarmonicTracks {
  const firstHz = smoothed(roughHz, 1);
  const fewHarmonics = Math.max(3, Math.ceil(3500 / median(firstHz)));
  const secondHz = smoothed(
    followF0(measureAll(samples, startFrame, firstHz, fewHarmonics, { isRough: true }), firstHz),
    1,
  );
  const lowestHz = secondHz.reduce((lowest, hz) => Math.min(lowest, hz));
  const phasors = measureAll(
    samples,
    startFrame,
    secondHz,
    clamp(Math.floor(topHz / lowestHz), 2, MAX_ANALYSED_HARMONICS),
  );
  const f0Hz = followF0(phasors, secondHz);
  // Summed as the engine sums it, so that the stored phases hold all that F0 does not.
  const runningTurns = new Float64Array(f0Hz.length);
  for (let i = 1; i < f0Hz.length; i++) runningTurns[i] = runningTurns[i - 1] + ((f0Hz[i - 1] + f0Hz[i]) / 2) * HOP_SEC;
  for (const [i, frame] of phasors.entries()) rotate(frame, -runningTurns[i]);
  return { startFrame, f0Hz, runningTurns, phasors };
}

const PULSE_REACH_FRAMES = 14;

/**
 * Where in the period the glottal pulse lies: the phase step from one harmonic to the next. It is smoothed over
 * time, since moving the origin of the phases quickly would detune the high harmonics.
 */
export function pulseOffsetsTurns({ phasors, f0Hz }: HarmonicTracks): Float64Array {
  const re = new Float64Array(phasors.length);
  const im = new Float64Array(phasors.length);
  phasors.forEach((frame, t) => {
    const end = Math.min(frame.length, 2 * Math.max(4, Math.floor(5000 / f0Hz[t])));
    for (let i = 2; i < end; i += 2) {
      const stepRe = frame[i] * frame[i - 2] + frame[i + 1] * frame[i - 1];
      const stepIm = frame[i + 1] * frame[i - 2] - frame[i] * frame[i - 1];
      // Levels are compressed, or the steep phase across the first formant would decide alone.
      const weight = Math.exp(-0.4 * Math.log(stepRe * stepRe + stepIm * stepIm + 1e-40));
      re[t] += weight * stepRe;
      im[t] += weight * stepIm;
    }
  });
  const smoothIm = smoothed(im, PULSE_REACH_FRAMES);
  const turns = smoothed(re, PULSE_REACH_FRAMES).map((value, t) => angleTurns(value, smoothIm[t]));
  for (let t = 1; t < turns.length; t++) turns[t] = turns[t - 1] + wrapTurns(turns[t] - turns[t - 1]);
  return smoothed(turns, PULSE_REACH_FRAMES);
}

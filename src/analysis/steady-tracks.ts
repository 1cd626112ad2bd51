// The constants are tuned by trial, on known signals and on the resynthesis of the clips of docs/quality.md.

import { floatPool } from "../dsp/float-pool.js";
import { HOP_SEC } from "../dsp/frame-grid.js";
import { clamp, median } from "../dsp/numbers.js";
import { powerToDb } from "../dsp/scales.js";
import { hannWindow, runningMedians, smoothed } from "../dsp/windows.js";
import type { HarmonicTracks } from "./harmonic-tracks.js";

const SMOOTHING_PERIODS = 8;
const NOISE_REACH_FRAMES = 5;
/** Movement counts as signal once its power is this many times the usual. */
const NOISE_MARGIN = 2.5;

/** Movement this far under a harmonic goes from being noise to being its shimmer, which stays close around it. */
const CLEAR_DB = [-1, 4];

function smoothInTime(phasors: readonly Float32Array[], reach: number): Float32Array[] {
  const weights = hannWindow(2 * reach + 2).subarray(1);
  const [floats, width] = [floatPool(), phasors[0].length];
  return phasors.map((_, t) => {
    const out = floats(width);
    const first = Math.max(0, t - reach);
    const last = Math.min(phasors.length - 1, t + reach);
    let total = 0;
    for (let near = first; near <= last; near++) total += weights[near - t + reach];
    // Three frames at a time, since storing the sums is most of the work.
    for (let near = first; near <= last; near += 3) {
      const a = phasors[near];
      const b = phasors[Math.min(last, near + 1)];
      const c = phasors[Math.min(last, near + 2)];
      const ofA = weights[near - t + reach] / total;
      const ofB = near + 1 > last ? 0 : weights[near + 1 - t + reach] / total;
      const ofC = near + 2 > last ? 0 : weights[near + 2 - t + reach] / total;
      for (let i = 0; i < width; i++) out[i] += ofA * a[i] + ofB * b[i] + ofC * c[i];
    }
    return out;
  });
}

/**
 * A short window follows every change of the voice, but also takes the noise around each harmonic for part of it.
 * This keeps each track's slow movement, and its quick movement only where that stands out from the quick movement
 * nearby, as at an onset. The rest is left to the residual.
 */
export function withoutNoise(tracks: HarmonicTracks): HarmonicTracks {
  const { phasors } = tracks;
  const reach = Math.max(2, Math.round(SMOOTHING_PERIODS / (2 * HOP_SEC * median(tracks.f0Hz))) - 1);
  const kept = smoothInTime(phasors, reach);
  const movement = new Float64Array(phasors.length);
  for (let to = 0; to < phasors[0].length; ) {
    const from = to;
    to = Math.min(phasors[0].length, from + 2 * Math.max(2, Math.round(from / 6)));
    phasors.forEach((frame, t) => {
      const slow = kept[t];
      let power = 1e-30;
      for (let i = from; i < to; i++) power += (frame[i] - slow[i]) ** 2;
      movement[t] = power;
    });
    const [local, usuals] = [smoothed(movement, 1), runningMedians(movement, NOISE_REACH_FRAMES)];
    phasors.forEach((frame, t) => {
      const usual = usuals[t];
      const slow = kept[t];
      let slowPower = 0;
      let power = 0;
      for (let i = from; i < to; i++) {
        slowPower += slow[i] ** 2;
        power += frame[i] ** 2;
      }
      // Smoothing must not lend a frame power that it does not have: that would sound before an onset.
      const clear = (powerToDb(slowPower / usual) - CLEAR_DB[0]) / (CLEAR_DB[1] - CLEAR_DB[0]);
      const share = Math.max(
        clamp(clear, 0, 1),
        1 - (NOISE_MARGIN * usual) / local[t],
        1 - (2 * power) / (slowPower + 1e-30),
      );
      for (let i = from; i < to; i++) slow[i] += share * (frame[i] - slow[i]);
    });
  }
  return { ...tracks, phasors: kept };
}

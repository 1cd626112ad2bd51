// What the aligner sees of a recording.
import { trackPitch } from "../../analysis/pitch.js";
import { findTransients } from "../../analysis/transients.js";
import { realFft } from "../../dsp/fft.js";
import { butterworth, filteredBothWays } from "../../dsp/filters.js";
import { HOP_SAMPLES, RATE_HZ, toFrames } from "../../dsp/frame-grid.js";
import { clamp, lerp, quantile, range } from "../../dsp/numbers.js";
import { hzToPitch, powerToDb } from "../../dsp/scales.js";
import { cutWindowed, hannWindow, smoothed } from "../../dsp/windows.js";

/** Presence runs from 0, the room's noise, to 1. The dip is the level against the loudest sound nearby. */
export const [PRESENCE, DIP_DB, VOICING, TREBLE_DB, MIDDLE_DB, FIRST_CEPSTRAL] = range(0, 6);
export const DIMENSIONS = FIRST_CEPSTRAL + 9;

export interface Observations {
  readonly frameCount: number;
  /** `DIMENSIONS` values for each frame. */
  readonly values: Float32Array;
  /** Against the take's loud frames. */
  readonly levelDb: Float32Array;
  /** The level of the band of the formants. */
  readonly formantsDb: Float32Array;
  /** 0 where unvoiced. */
  readonly pitch: Float32Array;
  /** The frames in which bursts start. */
  readonly bursts: readonly number[];
}

const WINDOW = hannWindow(1024);
const BANDS = 26;
/** The bands stop under 8 kHz, so that recordings at any rate look alike. */
const [LOWEST_MEL, HIGHEST_MEL] = [70, 7600].map((hz) => Math.log(1 + hz / 700));
const bandHz = (band: number): number => 700 * (Math.exp(lerp(LOWEST_MEL, HIGHEST_MEL, (band + 1) / (BANDS + 1))) - 1);
export const BANDS_HZ = range(0, BANDS).map(bandHz);
const COSINES = range(1, DIMENSIONS - FIRST_CEPSTRAL + 1).map((k) =>
  Float64Array.from(BANDS_HZ, (_, band) => (Math.SQRT2 * Math.cos((Math.PI * k * (band + 0.5)) / BANDS)) / BANDS),
);
const FILTERS = range(0, BANDS).map((band) => {
  const [low, middle, high] = [band - 1, band, band + 1].map((edge) => (bandHz(edge) * WINDOW.length) / RATE_HZ);
  const bins = range(Math.ceil(low), Math.ceil(high));
  return { bins, weights: bins.map((bin) => Math.min((bin - low) / (middle - low), (high - bin) / (high - middle))) };
});
const SHAPE_RANGE = 1e-5;
const NEARBY_FRAMES = toFrames(0.2);

function powerBetween(powers: ArrayLike<number>, fromHz: number, toHz: number): number {
  let total = 0;
  for (let band = 0; band < BANDS; band++) if (BANDS_HZ[band] >= fromHz && BANDS_HZ[band] < toHz) total += powers[band];
  return total;
}

/** Writes the dimensions that describe a spectrum's shape, from its power in each band. */
export function describeShape(powers: ArrayLike<number>, out: Float32Array): void {
  const total = powerBetween(powers, 0, Infinity) + 1e-20;
  const floor = SHAPE_RANGE * total;
  out[TREBLE_DB] = powerToDb((powerBetween(powers, 3800, Infinity) + floor) / total);
  out[MIDDLE_DB] = powerToDb((powerBetween(powers, 600, 3800) + floor) / total);
  out.fill(0, FIRST_CEPSTRAL);
  for (let band = 0; band < BANDS; band++) {
    const db = powerToDb(powers[band] + floor);
    for (let k = 0; k < COSINES.length; k++) out[FIRST_CEPSTRAL + k] += db * COSINES[k][band];
  }
}

function bandPowers(samples: Float32Array, frameCount: number): Float32Array {
  const [grain, spectrum] = [new Float64Array(WINDOW.length), new Float64Array(WINDOW.length + 2)];
  const powers = new Float32Array(BANDS * frameCount);
  for (let t = 0; t < frameCount; t++) {
    cutWindowed(samples, t * HOP_SAMPLES, WINDOW, grain);
    realFft(WINDOW.length).forward(grain, spectrum);
    FILTERS.forEach(({ bins, weights }, band) => {
      for (let i = 0; i < bins.length; i++)
        powers[BANDS * t + band] += weights[i] * (spectrum[2 * bins[i]] ** 2 + spectrum[2 * bins[i] + 1] ** 2);
    });
  }
  return powers;
}

/** What is seen in each frame without knowing the rest of the recording, so that a long one can be looked at in pieces. */
export interface Measurements extends Pick<Observations, "pitch" | "bursts"> {
  /** The shape of each frame's spectrum. Its other dimensions are still 0. */
  readonly values: Float32Array;
  readonly absoluteDb: Float32Array;
  readonly trebleDb: Float32Array;
  readonly formantsDb: Float32Array;
}

/** `recording` is at 44.1 kHz. */
export function measure(recording: Float32Array): Measurements {
  const samples = filteredBothWays(recording, butterworth("high", 70));
  const pitch = Float32Array.from(trackPitch(samples), (hz) => (hz > 0 ? hzToPitch(hz) : 0));
  const powers = bandPowers(samples, pitch.length);
  const bandsAt = (t: number): Float32Array => powers.subarray(BANDS * t, BANDS * (t + 1));
  const levelsDb = (fromHz: number, toHz: number): Float32Array =>
    pitch.map((_, t) => powerToDb(powerBetween(bandsAt(t), fromHz, toHz)));
  const values = new Float32Array(pitch.length * DIMENSIONS);
  for (let t = 0; t < pitch.length; t++)
    describeShape(bandsAt(t), values.subarray(t * DIMENSIONS, (t + 1) * DIMENSIONS));
  const bursts = findTransients(samples).map(({ frame }) => Math.round(frame));
  return {
    pitch,
    bursts,
    values,
    absoluteDb: levelsDb(0, Infinity),
    trebleDb: levelsDb(2000, Infinity),
    formantsDb: levelsDb(450, 3500),
  };
}

/** It completes `values` in place. */
export function observationsFrom({
  pitch,
  bursts,
  values,
  absoluteDb,
  trebleDb,
  formantsDb,
}: Measurements): Observations {
  const loudDb = quantile(absoluteDb, 0.97);
  const levelDb = absoluteDb.map((db) => db - loudDb);
  // A weak fricative stands out from the room only in the treble.
  const noiseDb = clamp(quantile(levelDb, 0.04), -50, -25);
  const trebleNoiseDb = clamp(quantile(trebleDb, 0.04) - loudDb, -58, -40);
  const nearbyDb = smoothed(
    levelDb.map((_, t) => Math.max(-15, ...levelDb.subarray(Math.max(0, t - NEARBY_FRAMES), t + NEARBY_FRAMES))),
    NEARBY_FRAMES >> 1,
  );
  for (let t = 0; t < pitch.length; t++) {
    const row = values.subarray(t * DIMENSIONS, (t + 1) * DIMENSIONS);
    row[PRESENCE] = clamp(Math.max(levelDb[t] - noiseDb, trebleDb[t] - loudDb - trebleNoiseDb) / 20 - 0.15, 0, 1);
    row[DIP_DB] = Math.max(-35, levelDb[t] - nearbyDb[t]);
    row[VOICING] = Number(pitch[t] > 0);
  }
  const relativeDb = formantsDb.map((db) => Math.max(-55, db - loudDb));
  return { frameCount: pitch.length, values, levelDb, formantsDb: relativeDb, pitch, bursts };
}

/** `recording` is at 44.1 kHz. */
export function observe(recording: Float32Array): Observations {
  return observationsFrom(measure(recording));
}

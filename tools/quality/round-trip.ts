import { BAND_WIDTH_BINS, bandDensities } from "../../src/analysis/noise-levels.js";
import type { Audio } from "../../src/audio/read-audio.js";
import { resample } from "../../src/audio/resample.js";
import { toSamples } from "../../src/audio/sound.js";
import { frameCountFor, RATE_HZ } from "../../src/dsp/frame-grid.js";
import { mean, range, sum } from "../../src/dsp/numbers.js";
import { powerToDb } from "../../src/dsp/scales.js";
import type { SynthesisChoices } from "../../src/synthesis/engine/sound-options.js";
import { resynthesize } from "../../src/synthesis/resynthesize.js";
import type { Figures } from "./rig.js";

/** The bands up to about 16 kHz. */
const BANDS = 56;
const RANGE_DB = 70;
const SOUNDING_DB = 40;
const SHAPE_FRAMES = 8;

function bandLevelsDb(samples: Float32Array): number[][] {
  const powers = (frame: number): number[] =>
    Array.from(bandDensities(samples, frame).subarray(0, BANDS), (density, band) => density * BAND_WIDTH_BINS[band]);
  return range(0, frameCountFor(samples.length)).map((frame) => powers(frame).map(powerToDb));
}

/** The peak over the RMS level in windows of 46 ms. It says how sharp the glottal pulses are. */
function crestsDb(samples: Float32Array, frames: readonly number[]): number[] {
  return frames.map((frame) => {
    const powers = samples.subarray(256 * frame, 256 * (frame + SHAPE_FRAMES)).map((sample) => sample * sample);
    return powerToDb(Math.max(0, ...powers)) - powerToDb(sum(powers) / Math.max(1, powers.length));
  });
}

/** Up four semitones and down again, against the original. Unlike a plain copy, this has to rebuild every harmonic. */
export async function measureRoundTrip(audio: Audio, choices: SynthesisChoices): Promise<Figures> {
  const original = resample(audio, RATE_HZ);
  const up = toSamples(await resynthesize({ samples: original, rateHz: RATE_HZ }, { ...choices, transpose: 4 }));
  const back = toSamples(await resynthesize({ samples: up, rateHz: RATE_HZ }, { ...choices, transpose: -4 }));
  const [before, after] = [bandLevelsDb(original), bandLevelsDb(back)];
  const peakDb = before.reduce((max, frame) => Math.max(max, ...frame), -Infinity);
  const sounding = range(0, before.length).filter((frame) => Math.max(...before[frame]) > peakDb - SOUNDING_DB);
  const floored = (db: number): number => Math.max(db, peakDb - RANGE_DB);
  const [ownCrestsDb, newCrestsDb] = [original, back].map((samples) => crestsDb(samples, sounding));
  return {
    "spectral error, dB": mean(
      sounding.map((frame) =>
        mean(before[frame].map((db, band) => Math.abs(floored(db) - floored(after[frame][band])))),
      ),
    ),
    "crest factor error, dB": mean(ownCrestsDb.map((db, i) => Math.abs(db - newCrestsDb[i]))),
  };
}

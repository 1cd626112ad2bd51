// The constants are tuned by trial, on known signals and on the resynthesis of the clips of docs/quality.md.
import { realFft } from "../dsp/fft.js";
import { floatPool } from "../dsp/float-pool.js";
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../dsp/frame-grid.js";
import { withSimd } from "../dsp/simd.js";
import { cutAround, cutWindowed, hannWindow } from "../dsp/windows.js";
import { NOISE_BANDS } from "../epr/dimensions.js";
import { BAND_OF_BIN } from "../epr/residual.js";

const WINDOW = hannWindow(GRAIN_SAMPLES);
const WINDOW_ENERGY = (3 * GRAIN_SAMPLES) / 8;
const grain = new Float64Array(GRAIN_SAMPLES);
const spectrum = new Float64Array(GRAIN_SAMPLES + 2);

const powers = new Float64Array(BAND_OF_BIN.length);
const sums = new Float64Array(NOISE_BANDS);

function spreadOverBands(binValues: Float64Array): Float32Array {
  sums.fill(0);
  for (let bin = 0; bin < binValues.length; bin++) {
    const below = BAND_OF_BIN[bin] | 0;
    const upper = (BAND_OF_BIN[bin] - below) * binValues[bin];
    sums[below] += binValues[bin] - upper;
    sums[below + 1] += upper;
  }
  return new Float32Array(sums);
}

/** How many bins of a grain's spectrum each band stands for. */
export const BAND_WIDTH_BINS = spreadOverBands(BAND_OF_BIN.map(() => 1));

type BandMeter = (samples: Float32Array, centre: number) => Float32Array;

const plainPowers: BandMeter = (samples, centre) => {
  cutWindowed(samples, centre, WINDOW, grain);
  realFft(GRAIN_SAMPLES).forward(grain, spectrum);
  for (let bin = 0; bin < powers.length; bin++) powers[bin] = spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
  return spreadOverBands(powers);
};

const SIMD_POWERS = withSimd(({ run, floats, fftSetup }): BandMeter => {
  const [signal, setup] = [floats("SIGNAL", GRAIN_SAMPLES), fftSetup(GRAIN_SAMPLES)];
  return (samples, centre) => {
    cutAround(samples, centre, signal);
    run.bandPowers(setup);
    return signal;
  };
});

/** The power density in each of the residual's bands, at one frame: the power of white noise that is as dense. */
export function bandDensities(
  samples: Float32Array,
  frame: number,
  out: Float32Array = new Float32Array(NOISE_BANDS),
): Float32Array {
  const bands = (SIMD_POWERS() ?? plainPowers)(samples, frame * HOP_SAMPLES);
  for (let band = 0; band < NOISE_BANDS; band++) out[band] = bands[band] / (BAND_WIDTH_BINS[band] * WINDOW_ENERGY);
  return out;
}

/** Subtraction takes the noise at each harmonic away with it. This restores what the harmonics do not keep. */
const SUBTRACTION_LOSS = 1.18;

/**
 * The noise densities of a voiced run. A narrow band holds too few values to be measured in one frame, so it
 * borrows from its neighbours in time, but never so much that it sounds before an onset.
 */
export function noiseDensities(residual: Float32Array, startFrame: number, frames: number): Float32Array[] {
  const floats = floatPool();
  const raw = Array.from({ length: frames }, (_, i) => bandDensities(residual, startFrame + i, floats(NOISE_BANDS)));
  return raw.map((here, i) => {
    const before = raw[Math.max(0, i - 1)];
    const after = raw[Math.min(frames - 1, i + 1)];
    const out = floats(NOISE_BANDS);
    for (let band = 0; band < NOISE_BANDS; band++) {
      const average = (before[band] + 2 * here[band] + after[band]) / 4;
      out[band] = SUBTRACTION_LOSS * Math.min(average, 4 * here[band]);
    }
    return out;
  });
}

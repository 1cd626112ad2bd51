import { cosTurns } from "../dsp/circle.js";
import { MIN_SIMD_SAMPLES, realFft } from "../dsp/fft.js";
import { GRAIN_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { MAX_INPUT_SAMPLES, SINC_TAPS } from "../dsp/kernel-sizes.js";
import { lerp } from "../dsp/numbers.js";
import { withSimd } from "../dsp/simd.js";
import { sampleAt, sincTable } from "../dsp/sinc.js";
import { cutAround } from "../dsp/windows.js";

const MAX_PERIOD_POINTS = 1024;
const folded = new Float64Array(MAX_PERIOD_POINTS);
const spectrum = new Float64Array(MAX_PERIOD_POINTS + 2);

export interface PitchAt {
  readonly centreSample: number;
  readonly f0Hz: number;
  /** The relative change of F0 in one sample. */
  readonly glidePerSample: number;
  /** Only the phases below 4 kHz matter, for which straight lines between the samples are enough. */
  readonly isRough?: boolean;
}

/** Gives the spectrum of `2 * reach` resampled points, folded into one period of `points`. */
type Meter = (samples: Float32Array, at: PitchAt, points: number, reach: number) => ArrayLike<number>;

function linearAt(samples: Float32Array, position: number): number {
  const below = Math.floor(position);
  return lerp(samples[below] ?? 0, samples[below + 1] ?? 0, position - below);
}

const plainMeter: Meter = (samples, at, points, reach) => {
  const period = folded.subarray(0, points).fill(0);
  for (let i = 1 - reach; i < reach; i++) {
    const steady = (i * RATE_HZ) / at.f0Hz / points;
    const position = at.centreSample + steady * (1 - 0.5 * at.glidePerSample * steady);
    period[i & (points - 1)] += (at.isRough ? linearAt : sampleAt)(samples, position) * (1 + cosTurns(i / (2 * reach)));
  }
  realFft(points).forward(period, spectrum.subarray(0, points + 2));
  return spectrum;
};

const SIMD_METER = withSimd(({ run, floats, fftSetup }): Meter => {
  const table = sincTable();
  floats("SINC", table.length).set(table);
  const [room, bins] = [floats("SAMPLES", MAX_INPUT_SAMPLES), floats("SPECTRUM", MAX_PERIOD_POINTS)];
  return (samples, at, points, reach) => {
    const samplesPerPoint = RATE_HZ / at.f0Hz / points;
    const steady = reach * samplesPerPoint;
    const half = Math.ceil(steady * (1 + 0.5 * Math.abs(at.glidePerSample) * steady)) + SINC_TAPS;
    if (points < MIN_SIMD_SAMPLES || 2 * half > room.length) return plainMeter(samples, at, points, reach);
    cutAround(samples, at.centreSample, room.subarray(0, 2 * half));
    if (at.isRough) run.foldRoughly(half, points, reach, samplesPerPoint, at.glidePerSample);
    else run.foldPeriods(half, points, reach, samplesPerPoint, at.glidePerSample);
    run.forward(fftSetup(points));
    return bins;
  };
});

/**
 * Fills `out` with the complex amplitudes of harmonics 1, 2, …, real and imaginary parts in turn, with their
 * phases at the centre. The signal is resampled to a fixed number of points in each period, following the glide,
 * so every harmonic falls exactly on a bin. A Hann window of whole periods then has a zero at all the others.
 */
export function measureHarmonics(samples: Float32Array, at: PitchAt, out: Float32Array): void {
  const periodSamples = RATE_HZ / at.f0Hz;
  // Two periods is the shortest window that separates harmonics; less than a grain would leave samples unseen.
  const periods = Math.max(2, Math.round(GRAIN_SAMPLES / periodSamples));
  const points = Math.min(MAX_PERIOD_POINTS, 1 << (32 - Math.clz32(Math.ceil(0.87 * periodSamples) - 1)));
  const reach = (periods * points) / 2;
  const bins = (SIMD_METER() ?? plainMeter)(samples, at, points, reach);
  for (let i = 0, scale = 1 / reach; i < out.length; i++) out[i] = i + 2 < points ? scale * bins[i + 2] : 0;
}

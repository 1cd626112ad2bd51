import { butterworth, filtered, filteredBothWays } from "../dsp/filters.js";
import { frameCountFor, HOP_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { powerToDb } from "../dsp/scales.js";
import { withSimd } from "../dsp/simd.js";
import { cutAround } from "../dsp/windows.js";

const LOWEST_F0_HZ = 60;
const HIGHEST_F0_HZ = 1400;

export interface PitchCandidate {
  readonly f0Hz: number;
  /** The normalised autocorrelation: the correlation between the signal and itself one period later: 1 if it repeats exactly. */
  readonly autocorrelation: number;
}

export interface PitchEvidence {
  readonly candidates: readonly PitchCandidate[];
  /** The level of the low band in which the candidates were sought. */
  readonly levelDb: number;
}

const DECIMATION = 4;
const LOW_RATE_HZ = RATE_HZ / DECIMATION;
const LOW_HOP = HOP_SAMPLES / DECIMATION;
const SHORTEST_LAG = Math.floor(LOW_RATE_HZ / HIGHEST_F0_HZ) - 1;
const LONGEST_LAG = Math.ceil(LOW_RATE_HZ / LOWEST_F0_HZ) + 2;
const LAGS = LONGEST_LAG + 1;
/** Noise fools a shorter window too often. */
const SHORTEST_WINDOW = 0.014 * LOW_RATE_HZ;
const WINDOW_PERIODS = 1.6;
const MARGIN = 2 * LONGEST_LAG;
const CHUNK_FRAMES = 256;

/** The band of the first harmonics, tilted so that a harmonic under a formant does not pass for the fundamental. */
function lowBand(samples: Float32Array): Float32Array {
  const pole = Math.exp((-2 * Math.PI * 500) / RATE_HZ);
  const tilted = filtered(samples, { b0: 1 - pole, b1: 0, b2: 0, a1: -pole, a2: 0 });
  const smooth = filteredBothWays(tilted, butterworth("low", 2200), tilted);
  const low = new Float32Array(Math.ceil(samples.length / DECIMATION));
  for (let i = 0; i < low.length; i++) low[i] = smooth[i * DECIMATION];
  const band = filteredBothWays(low, butterworth("high", 50, LOW_RATE_HZ), low);
  // In single precision the products of such samples would be denormal numbers, which are slow.
  for (let i = 0; i < band.length; i++) if (Math.abs(band[i]) < 1e-15) band[i] = 0;
  return band;
}

function runningProducts(chunk: Float32Array, lag: number, sums: Float64Array): void {
  let total = 0;
  for (let i = 0; i + lag < chunk.length; i++) {
    sums[i] = total;
    total += chunk[i] * chunk[i + lag];
  }
}

/** Takes a chunk. Then, for each frame, sums the products of `width` samples from `start` on and those `lag` later. */
type Correlator = (chunk: Float32Array, frames: number) => (start: number, width: number, lag: number) => Float32Array;

const plainCorrelator: Correlator = (chunk, frames) => {
  const [running, sums] = [new Float64Array(chunk.length), new Float32Array(frames)];
  return (start, width, lag) => {
    runningProducts(chunk, lag, running);
    for (let i = 0; i < frames; i++) sums[i] = running[start + i * LOW_HOP + width] - running[start + i * LOW_HOP];
    return sums;
  };
};

const SIMD_CORRELATOR = withSimd(
  ({ run, floats }): Correlator =>
    (chunk, frames) => {
      floats("SAMPLES", chunk.length).set(chunk);
      const sums = floats("SIGNAL", frames);
      return (start, width, lag) => {
        run.laggedProducts(start, width, lag, LOW_HOP, frames);
        return sums;
      };
    },
);

const MIN_AUTOCORRELATION = 0.3;

const rootOf = (square: number): number => Math.sign(square) * Math.sqrt(Math.abs(square));

/** `squares` has a row of frames for each lag. They keep their signs, and their roots are taken only at a peak. */
function peaksOf(squares: Float32Array, frames: number): PitchCandidate[][] {
  const peaks = Array.from({ length: frames }, (): PitchCandidate[] => []);
  for (let at = (SHORTEST_LAG + 1) * frames; at < LONGEST_LAG * frames; at++) {
    const square = squares[at];
    if (square < MIN_AUTOCORRELATION ** 2 || square <= squares[at - frames] || square < squares[at + frames]) continue;
    const here = Math.sqrt(square);
    const before = rootOf(squares[at - frames]);
    const after = rootOf(squares[at + frames]);
    const slope = (after - before) / 2;
    const shift = slope / (2 * here - before - after);
    const f0Hz = LOW_RATE_HZ / (Math.floor(at / frames) + shift);
    if (f0Hz < 1.03 * HIGHEST_F0_HZ)
      peaks[at % frames].push({ f0Hz, autocorrelation: Math.min(1, here + (slope * shift) / 2) });
  }
  return peaks;
}

/** `chunk` has `MARGIN` samples before the first of its frames and after the last. */
function evidenceIn(chunk: Float32Array, frames: number): PitchEvidence[] {
  const energy = new Float64Array(chunk.length);
  const correlate = (SIMD_CORRELATOR() ?? plainCorrelator)(chunk, frames);
  const squares = new Float32Array(frames * LAGS);
  runningProducts(chunk, 0, energy);
  for (let lag = SHORTEST_LAG; lag <= LONGEST_LAG; lag++) {
    const width = Math.round(Math.max(SHORTEST_WINDOW, WINDOW_PERIODS * lag));
    const start = MARGIN - ((width + lag) >> 1);
    const cross = correlate(start, width, lag);
    for (let frame = 0; frame < frames; frame++) {
      const from = start + frame * LOW_HOP;
      const to = from + width;
      const energies = (energy[to] - energy[from]) * (energy[to + lag] - energy[from + lag]);
      squares[lag * frames + frame] = (cross[frame] * Math.abs(cross[frame])) / (energies + 1e-24);
    }
  }
  return peaksOf(squares, frames).map((candidates, frame) => {
    const centre = MARGIN + frame * LOW_HOP;
    return {
      candidates,
      levelDb: powerToDb((energy[centre + LOW_HOP] - energy[centre - LOW_HOP]) / (2 * LOW_HOP)),
    };
  });
}

/** For each frame, the periods at which the signal repeats, each judged over a window that suits its length. */
export function pitchEvidence(samples: Float32Array): PitchEvidence[] {
  const low = lowBand(samples);
  const frameCount = frameCountFor(samples.length);
  const evidence: PitchEvidence[] = [];
  for (let first = 0; first < frameCount; first += CHUNK_FRAMES) {
    const frames = Math.min(CHUNK_FRAMES, frameCount - first);
    const chunk = new Float32Array(frames * LOW_HOP + 2 * MARGIN);
    cutAround(low, (first + frames / 2) * LOW_HOP, chunk);
    evidence.push(...evidenceIn(chunk, frames));
  }
  return evidence;
}

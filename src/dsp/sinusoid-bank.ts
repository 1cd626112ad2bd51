import { cosTurns, sinTurns } from "./circle.js";
import { realFft } from "./fft.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "./frame-grid.js";
import { FASTEST_GLIDE_HZ_PER_SEC, LOBE_BINS, LOBE_STEPS_PER_BIN, MAX_SUNG_HARMONICS } from "./kernel-sizes.js";
import { lazily } from "./lazy.js";
import { clamp } from "./numbers.js";
import { wrapTurns } from "./scales.js";
import { withSimd } from "./simd.js";
import { blackmanHarris } from "./windows.js";

const SIZE = 2 * GRAIN_SAMPLES;
const BINS_PER_HZ = SIZE / RATE_HZ;

const LOBE_WEIGHTS = [2 * 0.35875, 0.48829, 0.14128, 0.01168];

/** The Blackman-Harris window's transform, `bins` from its peak, scaled for a cosine of amplitude 1. */
function lobe(bins: number): number {
  let total = 0;
  // The sincs lie whole bins apart, so their sines differ only in sign.
  const sine = Math.sin(Math.PI * bins) / Math.PI;
  for (let m = -3; m <= 3; m++)
    total += LOBE_WEIGHTS[Math.abs(m)] * (Math.abs(bins - m) < 1e-9 ? 1 : (m % 2 === 0 ? sine : -sine) / (bins - m));
  return (total * SIZE) / 4;
}

interface LobeTables {
  /** For each fraction of a bin, the values at the 8 bins that the main lobe covers. */
  readonly lobes: Float64Array;
  /**
   * A glide of r Hz a second adds πrt² to the phase, which to first order adds jπrt² times the sinusoid.
   * Multiplying by t² is differentiating the transform twice.
   */
  readonly glideLobes: Float64Array;
  /** Under triangles a level or a phase moves in straight lines. A rounder window would move it in steps, which buzz. */
  readonly rewindow: Float64Array;
}

function makeTables(): LobeTables {
  // The lobe is even, so one side is enough.
  const side = new Float64Array((LOBE_BINS / 2) * LOBE_STEPS_PER_BIN + 2).map((_, i) => lobe(i / LOBE_STEPS_PER_BIN));
  const lobes = new Float64Array((LOBE_STEPS_PER_BIN + 1) * LOBE_BINS);
  const glideLobes = new Float64Array(lobes.length);
  const glideScale = -((LOBE_STEPS_PER_BIN * BINS_PER_HZ) ** 2) / (4 * Math.PI);
  for (let i = 0; i < lobes.length; i++) {
    const at = Math.abs(((i % LOBE_BINS) - 3) * LOBE_STEPS_PER_BIN - Math.floor(i / LOBE_BINS));
    lobes[i] = side[at];
    glideLobes[i] = glideScale * (side[at + 1] - 2 * side[at] + side[Math.abs(at - 1)]);
  }
  const rewindow = new Float64Array(GRAIN_SAMPLES).map(
    (_, i) => (1 - Math.abs(i / HOP_SAMPLES - 1)) / blackmanHarris((i - HOP_SAMPLES) / SIZE),
  );
  return { lobes, glideLobes, rewindow };
}

export const lobeTables = lazily(makeTables);

/** The filter's response at each harmonic of one frame. */
export interface Harmonics {
  readonly count: number;
  readonly amplitudes: ArrayLike<number>;
  readonly phaseTurns: ArrayLike<number>;
}

/**
 * Any number of sinusoids for the price of one inverse FFT. Each is drawn into a
 * spectrum as a window's main lobe; after the transform that window is traded for one that overlap-adds to 1.
 */
export class SinusoidBank {
  private readonly spectrum = new Float64Array(SIZE + 2);
  private readonly signal = new Float64Array(SIZE);
  private readonly fft = realFft(SIZE);
  private readonly tables = lobeTables();

  /** Adds a cosine whose frequency and phase at the centre of the grain are given. */
  add(frequencyHz: number, amplitude: number, phaseTurns: number, glideHzPerSec = 0): void {
    const { spectrum } = this;
    const { lobes, glideLobes } = this.tables;
    const position = frequencyHz * BINS_PER_HZ;
    const whole = position | 0;
    const row = (((position - whole) * LOBE_STEPS_PER_BIN + 0.5) | 0) * LOBE_BINS;
    const glide = clamp(glideHzPerSec, -FASTEST_GLIDE_HZ_PER_SEC, FASTEST_GLIDE_HZ_PER_SEC);
    const cos = amplitude * cosTurns(phaseTurns);
    const sin = amplitude * sinTurns(phaseTurns);
    for (let i = 0, bin = whole - 3; i < LOBE_BINS; i++, bin++) {
      const bend = glide * glideLobes[row + i];
      const re = cos * lobes[row + i] - sin * bend;
      const im = sin * lobes[row + i] + cos * bend;
      if (bin >= 0) {
        spectrum[2 * bin] += re;
        spectrum[2 * bin + 1] += im;
      }
      if (bin <= 0) {
        spectrum[-2 * bin] += re;
        spectrum[-2 * bin + 1] -= im;
      }
    }
  }

  addHarmonics(
    { count, amplitudes, phaseTurns }: Harmonics,
    f0Hz: number,
    runningTurns: number,
    glideHzPerSec: number,
  ): void {
    for (let k = 1; k <= count; k++)
      this.add(k * f0Hz, amplitudes[k - 1], phaseTurns[k - 1] + k * runningTurns, k * glideHzPerSec);
  }

  /** Adds the sinusoids to `grain` under a triangular window, and forgets them. */
  mixInto(grain: Float32Array | Float64Array): void {
    const { signal } = this;
    this.fft.inverse(this.spectrum, signal);
    for (let i = 0; i < GRAIN_SAMPLES; i++)
      grain[i] += signal[(i - HOP_SAMPLES) & (SIZE - 1)] * this.tables.rewindow[i];
    this.spectrum.fill(0);
  }
}

/** The same for the harmonics of one fundamental. */
export interface HarmonicBank {
  readonly amplitudes: Float32Array;
  readonly phaseTurns: Float32Array;
  readonly grain: Float32Array;
  makeGrain(count: number, f0Hz: number, runningTurns: number, glideHzPerSec: number): void;
}

export const SIMD_BANK = withSimd(({ run, floats, fftSetup }): HarmonicBank => {
  const { lobes, glideLobes, rewindow } = lobeTables();
  floats("LOBES", lobes.length).set(lobes);
  floats("GLIDE_LOBES", glideLobes.length).set(glideLobes);
  floats("REWINDOW", GRAIN_SAMPLES).set(rewindow);
  const [setup, state] = [fftSetup(SIZE), floats("AMPLITUDES", 2 * MAX_SUNG_HARMONICS)];
  return {
    amplitudes: state.subarray(0, MAX_SUNG_HARMONICS),
    phaseTurns: state.subarray(MAX_SUNG_HARMONICS),
    grain: floats("GRAIN", GRAIN_SAMPLES),
    makeGrain: (count, f0Hz, runningTurns, glideHzPerSec) =>
      run.sinusoids(setup, count, f0Hz, wrapTurns(runningTurns), glideHzPerSec),
  };
});

/** For work that is finished before anything else runs on this thread. */
export function harmonicBank(): HarmonicBank {
  const shared = SIMD_BANK();
  if (shared) return shared;
  const [amplitudes, phaseTurns] = [new Float32Array(MAX_SUNG_HARMONICS), new Float32Array(MAX_SUNG_HARMONICS)];
  const [bank, grain] = [new SinusoidBank(), new Float32Array(GRAIN_SAMPLES)];
  return {
    amplitudes,
    phaseTurns,
    grain,
    makeGrain(count, f0Hz, runningTurns, glideHzPerSec) {
      bank.addHarmonics({ count, amplitudes, phaseTurns }, f0Hz, wrapTurns(runningTurns), glideHzPerSec);
      bank.mixInto(grain.fill(0));
    },
  };
}

import { cosTurns, sinTurns } from "./circle.js";
import { realFft } from "./fft.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "./frame-grid.js";
import { blackmanHarris, hannWindow } from "./windows.js";

const SIZE = 2 * GRAIN_SAMPLES;
const LOBE_BINS = 8;
const STEPS_PER_BIN = 256;
const BINS_PER_HZ = SIZE / RATE_HZ;

/** Sinusoids above this would wrap around the top of the spectrum. */
export const HIGHEST_SINUSOID_HZ = 21000;

/** The main lobe of the Blackman-Harris window's transform: for each fraction of a bin, the 8 bins that it covers. */
function makeLobes(): Float64Array {
  const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));
  return Float64Array.from({ length: (STEPS_PER_BIN + 1) * LOBE_BINS }, (_, i) => {
    const bins = (i % LOBE_BINS) - 3 - Math.floor(i / LOBE_BINS) / STEPS_PER_BIN;
    const terms = [0.35875, 0.48829, 0.14128, 0.01168].map((weight, m) => weight * (sinc(bins - m) + sinc(bins + m)));
    return ((terms[0] + terms[1] + terms[2] + terms[3]) * SIZE) / 4;
  });
}

const LOBES = makeLobes();
const REWINDOW = hannWindow(GRAIN_SAMPLES).map((hann, i) => hann / blackmanHarris((i - HOP_SAMPLES) / SIZE));

/**
 * Any number of steady sinusoids for the price of one inverse FFT. Each is drawn into a
 * spectrum as a window's main lobe; after the transform that window is traded for one that overlap-adds to 1.
 */
export class SinusoidBank {
  private readonly spectrum = new Float64Array(SIZE + 2);
  private readonly signal = new Float64Array(SIZE);
  private readonly fft = realFft(SIZE);

  /** Adds a cosine whose phase at the centre of the grain is `phaseTurns`. */
  add(frequencyHz: number, amplitude: number, phaseTurns: number): void {
    const { spectrum } = this;
    const position = frequencyHz * BINS_PER_HZ;
    const whole = position | 0;
    const row = (((position - whole) * STEPS_PER_BIN + 0.5) | 0) * LOBE_BINS;
    const re = amplitude * cosTurns(phaseTurns);
    const im = amplitude * sinTurns(phaseTurns);
    for (let i = 0, bin = whole - 3; i < LOBE_BINS; i++, bin++) {
      const weight = LOBES[row + i];
      if (bin >= 0) {
        spectrum[2 * bin] += re * weight;
        spectrum[2 * bin + 1] += im * weight;
      }
      if (bin <= 0) {
        spectrum[-2 * bin] += re * weight;
        spectrum[-2 * bin + 1] -= im * weight;
      }
    }
  }

  /** Adds the sinusoids to `grain` under a Hann window, and forgets them. */
  mixInto(grain: Float64Array): void {
    const { signal } = this;
    this.fft.inverse(this.spectrum, signal);
    for (let i = 0; i < GRAIN_SAMPLES; i++) grain[i] += signal[(i - HOP_SAMPLES) & (SIZE - 1)] * REWINDOW[i];
    this.spectrum.fill(0);
  }
}

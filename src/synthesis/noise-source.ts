import { cosTurns } from "../dsp/circle.js";
import { realFft } from "../dsp/fft.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { type Random, seededRandom } from "../dsp/random.js";
import { dbToAmplitude } from "../dsp/scales.js";
import { hannWindow } from "../dsp/windows.js";
import { BAND_OF_BIN, NOISE_BANDS } from "../epr/residual.js";

/** Grains of noise are unrelated, so it is their powers that must add up to 1. */
const WINDOW = hannWindow(GRAIN_SAMPLES).map(Math.sqrt);
/** How much the breath noise swells at each glottal pulse. */
const PULSING = 0.5;
const PULSED_RMS = Math.sqrt(1 + PULSING ** 2 / 2);
const PIECES = 256;

/** The voiced residual excitation: pieces of the singer's whitened residual, filtered and pulsed at the new pitch. */
export class NoiseSource {
  private readonly fft = realFft(GRAIN_SAMPLES);
  private readonly pieces = new Map<number, Float64Array>();
  private readonly gains = new Float64Array(NOISE_BANDS);
  private readonly spectrum = new Float64Array(GRAIN_SAMPLES + 2);
  private readonly signal = new Float64Array(GRAIN_SAMPLES);

  constructor(
    private readonly excitation: Int8Array,
    private readonly random: Random,
  ) {}

  /** The spectrum of one piece of the excitation, with every bin at magnitude 1. */
  private piece(index: number): Float64Array {
    const known = this.pieces.get(index);
    if (known) return known;
    const { excitation, signal } = this;
    const start = Math.floor((index / PIECES) * Math.max(0, excitation.length - GRAIN_SAMPLES));
    // The dither is far under a real residual. It stands in for one that is silent or shorter than a grain.
    const dither = seededRandom(index);
    for (let i = 0; i < GRAIN_SAMPLES; i++) signal[i] = (excitation[start + i] ?? 0) + dither() - 0.5;
    const flat = new Float64Array(GRAIN_SAMPLES + 2);
    this.fft.forward(signal, flat);
    for (let i = 0; i < flat.length; i += 2) {
      const magnitude = Math.sqrt(flat[i] ** 2 + flat[i + 1] ** 2) + 1e-30;
      flat[i] /= magnitude;
      flat[i + 1] /= magnitude;
    }
    this.pieces.set(index, flat);
    return flat;
  }

  mixInto(grain: Float64Array, densitiesDb: Float64Array, f0Hz: number, runningTurns: number, gain: number): void {
    const { gains, spectrum, signal, random } = this;
    const flat = this.piece(Math.floor(random() * PIECES));
    const scale = ((random() < 0.5 ? gain : -gain) * Math.sqrt(GRAIN_SAMPLES)) / PULSED_RMS;
    for (let band = 0; band < NOISE_BANDS; band++) gains[band] = scale * dbToAmplitude(densitiesDb[band]);
    for (let bin = 1; bin < GRAIN_SAMPLES / 2; bin++) {
      const below = BAND_OF_BIN[bin] | 0;
      const binGain = gains[below] + (gains[below + 1] - gains[below]) * (BAND_OF_BIN[bin] - below);
      spectrum[2 * bin] = flat[2 * bin] * binGain;
      spectrum[2 * bin + 1] = flat[2 * bin + 1] * binGain;
    }
    this.fft.inverse(spectrum, signal);
    // The piece is circular, so starting anywhere in it keeps two uses of it from sounding alike.
    const shift = Math.floor(random() * GRAIN_SAMPLES);
    const turnsPerSample = f0Hz / RATE_HZ;
    for (let i = 0; i < GRAIN_SAMPLES; i++) {
      const pulse = 1 + PULSING * cosTurns(runningTurns + (i - HOP_SAMPLES) * turnsPerSample);
      grain[i] += signal[(i + shift) & (GRAIN_SAMPLES - 1)] * WINDOW[i] * pulse;
    }
  }
}

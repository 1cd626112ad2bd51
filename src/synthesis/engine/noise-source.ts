import { cosTurns } from "../../dsp/circle.js";
import { realFft } from "../../dsp/fft.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { normalRandom, type Random, seededRandom } from "../../dsp/random.js";
import { dbToAmplitude } from "../../dsp/scales.js";
import { hannWindow } from "../../dsp/windows.js";
import { NOISE_BANDS } from "../../epr/dimensions.js";
import { BAND_OF_BIN } from "../../epr/residual.js";
import type { Fundamental } from "./fundamental.js";

/** Grains of noise are unrelated, so it is their powers that must add up to 1. This shape also leaks little. */
export const NOISE_WINDOW = hannWindow(GRAIN_SAMPLES).map((hann) => Math.sin((Math.PI / 2) * hann));
/** The residual also holds what the harmonics' fit missed. Resynthesised recordings had 1 to 2.7 dB too much noise. */
const CALIBRATION = 10 ** (-1.5 / 20);
/** How much the breath noise swells at each glottal pulse. */
const PULSING = 0.6;

/** With less than this to draw from, the same pieces would be heard again and again. */
const MIN_EXCITATION_SAMPLES = 16384;

const UNIT_EXCITATIONS = new WeakMap<Int8Array, Float32Array>();

/** The excitation at an RMS level of 1, made up with plain noise if it is short or silent. */
function unitExcitation(stored: Int8Array): Float32Array {
  let power = 0;
  for (let i = 0; i < stored.length; i++) power += (stored[i] * stored[i]) / stored.length;
  const own = power > 1 ? stored.length : 0;
  const random = seededRandom(0);
  const out = new Float32Array(Math.max(own, MIN_EXCITATION_SAMPLES));
  const level = Math.sqrt(power);
  for (let i = 0; i < own; i++) out[i] = stored[i] / level;
  for (let i = own; i < out.length; i++) out[i] = normalRandom(random);
  return out;
}

/** One grain of the excitation, with how deeply to pulse it and what to multiply it by. */
export interface NoisePiece {
  readonly samples: Float32Array;
  readonly pulsing: number;
  readonly scale: number;
}

/** The voiced residual excitation: pieces of the singer's whitened residual. */
export class NoiseSource {
  private readonly excitation: Float32Array;

  constructor(
    stored: Int8Array,
    private readonly random: Random,
  ) {
    this.excitation = UNIT_EXCITATIONS.get(stored) ?? unitExcitation(stored);
    UNIT_EXCITATIONS.set(stored, this.excitation);
  }

  next(gain: number, voicing: number): NoisePiece {
    const { excitation, random } = this;
    const pulsing = PULSING * voicing;
    const start = Math.floor(random() * (excitation.length - GRAIN_SAMPLES));
    const scale = (CALIBRATION * (random() < 0.5 ? gain : -gain)) / Math.sqrt(1 + (pulsing * pulsing) / 2);
    return { samples: excitation.subarray(start, start + GRAIN_SAMPLES), pulsing, scale };
  }
}

/** Pulses noise at the new pitch and then filters it. That is the order in a throat; the other would smear the valleys. */
export class NoiseFilter {
  private readonly fft = realFft(GRAIN_SAMPLES);
  private readonly gains = new Float64Array(NOISE_BANDS);
  private readonly spectrum = new Float64Array(GRAIN_SAMPLES + 2);
  private readonly signal = new Float64Array(GRAIN_SAMPLES);

  mixInto(
    grain: Float32Array,
    { samples, pulsing, scale }: NoisePiece,
    densitiesDb: Float32Array,
    { f0Hz, runningTurns }: Fundamental,
  ): void {
    const { gains, spectrum, signal } = this;
    const turnsPerSample = f0Hz / RATE_HZ;
    for (let i = 0; i < GRAIN_SAMPLES; i++) {
      signal[i] = samples[i] * (1 + pulsing * cosTurns(runningTurns + (i - HOP_SAMPLES) * turnsPerSample));
    }
    this.fft.forward(signal, spectrum);
    // Gains are interpolated as roots: a straight line between amplitudes would fill the valleys.
    for (let band = 0; band < NOISE_BANDS; band++) gains[band] = dbToAmplitude(densitiesDb[band] / 2);
    for (let bin = 0; bin <= GRAIN_SAMPLES / 2; bin++) {
      const below = BAND_OF_BIN[bin] | 0;
      const root = gains[below] + (gains[below + 1] - gains[below]) * (BAND_OF_BIN[bin] - below);
      spectrum[2 * bin] *= scale * root * root;
      spectrum[2 * bin + 1] *= scale * root * root;
    }
    spectrum[0] = 0;
    this.fft.inverse(spectrum, signal);
    for (let i = 0; i < GRAIN_SAMPLES; i++) grain[i] += signal[i] * NOISE_WINDOW[i];
  }
}

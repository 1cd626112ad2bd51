import { cosTurns } from "../../dsp/circle.js";
import { realFft } from "../../dsp/fft.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { range } from "../../dsp/numbers.js";
import { normalRandom, type Random, seededRandom } from "../../dsp/random.js";
import { dbToAmplitude } from "../../dsp/scales.js";
import { lobeTables } from "../../dsp/sinusoid-bank.js";
import { NOISE_BANDS } from "../../epr/dimensions.js";
import { BAND_OF_BIN } from "../../epr/residual.js";
import { MAX_NOISE_PIECES, MAX_PULSE_BINS, NOISE_CALIBRATION_DB, PULSING } from "./engine-constants.js";

/** With fewer than this to draw from, the same pieces would be heard again and again. */
const MIN_PIECES = 32;
const PULSE_BINS_PER_HZ = (2 * GRAIN_SAMPLES) / RATE_HZ;

/** A singer's excitation as a whole number of grains, at any level. */
export interface NoisePieces {
  readonly samples: Int8Array;
  /** No other excitation has it, so the kernels can keep the pieces' spectra under it. */
  readonly key: number;
}

const PIECES = new WeakMap<Int8Array, NoisePieces>();
let lastKey = 0;

function cutUp(stored: Int8Array): NoisePieces {
  const own = range(0, Math.min(MAX_NOISE_PIECES, stored.length / GRAIN_SAMPLES))
    .map((i) => stored.subarray(i * GRAIN_SAMPLES, (i + 1) * GRAIN_SAMPLES))
    .filter((piece) => piece.some((sample) => Math.abs(sample) > 1));
  const samples = new Int8Array(GRAIN_SAMPLES * Math.max(MIN_PIECES, own.length));
  for (const [i, piece] of own.entries()) samples.set(piece, i * GRAIN_SAMPLES);
  const random = seededRandom(0);
  for (let i = own.length * GRAIN_SAMPLES; i < samples.length; i++) samples[i] = Math.round(32 * normalRandom(random));
  return { samples, key: ++lastKey };
}

/** It is made up with plain noise if it is short or silent. */
export function piecesOf(stored: Int8Array): NoisePieces {
  const pieces = PIECES.get(stored) ?? cutUp(stored);
  PIECES.set(stored, pieces);
  return pieces;
}

/** The voiced residual excitation: pieces of the singer's whitened residual. */
export class NoiseSource {
  /** This frame's piece, with what to multiply it by at an RMS level of 1. */
  piece: Int8Array | undefined;
  gain = 0;
  /** How deeply to pulse it, and how fast. To the nearest bin, the pulses are within 22° where a grain hands over. */
  pulsing = 0;
  pulseBins = 0;

  private readonly samples: Int8Array;

  constructor(
    stored: Int8Array,
    private readonly random: Random,
  ) {
    this.samples = piecesOf(stored).samples;
  }

  advance(gain: number, voicing: number, f0Hz: number): void {
    const { samples, random } = this;
    this.piece = undefined;
    if (gain === 0) return;
    const start = GRAIN_SAMPLES * Math.floor((random() * samples.length) / GRAIN_SAMPLES);
    this.piece = samples.subarray(start, start + GRAIN_SAMPLES);
    this.pulsing = PULSING * voicing;
    this.pulseBins = Math.min(MAX_PULSE_BINS, Math.round(f0Hz * PULSE_BINS_PER_HZ));
    this.gain =
      (dbToAmplitude(NOISE_CALIBRATION_DB) * (random() < 0.5 ? gain : -gain)) /
      Math.sqrt(1 + (this.pulsing * this.pulsing) / 2);
  }
}

/**
 * Pulses noise at the new pitch and then filters it. That is the order in a throat; the other would smear the valleys.
 * Grains of noise are unrelated, so it is their powers that must add up to 1. Under the sinusoids' second window they
 * do, within 0.3 dB, so in the kernels one inverse FFT makes both.
 */
export class NoiseFilter {
  private readonly fft = realFft(GRAIN_SAMPLES);
  private readonly window = lobeTables().rewindow;
  private readonly gains = new Float64Array(NOISE_BANDS);
  private readonly spectrum = new Float64Array(GRAIN_SAMPLES + 2);
  private readonly signal = new Float64Array(GRAIN_SAMPLES);

  mixInto(
    grain: Float32Array,
    samples: Int8Array,
    { gain, pulsing, pulseBins }: NoiseSource,
    densitiesDb: Float32Array,
    runningTurns: number,
  ): void {
    const { gains, spectrum, signal, window } = this;
    let power = 0;
    for (let i = 0; i < GRAIN_SAMPLES; i++) {
      const turns = runningTurns + ((i - HOP_SAMPLES) * pulseBins) / (2 * GRAIN_SAMPLES);
      signal[i] = samples[i] * (1 + pulsing * cosTurns(turns));
      power += samples[i] ** 2 / GRAIN_SAMPLES;
    }
    this.fft.forward(signal, spectrum);
    const scale = gain / Math.sqrt(power);
    // Gains are interpolated as roots: a straight line between amplitudes would fill the valleys.
    for (let band = 0; band < NOISE_BANDS; band++) gains[band] = dbToAmplitude(densitiesDb[band] / 2);
    for (let bin = 1; bin < GRAIN_SAMPLES / 2; bin++) {
      const below = BAND_OF_BIN[bin] | 0;
      const root = gains[below] + (gains[below + 1] - gains[below]) * (BAND_OF_BIN[bin] - below);
      spectrum[2 * bin] *= scale * root * root;
      spectrum[2 * bin + 1] *= scale * root * root;
    }
    spectrum[0] = spectrum[GRAIN_SAMPLES] = 0;
    this.fft.inverse(spectrum, signal);
    for (let i = 0; i < GRAIN_SAMPLES; i++) grain[i] += signal[i] * window[i];
  }
}

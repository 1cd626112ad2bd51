import { blendTurns, cosTurns, sinTurns } from "../../dsp/circle.js";
import { realFft } from "../../dsp/fft.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { clamp, lerp } from "../../dsp/numbers.js";
import { addImpulse } from "../../dsp/sinc.js";
import type { Harmonics } from "../../dsp/sinusoid-bank.js";
import type { Fundamental } from "./fundamental.js";
import type { VoicedExcitation } from "./harmonic-source.js";

/** Room on both sides of the grain for the ringing of pulses that lie outside it. */
const SIZE = 8 * GRAIN_SAMPLES;
/** The relative change of F0 in a sample, limited so that it cannot halve or double within the buffer. */
const MAX_GLIDE = 0.5 / SIZE;

/**
 * The voiced harmonic excitation, made in the time domain (Bonada et al. 2001, 3.1): a train of impulses, each
 * placed between samples by a fractional delay, whose spectrum is then multiplied by the filter's.
 */
export class PulseSource implements VoicedExcitation {
  private readonly fft = realFft(SIZE);
  private readonly signal = new Float64Array(SIZE);
  private readonly spectrum = new Float64Array(SIZE + 2);

  private placePulses({ f0Hz, runningTurns, glideHzPerSec }: Fundamental): void {
    const period = RATE_HZ / f0Hz;
    const glide = clamp(glideHzPerSec / f0Hz / RATE_HZ, -MAX_GLIDE, MAX_GLIDE);
    this.signal.fill(0);
    for (let pulse = Math.ceil(runningTurns - SIZE / 2 / period); pulse < runningTurns + SIZE / 2 / period; pulse++) {
      const steady = (pulse - runningTurns) * period;
      const offset = (2 * steady) / (1 + Math.sqrt(1 + 2 * glide * steady));
      // The train fades before the ends of the buffer, which the transform joins together.
      const fade = clamp(3 - (6.5 * Math.abs(offset)) / SIZE, 0, 1);
      // Impulses of this height have harmonics of amplitude 1.
      addImpulse(this.signal, SIZE / 2 + offset, (fade * period) / 2);
    }
  }

  mixInto(grain: Float32Array, { count, amplitudes, phaseTurns }: Harmonics, fundamental: Fundamental): void {
    const { signal, spectrum } = this;
    this.placePulses(fundamental);
    this.fft.forward(signal, spectrum);
    for (let bin = 0; bin <= SIZE / 2; bin++) {
      const harmonic = (bin * RATE_HZ) / SIZE / fundamental.f0Hz;
      const below = clamp(Math.floor(harmonic) - 1, 0, count - 1);
      const above = Math.min(count - 1, below + 1);
      const share = clamp(harmonic - 1 - below, 0, 1);
      const edges = clamp(Math.min(2 * harmonic - 0.7, 2 * (count - harmonic) + 1.3), 0, 1);
      const gain = edges * lerp(amplitudes[below], amplitudes[above], share);
      const turns = blendTurns(phaseTurns[below], phaseTurns[above], share);
      const re = spectrum[2 * bin];
      spectrum[2 * bin] = gain * (re * cosTurns(turns) - spectrum[2 * bin + 1] * sinTurns(turns));
      spectrum[2 * bin + 1] = gain * (re * sinTurns(turns) + spectrum[2 * bin + 1] * cosTurns(turns));
    }
    this.fft.inverse(spectrum, signal);
    for (let i = -HOP_SAMPLES; i < HOP_SAMPLES; i++)
      grain[i + HOP_SAMPLES] += signal[SIZE / 2 + i] * (1 - Math.abs(i) / HOP_SAMPLES);
  }
}

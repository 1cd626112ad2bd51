// Overshoot and preparation as second-order systems (Saitou et al. 2005). The paper's equations 2 and 3 disagree;
// this is H(s) = Ω² / (s² + 2ζΩs + Ω²), whose gain for a held pitch is 1.
import { sum } from "../dsp/numbers.js";

export interface SecondOrder {
  readonly omegaPerMs: number;
  readonly zeta: number;
}

export const OVERSHOOT: SecondOrder = { omegaPerMs: 0.0348, zeta: 0.5422 };
export const PREPARATION: SecondOrder = { omegaPerMs: 0.0292, zeta: 0.6681 };
export const VIBRATO_RATE_HZ = 5.491;

/** h(t) = exp(-ζΩt) sin(√(1 - ζ²) Ωt), until it has decayed by 87 dB, scaled to a sum of 1. */
function impulseResponse({ omegaPerMs, zeta }: SecondOrder, stepMs: number): Float64Array {
  const taps = Float64Array.from({ length: Math.ceil(10 / (zeta * omegaPerMs * stepMs)) }, (_, i) => {
    const radians = omegaPerMs * i * stepMs;
    return Math.exp(-zeta * radians) * Math.sin(Math.sqrt(1 - zeta * zeta) * radians);
  });
  const total = sum(taps);
  return taps.map((tap) => tap / total);
}

/** The system's response to a pitch curve, starting settled on its first value. */
export function overshoot(pitch: Float32Array, stepMs: number, system = OVERSHOOT): Float32Array {
  const taps = impulseResponse(system, stepMs);
  const out = new Float32Array(pitch.length);
  for (let i = 0; i < out.length; i++) {
    let value = 0;
    for (let tap = 0; tap < taps.length; tap++) value += taps[tap] * pitch[Math.max(0, i - tap)];
    out[i] = value;
  }
  return out;
}

/** The same kind of system run backwards in time, so that the pitch first moves away from where it is going. */
export function prepare(pitch: Float32Array, stepMs: number, system = PREPARATION): Float32Array {
  return overshoot(pitch.toReversed(), stepMs, system).reverse();
}

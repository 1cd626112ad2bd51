// Overshoot and preparation as second-order systems (Saitou et al. 2005). The paper's equations 2 and 3 disagree;
// this is H(s) = Ω² / (s² + 2ζΩs + Ω²), whose gain for a held pitch is 1.
import { sum } from "../../dsp/numbers.js";

export interface SecondOrder {
  readonly omegaPerMs: number;
  readonly zeta: number;
}

export interface SaitouParameters {
  readonly overshoot: SecondOrder;
  readonly preparation: SecondOrder;
  readonly vibratoRateHz: number;
}

const hzOf = (omegaPerMs: number): number => (1000 * omegaPerMs) / (2 * Math.PI);

/** Table 1 of the 2005 paper, and table 3.1 of Saitou's 2002 thesis. */
export const SAITOU_PRESETS = {
  "2005": {
    overshoot: { omegaPerMs: 0.0348, zeta: 0.5422 },
    preparation: { omegaPerMs: 0.0292, zeta: 0.6681 },
    vibratoRateHz: hzOf(0.0345),
  },
  "2002": {
    overshoot: { omegaPerMs: 0.031, zeta: 0.52 },
    preparation: { omegaPerMs: 0.028, zeta: 0.72 },
    vibratoRateHz: hzOf(0.033),
  },
} as const satisfies Record<string, SaitouParameters>;

/** The thesis splits overshoot in two: portamento is the slide to the note, and projection the swing beyond it. */
export interface SaitouParts {
  readonly portamento: boolean;
  readonly projection: boolean;
  readonly preparation: boolean;
}

/** h(t) = exp(-ζΩt) sin(√(1 - ζ²) Ωt), until it has decayed by 87 dB, scaled to a sum of 1. */
function impulseResponse({ omegaPerMs, zeta }: SecondOrder, stepMs: number): number[] {
  const taps = Array.from({ length: Math.ceil(10 / (zeta * omegaPerMs * stepMs)) + 1 }, (_, i) => {
    const radians = omegaPerMs * i * stepMs;
    return Math.exp(-zeta * radians) * Math.sin(Math.sqrt(1 - zeta * zeta) * radians);
  });
  const total = sum(taps);
  return taps.map((tap) => tap / total);
}

/** Cuts the response where a step first reaches its target, and keeps the parts asked for. */
function partOf(taps: readonly number[], { portamento, projection }: SaitouParts): readonly number[] {
  if (portamento === projection) return portamento ? taps : [1];
  let reached = 0;
  let arrival = 0;
  for (; arrival < taps.length - 1 && reached + taps[arrival] < 1; arrival++) reached += taps[arrival];
  return portamento ? [...taps.slice(0, arrival), 1 - reached] : [reached + taps[arrival], ...taps.slice(arrival + 1)];
}

/** How much of a step is still to come at each lag. */
function lagsOf(taps: readonly number[]): Float64Array {
  const lags = new Float64Array(taps.length);
  for (let tap = taps.length - 2; tap >= 0; tap--) lags[tap] = lags[tap + 1] + taps[tap + 1];
  return lags;
}

/** Starts settled on the curve's first value. A melody is mostly held notes, so only its changes are answered. */
function convolved(pitch: Float32Array, taps: readonly number[]): Float32Array {
  const [lags, out] = [lagsOf(taps), new Float64Array(pitch)];
  for (let i = 1; i < out.length; i++) {
    const change = pitch[i] - pitch[i - 1];
    const end = change === 0 ? 0 : Math.min(lags.length, out.length - i);
    for (let tap = 0; tap < end; tap++) out[i + tap] -= change * lags[tap];
  }
  return new Float32Array(out);
}

/** The impulse response run backwards in time, by its recursion, from rest on the curve's last value. */
function anticipate(pitch: Float32Array, { omegaPerMs, zeta }: SecondOrder, stepMs: number): Float32Array {
  const radius = Math.exp(-zeta * omegaPerMs * stepMs);
  const [a1, a2] = [2 * radius * Math.cos(Math.sqrt(1 - zeta * zeta) * omegaPerMs * stepMs), -radius * radius];
  let x1 = pitch[pitch.length - 1];
  let [y1, y2] = [x1, x1];
  for (let i = pitch.length - 1; i >= 0; i--) {
    const y = x1 + a1 * (y1 - x1) + a2 * (y2 - x1);
    x1 = pitch[i];
    y2 = y1;
    y1 = y;
    pitch[i] = y;
  }
  return pitch;
}

/** Overshoot runs forwards in time. Preparation runs backwards, so that the pitch first moves away from where it is going. */
export function saitouFiltered(
  melody: Float32Array,
  stepMs: number,
  parameters: SaitouParameters,
  parts: SaitouParts,
): Float32Array {
  const forward = convolved(melody, partOf(impulseResponse(parameters.overshoot, stepMs), parts));
  return parts.preparation ? anticipate(forward, parameters.preparation, stepMs) : forward;
}

/** How long after a step the filtered curve reaches the new pitch. Steps are put that much early. */
export function arrivalSec(parameters: SaitouParameters, parts: SaitouParts): number {
  if (!parts.portamento) return 0;
  const response = saitouFiltered(new Float32Array(400).fill(1, 200), 5, parameters, parts);
  const after = response.findIndex((value) => value >= 0.99);
  if (after < 1) return 0;
  return 0.005 * (after - 199.5 - (response[after] - 0.99) / (response[after] - response[after - 1]));
}

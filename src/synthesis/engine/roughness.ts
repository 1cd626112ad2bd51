// The depths are our own choice, and are not measured from a hoarse voice.
import { cosTurns } from "../../dsp/circle.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { normalRandom, type Random } from "../../dsp/random.js";
import type { Fundamental } from "./fundamental.js";

/** The spread of F0 from frame to frame at full hoarseness. */
const JITTER = 0.015;
const ALTERNATION = 0.55;
const SHIMMER = 0.15;

/** Hoarseness in the pulses: they come unevenly, and strong and weak in turn, which puts subharmonics between the harmonics. */
export class Roughness {
  constructor(private readonly random: Random) {}

  jittered(f0Hz: number, hoarseness: number): number {
    return hoarseness > 0 ? f0Hz * (1 + hoarseness * JITTER * normalRandom(this.random)) : f0Hz;
  }

  apply(grain: Float32Array, { f0Hz, runningTurns }: Fundamental, hoarseness: number): void {
    if (hoarseness === 0) return;
    const depth = hoarseness * ALTERNATION * (0.6 + 0.8 * this.random());
    const gain = (1 + hoarseness * SHIMMER * normalRandom(this.random)) / Math.sqrt(1 + depth ** 2 / 2);
    for (let i = 0; i < GRAIN_SAMPLES; i++) {
      grain[i] *= gain * (1 + depth * cosTurns((runningTurns + ((i - HOP_SAMPLES) * f0Hz) / RATE_HZ) / 2));
    }
  }
}

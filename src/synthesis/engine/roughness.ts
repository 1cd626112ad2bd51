import { cosTurns } from "../../dsp/circle.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { normalRandom, type Random } from "../../dsp/random.js";
import { ALTERNATION, JITTER, SHIMMER } from "./engine-constants.js";
import type { Fundamental } from "./fundamental.js";

/** Hoarseness in the pulses: they come unevenly, and strong and weak in turn, which puts subharmonics between the harmonics. */
export class Roughness {
  /** Of the alternation in this frame. 0 leaves the grain as it is. */
  depth = 0;
  gain = 1;

  constructor(private readonly random: Random) {}

  jittered(f0Hz: number, hoarseness: number): number {
    return hoarseness > 0 ? f0Hz * (1 + hoarseness * JITTER * normalRandom(this.random)) : f0Hz;
  }

  advance(hoarseness: number): void {
    this.depth = hoarseness === 0 ? 0 : hoarseness * ALTERNATION * (0.6 + 0.8 * this.random());
    if (hoarseness > 0)
      this.gain = (1 + hoarseness * SHIMMER * normalRandom(this.random)) / Math.sqrt(1 + this.depth ** 2 / 2);
  }

  apply(grain: Float32Array, { f0Hz, runningTurns }: Fundamental): void {
    const { depth, gain } = this;
    if (depth === 0) return;
    for (let i = 0; i < GRAIN_SAMPLES; i++) {
      grain[i] *= gain * (1 + depth * cosTurns((runningTurns + ((i - HOP_SAMPLES) * f0Hz) / RATE_HZ) / 2));
    }
  }
}

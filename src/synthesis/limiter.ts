import { HOP_SAMPLES } from "../dsp/frame-grid.js";

const CEILING = 0.97;
/** The share of the way back to full gain that one hop covers: about 150 ms in all, too slow to follow the pulses. */
const RECOVERY = 0.04;
const EDGE_FADE_SAMPLES = 88;

function safeGain(hop: Float64Array): number {
  let peak = CEILING;
  for (let i = 0; i < HOP_SAMPLES; i++) peak = Math.max(peak, Math.abs(hop[i]));
  return CEILING / peak;
}

/** Keeps the output under full scale by looking one hop ahead, and fades its first and last 2 ms. */
export class Limiter {
  private readonly held = new Float64Array(HOP_SAMPLES);
  private heldSafeGain = 1;
  private gain = 1;
  private position = 0;

  constructor(private readonly lengthSamples: number) {}

  prime(firstHop: Float64Array): void {
    this.held.set(firstHop);
    this.heldSafeGain = safeGain(firstHop);
    this.gain = this.heldSafeGain;
  }

  /** Takes the next hop, and writes the one before it to `out`. */
  exchange(nextHop: Float64Array, out: Float32Array, at: number): void {
    const { held, gain, position } = this;
    const nextSafeGain = safeGain(nextHop);
    const endGain = Math.min(gain + RECOVERY * (1 - gain), this.heldSafeGain, nextSafeGain);
    for (let i = 0; i < HOP_SAMPLES; i++) out[at + i] = held[i] * (gain + ((endGain - gain) * i) / HOP_SAMPLES);
    if (position === 0 || position + HOP_SAMPLES + EDGE_FADE_SAMPLES > this.lengthSamples) {
      for (let i = 0; i < HOP_SAMPLES; i++) {
        const fromEdge = Math.min(position + i, this.lengthSamples - 1 - position - i);
        out[at + i] *= Math.min(1, fromEdge / EDGE_FADE_SAMPLES);
      }
    }
    held.set(nextHop);
    this.heldSafeGain = nextSafeGain;
    this.gain = endGain;
    this.position += HOP_SAMPLES;
  }
}

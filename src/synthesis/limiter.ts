import { HOP_SAMPLES } from "../dsp/frame-grid.js";

export const CEILING = 0.97;
/** The share of the way back to full gain that one hop covers: about 150 ms in all, too slow to follow the pulses. */
const RECOVERY = 0.04;
const EDGE_FADE_SAMPLES = 88;
const BLOCK_HOPS = 32;

function safeGain(hop: Float64Array): number {
  let peak = CEILING;
  for (let i = 0; i < hop.length; i++) peak = Math.max(peak, Math.abs(hop[i]));
  return CEILING / peak;
}

/** Gathers hops into blocks, keeps them under full scale by looking one hop ahead, and fades the first and last 2 ms. */
export function* limitedBlocks(
  nextHop: () => Float64Array,
  lengthSamples: number,
  channels = 1,
): Generator<Float32Array> {
  const held = nextHop().slice();
  let heldSafeGain = safeGain(held);
  let gain = heldSafeGain;
  const pass = (out: Float32Array, position: number): void => {
    const next = nextHop();
    const nextSafeGain = safeGain(next);
    const endGain = Math.min(gain + RECOVERY * (1 - gain), heldSafeGain, nextSafeGain);
    const slope = (endGain - gain) / held.length;
    for (let i = 0; i < held.length; i++) out[i] = held[i] * (gain + slope * i);
    if (position === 0 || position + HOP_SAMPLES + EDGE_FADE_SAMPLES > lengthSamples) {
      for (let i = 0; i < held.length; i++) {
        const sample = position + Math.floor(i / channels);
        out[i] *= Math.min(1, Math.min(sample, lengthSamples - 1 - sample) / EDGE_FADE_SAMPLES);
      }
    }
    held.set(next);
    [heldSafeGain, gain] = [nextSafeGain, endGain];
  };
  for (let done = 0; done < lengthSamples; done += BLOCK_HOPS * HOP_SAMPLES) {
    const block = new Float32Array(BLOCK_HOPS * held.length);
    for (let hop = 0; hop < BLOCK_HOPS; hop++) pass(block.subarray(hop * held.length), done + hop * HOP_SAMPLES);
    yield block.subarray(0, channels * (lengthSamples - done));
  }
}

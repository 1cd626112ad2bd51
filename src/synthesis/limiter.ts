import { HOP_SAMPLES } from "../dsp/frame-grid.js";

export const CEILING = 0.97;
/** The share of the way back to full gain that one hop covers: about 150 ms in all, too slow to follow the pulses. */
const RECOVERY = 0.04;
const EDGE_FADE_SAMPLES = 88;
const BLOCK_HOPS = 32;
/** This near to full gain, it is full. */
const RECOVERED = 0.9999;

function safeGain(hop: Float32Array): number {
  let peak = 0.5;
  for (let i = 0; i < hop.length; i++) if (Math.abs(hop[i]) > peak) peak = Math.abs(hop[i]);
  return Math.min(1, CEILING / peak);
}

function ramp(hop: Float32Array, fromGain: number, toGain: number): void {
  const slope = (toGain - fromGain) / hop.length;
  for (let i = 0; i < hop.length; i++) hop[i] *= fromGain + slope * i;
}

function fadeEdges(block: Float32Array, position: number, lengthSamples: number, channels: number): void {
  for (let i = 0; i < block.length; i++) {
    const sample = position + Math.floor(i / channels);
    const fromEdge = Math.min(sample, lengthSamples - 1 - sample);
    if (fromEdge < EDGE_FADE_SAMPLES) block[i] *= fromEdge / EDGE_FADE_SAMPLES;
    else i = Math.max(i, channels * (lengthSamples - EDGE_FADE_SAMPLES - position) - 1);
  }
}

/**
 * Gathers the hops that `nextHop` fills into blocks, keeps them under full scale by looking one hop ahead, and fades
 * the first and last 2 ms.
 */
export function* limitedBlocks(
  nextHop: (hop: Float32Array) => void,
  lengthSamples: number,
  channels = 1,
): Generator<Float32Array> {
  let [held, next] = [new Float32Array(channels * HOP_SAMPLES), new Float32Array(channels * HOP_SAMPLES)];
  nextHop(held);
  const gains = { safe: safeGain(held), now: safeGain(held) };
  const pass = (block: Float32Array, at: number): void => {
    nextHop(next);
    const [nextSafe, recovering] = [safeGain(next), gains.now + RECOVERY * (1 - gains.now)];
    const end = Math.min(recovering > RECOVERED ? 1 : recovering, gains.safe, nextSafe);
    if (gains.now < 1 || end < 1) ramp(held, gains.now, end);
    block.set(held, at);
    [held, next, gains.safe, gains.now] = [next, held, nextSafe, end];
  };
  for (let done = 0; done < lengthSamples; done += BLOCK_HOPS * HOP_SAMPLES) {
    const whole = new Float32Array(held.length * Math.min(BLOCK_HOPS, Math.ceil((lengthSamples - done) / HOP_SAMPLES)));
    for (let at = 0; at < whole.length; at += held.length) pass(whole, at);
    const block = whole.subarray(0, channels * (lengthSamples - done));
    fadeEdges(block, done, lengthSamples, channels);
    yield block;
  }
}

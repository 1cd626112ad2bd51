import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { peakOf } from "../dsp/numbers.js";
import { type Reader, readerAcross } from "./sound.js";

export const CEILING = 0.97;
/** The share of the way back to full gain that one hop covers: about 150 ms in all, too slow to follow the pulses. */
const RECOVERY = 0.04;
const EDGE_FADE_SAMPLES = 88;
/** This near to full gain, it is full. */
const RECOVERED = 0.9999;

/** Fills a hop, and returns its peak if it knows that. */
export type HopSource = (hop: Float32Array) => number | undefined;

function ramp(hop: Float32Array, fromGain: number, toGain: number): void {
  const slope = (toGain - fromGain) / hop.length;
  for (let i = 0; i < hop.length; i++) hop[i] *= fromGain + slope * i;
}

function fadeEdges(hop: Float32Array, position: number, lengthSamples: number, channels: number): void {
  for (let i = 0; i < hop.length; i++) {
    const sample = position + Math.floor(i / channels);
    const fromEdge = Math.min(sample, lengthSamples - 1 - sample);
    if (fromEdge < EDGE_FADE_SAMPLES) hop[i] = fromEdge < 0 ? 0 : (hop[i] * fromEdge) / EDGE_FADE_SAMPLES;
  }
}

/** Keeps hops under full scale by looking one ahead, and fades the first and last 2 ms. */
export function limited(nextHop: HopSource, lengthSamples: number, channels = 1): Reader {
  let held = new Float32Array(channels * HOP_SAMPLES);
  let next = new Float32Array(held.length);
  const safeGainOfNext = (): number => Math.min(1, CEILING / (nextHop(next) ?? peakOf(next)));
  const gains = { safe: safeGainOfNext(), now: 1 };
  gains.now = gains.safe;
  let position = 0;
  return readerAcross(() => {
    if (position >= lengthSamples) return undefined;
    const spare = held;
    held = next;
    next = spare;
    const nextSafe = safeGainOfNext();
    const recovering = gains.now + RECOVERY * (1 - gains.now);
    const end = Math.min(recovering > RECOVERED ? 1 : recovering, gains.safe, nextSafe);
    if (gains.now < 1 || end < 1) ramp(held, gains.now, end);
    if (position === 0 || position + HOP_SAMPLES > lengthSamples - EDGE_FADE_SAMPLES)
      fadeEdges(held, position, lengthSamples, channels);
    gains.safe = nextSafe;
    gains.now = end;
    position += HOP_SAMPLES;
    return held;
  });
}

import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { peakOf } from "../dsp/numbers.js";
import { withSimd } from "../dsp/simd.js";
import { type Reader, readerAcross } from "./sound.js";

export const CEILING = 0.97;
/** The share of the way back to full gain that one hop covers: about 150 ms in all, too slow to follow the pulses. */
const RECOVERY = 0.04;
const EDGE_FADE_SAMPLES = 88;
/** This near to full gain, it is full. */
const RECOVERED = 0.9999;

/** The most that a source gives at once. */
export const MAX_HOPS = 128;

/** Fills the start of `samples` with one hop or more, and `peaks` with the peak of each. It returns their number. */
export type HopSource = (samples: Float32Array, peaks: Float32Array) => number;

/** How much a source that is filled from a reader gives at once. */
export const RUN_SAMPLES = 16 * HOP_SAMPLES;

const SIMD_PEAKS = withSimd(({ run, floats }) => {
  const signal = floats("SIGNAL", 2 * RUN_SAMPLES);
  return (samples: Float32Array, hopLength: number, peaks: Float32Array): void => {
    signal.set(samples);
    run.hopPeaks(samples.length / hopLength, hopLength);
    peaks.set(signal.subarray(0, samples.length / hopLength));
  };
});

function plainPeaks(samples: Float32Array, hopLength: number, peaks: Float32Array): void {
  for (let at = 0; at < samples.length; at += hopLength)
    peaks[at / hopLength] = peakOf(samples.subarray(at, at + hopLength));
}

/** `read` is asked for `RUN_SAMPLES` of each channel at a time. */
export function hopsOf(read: Reader, channels = 1): HopSource {
  return (samples, peaks) => {
    const run = samples.subarray(0, channels * RUN_SAMPLES);
    read(run);
    (SIMD_PEAKS() ?? plainPeaks)(run, channels * HOP_SAMPLES, peaks);
    return RUN_SAMPLES / HOP_SAMPLES;
  };
}

export function hopByHop(fill: (hop: Float32Array) => void): HopSource {
  return hopsOf((run) => {
    for (let at = 0; at < run.length; at += HOP_SAMPLES) fill(run.subarray(at, at + HOP_SAMPLES));
  });
}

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

class Hops {
  readonly samples: Float32Array;
  readonly peaks = new Float32Array(MAX_HOPS);
  count = 0;

  constructor(private readonly hopLength: number) {
    this.samples = new Float32Array(MAX_HOPS * hopLength);
  }

  between(start: number, end: number): Float32Array {
    return this.samples.subarray(start * this.hopLength, end * this.hopLength);
  }

  safeGain(hop: number): number {
    return Math.min(1, CEILING / this.peaks[hop]);
  }
}

/** Keeps hops under full scale by looking one ahead, and fades the first and last 2 ms. */
export function limited(nextHops: HopSource, lengthSamples: number, channels = 1): Reader {
  let [held, next] = [new Hops(channels * HOP_SAMPLES), new Hops(channels * HOP_SAMPLES)];
  next.count = nextHops(next.samples, next.peaks);
  let [gain, position] = [next.safeGain(0), 0];
  return readerAcross(() => {
    if (position >= lengthSamples) return undefined;
    [held, next] = [next, held];
    let hop = 0;
    for (; hop < held.count && position < lengthSamples; hop++, position += HOP_SAMPLES) {
      if (hop + 1 === held.count) next.count = nextHops(next.samples, next.peaks);
      const nextSafe = hop + 1 === held.count ? next.safeGain(0) : held.safeGain(hop + 1);
      const recovering = gain + RECOVERY * (1 - gain);
      const end = Math.min(recovering > RECOVERED ? 1 : recovering, held.safeGain(hop), nextSafe);
      if (gain < 1 || end < 1) ramp(held.between(hop, hop + 1), gain, end);
      if (position === 0 || position + HOP_SAMPLES > lengthSamples - EDGE_FADE_SAMPLES)
        fadeEdges(held.between(hop, hop + 1), position, lengthSamples, channels);
      gain = end;
    }
    return held.between(0, hop);
  });
}

// ITU-R BS.1770-4.
import { type Biquad, filtered } from "../dsp/filters.js";
import { mean, range } from "../dsp/numbers.js";
import { powerToDb } from "../dsp/scales.js";

const BLOCK_STEPS = 4;
const STEP_SEC = 0.1;
const [OFFSET_DB, ABSOLUTE_GATE_LUFS, RELATIVE_GATE_LU] = [-0.691, -70, -10];

/** The standard gives its two filters at 48 kHz. These are the analogue ones behind them, for any rate. */
export function kWeighting(rateHz: number): [Biquad, Biquad] {
  const poles = (hz: number, q: number): { k: number; a0: number; a1: number; a2: number } => {
    const k = Math.tan((Math.PI * hz) / rateHz);
    const a0 = 1 + k / q + k * k;
    return { k, a0, a1: (2 * (k * k - 1)) / a0, a2: (1 - k / q + k * k) / a0 };
  };
  const [shelfQ, high] = [0.7071752369554196, 10 ** (3.999843853973347 / 20)];
  const { k, a0, a1, a2 } = poles(1681.974450955533, shelfQ);
  const middle = (high ** 0.4996667741545416 * k) / shelfQ;
  const shelf = {
    b0: (high + middle + k * k) / a0,
    b1: (2 * (k * k - high)) / a0,
    b2: (high - middle + k * k) / a0,
    a1,
    a2,
  };
  const low = poles(38.13547087602444, 0.5003270373238773);
  return [shelf, { b0: 1, b1: -2, b2: 1, a1: low.a1, a2: low.a2 }];
}

/** The gated loudness of one channel in LUFS, or -Infinity for silence. A sound under 400 ms is one block. */
export function loudnessLufs(samples: Float32Array, rateHz: number): number {
  const weighted = kWeighting(rateHz).reduce((sound, filter) => filtered(sound, filter), samples);
  const size = Math.round(STEP_SEC * rateHz);
  const steps = range(0, Math.max(1, Math.floor(weighted.length / size))).map((i) =>
    mean(weighted.subarray(i * size, (i + 1) * size).map((sample) => sample * sample)),
  );
  const blocks = range(0, Math.max(1, steps.length - BLOCK_STEPS + 1)).map((i) =>
    mean(steps.slice(i, i + BLOCK_STEPS)),
  );
  const lufsOf = (power: number): number => OFFSET_DB + powerToDb(power);
  const audible = blocks.filter((power) => lufsOf(power) > ABSOLUTE_GATE_LUFS);
  if (audible.length === 0) return -Infinity;
  const gateLufs = lufsOf(mean(audible)) + RELATIVE_GATE_LU;
  return lufsOf(mean(audible.filter((power) => lufsOf(power) > gateLufs)));
}

// The constants are tuned by trial, on known signals and on the resynthesis of the clips of docs/quality.md.
import { butterworth, filtered } from "../dsp/filters.js";
import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { powerToDb } from "../dsp/scales.js";

export interface Transient {
  /** Where it starts, in frames, with a fraction. */
  readonly frame: number;
  /** How far it stands above the 17 ms before it. */
  readonly riseDb: number;
  /** The level of its first 3 ms, above 1.2 kHz. */
  readonly levelDb: number;
}

const BLOCK_SAMPLES = 64;
/** Longer than the period of the lowest voice, so that glottal pulses are not taken for transients. */
const BEFORE_BLOCKS = 12;
const MIN_RISE_DB = 9;
const RANGE_DB = 50;

/** Bursts of stops and other sharp onsets: sudden rises of the treble over its own recent peaks. */
export function findTransients(samples: Float32Array): Transient[] {
  const treble = filtered(samples, butterworth("high", 1200));
  const power = new Float64Array(Math.floor(samples.length / BLOCK_SAMPLES));
  for (let block = 0; block < power.length; block++) {
    let total = 0;
    for (let i = block * BLOCK_SAMPLES; i < (block + 1) * BLOCK_SAMPLES; i++) total += treble[i] * treble[i];
    power[block] = total / BLOCK_SAMPLES;
  }
  const floorDb = powerToDb(power.reduce((max, value) => Math.max(max, value), 1e-9)) - RANGE_DB;

  const found: Transient[] = [];
  for (let block = 2; block + 1 < power.length; block++) {
    let before = 0;
    // The block just before may already hold the start of the rise.
    for (let i = Math.max(0, block - 1 - BEFORE_BLOCKS); i < block - 1; i++) before = Math.max(before, power[i]);
    if (power[block] + power[block + 1] < before) continue;
    const levelDb = powerToDb(Math.max(power[block], (power[block] + power[block + 1]) / 2));
    const riseDb = levelDb - Math.max(floorDb, powerToDb(before));
    if (riseDb < MIN_RISE_DB) continue;
    const transient = { frame: ((block + 0.5) * BLOCK_SAMPLES) / HOP_SAMPLES, riseDb, levelDb };
    const last = found.at(-1);
    if (!last || transient.frame - last.frame > 1.5) found.push(transient);
    else if (riseDb > last.riseDb) found[found.length - 1] = transient;
  }
  return found;
}

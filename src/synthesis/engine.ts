import type { Sound } from "../audio/sound.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { type FramePlan, GrainMaker, type GrainOptions } from "./grain-maker.js";
import { limitedBlocks } from "./limiter.js";

export interface EngineOptions extends GrainOptions {
  readonly lengthSamples: number;
}

/** Overlap-adds the grains of frames 0, 1, 2, … into blocks of audio. Silence follows the last plan. */
function* blocksOf(plans: Iterable<FramePlan>, options: EngineOptions): Generator<Float32Array> {
  const maker = new GrainMaker(options);
  const source = plans[Symbol.iterator]();
  let upcoming: FramePlan | undefined = source.next().value;
  const sum = new Float64Array(GRAIN_SAMPLES);
  const hop = sum.subarray(0, HOP_SAMPLES);
  const nextHop = (): Float64Array => {
    sum.copyWithin(0, HOP_SAMPLES).fill(0, HOP_SAMPLES);
    const plan = upcoming;
    upcoming = source.next().value;
    if (!plan) return hop;
    const grain = maker.make(plan, (upcoming ?? plan).f0Hz);
    for (let i = 0; i < GRAIN_SAMPLES; i++) sum[i] += grain[i];
    return hop;
  };
  nextHop(); // The first half of frame 0 lies before time zero.
  yield* limitedBlocks(nextHop, options.lengthSamples);
}

export function synthesize(plans: () => Iterable<FramePlan>, options: EngineOptions): Sound {
  return {
    rateHz: RATE_HZ,
    channels: 1,
    lengthSamples: options.lengthSamples,
    blocks: () => blocksOf(plans(), options),
  };
}

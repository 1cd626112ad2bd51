import type { Sound } from "../audio/sound.js";
import { GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { type FramePlan, GrainMaker, type GrainOptions } from "./grain-maker.js";
import { limitedBlocks } from "./limiter.js";

export interface EngineOptions extends GrainOptions {
  readonly lengthSamples: number;
}

/** Fills `hop`, and keeps the grain's second half in `tail`. */
function overlap(grain: Float32Array, tail: Float32Array, hop: Float32Array): void {
  const { length } = tail;
  for (let i = 0; i < length; i++) hop[i] = tail[i] + grain[i];
  tail.set(grain.subarray(length));
}

/** Overlap-adds the grains of frames 0, 1, 2, … into blocks of audio. Silence follows the last plan. */
function* blocksOf(plans: Iterable<FramePlan>, options: EngineOptions): Generator<Float32Array> {
  const maker = new GrainMaker(options);
  const source = plans[Symbol.iterator]();
  let upcoming: FramePlan | undefined = source.next().value;
  const [tail, silence] = [new Float32Array(HOP_SAMPLES), new Float32Array(GRAIN_SAMPLES)];
  const nextHop = (hop: Float32Array): void => {
    const plan = upcoming;
    upcoming = source.next().value;
    overlap(plan ? maker.make(plan, (upcoming ?? plan).f0Hz) : silence, tail, hop);
  };
  nextHop(tail.slice()); // The first half of frame 0 lies before time zero.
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

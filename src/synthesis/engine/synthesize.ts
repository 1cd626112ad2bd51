import { type HopSource, limited } from "../../audio/limiter.js";
import { type Reader, type Sound, streamed } from "../../audio/sound.js";
import { HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { type FramePlan, GrainMaker, type GrainOptions } from "./grain-maker.js";

export interface SynthesisOptions extends GrainOptions {
  readonly lengthSamples: number;
}

/** Overlap-adds the grains of frames 0, 1, 2, … Silence follows the last plan. */
function open(plans: Iterable<FramePlan>, options: SynthesisOptions): Reader {
  const maker = new GrainMaker(options);
  const source = plans[Symbol.iterator]();
  let upcoming: FramePlan | undefined = source.next().value;
  const nextHop: HopSource = (hop) => {
    const plan = upcoming;
    upcoming = source.next().value;
    return maker.nextHop(hop, plan, upcoming);
  };
  nextHop(new Float32Array(HOP_SAMPLES)); // The first half of frame 0 lies before time zero.
  return limited(nextHop, options.lengthSamples);
}

export function synthesize(plans: () => Iterable<FramePlan>, options: SynthesisOptions): Sound {
  return streamed({ rateHz: RATE_HZ, channels: 1, lengthSamples: options.lengthSamples }, () => open(plans(), options));
}

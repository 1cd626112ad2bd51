import { type HopSource, hopByHop, limited } from "../../audio/limiter.js";
import { type Sound, streamed } from "../../audio/sound.js";
import { frameCountFor, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { BATCH_PLAYER, type BatchPlayer, STATE_FLOATS } from "./batch-player.js";
import { Batch, BatchWriter } from "./batch-writer.js";
import type { FramePlan } from "./frame-plan.js";
import { GrainMaker } from "./grain-maker.js";
import { GrainRecipe } from "./grain-recipe.js";
import type { SynthesisChoices } from "./sound-options.js";

export interface SynthesisOptions extends SynthesisChoices {
  /** The singer's whitened residual. */
  readonly residual: Int8Array;
  readonly seed: number;
  /** Every take is from a voice file, so the kernels can read it. */
  readonly stored?: boolean;
  readonly lengthSamples: number;
}

/** The plans of frames 0, 1, 2, … Silence follows the last. */
export type Plans = () => Iterable<FramePlan>;

export function suitsKernels({ stored, excitation, phaseModel }: Omit<SynthesisOptions, "lengthSamples">): boolean {
  return !!stored && excitation !== "pulses" && phaseModel !== "resonances" && !!BATCH_PLAYER();
}

/** They run one frame past the end, for the limiter to look at. */
export function batchesOf(plans: Plans, { residual, seed, lengthSamples }: SynthesisOptions): BatchWriter {
  return new BatchWriter(new GrainRecipe(plans(), residual, seed), frameCountFor(lengthSamples) + 1);
}

function kernelHops(writer: BatchWriter, player: BatchPlayer): HopSource {
  const batch = new Batch(player.batch.buffer, player.batch.byteOffset);
  const state = new Float32Array(STATE_FLOATS);
  return (samples, peaks) => {
    writer.writeNext(batch);
    player.state.set(state);
    const count = player.play();
    state.set(player.state);
    samples.set(player.samples);
    peaks.set(player.peaks);
    return count;
  };
}

function twinHops(plans: Plans, options: SynthesisOptions): HopSource {
  const maker = new GrainMaker(new GrainRecipe(plans(), options.residual, options.seed), options);
  maker.nextHop(new Float32Array(HOP_SAMPLES)); // The first half of frame 0 lies before time zero.
  return hopByHop((hop) => maker.nextHop(hop));
}

export function soundOfHops(open: () => HopSource, lengthSamples: number): Sound {
  return streamed({ rateHz: RATE_HZ, channels: 1, lengthSamples }, () => limited(open(), lengthSamples));
}

/** Overlap-adds the grain of each frame. */
export function synthesize(plans: Plans, options: SynthesisOptions): Sound {
  return soundOfHops(() => {
    const player = suitsKernels(options) && BATCH_PLAYER();
    return player ? kernelHops(batchesOf(plans, options), player) : twinHops(plans, options);
  }, options.lengthSamples);
}

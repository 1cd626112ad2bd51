import { type HopSource, hopByHop, limited } from "../../audio/limiter.js";
import { type Sound, streamed } from "../../audio/sound.js";
import { frameCountFor, HOP_SAMPLES, RATE_HZ } from "../../dsp/frame-grid.js";
import { Batch, BatchWriter, type FrameWriter } from "./batch.js";
import { BATCH_PLAYER, type BatchPlayer, STATE_BYTES } from "./batch-player.js";
import type { FramePlan } from "./frame-plan.js";
import { GrainMaker } from "./grain-maker.js";
import { GrainRecipe } from "./grain-recipe.js";
import { planWriter } from "./plan-writer.js";
import type { SynthesisChoices } from "./sound-options.js";

export interface SynthesisOptions extends SynthesisChoices {
  /** The singer's whitened residual. */
  readonly residual: Int8Array;
  readonly seed: number;
  /** Every take is from a voice file, so the kernels can read it. */
  readonly stored?: boolean;
  readonly lengthSamples: number;
  /** A quicker way to give the kernels the same plans. */
  readonly frameWriter?: () => FrameWriter;
}

/** The plans of frames 0, 1, 2, … Silence follows the last. */
export type Plans = () => Iterable<FramePlan>;

/** Asking this does not load the kernels. */
export function kernelsOffer({ excitation, phaseModel }: SynthesisChoices): boolean {
  return excitation !== "pulses" && phaseModel !== "resonances";
}

export function suitsKernels(choices: SynthesisChoices): boolean {
  return kernelsOffer(choices) && !!BATCH_PLAYER();
}

/** They run one frame past the end, for the limiter to look at. */
export function batchesOf(plans: Plans, { residual, seed, lengthSamples, frameWriter }: SynthesisOptions): BatchWriter {
  return new BatchWriter(frameWriter?.() ?? planWriter(plans()), frameCountFor(lengthSamples) + 1, residual, seed);
}

function kernelHops(writer: BatchWriter, player: BatchPlayer): HopSource {
  const batch = new Batch(player.batch.buffer, player.batch.byteOffset);
  const state = new Uint8Array(STATE_BYTES);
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
    const player = options.stored && suitsKernels(options) && BATCH_PLAYER();
    return player ? kernelHops(batchesOf(plans, options), player) : twinHops(plans, options);
  }, options.lengthSamples);
}

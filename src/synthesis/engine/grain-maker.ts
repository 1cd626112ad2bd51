// The twin of kernels/batch.ts. It also has the variants that the kernels lack.
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../../dsp/frame-grid.js";
import { FrameMorph, type MorphSource } from "../../epr/morph.js";
import { NO_SHIFT } from "../../epr/timbre.js";
import type { SourceFrame } from "./frame-plan.js";
import type { GrainRecipe } from "./grain-recipe.js";
import { HarmonicSource, type VoicedExcitation } from "./harmonic-source.js";
import { NoiseFilter } from "./noise-source.js";
import { PhaseFollower, phaseLimits } from "./phase-follower.js";
import { PulseSource } from "./pulse-source.js";
import type { SynthesisChoices } from "./sound-options.js";

function morphSource(source: SourceFrame | undefined): MorphSource | undefined {
  const frame = source?.take.voicedFrame(source.frame);
  return frame && { frame, timbreShift: source?.timbreShift ?? NO_SHIFT };
}

/** Makes each frame's grain from the three excitations: harmonic, voiced residual and recorded. */
export class GrainMaker {
  private readonly grain = new Float32Array(GRAIN_SAMPLES);
  private readonly tail = new Float32Array(HOP_SAMPLES);
  private readonly blend: FrameMorph;
  private readonly excitation: VoicedExcitation;
  private readonly follower = new PhaseFollower();
  private readonly noise = new NoiseFilter();

  constructor(
    private readonly recipe: GrainRecipe,
    { excitation, phaseModel }: SynthesisChoices,
  ) {
    this.blend = new FrameMorph(phaseModel);
    this.excitation = excitation === "pulses" ? new PulseSource() : new HarmonicSource();
  }

  /** Fills `hop` with the sound up to the centre of the next frame. */
  nextHop(hop: Float32Array): void {
    const { grain, tail, recipe } = this;
    recipe.advance();
    grain.fill(0);
    const first = morphSource(recipe.first);
    if (first) this.mixVoiced(first, morphSource(recipe.second) ?? first);
    else this.follower.rest();
    recipe.recorded.mixInto(grain, recipe.plan.quality);
    for (let i = 0; i < HOP_SAMPLES; i++) hop[i] = tail[i] + grain[i];
    tail.set(grain.subarray(HOP_SAMPLES));
  }

  private mixVoiced(first: MorphSource, second: MorphSource): void {
    const { grain, blend, follower } = this;
    const { plan, secondShare, harmonicGain, isAsRecorded, fundamental, noise, roughness } = this.recipe;
    blend.set(first, second, secondShare, plan);
    follower.follow(blend, phaseLimits(plan.f0Hz, isAsRecorded), harmonicGain);
    this.excitation.mixInto(grain, follower, fundamental);
    if (noise.piece) this.noise.mixInto(grain, noise.piece, noise, blend.noiseDb, fundamental.runningTurns);
    roughness.apply(grain, fundamental);
  }
}

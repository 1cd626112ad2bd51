import { storedF0Hz } from "../../bank/frame-codec.js";
import { STREAM, seededRandom } from "../../dsp/random.js";
import { dbToAmplitude } from "../../dsp/scales.js";
import { CATCHING_UP_FRAMES, OWN_PITCH } from "./engine-constants.js";
import { type FramePlan, SILENT_PLAN, type SourceFrame } from "./frame-plan.js";
import { Fundamental } from "./fundamental.js";
import { NoiseSource } from "./noise-source.js";
import { RecordedSource } from "./recorded-source.js";
import { Roughness } from "./roughness.js";

function voicedAmong(sources: readonly SourceFrame[], i: number): SourceFrame | undefined {
  return i < sources.length && sources[i].take.isVoiced(sources[i].frame) ? sources[i] : undefined;
}

function noiseWeightOf(source: SourceFrame | undefined): number {
  return !source || source.take.isRecorded(source.frame) ? 0 : source.weight;
}

/**
 * What one grain is made of: its plan, with all that depends on chance or on the frames before it settled. It moves from
 * frame to frame, and is silent after the last plan. kernels/recipe.ts is its twin.
 */
export class GrainRecipe {
  plan = SILENT_PLAN;
  /** The voiced sources. There is a second only if it has a share. */
  first: SourceFrame | undefined;
  second: SourceFrame | undefined;
  secondShare = 0;
  harmonicGain = 0;
  /** One take has been played on for a while, and is sung at about its own pitch. */
  isAsRecorded = false;
  readonly fundamental = new Fundamental();
  readonly noise: NoiseSource;
  readonly recorded: RecordedSource;
  readonly roughness: Roughness;

  private readonly plans: Iterator<FramePlan>;
  private upcoming: FramePlan | undefined;
  private lastSource: SourceFrame | undefined;
  private unbrokenFrames = 0;

  /** `residual` is the singer's whitened residual. */
  constructor(plans: Iterable<FramePlan>, residual: Int8Array, seed: number) {
    this.noise = new NoiseSource(residual, seededRandom(seed, STREAM.voicedNoise));
    this.recorded = new RecordedSource(seededRandom(seed, STREAM.recordedSigns));
    this.roughness = new Roughness(seededRandom(seed, STREAM.roughness));
    this.plans = plans[Symbol.iterator]();
    this.upcoming = this.plans.next().value;
  }

  advance(): void {
    const plan = this.upcoming ?? SILENT_PLAN;
    this.plan = plan;
    this.upcoming = this.plans.next().value;
    const f0Hz = this.roughness.jittered(plan.f0Hz, plan.quality.hoarseness);
    this.fundamental.advance(f0Hz, (this.upcoming ?? plan).f0Hz);
    this.fundamental.runningTurns = plan.runningTurns ?? this.fundamental.runningTurns;
    const gain = dbToAmplitude(plan.gainDb);
    this.recorded.advance(plan.sources, gain);

    const one = voicedAmong(plan.sources, 0);
    const other = voicedAmong(plan.sources, 1);
    const weight = (one ? one.weight : 0) + (other ? other.weight : 0);
    this.first = weight === 0 ? undefined : (one ?? other);
    if (weight === 0) return;
    this.secondShare = one && other ? other.weight / weight : 0;
    this.second = this.secondShare > 0 ? other : undefined;
    this.harmonicGain = gain * weight;
    this.isAsRecorded = this.playsAsRecorded(plan);
    this.roughness.advance(plan.quality.hoarseness);
    this.noise.advance(gain * (noiseWeightOf(one) + noiseWeightOf(other)), 1 - plan.quality.whisper, f0Hz);
  }

  private playsAsRecorded({ sources, f0Hz }: FramePlan): boolean {
    const last = this.lastSource;
    const source = sources[0];
    this.lastSource = sources.length === 1 ? source : undefined;
    const playsOn = this.lastSource && last?.take === source.take && Math.abs(source.frame - last.frame - 1) <= 1;
    this.unbrokenFrames = playsOn ? this.unbrokenFrames + 1 : 0;
    const own = this.unbrokenFrames > CATCHING_UP_FRAMES ? source.take.storedFrame?.(source.frame) : undefined;
    return !!own && Math.abs(f0Hz / storedF0Hz(own) - 1) < OWN_PITCH;
  }
}

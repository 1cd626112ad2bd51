import { storedF0Hz } from "../../bank/frame-codec.js";
import { STREAM, seededRandom } from "../../dsp/random.js";
import { dbToAmplitude } from "../../dsp/scales.js";
import type { MorphTarget } from "../../epr/morph.js";
import { Fundamental } from "./fundamental.js";
import { NoiseSource } from "./noise-source.js";
import { RecordedSource, type SourceFrame } from "./recorded-source.js";
import { Roughness } from "./roughness.js";
import { simdVoicedSource } from "./simd-voiced-source.js";
import type { SynthesisChoices } from "./sound-options.js";
import { PlainVoicedSource, type VoicedSource } from "./voiced-source.js";

/** Everything that the engine needs for one frame of output. */
export interface FramePlan extends MorphTarget {
  /** None for silence, two across a join. */
  readonly sources: readonly SourceFrame[];
  readonly gainDb: number;
}

export interface GrainOptions extends SynthesisChoices {
  /** The singer's whitened residual. */
  readonly residual: Int8Array;
  readonly seed: number;
  /** Every take is from a voice file, so the kernels can read it. */
  readonly stored?: boolean;
}

/** After a join the phases need this long to catch up at their limited speed. */
const CATCHING_UP_FRAMES = 12;
/** Half a semitone, as a share of F0. */
const OWN_PITCH = 0.03;

function noiseWeightOf({ take, frame, weight }: SourceFrame): number {
  return take.isRecorded(frame) ? 0 : weight;
}

/** Makes each frame's grain from the three excitations: harmonic, voiced residual and recorded. */
export class GrainMaker {
  private readonly voiced: VoicedSource<unknown>;
  private readonly noise: NoiseSource;
  private readonly recorded: RecordedSource;
  private readonly roughness: Roughness;
  private lastSource?: SourceFrame;
  private unbrokenFrames = 0;
  private readonly fundamental = new Fundamental();

  constructor({ residual, seed, excitation, phaseModel, stored }: GrainOptions) {
    const isUsual = stored && excitation !== "pulses" && phaseModel !== "resonances";
    this.voiced = (isUsual && simdVoicedSource()) || new PlainVoicedSource({ excitation, phaseModel });
    this.noise = new NoiseSource(residual, seededRandom(seed, STREAM.voicedNoise));
    this.recorded = new RecordedSource(seededRandom(seed, STREAM.recordedSigns));
    this.roughness = new Roughness(seededRandom(seed, STREAM.roughness));
  }

  /** Fills `hop` with the sound up to the centre of the plan's frame, and returns its peak. No plan is silence. */
  nextHop(hop: Float32Array, plan: FramePlan | undefined, upcoming: FramePlan | undefined): number {
    if (plan) this.makeGrain(plan, (upcoming ?? plan).f0Hz);
    else this.voiced.rest();
    return this.voiced.overlapInto(hop);
  }

  private makeGrain(plan: FramePlan, nextF0Hz: number): void {
    this.fundamental.advance(this.roughness.jittered(plan.f0Hz, plan.quality.hoarseness), nextF0Hz);
    const gain = dbToAmplitude(plan.gainDb);
    this.startVoiced(plan, gain);
    this.recorded.mixInto(this.voiced.grain, plan.sources, gain, plan.quality.brightness);
  }

  /** Whether one take has been played on for a while, and is sung at about its own pitch. */
  private isAsRecorded({ sources, f0Hz }: FramePlan): boolean {
    const [last, [source]] = [this.lastSource, sources];
    this.lastSource = sources.length === 1 ? source : undefined;
    const playsOn = this.lastSource && last?.take === source.take && Math.abs(source.frame - last.frame - 1) <= 1;
    this.unbrokenFrames = playsOn ? this.unbrokenFrames + 1 : 0;
    const own = this.unbrokenFrames > CATCHING_UP_FRAMES ? source.take.storedFrame?.(source.frame) : undefined;
    return !!own && Math.abs(f0Hz / storedF0Hz(own) - 1) < OWN_PITCH;
  }

  private startVoiced(plan: FramePlan, gain: number): void {
    const { voiced, fundamental } = this;
    const { sources } = plan;
    const one = sources.length > 0 ? voiced.frameOf(sources[0]) : undefined;
    const other = sources.length > 1 ? voiced.frameOf(sources[1]) : undefined;
    const weight = (one ? sources[0].weight : 0) + (other ? sources[1].weight : 0);
    if (weight === 0) {
      voiced.rest();
      return;
    }
    voiced.morph(one ?? other, other ?? one, one && other ? sources[1].weight / weight : 0, plan);
    voiced.harmonics(plan.f0Hz, gain * weight, fundamental, this.isAsRecorded(plan));
    this.roughness.apply(voiced.grain, fundamental, plan.quality.hoarseness);
    const noiseWeight = (one ? noiseWeightOf(sources[0]) : 0) + (other ? noiseWeightOf(sources[1]) : 0);
    if (noiseWeight > 0) voiced.addNoise(this.noise.next(gain * noiseWeight, 1 - plan.quality.whisper), fundamental);
  }
}

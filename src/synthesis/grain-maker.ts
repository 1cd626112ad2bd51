import { GRAIN_SAMPLES } from "../dsp/frame-grid.js";
import { seededRandom } from "../dsp/random.js";
import { dbToAmplitude } from "../dsp/scales.js";
import { FrameMorph, type MorphSource, type MorphTarget } from "../epr/morph.js";
import { Fundamental } from "./fundamental.js";
import { HarmonicSource, type VoicedExcitation } from "./harmonic-source.js";
import { NoiseSource } from "./noise-source.js";
import { PhaseFollower } from "./phase-follower.js";
import { PulseSource } from "./pulse-source.js";
import { type Reading, RecordedSource } from "./recorded-source.js";
import { Roughness } from "./roughness.js";
import type { EngineChoices } from "./sound-options.js";

/** Everything that the engine needs for one frame of output. */
export interface FramePlan extends MorphTarget {
  /** None for silence, two across a join. */
  readonly readings: readonly Reading[];
  readonly gainDb: number;
}

export interface GrainOptions extends EngineChoices {
  /** The singer's whitened residual. */
  readonly residual: Int8Array;
  readonly seed: number;
}

function voicedPart(reading: Reading | undefined): (MorphSource & { weight: number; noiseWeight: number }) | undefined {
  const frame = reading?.take.voicedFrame(reading.frame);
  if (!reading || !frame) return undefined;
  const { take, weight, colouring = [] } = reading;
  return { frame, colouring, weight, noiseWeight: take.isRecorded(reading.frame) ? 0 : weight };
}

/** Makes each frame's grain from the three excitations: harmonic, voiced residual and recorded. */
export class GrainMaker {
  private readonly morph: FrameMorph;
  private readonly harmonics: VoicedExcitation;
  private readonly noise: NoiseSource;
  private readonly recorded: RecordedSource;
  private readonly roughness: Roughness;
  private readonly fundamental = new Fundamental();
  private readonly follower = new PhaseFollower();
  private readonly grain = new Float64Array(GRAIN_SAMPLES);

  constructor({ residual, seed, excitation, phaseModel }: GrainOptions) {
    this.morph = new FrameMorph(phaseModel);
    this.harmonics = excitation === "pulses" ? new PulseSource() : new HarmonicSource();
    this.noise = new NoiseSource(residual, seededRandom(seed, 1));
    this.recorded = new RecordedSource(seededRandom(seed, 4));
    this.roughness = new Roughness(seededRandom(seed, 5));
  }

  /** The grain is reused by the next call. */
  make(plan: FramePlan, nextF0Hz: number): Float64Array {
    const grain = this.grain.fill(0);
    this.fundamental.advance(this.roughness.jittered(plan.f0Hz, plan.quality.hoarseness), nextF0Hz);
    const gain = dbToAmplitude(plan.gainDb);
    this.mixVoiced(grain, plan, gain);
    this.recorded.mixInto(grain, plan.readings, gain, plan.quality.brightness);
    return grain;
  }

  private mixVoiced(grain: Float64Array, plan: FramePlan, gain: number): void {
    const { morph, follower, fundamental } = this;
    const [one, other] = [voicedPart(plan.readings[0]), voicedPart(plan.readings[1])];
    const first = one ?? other;
    const weight = (one?.weight ?? 0) + (other?.weight ?? 0);
    if (!first || weight === 0) {
      follower.rest();
      return;
    }
    morph.set(first, other ?? first, one && other ? other.weight / weight : 0, plan);
    follower.follow(morph, plan.f0Hz, gain * weight);
    this.harmonics.mixInto(grain, follower, fundamental);
    this.roughness.apply(grain, fundamental, plan.quality.hoarseness);
    const noiseWeight = (one?.noiseWeight ?? 0) + (other?.noiseWeight ?? 0);
    if (noiseWeight > 0)
      this.noise.mixInto(grain, morph.noiseDb, fundamental, gain * noiseWeight, 1 - plan.quality.whisper);
  }
}

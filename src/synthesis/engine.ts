import { GRAIN_SAMPLES, HOP_SAMPLES, HOP_SEC } from "../dsp/frame-grid.js";
import { seededRandom } from "../dsp/random.js";
import { dbToAmplitude, wrapTurns } from "../dsp/scales.js";

import { FrameMorph, type MorphTarget } from "../epr/morph.js";
import { HarmonicSource } from "./harmonic-source.js";
import { Limiter } from "./limiter.js";
import { NoiseSource } from "./noise-source.js";
import { type Reading, RecordedSource } from "./recorded-source.js";

/** Everything that the engine needs for one frame of output. */
export interface FramePlan extends MorphTarget {
  /** None for silence, two across a join. */
  readonly readings: readonly Reading[];
  readonly gainDb: number;
}

const BLOCK_FRAMES = 32;

/** Makes each frame's grain from the three excitations: harmonic, voiced residual and recorded. */
class GrainMaker {
  private readonly morph = new FrameMorph();
  private readonly harmonics = new HarmonicSource();
  private readonly noise: NoiseSource;
  private readonly recorded: RecordedSource;
  private runningTurns = 0;
  private lastF0Hz = 0;

  constructor({ excitation, seed }: EngineOptions) {
    this.noise = new NoiseSource(excitation, seededRandom(seed, 1));
    this.recorded = new RecordedSource(seededRandom(seed, 4));
  }

  mixInto(grain: Float64Array, plan: FramePlan): void {
    this.runningTurns = wrapTurns(this.runningTurns + ((this.lastF0Hz + plan.f0Hz) / 2) * HOP_SEC);
    this.lastF0Hz = plan.f0Hz;
    const gain = dbToAmplitude(plan.gainDb);
    this.mixVoiced(grain, plan, gain);
    this.recorded.mixInto(grain, plan.readings, gain);
  }

  private mixVoiced(grain: Float64Array, plan: FramePlan, gain: number): void {
    const [one, other] = plan.readings;
    const oneFrame = one?.take.voicedFrame(one.frame);
    const otherFrame = other?.take.voicedFrame(other.frame);
    const first = oneFrame ?? otherFrame;
    const weight = (oneFrame ? one.weight : 0) + (otherFrame ? other.weight : 0);
    if (!first || weight === 0) {
      this.harmonics.rest();
      return;
    }
    this.morph.set(first, otherFrame ?? first, oneFrame && otherFrame ? other.weight / weight : 0, plan);
    this.harmonics.mixInto(grain, this.morph, plan.f0Hz, this.runningTurns, gain * weight);
    const noiseWeight =
      (oneFrame && !one.take.isRecorded(one.frame) ? one.weight : 0) +
      (otherFrame && !other.take.isRecorded(other.frame) ? other.weight : 0);
    if (noiseWeight > 0)
      this.noise.mixInto(grain, this.morph.noiseDb, plan.f0Hz, this.runningTurns, gain * noiseWeight);
  }
}

export interface EngineOptions {
  /** The singer's whitened residual. */
  readonly excitation: Int8Array;
  readonly seed: number;
  readonly lengthSamples: number;
}

/** Overlap-adds the grains of frames 0, 1, 2, … into blocks of audio. Silence follows the last plan. */
export function* synthesize(plans: Iterable<FramePlan>, options: EngineOptions): Generator<Float32Array> {
  const maker = new GrainMaker(options);
  const limiter = new Limiter(options.lengthSamples);
  const source = plans[Symbol.iterator]();
  const grain = new Float64Array(GRAIN_SAMPLES);
  const hop = grain.subarray(0, HOP_SAMPLES);
  const nextHop = (): Float64Array => {
    grain.copyWithin(0, HOP_SAMPLES).fill(0, HOP_SAMPLES);
    const plan = source.next();
    if (!plan.done) maker.mixInto(grain, plan.value);
    return hop;
  };
  nextHop(); // The first half of frame 0 lies before time zero.
  limiter.prime(nextHop());
  for (let done = 0; done < options.lengthSamples; done += BLOCK_FRAMES * HOP_SAMPLES) {
    const block = new Float32Array(BLOCK_FRAMES * HOP_SAMPLES);
    for (let at = 0; at < block.length; at += HOP_SAMPLES) limiter.exchange(nextHop(), block, at);
    yield block.subarray(0, options.lengthSamples - done);
  }
}

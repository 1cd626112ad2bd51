import { GRAIN_SAMPLES, HOP_SAMPLES, HOP_SEC } from "../dsp/frame-grid.js";
import { seededRandom } from "../dsp/random.js";
import { dbToAmplitude, wrapTurns } from "../dsp/scales.js";
import { hannWindow } from "../dsp/windows.js";
import { FrameMorph, type MorphTarget } from "../epr/morph.js";
import type { Take } from "../epr/take.js";
import { HarmonicSource } from "./harmonic-source.js";
import { Limiter } from "./limiter.js";
import { NoiseSource } from "./noise-source.js";

/** One frame of a take. */
export interface Reading {
  readonly take: Take;
  readonly frame: number;
  /** Recorded sound is played in reverse, as when a hiss is lengthened by going back over it. */
  readonly backwards: boolean;
  /** Its part in the blend. What the readings of a frame leave of 1 is silence. */
  readonly weight: number;
}

/** Everything that the engine needs for one frame of output. */
export interface FramePlan extends MorphTarget {
  /** None for silence, two across a join. */
  readonly readings: readonly Reading[];
  readonly gainDb: number;
}

const WINDOW = hannWindow(GRAIN_SAMPLES);
const BLOCK_FRAMES = 32;

/** Makes each frame's grain from the three excitations: harmonic, voiced residual and recorded. */
class GrainMaker {
  private readonly morph = new FrameMorph();
  private readonly harmonics = new HarmonicSource();
  private readonly recorded = new Float64Array(GRAIN_SAMPLES);
  private runningTurns = 0;
  private lastF0Hz = 0;

  constructor(private readonly noise: NoiseSource) {}

  mixInto(grain: Float64Array, plan: FramePlan): void {
    this.runningTurns = wrapTurns(this.runningTurns + ((this.lastF0Hz + plan.f0Hz) / 2) * HOP_SEC);
    this.lastF0Hz = plan.f0Hz;
    const gain = dbToAmplitude(plan.gainDb);
    this.mixVoiced(grain, plan, gain);
    const total = plan.readings.reduce((sum, { weight }) => sum + weight, 0);
    for (const { take, frame, backwards, weight } of plan.readings) {
      if (!take.isRecorded(frame)) continue;
      take.readGrain(frame, this.recorded);
      if (backwards) this.recorded.reverse();
      // Two recordings are unrelated, so they cross at equal power.
      const share = gain * Math.sqrt(weight * total);
      for (let i = 0; i < GRAIN_SAMPLES; i++) grain[i] += share * this.recorded[i] * WINDOW[i];
    }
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
  const maker = new GrainMaker(new NoiseSource(options.excitation, seededRandom(options.seed, 1)));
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

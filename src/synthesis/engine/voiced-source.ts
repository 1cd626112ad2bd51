import { GRAIN_SAMPLES, HOP_SAMPLES } from "../../dsp/frame-grid.js";
import { peakOf } from "../../dsp/numbers.js";
import { FrameMorph, type MorphSource, type MorphTarget } from "../../epr/morph.js";
import { NO_SHIFT } from "../../epr/timbre.js";
import type { Fundamental } from "./fundamental.js";
import { HarmonicSource, type VoicedExcitation } from "./harmonic-source.js";
import { NoiseFilter, type NoisePiece } from "./noise-source.js";
import { PhaseFollower, phaseLimits } from "./phase-follower.js";
import { PulseSource } from "./pulse-source.js";
import type { SourceFrame } from "./recorded-source.js";
import type { SynthesisChoices } from "./sound-options.js";

/** The voiced part of each grain. `Frame` is the form in which it takes frames. */
export interface VoicedSource<Frame> {
  readonly grain: Float32Array;
  /** Undefined if the frame is unvoiced. */
  frameOf(source: SourceFrame): Frame | undefined;
  /** Blends two frames, with `share` of the second. */
  morph(first: Frame, second: Frame, share: number, target: MorphTarget): void;
  /** Starts the grain with the blend's harmonics. Those that are sung `asRecorded` keep their phases exactly. */
  harmonics(f0Hz: number, gain: number, fundamental: Fundamental, asRecorded: boolean): void;
  addNoise(piece: NoisePiece, fundamental: Fundamental): void;
  /** Starts the grain of a frame that has no voiced part. */
  rest(): void;
  /** Fills `hop` with the grain's first half over the last one's second, and returns the peak. */
  overlapInto(hop: Float32Array): number;
}

/** The reference, which also has the variants that the kernels lack. */
export class PlainVoicedSource implements VoicedSource<MorphSource> {
  readonly grain = new Float32Array(GRAIN_SAMPLES);
  private readonly tail = new Float32Array(HOP_SAMPLES);
  private readonly blend: FrameMorph;
  private readonly excitation: VoicedExcitation;
  private readonly follower = new PhaseFollower();
  private readonly noise = new NoiseFilter();

  constructor({ excitation, phaseModel }: SynthesisChoices) {
    this.blend = new FrameMorph(phaseModel);
    this.excitation = excitation === "pulses" ? new PulseSource() : new HarmonicSource();
  }

  frameOf({ take, frame: at, timbreShift = NO_SHIFT }: SourceFrame): MorphSource | undefined {
    const frame = take.voicedFrame(at);
    return frame && { frame, timbreShift };
  }

  morph(first: MorphSource, second: MorphSource, share: number, target: MorphTarget): void {
    this.blend.set(first, second, share, target);
  }

  harmonics(f0Hz: number, gain: number, fundamental: Fundamental, asRecorded: boolean): void {
    this.follower.follow(this.blend, phaseLimits(f0Hz, asRecorded), gain);
    this.excitation.mixInto(this.grain.fill(0), this.follower, fundamental);
  }

  addNoise(piece: NoisePiece, fundamental: Fundamental): void {
    this.noise.mixInto(this.grain, piece, this.blend.noiseDb, fundamental);
  }

  rest(): void {
    this.follower.rest();
    this.grain.fill(0);
  }

  overlapInto(hop: Float32Array): number {
    const { grain, tail } = this;
    for (let i = 0; i < HOP_SAMPLES; i++) hop[i] = tail[i] + grain[i];
    tail.set(grain.subarray(HOP_SAMPLES));
    return peakOf(hop);
  }
}

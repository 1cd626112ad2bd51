import { type Harmonics, SinusoidBank } from "../../dsp/sinusoid-bank.js";
import type { Fundamental } from "./fundamental.js";

export interface VoicedExcitation {
  /** Adds the frame's harmonics to `grain`, under a window that overlap-adds to 1. */
  mixInto(grain: Float32Array, harmonics: Harmonics, fundamental: Fundamental): void;
}

/** The voiced harmonic excitation, made in the frequency domain: one sinusoid for each harmonic. */
export class HarmonicSource implements VoicedExcitation {
  private readonly bank = new SinusoidBank();

  mixInto(grain: Float32Array, harmonics: Harmonics, { f0Hz, runningTurns, glideHzPerSec }: Fundamental): void {
    this.bank.addHarmonics(harmonics, f0Hz, runningTurns, glideHzPerSec);
    this.bank.mixInto(grain);
  }
}

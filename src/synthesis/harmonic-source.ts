import { SinusoidBank } from "../dsp/sinusoid-bank.js";
import type { Fundamental } from "./fundamental.js";

/** The filter's response at each harmonic of one frame. */
export interface Harmonics {
  readonly count: number;
  readonly amplitudes: ArrayLike<number>;
  readonly phaseTurns: ArrayLike<number>;
}

export interface VoicedExcitation {
  /** Adds the frame's harmonics to `grain`, under a window that overlap-adds to 1. */
  mixInto(grain: Float64Array, harmonics: Harmonics, fundamental: Fundamental): void;
}

/** The voiced harmonic excitation, made in the frequency domain: one sinusoid for each harmonic. */
export class HarmonicSource implements VoicedExcitation {
  private readonly bank = new SinusoidBank();

  mixInto(grain: Float64Array, { count, amplitudes, phaseTurns }: Harmonics, fundamental: Fundamental): void {
    const { f0Hz, runningTurns, glideHzPerSec } = fundamental;
    for (let k = 1; k <= count; k++)
      this.bank.add(k * f0Hz, amplitudes[k - 1], phaseTurns[k - 1] + k * runningTurns, k * glideHzPerSec);
    this.bank.mixInto(grain);
  }
}

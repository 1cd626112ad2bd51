// The limits are tuned by trial, on the resynthesis of the clips and on the joins of the banks of docs/quality.md.
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp } from "../../dsp/numbers.js";
import { wrapTurns } from "../../dsp/scales.js";
import type { Harmonics } from "../../dsp/sinusoid-bank.js";

/** A change of phase is a change of frequency. A harmonic may stray this share from its own to follow its envelope. */
export const MAX_DETUNING = 0.012;
/** Beyond this, neighbouring grains would begin to cancel. */
export const MAX_STEP_TURNS = 0.14;
/** A harmonic that grows this much in one frame is starting, and may start at any phase. */
export const ONSET_RATIO = 2.5;

/** Harmonics whose phases follow those asked for at a limited speed, so that no join, turn or skip can break one. */
export class PhaseFollower implements Harmonics {
  count = 0;
  readonly amplitudes: number[] = [];
  readonly phaseTurns: number[] = [];

  follow(wanted: Harmonics, f0Hz: number, gain: number): void {
    const { phaseTurns, amplitudes } = this;
    for (let i = 0; i < wanted.count; i++) {
      const amplitude = gain * wanted.amplitudes[i];
      if (i < this.count && amplitude < ONSET_RATIO * amplitudes[i]) {
        const maxStep = Math.min(MAX_STEP_TURNS, MAX_DETUNING * (i + 1) * f0Hz * HOP_SEC);
        phaseTurns[i] = wrapTurns(
          phaseTurns[i] + clamp(wrapTurns(wanted.phaseTurns[i] - phaseTurns[i]), -maxStep, maxStep),
        );
      } else phaseTurns[i] = wanted.phaseTurns[i];
      amplitudes[i] = amplitude;
    }
    this.count = wanted.count;
  }

  /** Marks a frame without harmonics. */
  rest(): void {
    this.count = 0;
  }
}

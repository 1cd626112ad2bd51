import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp } from "../../dsp/numbers.js";
import { wrapTurns } from "../../dsp/scales.js";
import type { Harmonics } from "../../dsp/sinusoid-bank.js";
import { MAX_DETUNING, MAX_STEP_TURNS, ONSET_RATIO } from "./engine-constants.js";

/** How far a phase may move in one frame. */
export interface PhaseLimits {
  readonly turnsPerHarmonic: number;
  readonly maxTurns: number;
}

const UNLIMITED: PhaseLimits = { turnsPerHarmonic: 0.5, maxTurns: 0.5 };

/** The quick changes of a recording that is played as it was sung are the singer's own, and are kept. */
export function phaseLimits(f0Hz: number, asRecorded: boolean): PhaseLimits {
  return asRecorded ? UNLIMITED : { turnsPerHarmonic: MAX_DETUNING * f0Hz * HOP_SEC, maxTurns: MAX_STEP_TURNS };
}

/** Harmonics whose phases follow those asked for at a limited speed, so that no join, turn or skip can break one. */
export class PhaseFollower implements Harmonics {
  count = 0;
  readonly amplitudes: number[] = [];
  readonly phaseTurns: number[] = [];

  follow(wanted: Harmonics, limits: PhaseLimits, gain: number): void {
    const { phaseTurns, amplitudes } = this;
    for (let i = 0; i < wanted.count; i++) {
      const amplitude = gain * wanted.amplitudes[i];
      if (i < this.count && amplitude < ONSET_RATIO * amplitudes[i]) {
        const maxStep = Math.min(limits.maxTurns, (i + 1) * limits.turnsPerHarmonic);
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

import { HOP_SEC } from "../dsp/frame-grid.js";
import { clamp } from "../dsp/numbers.js";
import { wrapTurns } from "../dsp/scales.js";
import { SinusoidBank } from "../dsp/sinusoid-bank.js";
import type { FrameMorph } from "../epr/morph.js";

/** A change of phase is a change of frequency. A harmonic may stray this share from its own to follow its envelope. */
const MOST_DETUNING = 0.012;
/** Beyond this, neighbouring grains would begin to cancel. */
const MOST_STEP_TURNS = 0.14;
/** A harmonic that grows this much in one frame is starting, and may start at any phase. */
const ONSET_RATIO = 2.5;

/** The voiced harmonic excitation, made in the frequency domain and filtered: one running phase drives it all. */
export class HarmonicSource {
  private readonly bank = new SinusoidBank();
  private readonly turns: number[] = [];
  private readonly amplitudes: number[] = [];

  mixInto(grain: Float64Array, voice: FrameMorph, f0Hz: number, runningTurns: number, gain: number): void {
    const { turns, amplitudes } = this;
    for (let i = 0; i < voice.count; i++) {
      const hz = (i + 1) * f0Hz;
      const amplitude = gain * voice.amplitudes[i];
      if (i < amplitudes.length && amplitude < ONSET_RATIO * amplitudes[i]) {
        const most = Math.min(MOST_STEP_TURNS, MOST_DETUNING * hz * HOP_SEC);
        turns[i] = wrapTurns(turns[i] + clamp(wrapTurns(voice.phaseTurns[i] - turns[i]), -most, most));
      } else turns[i] = voice.phaseTurns[i];
      amplitudes[i] = amplitude;
      this.bank.add(hz, amplitude, turns[i] + (i + 1) * runningTurns);
    }
    amplitudes.fill(0, voice.count);
    this.bank.mixInto(grain);
  }

  /** Marks a frame without harmonics. */
  rest(): void {
    this.amplitudes.fill(0);
  }
}

import { HOP_SEC } from "../../dsp/frame-grid.js";
import { JUMP_SHARE } from "./engine-constants.js";

/** The one running phase that drives every harmonic and the pulsing of the noise, at the centre of a frame. */
export class Fundamental {
  f0Hz = 0;
  glideHzPerSec = 0;
  /** Whole at a glottal pulse. It runs over two turns, so that alternate pulses can be told apart. */
  runningTurns = 0;

  advance(f0Hz: number, nextF0Hz: number): void {
    const before = f0Hz - this.f0Hz;
    const after = nextF0Hz - f0Hz;
    const jumps = Math.max(Math.abs(before), Math.abs(after)) > JUMP_SHARE * f0Hz;
    this.glideHzPerSec = jumps ? 0 : (before + after) / (2 * HOP_SEC);
    this.runningTurns = (this.runningTurns + ((this.f0Hz + f0Hz) / 2) * HOP_SEC) % 2;
    this.f0Hz = f0Hz;
  }
}

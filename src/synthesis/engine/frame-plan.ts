import type { MorphTarget } from "../../epr/morph.js";
import type { Take } from "../../epr/take.js";
import type { TimbreShift } from "../../epr/timbre.js";
import { AS_RECORDED } from "../../epr/voice-quality.js";

/** One frame of a take. */
export interface SourceFrame {
  readonly take: Take;
  readonly frame: number;
  /** Recorded sound is played in reverse, as when a hiss is lengthened by going back over it. */
  readonly backwards: boolean;
  /** Its part in the blend. What the sources of a frame leave of 1 is silence. */
  readonly weight: number;
  /** The change of timbre to give its voiced part. */
  readonly timbreShift?: TimbreShift;
}

/** Everything that the engine needs for one frame of output. */
export interface FramePlan extends MorphTarget {
  /** None for silence, two across a join. */
  readonly sources: readonly SourceFrame[];
  readonly gainDb: number;
  /** Sets the running phase, which otherwise goes on from the frame before. */
  readonly runningTurns?: number;
}

export const SILENT_PLAN: FramePlan = { sources: [], f0Hz: 200, gainDb: 0, effortDb: 0, quality: AS_RECORDED };

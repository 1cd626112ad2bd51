import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { cutAround } from "../dsp/windows.js";
import type { Take } from "../epr/take.js";
import { type Decomposition, framesOf } from "./decompose.js";
import { fitEpr, SIMD_FIT } from "./epr-fit.js";
import { type FormantHint, trackFormants } from "./formant-tracks.js";

/** The EpR model of a decomposed recording. A frame is fitted each time it is asked for. */
export function modelTake({ frames, residual, transients }: Decomposition, hints: readonly FormantHint[] = []): Take {
  const formants = trackFormants(frames, hints);
  const transientFrames = new Set(transients.flatMap(framesOf));
  return {
    frameCount: frames.length,
    voicedFrame(t) {
      const [frame, found] = [frames[t], formants[t]];
      return frame && found && fitEpr(frame, found);
    },
    encodedFrame(t) {
      const frame = frames[t];
      const found = formants[t];
      return frame && found && SIMD_FIT()?.(frame, found);
    },
    isVoiced: (t) => !!(frames[t] && formants[t]),
    isRecorded: (t) => t >= 0 && t < frames.length && (!frames[t] || transientFrames.has(t)),
    isTransient: (t) => transientFrames.has(t),
    readGrain: (t, grain) => cutAround(residual, t * HOP_SAMPLES, grain),
  };
}

// The frames of one recording as a plan for the engine, with no unit selection.
import { clamp, lerp } from "../dsp/numbers.js";
import type { Take } from "../epr/take.js";
import { AS_RECORDED } from "../epr/voice-quality.js";
import type { FramePlan, SourceFrame } from "./engine/frame-plan.js";
import { fitInTime } from "./units/time-map.js";

export const SUNG_F0_HZ = [20, 4000] as const;
/** Steps this far around a recorded frame, in turn, when it would otherwise be heard twice running as a buzz. */
const SCATTER = [1, -1, 2, 0, -2, 1, 0, -1, 2, -2, 0];

/** The frames to play at a fractional `position`. Voiced frames are blended; recorded ones are whole. */
function sourcesAt(take: Take, position: number, repeats: number): SourceFrame[] {
  const below = Math.floor(position);
  const nearest = Math.round(position);
  if (
    position > below &&
    below >= 0 &&
    below + 1 < take.frameCount &&
    !take.isRecorded(below) &&
    !take.isRecorded(below + 1)
  ) {
    return [below, below + 1].map((frame) => ({
      take,
      frame,
      backwards: false,
      weight: 1 - Math.abs(position - frame),
    }));
  }
  const other = nearest + (repeats > 0 ? SCATTER[(nearest + repeats) % SCATTER.length] : 0);
  const alike = take.isRecorded(nearest) && take.isRecorded(other) && !take.isTransient(other);
  return [{ take, frame: alike ? other : nearest, backwards: repeats % 2 === 1, weight: 1 }];
}

/** One plan for each of the fractional frame numbers. */
export function* planPositions(
  take: Take,
  positions: readonly number[],
  pitchRatio = 1,
  quality = AS_RECORDED,
): Generator<FramePlan> {
  let [f0Hz, last, repeats] = [200, -1, 0];
  for (const position of positions) {
    repeats = Math.round(position) === last ? repeats + 1 : 0;
    last = Math.round(position);
    const sources = sourcesAt(take, position, repeats);
    const [first, second = first] = sources.map(({ frame }) => take.voicedFrame(frame));
    if (first && second) f0Hz = clamp(pitchRatio * lerp(second.f0Hz, first.f0Hz, sources[0].weight), ...SUNG_F0_HZ);
    yield { sources, f0Hz, quality, gainDb: 0, effortDb: 0 };
  }
}

/** `frames` follow each other in the take. */
export function stretchedPositions(take: Take, frames: readonly number[], count: number): number[] {
  return fitInTime(take, frames, count).map((index) => frames[0] + index);
}

export function planTake(
  take: Take,
  frames: readonly number[],
  stretch = 1,
  pitchRatio = 1,
  quality = AS_RECORDED,
): Generator<FramePlan> {
  return planPositions(
    take,
    stretchedPositions(take, frames, Math.round(frames.length * stretch)),
    pitchRatio,
    quality,
  );
}

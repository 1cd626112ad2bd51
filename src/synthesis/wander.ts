import type { Run } from "../dsp/numbers.js";
import type { Random } from "../dsp/random.js";

/**
 * `count` frames of a core, one step at a time from `from`. The first leg, which may start before the core, runs to its edge; after that it
 * turns at random points, so that a held sound keeps moving and never repeats with a period.
 */
export function wander(core: Run, from: number, direction: 1 | -1, count: number, random: Random): number[] {
  const [low, high] = [core.start, core.end - 1];
  const frames: number[] = [];
  let at = from;
  let turnAt = direction > 0 ? high : low;
  let step: number = direction;
  while (frames.length < count) {
    frames.push(at);
    if (low === high && at === high) continue;
    if (at === turnAt) {
      step = -step;
      const room = step > 0 ? high - at : at - low;
      turnAt = at + step * Math.ceil(room * (0.4 + 0.6 * random()));
    }
    at += step;
  }
  return frames;
}

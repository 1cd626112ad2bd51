import { toFrames } from "../../dsp/frame-grid.js";
import { type Run, range } from "../../dsp/numbers.js";
import type { Random } from "../../dsp/random.js";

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

/** Quicker turns than this would be heard as a flutter. */
const SHORTEST_LEG_FRAMES = toFrames(0.2);
const SLOWEST = 4;

/** As `wander`, but a short core that cannot last `count` frames, as in speech, is gone through more slowly. */
export function holdVowel(core: Run, from: number, direction: 1 | -1, count: number, random: Random): number[] {
  const slowness = Math.min(SLOWEST, Math.ceil(Math.min(count, SHORTEST_LEG_FRAMES) / (core.end - core.start)));
  const frames = wander(core, from, direction, Math.ceil(count / slowness), random);
  return slowness === 1 ? frames : range(0, count).map((i) => frames[Math.floor(i / slowness)]);
}

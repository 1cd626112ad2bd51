// How much each frame looks like a boundary. Boundaries are drawn to changes, bursts and the onset of voicing.
// The weights are tuned by trial, on the published labels of pjs and nit-song070.
import { clamp } from "../../dsp/numbers.js";
import { DIMENSIONS, DIP_DB, FIRST_CEPSTRAL, type Observations } from "./observations.js";
import type { Kind } from "./priors.js";

/** The reward for a boundary at a frame, between sounds of two kinds. Undefined is a pause. */
export type EdgeReward = (before: Kind | undefined, after: Kind | undefined, frame: number) => number;

const REACH_FRAMES = 3;
const SLOW_REACH_FRAMES = 9;
const VOICELESS: readonly (Kind | undefined)[] = [undefined, "hiss", "breath", "closure", "burst"];

/** The mean of the `reach` values from each frame on, less that of those before it. */
function rises(count: number, reach: number, valueAt: (t: number) => number): Float32Array {
  const totals = new Float64Array(count + 2 * reach + 1);
  for (let i = 1; i < totals.length; i++) totals[i] = totals[i - 1] + valueAt(clamp(i - 1 - reach, 0, count - 1));
  return Float32Array.from(
    { length: count + 1 },
    (_, t) => (totals[t + 2 * reach] - 2 * totals[t + reach] + totals[t]) / reach,
  );
}

function spectralChangeDb({ values, frameCount }: Observations, reach: number): Float32Array {
  const squares = new Float32Array(frameCount + 1);
  for (let d = FIRST_CEPSTRAL; d < DIMENSIONS; d++)
    for (const [t, rise] of rises(frameCount, reach, (at) => values[at * DIMENSIONS + d]).entries())
      squares[t] += rise ** 2;
  return squares.map(Math.sqrt);
}

export function edgeRewards(take: Observations): EdgeReward {
  const { frameCount, pitch, formantsDb, values } = take;
  const [changeDb, slowChangeDb] = [REACH_FRAMES, SLOW_REACH_FRAMES].map((reach) => spectralChangeDb(take, reach));
  const riseDb = rises(frameCount, REACH_FRAMES, (t) => formantsDb[t]);
  const voicingRise = rises(frameCount, REACH_FRAMES, (t) => Number(pitch[t] > 0));
  let held = pitch.find(Boolean) ?? 0;
  const heldPitch = pitch.map((value) => {
    held = value || held;
    return held;
  });
  const step = rises(frameCount, SLOW_REACH_FRAMES, (t) => heldPitch[t]);
  const bursts = new Float32Array(frameCount + 2);
  for (const frame of take.bursts) bursts.fill(1, Math.max(0, frame - 1), frame + 2);
  return (before, after, t) => {
    const change = Math.min(2, changeDb[t] / 4);
    if (before === "vowel" && after === "vowel") {
      // A repeated vowel shows only by a new note or a dip.
      const dipDb = -values[Math.min(t, frameCount - 1) * DIMENSIONS + DIP_DB];
      return change + Math.min(4, slowChangeDb[t] / 2) + Math.min(3, 2 * Math.abs(step[t])) + clamp(dipDb / 4, 0, 2);
    }
    const opening = after === "vowel" || before === undefined ? 1 : before === "vowel" || after === undefined ? -1 : 0;
    const voicing = VOICELESS.includes(before) && !VOICELESS.includes(after) ? 2 * voicingRise[t] : 0;
    const release = (before === "closure" || before === "murmur") && after !== "closure" ? 3 * bursts[t] : 0;
    return change + clamp((opening * riseDb[t]) / 3, -2, 3) + voicing + release;
  };
}

// The best boundaries for a chain of states, each with an explicit cost for its length: a hidden semi-Markov model.
import { range } from "../../dsp/numbers.js";
import { viterbiPath } from "../../dsp/viterbi.js";
import type { RunningTotals } from "./running-totals.js";

export interface State {
  /** Of its cost in each frame. */
  readonly totals: RunningTotals;
  /** The length that costs least. */
  readonly usualFrames: number;
  readonly optional: boolean;
  lengthCost(frames: number): number;
  /** Of starting at a frame. */
  entryCost(frame: number): number;
}

export interface StateRun {
  readonly state: number;
  readonly start: number;
  readonly end: number;
}

interface StateEntry {
  readonly state: number;
  readonly start: number;
  /** The cost so far, less the state's running total at `start`. */
  readonly key: number;
  readonly before?: StateEntry;
}

/** The first search tries every third frame, and the second the frames around what it found. */
const STEP_FRAMES = 3;
/** No difference in length costs make up for this much. */
const HOPELESS = 25;
/** Keeps the search of a long song in proportion to its length. */
const BEAM = 600;

interface Exit {
  readonly cost: number;
  readonly entry?: StateEntry;
}

/** The cheapest way out of a state at `frame`. Entries that can never be that again are dropped. */
function bestExit(entries: StateEntry[], state: State, frame: number): Exit {
  let [lowest, best] = [Infinity, undefined as StateEntry | undefined];
  let kept = entries.length;
  for (let i = entries.length - 1; i >= 0; i--) {
    const entry = entries[i];
    const cost = entry.key + state.lengthCost(frame - entry.start);
    if (cost < lowest) [lowest, best] = [cost, entry];
    else if (cost > lowest + HOPELESS || (best && frame - best.start >= state.usualFrames)) continue;
    entries[--kept] = entry;
  }
  entries.splice(0, kept);
  return { cost: lowest + state.totals.before(frame), entry: best };
}

function coarsePath(states: readonly State[], frameCount: number, beam: number): StateEntry | undefined {
  const open: StateEntry[][] = states.map(() => []);
  let [first, leader] = [0, 0];
  let arriving: Exit = { cost: Infinity };
  for (const frame of [...range(0, Math.floor(frameCount / STEP_FRAMES)).map((i) => i * STEP_FRAMES), frameCount]) {
    arriving = { cost: frame === 0 ? 0 : Infinity };
    let lowest = Infinity;
    let n = first;
    for (; n < states.length && (n === first || open[n].length > 0 || arriving.cost < leader + beam); n++) {
      const state = states[n];
      const exit = bestExit(open[n], state, frame);
      const cost = arriving.cost + state.entryCost(frame);
      if (cost < exit.cost + HOPELESS)
        open[n].push({ state: n, start: frame, key: cost - state.totals.before(frame), before: arriving.entry });
      if (n === first && n < states.length - 1 && exit.entry && exit.cost > leader + beam) open[first++] = [];
      lowest = Math.min(lowest, exit.cost);
      if (!state.optional || exit.cost < arriving.cost) arriving = exit;
    }
    if (n < states.length) arriving = { cost: Infinity };
    leader = Number.isFinite(lowest) ? lowest : leader;
  }
  return Number.isFinite(arriving.cost) ? arriving.entry : undefined;
}

/** Undefined if the states do not fit in the frames. */
export function bestStateRuns(states: readonly State[], frameCount: number): StateRun[] | undefined {
  const path: StateEntry[] = [];
  const last =
    coarsePath(states, frameCount, BEAM) ??
    (states.length * frameCount < 1e7 ? coarsePath(states, frameCount, Infinity) : undefined);
  for (let entry = last; entry; entry = entry.before) path.push(entry);
  if (path.length === 0) return undefined;
  path.reverse();
  const choices = path.map(({ state, start }, i) =>
    (i === 0 ? [0] : range(Math.max(1, start - STEP_FRAMES), Math.min(frameCount, start + STEP_FRAMES + 1))).map(
      (frame) => ({
        frame,
        cost: states[state].entryCost(frame),
      }),
    ),
  );
  const boundaries = viterbiPath([...choices, [{ frame: frameCount, cost: 0 }]], (from, to, step) => {
    const { totals, lengthCost } = states[path[step - 1].state];
    return to.frame > from.frame ? totals.between(from.frame, to.frame) + lengthCost(to.frame - from.frame) : Infinity;
  });
  return path.map(({ state }, i) => ({ state, start: boundaries[i].frame, end: boundaries[i + 1].frame }));
}

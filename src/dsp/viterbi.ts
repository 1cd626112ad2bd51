import { argmin, range } from "./numbers.js";

/**
 * The Viterbi search: one state from each step, with the least sum of the states' costs and the transition costs.
 * Knowing the least that a transition can cost saves asking for most of them.
 */
export function viterbiPath<State extends { readonly cost: number }>(
  steps: readonly (readonly State[])[],
  transitionCost: (from: State, to: State, toStep: number) => number,
  minTransitionCost = -Infinity,
): State[] {
  if (steps.length === 0) return [];
  const cameFrom: number[][] = [[]];
  let totals = steps[0].map((state) => state.cost);
  for (let step = 1; step < steps.length; step++) {
    const before = totals;
    const origins: number[] = [];
    totals = steps[step].map((state) => {
      let lowest = Infinity;
      let origin = 0;
      for (let i = 0; i < before.length; i++) {
        if (before[i] + minTransitionCost >= lowest) continue;
        const total = before[i] + transitionCost(steps[step - 1][i], state, step);
        if (total < lowest) {
          lowest = total;
          origin = i;
        }
      }
      origins.push(origin);
      return lowest + state.cost;
    });
    cameFrom.push(origins);
  }
  const path: State[] = [];
  let index = argmin(range(0, totals.length), (i) => totals[i]);
  for (let step = steps.length - 1; step >= 0; step--) {
    path.push(steps[step][index]);
    index = cameFrom[step][index];
  }
  return path.reverse();
}

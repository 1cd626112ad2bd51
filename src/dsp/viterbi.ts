import { cheapest, range } from "./numbers.js";

/** The cheapest way to take one choice from each step, paying each choice's cost and each link between two. */
export function cheapestPath<Choice extends { readonly cost: number }>(
  steps: readonly (readonly Choice[])[],
  linkCost: (from: Choice, to: Choice, toStep: number) => number,
): Choice[] {
  if (steps.length === 0) return [];
  const cameFrom: number[][] = [[]];
  let totals = steps[0].map((choice) => choice.cost);
  for (let step = 1; step < steps.length; step++) {
    const before = totals;
    const origins: number[] = [];
    totals = steps[step].map((choice) => {
      let lowest = Infinity;
      let origin = 0;
      for (let i = 0; i < before.length; i++) {
        const total = before[i] + linkCost(steps[step - 1][i], choice, step);
        if (total < lowest) {
          lowest = total;
          origin = i;
        }
      }
      origins.push(origin);
      return lowest + choice.cost;
    });
    cameFrom.push(origins);
  }
  const path: Choice[] = [];
  let index = cheapest(range(0, totals.length), (i) => totals[i]);
  for (let step = steps.length - 1; step >= 0; step--) {
    path.push(steps[step][index]);
    index = cameFrom[step][index];
  }
  return path.reverse();
}

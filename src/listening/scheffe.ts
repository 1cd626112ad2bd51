// Scheffé's paired comparison, in the variations of Ura, Haga and Nakaya.
import jStat from "jstat";
import { mean, range, sum } from "../dsp/numbers.js";
import { type Preference, preferenceOf } from "./preference.js";
import type { Answer } from "./trials.js";

const VARIATIONS = ["ura", "haga", "nakaya"] as const;
export type Variation = (typeof VARIATIONS)[number];

export interface Effect {
  readonly name: string;
  readonly squares: number;
  readonly freedom: number;
  /** Undefined for the error itself, and where there is no error to test against. */
  readonly f?: number;
  readonly p?: number;
}

export interface ScheffeResult {
  readonly variation: Variation;
  readonly listeners: number;
  /** How many listeners have not heard every pair, and do not count. */
  readonly leftOut: number;
  readonly scale: readonly { readonly condition: string; readonly value: number }[];
  readonly effects: readonly Effect[];
  /** Two conditions differ at the 5 % level if their values are further apart than this. */
  readonly yardstick?: number;
  /** Where there are just two conditions. */
  readonly preference?: Preference;
}

/** The scores of i over j, for each judge or each repetition. */
type Scores = readonly (readonly (readonly number[])[])[];

interface Partition {
  readonly values: number[];
  readonly effects: readonly (readonly [name: string, squares: number, freedom: number])[];
  readonly total: readonly [squares: number, freedom: number];
  /** The number of scores behind each scale value. */
  readonly weight: number;
}

const squares = (values: readonly number[]): number => sum(values.map((value) => value * value));

function upperPairs(t: number): [number, number][] {
  return range(0, t).flatMap((i) => range(i + 1, t).map((j): [number, number] => [i, j]));
}

function ura(x: Scores): Partition {
  const [n, t] = [x.length, x[0].length];
  const leads = x.map((judge) => range(0, t).map((i) => sum(judge[i]) - sum(judge.map((row) => row[i]))));
  const lead = range(0, t).map((i) => sum(leads.map((judge) => judge[i])));
  const totals = x.map((judge) => sum(judge.flat()));
  const [main, order] = [squares(lead) / (2 * t * n), sum(totals) ** 2 / (n * t * (t - 1))];
  const pairs = upperPairs(t).map(([i, j]) => sum(x.map((judge) => judge[i][j] - judge[j][i])));
  return {
    values: lead.map((d) => d / (2 * t * n)),
    weight: 2 * t * n,
    total: [squares(x.flat(2)), n * t * (t - 1)],
    effects: [
      ["Main", main, t - 1],
      ["Main × listener", squares(leads.flat()) / (2 * t) - main, (t - 1) * (n - 1)],
      ["Combination", squares(pairs) / (2 * n) - main, ((t - 1) * (t - 2)) / 2],
      ["Order", order, 1],
      ["Order × listener", squares(totals) / (t * (t - 1)) - order, n - 1],
    ],
  };
}

/** Haga's, or with `byListener` Nakaya's. The scores are antisymmetric. */
function unordered(x: Scores, byListener: boolean): Partition {
  const [n, t] = [x.length, x[0].length];
  const leads = x.map((judge) => judge.map((row) => sum(row)));
  const lead = range(0, t).map((i) => sum(leads.map((judge) => judge[i])));
  const main = squares(lead) / (t * n);
  const pairs = upperPairs(t).map(([i, j]) => sum(x.map((judge) => judge[i][j])));
  return {
    values: lead.map((d) => d / (t * n)),
    weight: t * n,
    total: [squares(x.flat(2)) / 2, (n * t * (t - 1)) / 2],
    effects: [
      ["Main", main, t - 1],
      ...(byListener ? [["Main × listener", squares(leads.flat()) / t - main, (t - 1) * (n - 1)] as const] : []),
      ["Combination", squares(pairs) / n - main, ((t - 1) * (t - 2)) / 2],
    ],
  };
}

/** A listener's repeats are averaged, and one who has not heard every pair is left out. Haga's takes every score as it is. */
function arranged(answers: readonly Answer[], conditions: readonly string[], variation: Variation): Scores {
  const heard = (some: readonly Answer[], i: string, j: string): number[] =>
    some.flatMap(({ first, second, score }) =>
      first === i && second === j ? [score] : first === j && second === i && variation !== "ura" ? [-score] : [],
    );
  const matrix = (valueFor: (i: string, j: string) => number): number[][] =>
    conditions.map((i) => conditions.map((j) => (i === j ? 0 : valueFor(i, j))));
  if (variation === "haga") {
    const count = Math.min(
      ...upperPairs(conditions.length).map(([i, j]) => heard(answers, conditions[i], conditions[j]).length),
    );
    return range(0, count).map((k) => matrix((i, j) => heard(answers, i, j)[k]));
  }
  return [...new Set(answers.map(({ listener }) => listener))]
    .map((name) => answers.filter(({ listener }) => listener === name))
    .map((own) => matrix((i, j) => mean(heard(own, i, j))))
    .filter((judge) => judge.flat().every(Number.isFinite));
}

/** By default Ura's if someone has heard both orders of every pair, else Nakaya's if someone has heard every pair, else Haga's. */
export function scheffe(answers: readonly Answer[], asked?: Variation): ScheffeResult | undefined {
  const conditions = [...new Set(answers.flatMap(({ first, second }) => [first, second]))].sort();
  const variation = (asked ? [asked] : (["ura", "nakaya", "haga"] as const)).find(
    (one) => conditions.length > 1 && arranged(answers, conditions, one).length > 0,
  );
  if (!variation) return undefined;
  const x = arranged(answers, conditions, variation);
  const { values, effects, total, weight } = variation === "ura" ? ura(x) : unordered(x, variation === "nakaya");
  const error = {
    name: "Error",
    squares: Math.max(0, total[0] - sum(effects.map(([, one]) => one))),
    freedom: total[1] - sum(effects.map(([, , one]) => one)),
  };
  // Two conditions leave no error term, so each effect is tested against how it varies among the listeners.
  const termFor = (name: string): Pick<Effect, "squares" | "freedom"> => {
    const [, squares = 0, freedom = 0] = effects.find(([other]) => other === `${name} × listener`) ?? [];
    return error.freedom > 0 ? error : { squares, freedom };
  };
  const varianceFor = (name: string): number | undefined =>
    termFor(name).freedom > 0 && termFor(name).squares > 1e-9
      ? termFor(name).squares / termFor(name).freedom
      : undefined;
  const tested = effects
    .filter(([, , freedom]) => freedom > 0)
    .map(([name, own, freedom]): Effect => {
      const variance = varianceFor(name);
      const f = variance && Math.max(0, own) / freedom / variance;
      return {
        name,
        squares: Math.max(0, own),
        freedom,
        f,
        p: f === undefined ? f : 1 - jStat.centralF.cdf(f, freedom, termFor(name).freedom),
      };
    });
  const [variance, { freedom }] = [varianceFor("Main"), termFor("Main")];
  const order = values[0] >= values[1] ? [0, 1] : [1, 0];
  return {
    ...(conditions.length === 2 && {
      preference: preferenceOf(
        conditions[order[0]],
        x.map((judge) => (judge[order[0]][order[1]] - judge[order[1]][order[0]]) / 2),
      ),
    }),
    variation,
    listeners: x.length,
    leftOut: variation === "haga" ? 0 : new Set(answers.map(({ listener }) => listener)).size - x.length,
    scale: conditions.map((condition, i) => ({ condition, value: values[i] })).sort((a, b) => b.value - a.value),
    effects: [...tested, ...(error.freedom > 0 ? [error] : [])],
    yardstick:
      variance && freedom >= 2
        ? jStat.tukey.inv(0.95, conditions.length, freedom) * Math.sqrt(variance / weight)
        : undefined,
  };
}

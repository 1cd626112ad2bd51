// How far one condition is preferred to another, from one score for each listener.
import jStat from "jstat";
import { mean, sum } from "../dsp/numbers.js";

export interface Preference {
  readonly condition: string;
  readonly mean: number;
  /** Half the 95 % interval. It needs two listeners, and so does p. */
  readonly margin?: number;
  /** Two-sided. Listeners who all give one score have no variance for a t test, and get the exact sign test. */
  readonly p?: number;
  readonly test?: "t" | "sign";
}

export function preferenceOf(condition: string, scores: readonly number[]): Preference {
  const [n, middle] = [scores.length, mean(scores)];
  if (n < 2) return { condition, mean: middle };
  const standardError = Math.sqrt(sum(scores.map((score) => (score - middle) ** 2)) / (n - 1) / n);
  if (standardError < 1e-12)
    return { condition, mean: middle, margin: 0, p: middle === 0 ? 1 : 2 ** (1 - n), test: "sign" };
  const t = middle / standardError;
  const p = jStat.ibeta((n - 1) / (n - 1 + t * t), (n - 1) / 2, 0.5);
  return { condition, mean: middle, margin: jStat.studentt.inv(0.975, n - 1) * standardError, p, test: "t" };
}

// The trials of one listener, in a random and balanced order.
import { range } from "../dsp/numbers.js";
import { seededRandom, shuffled } from "../dsp/random.js";
import { crc32 } from "../input/checksum.js";

export const TESTS = ["scheffe", "abx", "cmos"] as const;
export type TestKind = (typeof TESTS)[number];

export interface Trial {
  readonly first: string;
  readonly second: string;
  /** In ABX, the one of the two that is played as X. */
  readonly x?: string;
}

export interface Answer extends Trial {
  readonly test: TestKind;
  readonly listener: string;
  /** From -3 to 3, for the first over the second. In ABX, 1 says that X was the first, and -1 the second. */
  readonly score: number;
}

export interface TestPlan {
  readonly test: TestKind;
  readonly conditions: readonly string[];
  /** How often each arrangement of each pair is heard. */
  readonly repeats?: number;
  readonly seed?: number;
}

/** ABX has four arrangements of a pair, and so 16 trials of it. */
const DEFAULT_REPEATS: Readonly<Record<TestKind, number>> = { scheffe: 1, abx: 4, cmos: 2 };

/** Every pair comes in both orders. CMOS sets each condition against the first. */
export function trialsFor(
  { test, conditions, repeats = DEFAULT_REPEATS[test], seed = 0 }: TestPlan,
  listener: string,
): Trial[] {
  const pairs = conditions
    .flatMap((first) => conditions.map((second) => ({ first, second })))
    .filter(
      ({ first, second }) =>
        first !== second && (test !== "cmos" || first === conditions[0] || second === conditions[0]),
    );
  const arranged =
    test === "abx" ? pairs.flatMap((pair) => [pair.first, pair.second].map((x) => ({ ...pair, x }))) : pairs;
  return shuffled(
    range(0, repeats).flatMap(() => arranged),
    seededRandom(seed, crc32(new TextEncoder().encode(listener))),
  );
}

/** What is still to be heard. It is told by the trials themselves, so a test can go on under another seed. */
export function trialsLeft(trials: readonly Trial[], answered: readonly Trial[]): Trial[] {
  const left = [...trials];
  for (const { first, second, x } of answered) {
    const at = left.findIndex((trial) => trial.first === first && trial.second === second && trial.x === x);
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

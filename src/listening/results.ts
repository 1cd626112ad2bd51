import jStat from "jstat";
import { mean } from "../dsp/numbers.js";
import { type Preference, preferenceOf } from "./preference.js";
import { type ScheffeResult, scheffe, type Variation } from "./scheffe.js";
import type { Answer, TestKind } from "./trials.js";

export interface AbxResult {
  readonly pair: readonly [string, string];
  readonly correct: number;
  readonly trials: number;
  /** The chance of doing as well or better by guessing. */
  readonly p: number;
}

export interface CmosResult extends Preference {
  readonly against: string;
  readonly listeners: number;
}

export interface Results {
  readonly answers: number;
  readonly scheffe?: ScheffeResult;
  readonly abx: readonly AbxResult[];
  readonly cmos: readonly CmosResult[];
}

export function guessingChance(correct: number, trials: number): number {
  return correct === 0 ? 1 : jStat.ibeta(0.5, correct, trials - correct + 1);
}

/** Each pair comes with `lead` first, if it has it. */
function byPair(answers: readonly Answer[], lead?: string): [[string, string], Answer[]][] {
  const groups = new Map<string, Answer[]>();
  for (const answer of answers) {
    const key = JSON.stringify(
      [answer.first, answer.second].sort().sort((a, b) => Number(b === lead) - Number(a === lead)),
    );
    if (!groups.get(key)?.push(answer)) groups.set(key, [answer]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, own]) => [JSON.parse(key), own]);
}

function abx(answers: readonly Answer[]): AbxResult[] {
  return byPair(answers).map(([pair, own]) => {
    const correct = own.filter(({ first, x, score }) => score > 0 === (x === first)).length;
    return { pair, correct, trials: own.length, p: guessingChance(correct, own.length) };
  });
}

/** The order of presentation is undone, and each listener counts once. */
function cmos(answers: readonly Answer[], reference?: string): CmosResult[] {
  const inAll = (name: string): boolean => answers.every(({ first, second }) => first === name || second === name);
  return byPair(answers, reference ?? [answers[0]?.second, answers[0]?.first].find(inAll)).map(
    ([[against, condition], own]) => {
      const means = [...new Set(own.map(({ listener }) => listener))].map((name) =>
        mean(
          own
            .filter(({ listener }) => listener === name)
            .map(({ first, score }) => (first === condition ? score : -score)),
        ),
      );
      return { ...preferenceOf(condition, means), against, listeners: means.length };
    },
  );
}

export function resultsOf(
  answers: readonly Answer[],
  options: { variation?: Variation; reference?: string } = {},
): Results {
  const of = (kind: TestKind): Answer[] => answers.filter(({ test }) => test === kind);
  return {
    answers: answers.length,
    scheffe: scheffe(of("scheffe"), options.variation),
    abx: abx(of("abx")),
    cmos: cmos(of("cmos"), options.reference),
  };
}

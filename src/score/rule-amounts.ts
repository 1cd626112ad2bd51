/** The performance rules, with the amount that each has unless told. 0 is off, and 1 is the normal amount. */
export const DEFAULT_AMOUNTS = {
  clynes: 1,
  breath: 1,
  highLoud: 1,
  highSharp: 1,
  durationContrast: 1,
  phraseArch: 1,
  punctuation: 1,
  leapArticulation: 0,
  repetitionArticulation: 0,
  roaringOnset: 0,
  coloratura: 0,
  /** How far the rules may move onsets. The four after it do nothing else, and have this amount unless told. */
  timing: 0,
  doubleDuration: 0,
  fasterUphill: 0,
  leapDuration: 0,
  finalRitard: 0,
} as const;

export type RuleName = keyof typeof DEFAULT_AMOUNTS;
export type RuleAmounts = Readonly<Record<RuleName, number>>;

export const RULE_NAMES = Object.keys(DEFAULT_AMOUNTS) as RuleName[];
export const TIMING_RULES: readonly RuleName[] = ["doubleDuration", "fasterUphill", "leapDuration", "finalRitard"];
export const MAX_RULE_AMOUNT = 3;

export function movesOnsets(amounts: RuleAmounts): boolean {
  return amounts.timing > 0 || TIMING_RULES.some((name) => amounts[name] > 0);
}

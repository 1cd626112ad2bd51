// The KTH performance rules, with the quantities of Friberg's Director Musices. docs/expression.md lists them.
import { interpolate, mean, type Run } from "../dsp/numbers.js";
import { checkChoice, checkRange } from "../input/errors.js";
import { DEFAULT_AMOUNTS, MAX_RULE_AMOUNT, RULE_NAMES, type RuleAmounts, TIMING_RULES } from "../score/rule-amounts.js";
import type { Note } from "../score/score.js";
import { phraseRuns, touches } from "../score/sung-notes.js";

/** What the rules ask of one note. */
export interface Deviation {
  levelDb: number;
  cents: number;
  /** Time added to it. */
  extraSec: number;
  /** A micro-pause at its end, which is sung as a dip in level so that nothing moves. */
  pauseSec: number;
}

export function ruleAmounts(given: Partial<RuleAmounts>, plain: boolean): RuleAmounts {
  for (const [name, amount] of Object.entries(given)) {
    checkChoice("a rule", name, RULE_NAMES);
    checkRange(`the rule ${name}`, amount, 0, MAX_RULE_AMOUNT);
  }
  const unset = (name: keyof RuleAmounts): number =>
    TIMING_RULES.includes(name) ? (given.timing ?? 0) : DEFAULT_AMOUNTS[name];
  return Object.fromEntries(RULE_NAMES.map((name) => [name, plain ? 0 : (given[name] ?? unset(name))])) as RuleAmounts;
}

class Rules {
  readonly deviations: Deviation[];

  constructor(
    private readonly notes: readonly Note[],
    private readonly k: RuleAmounts,
  ) {
    this.deviations = notes.map(({ pitch }) => ({
      levelDb: (k.highLoud * (pitch - 60)) / 4,
      cents: (k.highSharp * (pitch - 60)) / 3,
      extraSec: 0,
      pauseSec: 0,
    }));
  }

  private ms(i: number): number {
    return 1000 * (this.notes[i].endSec - this.notes[i].startSec);
  }

  /** To the next note, or NaN at a rest, which fails every comparison. */
  private step(i: number): number {
    return i >= 0 && touches(this.notes[i], this.notes[i + 1])
      ? this.notes[i + 1].pitch - this.notes[i].pitch
      : Number.NaN;
  }

  private isHalved(i: number): boolean {
    if (Number.isNaN(this.step(i - 1) + this.step(i))) return false;
    return this.ms(i) < 1000 && Math.abs(2 * this.ms(i) - this.ms(i - 1)) < 2 && this.ms(i) < this.ms(i + 1) - 1;
  }

  durations(i: number): void {
    const { k, deviations } = this;
    if (this.isHalved(i)) {
      const sec = (0.12 * k.doubleDuration * this.ms(i)) / 1000;
      deviations[i].extraSec += sec;
      deviations[i - 1].extraSec -= sec;
    } else if (!this.isHalved(i + 1)) {
      const contrast = k.durationContrast * interpolate([30, 200, 400, 600], [0, -11, -7, 0], this.ms(i));
      deviations[i].extraSec += (k.timing * 1.5 * contrast) / 1000;
      deviations[i].levelDb += 0.075 * contrast;
    }
    if (this.step(i) > 0 && (this.step(i - 1) > 0 || this.step(i + 1) > 0))
      deviations[i].extraSec -= 0.002 * k.fasterUphill;
  }

  leaps(i: number): void {
    const { k, deviations } = this;
    const size = Math.abs(this.step(i));
    if (size === 0) deviations[i].pauseSec += 0.035 * k.repetitionArticulation;
    if (!(size > 2)) return;
    const sec = (k.leapDuration * Math.sqrt(size)) / 1000;
    deviations[i].extraSec += (this.step(i) > 0 ? -4.2 : 2.4) * sec;
    deviations[i + 1].extraSec += (this.step(i) > 0 ? 4.2 : -4.2) * sec;
    if (this.ms(i) > 100)
      deviations[i].pauseSec += 0.008 * k.leapArticulation * Math.min(size, 9) * (0.3 + 0.0005 * (this.ms(i) - 100));
  }

  /** A small group ends on a note much longer than both neighbours, or somewhat longer and before a leap. */
  punctuation(i: number): void {
    if (Number.isNaN(this.step(i - 1) + this.step(i))) return;
    const length = this.ms(i) / Math.max(this.ms(i - 1), this.ms(i + 1));
    if (length < (Math.abs(this.step(i)) > 4 ? 1.3 : 1.9)) return;
    const pauseSec = 1.1 * this.k.punctuation * interpolate([160, 640], [0.02, 0.06], this.ms(i));
    this.deviations[i].pauseSec += pauseSec;
    this.deviations[i].extraSec += 0.45 * this.k.timing * pauseSec;
  }

  /** Two parabolas that meet at 30 % of the phrase: slower and softer towards both ends. */
  arch({ start, end }: Run): void {
    const amount = 1.5 * this.k.phraseArch;
    const [fromSec, toSec] = [this.notes[start].startSec, this.notes[end - 1].startSec];
    for (let i = start; i < end && end - start >= 3; i++) {
      const position = (this.notes[i].startSec - fromSec) / (toSec - fromSec);
      const depth = position < 0.3 ? 0.5 * (1 - position / 0.3) ** 2 : ((position - 0.3) / 0.7) ** 2;
      this.deviations[i].levelDb -= 2 * amount * depth;
      this.deviations[i].extraSec += (0.2 * amount * this.k.timing * depth * this.ms(i)) / 1000;
    }
  }
}

/** The song as a whole comes out no louder or softer for the rules, to the half dB, so that most edits leave other phrases alone. */
export function deviationsOf(notes: readonly Note[], amounts: RuleAmounts): Deviation[] {
  const rules = new Rules(notes, amounts);
  for (const i of notes.keys()) {
    rules.durations(i);
    rules.leaps(i);
    rules.punctuation(i);
  }
  for (const run of phraseRuns(notes)) rules.arch(run);
  const meanDb = Math.round(2 * mean(rules.deviations.map(({ levelDb }) => levelDb))) / 2;
  return rules.deviations.map((deviation) => ({ ...deviation, levelDb: deviation.levelDb - meanDb }));
}

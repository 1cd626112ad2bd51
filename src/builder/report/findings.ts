import { median } from "../../dsp/numbers.js";
import type { BuiltTake } from "../build-take.js";
import type { Label, TakePlan } from "../plan.js";
import { folderOf } from "../source-files.js";
import { qualityChecks } from "../take-quality.js";

/** What became of one recording, or of a piece of a long one. */
export interface TakeRecord {
  readonly plan: TakePlan;
  readonly built?: BuiltTake;
  readonly fault?: string;
  /** Of its alignment, if it was aligned. */
  readonly doubt?: number;
}

export function recordingsAmong(records: readonly Pick<TakeRecord, "plan">[]): number {
  return new Set(records.map(({ plan }) => plan.path)).size;
}

export interface Finding {
  readonly plan: TakePlan;
  readonly boundaries: readonly Label[];
  readonly problems: readonly string[];
  /** From 1 up. */
  readonly severity: number;
}

const DOUBTFUL = 0.75;
const MAX_LOST_SHARE = 0.25;

/** A take without a script is held against the others of its folder and set, if those are all on one note. */
function usualPitches(records: readonly TakeRecord[]): (plan: TakePlan) => number | undefined {
  const keyOf = ({ path, colour, loud }: TakePlan): string => `${folderOf(path)} ${colour} ${loud}`;
  const usual = new Map<string, number | undefined>();
  for (const key of new Set(records.map(({ plan }) => keyOf(plan)))) {
    const pitches = records.flatMap(({ plan, built }) => (keyOf(plan) === key ? (built?.facts?.pitch ?? []) : []));
    const middle = pitches.length >= 5 ? median(pitches) : Number.NaN;
    usual.set(
      key,
      pitches.filter((pitch) => Math.abs(pitch - middle) < 1).length >= 0.8 * pitches.length ? middle : undefined,
    );
  }
  return (plan) => plan.pitch ?? (plan.text ? undefined : usual.get(keyOf(plan)) || undefined);
}

/** The takes that have something wrong, the worst first. */
export function findingsOf(records: readonly TakeRecord[]): Finding[] {
  const wantedPitch = usualPitches(records);
  const findings = records.map(({ plan, built, fault, doubt = 0 }): Finding => {
    const { clippedShare = 0, signalToNoiseDb, pitch, lostShare = 0, boundaries } = built?.facts ?? {};
    const checks: [number, string][] = [
      [fault ? 10 : 0, `Left out: ${fault?.replace(/^.*?\.\w{3,4}(, \d+ to \d+ s)?: /, "")}`],
      ...qualityChecks({ clippedShare, signalToNoiseDb }, pitch, wantedPitch(plan)),
      [
        fault ? 0 : Math.max(doubt / DOUBTFUL, lostShare / MAX_LOST_SHARE),
        "Doubtful alignment: some of its phonemes do not look like their labels.",
      ],
    ];
    const failed = checks.filter(([severity]) => severity >= 1);
    const severity = failed.reduce((total, [one]) => total + one, 0);
    return { plan, severity, boundaries: boundaries ?? plan.labels ?? [], problems: failed.map(([, text]) => text) };
  });
  return findings.filter(({ severity }) => severity > 0).sort((a, b) => b.severity - a.severity);
}

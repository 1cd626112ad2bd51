// What a build says that it did.
import type { RecordingSet } from "../bank/voice-index.js";
import { sum } from "../dsp/numbers.js";
import { groupedBy } from "../dsp/records.js";
import type { FolderAccount, VoicePlan } from "./plan.js";
import { recordingsAmong, type TakeRecord } from "./report/findings.js";

export interface SetSummary {
  /** What a score's `colour` calls it. The normal voice has none. */
  readonly name: string;
  /** A soft or loud set also serves the normal voice's soft or loud notes. A colour sings only where it is asked for. */
  readonly role: "normal" | "soft" | "loud" | "colour";
}

export interface FolderSummary extends Omit<FolderAccount, "paths" | "unread"> {
  readonly sets: readonly SetSummary[];
  readonly notUnderstood: number;
  /** Of what was not understood. */
  readonly examples: readonly string[];
}

export interface BuildSummary {
  /** The kind of source, such as "ARPAsing". */
  readonly style: string;
  readonly folders: readonly FolderSummary[];
  readonly recordings: number;
  readonly skippedRecordings: number;
  /** Those that an earlier build had analysed. */
  readonly reusedRecordings: number;
  /** Lines that cannot be read or whose recording is absent, and labels that were not understood. */
  readonly oddLines: number;
  /** Aliases that are second names, are special sounds or were not understood. */
  readonly extraAliases: number;
}

const EXAMPLES = 6;

function describeSet({ colour, loud, soft }: RecordingSet): SetSummary {
  return { name: colour, role: loud ? "loud" : soft ? "soft" : colour ? "colour" : "normal" };
}

export function summarise(
  { style, accounts }: VoicePlan,
  records: readonly TakeRecord[],
  reused: readonly TakeRecord[],
): BuildSummary {
  const takes = new Map(records.map(({ plan, built }) => [plan.path, built?.take]));
  const folders = accounts.map(({ paths, unread, ...account }): FolderSummary => {
    const sets = paths.flatMap((path) => takes.get(path) ?? []).map(describeSet);
    return {
      ...account,
      sets: [...groupedBy(sets, ({ name, role }) => `${role} ${name}`).values()].map(([first]) => first),
      notUnderstood: unread.length,
      examples: [...new Set(unread)].slice(0, EXAMPLES),
    };
  });
  const total = (count: (folder: FolderSummary) => number): number => sum(folders.map(count));
  return {
    style,
    folders,
    oddLines: total((one) => one.faulty + (one.counted === "labels" ? one.notUnderstood : 0)),
    extraAliases: total((one) =>
      one.counted === "lines" ? one.secondNames + one.specialSounds + one.notUnderstood : 0,
    ),
    recordings: recordingsAmong(records.filter((record) => record.built?.take)),
    skippedRecordings: recordingsAmong(records) - recordingsAmong(records.filter((record) => record.built)),
    reusedRecordings: recordingsAmong(reused),
  };
}

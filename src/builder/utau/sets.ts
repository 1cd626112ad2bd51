import type { RecordingSet } from "../../bank/voice-index.js";

/** The prefixes and suffixes that `prefix.map` gives the normal voice's pitches. */
export interface PitchAffixes {
  readonly prefixes: readonly string[];
  readonly suffixes: readonly string[];
}

export function readPrefixMap(text: string): PitchAffixes {
  const rows = text.split("\n").map((line) => line.split("\t"));
  const column = (i: number): string[] =>
    [...new Set(rows.map((row) => row[i]?.trim() ?? ""))].filter(Boolean).sort((a, b) => b.length - a.length);
  return { prefixes: column(1), suffixes: column(2) };
}

const LOUD_SETS = /^(S|strong|強)$/i;
const PITCH_WORDS = /^(low|mid|high|[↑↓高中低]+)$/i;

/** The set that an alias's suffix names. The pitch in it is dropped, since each take's own is measured. */
export function setOfSuffix(suffix: string, affixes: PitchAffixes): RecordingSet {
  const mapped = affixes.suffixes.find((known) => suffix.endsWith(known)) ?? "";
  const name = suffix
    .slice(0, suffix.length - mapped.length)
    .replace(/[A-G][#b]?\d/, "")
    .replace(/^[_ -]+|[\d_ -]+$/g, "");
  const loud = LOUD_SETS.test(name);
  return { colour: loud || PITCH_WORDS.test(name) ? "" : name, loud };
}

/** A suffix on fewer than this share of a file's aliases marks a special sound, such as `aa_`, not a set. */
const LEAST_SET_SHARE = 0.02;

/** Which of the suffixes in one `oto.ini` name sets. */
export function setSuffixes(suffixes: readonly string[], affixes: PitchAffixes): Set<string> {
  const counts = new Map<string, number>();
  for (const suffix of suffixes) counts.set(suffix, (counts.get(suffix) ?? 0) + 1);
  const isSet = ([suffix, count]: [string, number]): boolean =>
    count >= LEAST_SET_SHARE * suffixes.length || affixes.suffixes.includes(suffix);
  return new Set([...counts].filter(isSet).map(([suffix]) => suffix));
}

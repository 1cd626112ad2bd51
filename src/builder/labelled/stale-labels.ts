// A take that was sung again after it was labelled.
import { someOf, type Warn } from "../../input/errors.js";
import type { Recording } from "../recordings.js";
import { baseName, type SourceFiles } from "../source-files.js";
import { SCRIPT_FILE } from "../unlabelled/script-file.js";

/** Two files that were copied together may differ by this much. */
const SLACK_MS = 2500;
const MIN_COPIED = 3;

/** Labels that are older than their sound keep only their phonemes, to be aligned afresh if the words are not known. */
export function withoutStaleLabels(
  files: SourceFiles,
  recordings: readonly Recording[],
  warn: Warn,
): readonly Recording[] {
  const { modifiedMs } = files;
  if (!modifiedMs) return recordings;
  const labelled = recordings.filter(({ labels }) => labels && !labels.isShared);
  const stale = new Set(
    labelled.filter(({ path, labels }) => modifiedMs(path) - modifiedMs(labels?.path ?? path) > SLACK_MS),
  );
  // Where most sounds of a data set are newer, it was unpacked or converted, and not sung again.
  const isScripted = files.paths.some((path) => baseName(path) === SCRIPT_FILE);
  if (stale.size === 0 || (!isScripted && stale.size >= MIN_COPIED && stale.size > labelled.length / 2))
    return recordings;
  warn(
    `${files.name}: the labels in ${someOf([...stale].map(({ labels }) => labels?.path ?? ""))} are older than their sound, which is aligned afresh. Delete them, or save them again if they are right.`,
  );
  return recordings.map((recording) => {
    const { labels, ...rest } = recording;
    return stale.has(recording)
      ? { ...rest, phonemeText: labels?.lines.map(({ symbol }) => symbol).join(" ") }
      : recording;
  });
}

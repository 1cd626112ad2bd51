// Analysis takes memory in proportion to a recording's length, so a long one is analysed in pieces, each a take.
import { type Excerpt, recordingBytes, type Seekable, seekable } from "../audio/recording-bytes.js";
import type { Label, TakePlan } from "./plan.js";
import type { SourceFiles } from "./source-files.js";

/** A piece ends at the first pause after the first length, and without a pause at the second. */
const [USUAL_SEC, LONGEST_SEC] = [30, 60];
/** Room for a breath before the labels and a release after them. */
const MARGIN_SEC = 2;

function pieceOf(plan: TakePlan, labels: readonly Label[]): TakePlan {
  const startSec = Math.max(0, Math.floor(labels[0].startSec) - MARGIN_SEC);
  const excerpt = { startSec, endSec: Math.ceil(labels[labels.length - 1].endSec) + MARGIN_SEC };
  const local = <Timed extends Excerpt>(timed: Timed): Timed => ({
    ...timed,
    startSec: timed.startSec - startSec,
    endSec: timed.endSec - startSec,
  });
  const { breath } = plan;
  const holdsBreath = breath && breath.startSec >= startSec && breath.endSec <= excerpt.endSec;
  return { ...plan, excerpt, labels: labels.map(local), breath: holdsBreath ? local(breath) : undefined };
}

export function inPieces(plan: TakePlan): TakePlan[] {
  const { labels = [] } = plan;
  if ((labels.at(-1)?.endSec ?? 0) <= LONGEST_SEC) return [plan];
  const groups: Label[][] = [[]];
  for (const [i, label] of labels.entries()) {
    const lengthSec = label.startSec - (groups[groups.length - 1][0]?.startSec ?? label.startSec);
    if (lengthSec >= (labels[i - 1]?.endSec === label.startSec ? LONGEST_SEC : USUAL_SEC)) groups.push([]);
    groups[groups.length - 1].push(label);
  }
  return groups.map((group) => pieceOf(plan, group));
}

/** A take's name in messages. */
export function nameOfTake({ path, excerpt }: TakePlan): string {
  return excerpt ? `${path}, ${excerpt.startSec} to ${excerpt.endSec} s` : path;
}

/** Reads the sound of takes. The pieces of one recording should be asked for in a row. */
export function takeReader(files: SourceFiles): (plan: Pick<TakePlan, "path" | "excerpt">) => Promise<Uint8Array> {
  let last: { path: string; recording: Promise<Seekable> } | undefined;
  return async ({ path, excerpt }) => {
    if (!excerpt) return recordingBytes(files.open(path));
    if (last?.path !== path) last = { path, recording: seekable(files.open(path), files.spool?.()) };
    return (await last.recording).cut(excerpt);
  };
}

import { SILENCE } from "../../phonetics/inventory.js";
import type { Fault, WorkerPool } from "../jobs.js";
import { withPauseEdges } from "../labelled/plan-labelled.js";
import type { Label, TakePlan } from "../plan.js";
import type { SourceFiles } from "../source-files.js";
import { type Alignment, alignTakes, whereItDeparts } from "./align.js";
import type { PlacedItem } from "./align-take.js";
import { observeTakes } from "./measure-takes.js";

/** While this share of the takes is unchanged, they keep their boundaries, and so need no new analysis. */
const SETTLED_SHARE = 0.8;
/** A pause that fits worse than this is singing that the transcript leaves out. */
const SOUNDING_MISFIT = 0.25;

export function toLabels(items: readonly PlacedItem[]): Label[] {
  const labels = items.flatMap(({ phoneme, startSec, endSec, closureOnly, misfit }, i): Label[] => {
    if (phoneme === SILENCE && misfit > SOUNDING_MISFIT) return [];
    if (closureOnly && items[i + 1]?.phoneme === phoneme) return [];
    const doubled = items[i - 1]?.closureOnly && items[i - 1].phoneme === phoneme;
    return [{ phoneme, startSec: doubled ? items[i - 1].startSec : startSec, endSec }];
  });
  return withPauseEdges(labels);
}

export function mismatch(fileName: string, alignment: Alignment): Fault | undefined {
  return alignment.doubt >= 1
    ? { fault: `${fileName}: it does not match its text: ${whereItDeparts(alignment)}.` }
    : undefined;
}

/** The alignment of each take, which must all have a transcript. */
export async function alignPlans(
  files: SourceFiles,
  takes: readonly TakePlan[],
  pool: WorkerPool,
  onDone: () => void,
): Promise<(Alignment | Fault)[]> {
  const outcomes = await observeTakes(
    files,
    takes.map(({ path }) => path),
    pool,
    onDone,
  );
  const heard = outcomes.flatMap((seen, i) =>
    "fault" in seen ? [] : [{ i, seen, transcript: takes[i].transcript ?? { items: [] } }],
  );
  const keys = heard.map(({ seen, transcript }) => ({ seen, transcript }));
  const known = keys.map((key) => pool.cache?.get(key) as Alignment | undefined);
  const kept = known.filter(Boolean).length >= SETTLED_SHARE * heard.length ? known : [];
  const alignments = alignTakes(
    heard.map(({ seen }) => seen),
    heard.map(({ transcript }) => transcript),
    kept,
  );
  const results = [...outcomes] as (Alignment | Fault)[];
  alignments.forEach((alignment, k) => {
    if (!kept[k]) pool.cache?.set(keys[k], alignment);
    results[heard[k].i] = alignment;
  });
  return results;
}

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { alignPlans, mismatch } from "../../builder/align/align-plans.js";
import type { BuildOptions } from "../../builder/build-voice.js";
import { toLab } from "../../builder/labelled/lab.js";
import { CLOSURE } from "../../builder/labelled/label-sets.js";
import { findRecordings, stemOf } from "../../builder/recordings.js";
import { planUnlabelled } from "../../builder/unlabelled/plan-unlabelled.js";
import { InputError } from "../../input/errors.js";
import { SILENCE } from "../../phonetics/inventory.js";
import { makeFolder, writeText } from "../files/output.js";
import { sourceFiles } from "../files/source-files.js";
import { type ThreadOptions, withWorkerPool } from "../threads/take-threads.js";

export interface AlignOptions extends Pick<BuildOptions, "lang" | "onWarning" | "onProgress">, ThreadOptions {
  /** The texts are phoneme symbols, and each gets one label, as it is written. */
  readonly phonemes?: boolean;
}

/** Writes `NAME.lab` for each recording whose words are known. A label file that is already there stays. */
export async function alignRecordings(
  source: string,
  folder: string,
  options: AlignOptions = {},
): Promise<{ written: number; kept: number; skipped: number }> {
  const { lang, phonemes, onWarning: warn = () => {}, onProgress } = options;
  const files = await sourceFiles(source);
  const recordings = (await findRecordings(files, warn)).map(({ labels: _, ...recording }) => recording);
  const takes = (await planUnlabelled(files, recordings, { lang, phonemes, warn }))?.takes.filter(
    ({ transcript }) => transcript,
  );
  if (!takes)
    throw new InputError(
      `${files.name}: there is no recording with a .txt of its words, a line of a script, or syllables as its name.`,
    );
  makeFolder(folder);
  let done = 0;
  const results = await withWorkerPool(options, (pool) =>
    alignPlans(files, takes, pool, () => onProgress?.(++done, takes.length)),
  );
  const counts = { written: 0, kept: 0, skipped: 0 };
  for (const [i, result] of results.entries()) {
    const path = join(folder, `${stemOf(takes[i].path)}.lab`);
    const failure = "fault" in result ? result : mismatch(`${files.name}/${takes[i].path}`, result);
    const outcome = existsSync(path) ? "kept" : failure ? "skipped" : "written";
    counts[outcome]++;
    if (outcome === "skipped") warn(`${failure?.fault} It is left out.`);
    if (outcome !== "written" || "fault" in result) continue;
    // A symbol such as the pinyin "ian" lasts as long as all its phonemes.
    const endOf = (at: number): number => {
      const next = result.items[at + 1];
      return phonemes && next && next.symbol === undefined && next.phoneme !== SILENCE
        ? endOf(at + 1)
        : result.items[at].endSec;
    };
    const lines = result.items
      .map((item, at) => ({ ...item, endSec: endOf(at) }))
      .filter(({ symbol }) => symbol !== undefined || !phonemes)
      .map((item) => ({
        ...item,
        symbol: item.symbol ?? (item.closureOnly ? CLOSURE : item.phoneme === SILENCE ? "pau" : item.phoneme),
      }));
    makeFolder(dirname(path));
    await writeText(path, toLab(lines));
  }
  if (counts.skipped === results.length) throw new InputError(`${files.name}: no recording could be aligned.`);
  return counts;
}

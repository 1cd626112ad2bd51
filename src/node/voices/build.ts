import { join } from "node:path";
import { type BuildOptions, buildVoiceChunks } from "../../builder/build-voice.js";
import type { SourceFiles } from "../../builder/source-files.js";
import type { BuildSummary } from "../../builder/summary.js";
import { readSymbolTable } from "../../builder/symbols.js";
import { bankOf } from "../../render/voice.js";
import { readInput } from "../files/input.js";
import { loadVoice } from "../files/load-save.js";
import { checkOutputs, writeOutput, writeText } from "../files/output.js";
import { pairShares } from "../files/package-files.js";
import { sourceFiles } from "../files/source-files.js";
import { type ThreadOptions, withWorkerPool } from "../threads/take-threads.js";
import { BuildCache } from "./build-cache.js";

export interface BuildVoiceOptions extends BuildOptions, ThreadOptions {
  /** Keep each take's analysis in the user's cache folder, and use what earlier builds of this source kept. */
  readonly cache?: boolean;
  /** The path of an HTML page to write about the voice and its takes. */
  readonly report?: string;
  /** The path of a table of what the aliases or labels mean, in place of any `symbols.txt` in the source. */
  readonly symbols?: string;
}

/** Builds on worker threads, and writes the voice file. */
export async function buildVoiceFrom(
  files: SourceFiles,
  voicePath: string,
  options: BuildVoiceOptions,
): Promise<BuildSummary> {
  const cache = options.cache ? new BuildCache(files.name) : undefined;
  const { symbols, lang } = options;
  const symbolTable = symbols === undefined ? undefined : readSymbolTable(await readInput(symbols), symbols, lang);
  const { chunks, summary, records } = await withWorkerPool(options, (pool) =>
    buildVoiceChunks(files, { ...options, symbolTable }, { ...pool, cache }),
  );
  await writeOutput(voicePath, chunks);
  cache?.tidy();
  if (options.report !== undefined) {
    const [{ buildReport }, voice] = [await import("../../builder/report/report.js"), await loadVoice(voicePath)];
    await writeText(options.report, await buildReport(files, bankOf(voice), records, pairShares(voice.languages[0])));
  }
  return summary;
}

/** Builds a voice file from a folder or a zip archive of recordings. */
export async function buildVoice(
  source: string,
  voicePath: string,
  options: BuildVoiceOptions = {},
): Promise<BuildSummary> {
  const files = await sourceFiles(source);
  const isEarlierOutput = (path: string): boolean =>
    path.endsWith(".voice") || (/\.html$/.test(path) && !/read ?me/i.test(path));
  const inputs = files.paths.filter((path) => !isEarlierOutput(path)).map((path) => join(source, path));
  checkOutputs([voicePath, options.report], [source, ...inputs, ...(options.symbols ? [options.symbols] : [])]);
  return buildVoiceFrom(files, voicePath, options);
}

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type BuildOptions, type BuildSummary, buildVoiceChunks } from "../builder/build-voice.js";
import type { SourceFiles } from "../builder/source-files.js";
import { checkRange } from "../input/errors.js";
import { checkOutput, writeOutput } from "./output.js";
import { sourceFiles } from "./source-files.js";

export interface BuildVoiceOptions extends BuildOptions {
  /** How many recordings to analyse at once: by default one for each core. The voice is the same with any number. */
  readonly threads?: number;
}

/** Builds on worker threads, and writes the voice file. */
export async function buildVoiceFrom(
  files: SourceFiles,
  voicePath: string,
  options: BuildVoiceOptions,
): Promise<BuildSummary> {
  const threads = Math.floor(checkRange("threads", options.threads ?? Math.min(16, availableParallelism()), 1, 256));
  const { Tinypool } = await import("tinypool");
  const filename = new URL("take-worker.js", import.meta.url).href;
  // Workers would inherit flags such as --input-type, which are meant for the caller's script and stop them.
  const pool =
    threads > 1
      ? new Tinypool({ filename, execArgv: [], minThreads: 0, maxThreads: threads, idleTimeout: 10_000 })
      : undefined;
  try {
    // Twice as many lanes as threads, so that no thread waits for a file.
    const { chunks, summary } = await buildVoiceChunks(
      files,
      options,
      pool && { lanes: 2 * threads, run: (job) => pool.run(job) },
    );
    await writeOutput(voicePath, chunks);
    return summary;
  } finally {
    await pool?.destroy();
  }
}

/** Builds a voice file from a folder or a zip archive of recordings. */
export async function buildVoice(
  source: string,
  voicePath: string,
  options: BuildVoiceOptions = {},
): Promise<BuildSummary> {
  const files = await sourceFiles(source);
  const inputs = files.paths.filter((path) => !path.endsWith(".voice")).map((path) => join(source, path));
  checkOutput(voicePath, [source, ...inputs]);
  return buildVoiceFrom(files, voicePath, options);
}

import { availableParallelism } from "node:os";
import { ON_THIS_THREAD, type Workshop } from "../builder/jobs.js";
import { checkRange } from "../input/errors.js";

export interface ThreadOptions {
  /** How many recordings to analyse at once: by default one for each core. The result is the same with any number. */
  readonly threads?: number;
}

/** Lends worker threads. */
export async function withWorkshop<Result>(
  options: ThreadOptions,
  use: (workshop: Workshop) => Promise<Result>,
): Promise<Result> {
  const threads = Math.floor(checkRange("threads", options.threads ?? Math.min(16, availableParallelism()), 1, 256));
  if (threads === 1) return use(ON_THIS_THREAD);
  const { Tinypool } = await import("tinypool");
  const filename = new URL("take-worker.js", import.meta.url).href;
  // Workers would inherit flags such as --input-type, which are meant for the caller's script and stop them.
  const pool = new Tinypool({ filename, execArgv: [], minThreads: 0, maxThreads: threads, idleTimeout: 10_000 });
  try {
    // Twice as many lanes as threads, so that no thread waits for a file.
    return await use({ lanes: 2 * threads, run: (job) => pool.run(job) });
  } finally {
    await pool.destroy();
  }
}

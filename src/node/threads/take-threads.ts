import { availableParallelism } from "node:os";
import { ON_THIS_THREAD, type WorkerPool } from "../../builder/jobs.js";
import { checkWhole } from "../../input/errors.js";
import { LIMITS } from "../../input/limits.js";

export interface ThreadOptions {
  /** How many recordings to analyse at once: by default one for each core, up to three. The result is the same with any number. */
  readonly threads?: number;
  /** An abort stops the work before the next recording, and nothing is written. */
  readonly signal?: AbortSignal;
}

/** Each takes up to 150 MB, and more would take a large build beyond 1 GB. */
const DEFAULT_MAX_THREADS = 3;

/** Lends worker threads. */
export async function withWorkerPool<Result>(
  options: ThreadOptions,
  use: (pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const threads = checkWhole(
    "threads",
    options.threads ?? Math.min(DEFAULT_MAX_THREADS, availableParallelism()),
    1,
    LIMITS.threads,
  );
  const { signal } = options;
  signal?.throwIfAborted();
  if (threads === 1) return use({ ...ON_THIS_THREAD, signal });
  const { Tinypool } = await import("tinypool");
  const filename = new URL("take-worker.js", import.meta.url).href;
  // Workers would inherit flags such as --input-type, which are meant for the caller's script and stop them.
  const threadPool = new Tinypool({ filename, execArgv: [], minThreads: 0, maxThreads: threads, idleTimeout: 10_000 });
  try {
    // Twice as many jobs as threads, so that no thread waits for a file.
    return await use({ concurrency: 2 * threads, run: (job) => threadPool.run(job), signal });
  } finally {
    await threadPool.destroy();
  }
}

// The work on one recording, which may be done on another thread or be remembered from an earlier build.
import { readAudio } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { range } from "../dsp/numbers.js";
import { InputError } from "../input/errors.js";
import { type Measurements, measure } from "./align/observations.js";
import { type BuiltTake, buildTake, type TakeJob } from "./build-take.js";

interface MeasuringJob {
  readonly audio: Uint8Array;
  readonly fileName: string;
}

export type Job = TakeJob | MeasuringJob;

/** A fault in a recording is a result, not an exception, so that it can cross from a worker thread. */
export interface Fault {
  readonly fault: string;
}

export type Outcome<Given extends Job> = (Given extends TakeJob ? BuiltTake : Measurements) | Fault;

export async function orFault<Result>(work: () => Promise<Result>): Promise<Result | Fault> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

export function runJob(job: Job): Promise<Outcome<Job>> {
  return orFault<BuiltTake | Measurements>(async () =>
    "plan" in job ? buildTake(job) : measure(resample(await readAudio(job.audio, job.fileName), RATE_HZ)),
  );
}

/** Keeps results under the data that they were made from. */
export interface ResultCache {
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): void;
}

export interface WorkerPool {
  /** How many jobs may run at a time. */
  readonly concurrency: number;
  run(job: Job): Promise<Outcome<Job>>;
  readonly cache?: ResultCache;
  readonly signal?: AbortSignal;
}

export const ON_THIS_THREAD: WorkerPool = { concurrency: 1, run: runJob };

/** Each job is made only when its turn comes, since it holds a whole recording. */
export async function runJobs<Given extends Job>(
  { concurrency, run, cache, signal }: WorkerPool,
  count: number,
  jobAt: (index: number) => Promise<Given>,
  onDone: () => void,
): Promise<{ outcomes: Outcome<Given>[]; cached: number[] }> {
  const outcomes: Outcome<Given>[] = [];
  const queue = range(0, count).values();
  const cached: number[] = [];
  const outcomeOf = async (index: number): Promise<Outcome<Given>> => {
    const job = await jobAt(index);
    const key = { ...job, fileName: "" };
    const known = cache?.get(key);
    const outcome = (known ?? (await run(job))) as Outcome<Given>;
    if (known) cached.push(index);
    else if (!("fault" in outcome)) cache?.set(key, outcome);
    return outcome;
  };
  const work = async (): Promise<void> => {
    for (const index of queue) {
      outcomes[index] = await orFault(() => outcomeOf(index));
      // Reading does not pause by itself, and a signal must get its turn.
      if (concurrency === 1) await new Promise((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
      signal?.throwIfAborted();
      onDone();
    }
  };
  await Promise.all(range(0, concurrency).map(work));
  return { outcomes, cached };
}

// Worker threads that run the kernels, while the thread that reads the sound plans what comes next.

import type { Bank } from "../../bank/bank.js";
import { lazily } from "../../dsp/lazy.js";
import { type Engine, onThisThread, type PassageJob, type Workload } from "../../render/engine.js";
import { eprEngine, passageSynthesis } from "../../render/epr-engine.js";
import type { SungPassage } from "../../render/passages.js";
import type { BatchWriter } from "../../synthesis/engine/batch.js";
import { BATCH_PLAYER } from "../../synthesis/engine/batch-player.js";
import { batchesOf, soundOfHops, suitsKernels } from "../../synthesis/engine/synthesize.js";
import { BatchQueue, type Loan } from "./batch-queue.js";
import { BatchRings } from "./batch-rings.js";

/** A worker takes about as long to start as this much singing takes. */
const WORTH_STARTING_SEC = 30;
/** Planning is about half of the work, and stays on one thread, so a third one has little to do. */
const DEFAULT_MAX_THREADS = 2;
/** Beside a longer song a worker would take the process beyond 250 MB. */
const LONGEST_SHARED_SEC = 5400;
/** A slot's status has room for this many batches, which is years of sound. */
const MAX_BATCHES = 2 ** 27;

/** The sound is right all the same, so this is a warning of the process and no error of the call. */
function reportFailure(error: Error): void {
  process.emitWarning(`A worker thread failed, so its passages were sung on the main thread: ${error.message}`, {
    type: "CantilenaWarning",
    detail: error.stack,
  });
}

function* writersFor(bank: Bank, jobs: Iterable<PassageJob>): Generator<[[number, number], () => BatchWriter]> {
  for (const job of jobs) {
    const [plans, options] = passageSynthesis(bank, job);
    yield [[job.startSec, options.lengthSamples], () => batchesOf(plans, options)];
  }
}

export class PassagePool {
  readonly rings = lazily(() => new BatchRings());
  private workerCount = 0;
  private readonly spare: Loan[] = [];
  /** A sound that is not read to its end gives its ring back when it is collected. */
  private readonly lent = new FinalizationRegistry<Loan>((loan) => this.spare.push(loan));

  constructor(private readonly script = new URL("batch-worker.js", import.meta.url)) {}

  /** They then stay for the life of the process, which they do not prolong. */
  startWorkers(count: number): void {
    for (; this.workerCount < count; this.workerCount++) {
      const { Worker } = process.getBuiltinModule("node:worker_threads");
      try {
        new Worker(this.script, { workerData: this.rings().memory, execArgv: [] }).on("error", reportFailure).unref();
      } catch (error) {
        // Node's permission model, for one, refuses at once.
        reportFailure(error as Error);
      }
    }
  }

  private borrow(): Loan | undefined {
    const spare = this.spare.pop();
    const slots = spare?.slots ?? this.rings().addRing();
    return (
      slots && {
        slots,
        batchCount: (spare?.batchCount ?? 0) % MAX_BATCHES,
        callWorkers: () => this.rings().callWorkers(),
      }
    );
  }

  /** Each sound can be read once. */
  *sing(jobs: Iterable<PassageJob>, bank: Bank): Generator<SungPassage> {
    const [player, loan] = [BATCH_PLAYER(), this.borrow()];
    if (!player || !loan) return yield* onThisThread(eprEngine(bank))(jobs);
    const queue = new BatchQueue(writersFor(bank, jobs), loan, player, () => {
      this.lent.unregister(loan);
      this.spare.push(loan);
    });
    this.lent.register(queue, loan, loan);
    for (let passage = queue.nextPassage(); passage; passage = queue.nextPassage()) {
      const {
        label: [startSec, lengthSamples],
        hops,
      } = passage;
      yield { startSec, sound: soundOfHops(() => hops, lengthSamples) };
    }
  }
}

/** Workers are a resource of the process, so all voices share them. */
export const PASSAGE_POOL = new PassagePool();

/** Unless a number is asked for, a second thread joins in when the call has enough singing to repay its start. */
export function threadsFor({ threads, songSec, singingSec }: Workload, cores?: number): number {
  if (threads !== undefined || singingSec < WORTH_STARTING_SEC || songSec > LONGEST_SHARED_SEC) return threads ?? 1;
  return Math.min(DEFAULT_MAX_THREADS, cores ?? process.getBuiltinModule("node:os").availableParallelism());
}

export function threadedEngine(bank: Bank, pool = PASSAGE_POOL): Engine {
  const engine = eprEngine(bank);
  return {
    ...engine,
    onThreads(workload, choices) {
      const workers = threadsFor(workload) - 1;
      if (workers === 0 || !suitsKernels(choices)) return onThisThread(engine);
      pool.startWorkers(workers);
      return (jobs) => pool.sing(jobs, bank);
    },
  };
}

// Worker threads that sing passages ahead of the thread that reads the sound. That thread never waits for them: what is
// not ready it sings itself, to the same samples. So a worker that is slow, fails or cannot start costs only time,
// and its error is reported.

import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { readerAcross, readerOf, type Sound, soundOf, streamed } from "../../audio/sound.js";
import type { Bank } from "../../bank/bank.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { type Engine, onThisThread, type PassageJob, type Workload } from "../../render/engine.js";
import { eprEngine } from "../../render/epr-engine.js";
import type { SungPassage } from "../../render/passages.js";

/** Where a worker finds a voice, and how it knows that the file still holds that voice. */
interface VoiceAddress {
  readonly voicePath: string;
  readonly checksum: number;
}

export interface PassageOrder extends VoiceAddress {
  readonly id: number;
  readonly job: PassageJob;
  /** To be filled, and sent back. */
  readonly samples: Float32Array;
}

/** Without an id it says that the worker has started, and without samples that the passage failed. */
export interface PassageReply {
  readonly id?: number;
  readonly samples?: Float32Array;
}

/** A worker takes about as long to start and warm up as this much singing takes. */
const WORTH_STARTING_SEC = 400;
/** A worker takes 55 MB. A second one would take a song beyond 250 MB, and so would one beside a longer song. */
const DEFAULT_MAX = { threads: 2, songSec: 5400 };
/** A longer passage is streamed, and never held whole. */
const LONGEST_HELD_SEC = 30;
/** For all the sounds that are being read, of which a choir has many. */
const MAX_HELD_SEC = 45;
const ORDERS_PER_WORKER = 3;
const IDLE_MS = 2000;

interface Ticket {
  readonly job: PassageJob;
  state: "open" | "ordered" | "local";
  samples?: Float32Array;
}

interface PoolWorker {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly orders: Map<number, Ticket>;
  ready: boolean;
}

/** The sound is right all the same, so this is a warning of the process and no error of the call. */
function reportFailure(error: Error): void {
  process.emitWarning(`A worker thread failed, so its passages were sung on the main thread: ${error.message}`, {
    type: "CantilenaWarning",
    detail: error.stack,
  });
}

class PassagePool {
  private workers: PoolWorker[] = [];
  private idle?: NodeJS.Timeout;
  private lastId = 0;
  /** The passages that are sung or ordered and not yet read. */
  private readonly held = new Set<Ticket>();
  /** Memory that has been read. Left to the garbage collector, a hundred megabytes of it would pile up. */
  private spare: ArrayBuffer[] = [];
  /** How many passages workers have delivered. */
  delivered = 0;

  private start(): PoolWorker {
    const { port1: port, port2 } = new MessageChannel();
    const worker = new Worker(new URL("passage-worker.js", import.meta.url), {
      workerData: port2,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    worker.on("error", reportFailure).unref();
    return { worker, port, orders: new Map(), ready: false };
  }

  private stop(): void {
    for (const { worker } of this.workers) void worker.terminate();
    this.held.clear();
    [this.workers, this.spare, this.idle] = [[], [], undefined];
  }

  /** The system hands over memory only as it is written, so each buffer has room for the longest passage. */
  private roomFor({ micro }: PassageJob): Float32Array<ArrayBuffer> {
    const buffer = this.spare.pop() ?? new ArrayBuffer(Float32Array.BYTES_PER_ELEMENT * LONGEST_HELD_SEC * RATE_HZ);
    return new Float32Array(buffer, 0, Math.round(micro.durationSec * RATE_HZ));
  }

  /** A sound for one pass, after which its memory is used again. */
  private lent(samples: Float32Array): Sound {
    const pieces = [samples];
    return streamed(soundOf(samples), () => {
      const read = readerAcross(() => pieces.pop());
      let left = samples.length;
      return (out) => {
        read(out);
        if (left > 0 && left <= out.length) this.spare.push(samples.buffer as ArrayBuffer);
        left -= out.length;
      };
    });
  }

  private collect(member: PoolWorker): void {
    for (let got = receiveMessageOnPort(member.port); got; got = receiveMessageOnPort(member.port)) {
      const { id = 0, samples } = got.message as PassageReply;
      const ticket = member.orders.get(id);
      member.ready = true;
      member.orders.delete(id);
      if (ticket) ticket.samples = samples;
      if (samples) this.delivered++;
    }
  }

  /** The first passage of `queue` that nobody sings yet, if there is room to hold it. */
  private claim(queue: readonly Ticket[], state: Ticket["state"]): Ticket | undefined {
    const ticket = queue.find((one) => one.state === "open" && one.job.micro.durationSec <= LONGEST_HELD_SEC);
    let heldSec = 0;
    for (const { job } of this.held) heldSec += job.micro.durationSec;
    if (!ticket || heldSec > MAX_HELD_SEC) return undefined;
    ticket.state = state;
    this.held.add(ticket);
    return ticket;
  }

  private order(queue: readonly Ticket[], count: number, address: VoiceAddress): void {
    while (this.workers.length < count) this.workers.push(this.start());
    this.idle = this.idle?.refresh() ?? setTimeout(() => this.stop(), IDLE_MS).unref();
    for (const member of this.workers.slice(0, count)) {
      this.collect(member);
      while (member.ready && member.orders.size < ORDERS_PER_WORKER) {
        const ticket = this.claim(queue, "ordered");
        if (!ticket) break;
        member.orders.set(++this.lastId, ticket);
        const samples = this.roomFor(ticket.job);
        const order: PassageOrder = { ...address, id: this.lastId, job: ticket.job, samples };
        member.port.postMessage(order, [samples.buffer]);
      }
    }
  }

  *sing(jobs: Iterable<PassageJob>, engine: Engine, workers: number, address: VoiceAddress): Generator<SungPassage> {
    const source = jobs[Symbol.iterator]();
    const queue: Ticket[] = [];
    for (;;) {
      while (queue.length < 2 * ORDERS_PER_WORKER * (workers + 1)) {
        const job: PassageJob | undefined = source.next().value;
        if (!job) break;
        queue.push({ job, state: "open" });
      }
      const head = queue.shift();
      if (!head) return;
      this.order(queue, workers, address);
      while (head.state === "ordered" && !head.samples) {
        const later = this.claim(queue, "local");
        if (!later) break;
        later.samples = this.roomFor(later.job);
        readerOf(engine.sing(later.job))(later.samples);
        this.order(queue, workers, address);
      }
      this.held.delete(head);
      yield { startSec: head.job.startSec, sound: head.samples ? this.lent(head.samples) : engine.sing(head.job) };
    }
  }
}

/** Workers are a resource of the process, so all voices share them. Whether a call uses them does not depend on that. */
export const PASSAGE_POOL = new PassagePool();

/** Unless a number is asked for, a second thread joins in when the call has enough singing to repay its start. */
export function threadsFor({ threads, songSec, singingSec }: Workload, cores = availableParallelism()): number {
  const pays = singingSec >= WORTH_STARTING_SEC && songSec <= DEFAULT_MAX.songSec;
  return threads ?? (pays ? Math.min(DEFAULT_MAX.threads, cores) : 1);
}

/** The EpR engine of a bank that workers can open too, at `voicePath`. */
export function threadedEngine(bank: Bank, voicePath: string): Engine {
  const engine = eprEngine(bank);
  return {
    ...engine,
    onThreads(workload) {
      const workers = threadsFor(workload) - 1;
      if (workers === 0) return onThisThread(engine);
      return (jobs) => PASSAGE_POOL.sing(jobs, engine, workers, { voicePath, checksum: bank.checksum });
    },
  };
}

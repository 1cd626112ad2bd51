// Worker threads that sing passages ahead of the thread that reads the sound. That thread never waits for them: what is
// not ready it sings itself, to the same samples. So a worker that is slow, fails or cannot start costs only time.
import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { soundOf, toSamples } from "../audio/sound.js";
import { bankOf } from "../bank/voice.js";
import type { SungPassage } from "../synthesis/passages.js";
import { oneByOne, type PassageJob, type PassageSinger, singPassage } from "../synthesis/sing.js";

export interface PassageOrder {
  readonly id: number;
  readonly voicePath: string;
  readonly checksum: number;
  readonly job: Omit<PassageJob, "voice">;
}

/** Without an id it says that the worker has started, and without samples that the passage failed. */
export interface PassageReply {
  readonly id?: number;
  readonly samples?: Float32Array;
}

/** A worker takes about as long to start and warm up as this much singing takes. */
const WORTH_STARTING_SEC = 400;
/** Each costs about 50 MB. */
const USUAL_MOST_THREADS = 3;
/** A longer passage is streamed, and never held whole. */
const LONGEST_HELD_SEC = 30;
/** For all the sounds that are being read, of which a choir has many. */
const MOST_HELD_SEC = 120;
const ORDERS_PER_WORKER = 3;
const IDLE_MS = 2000;

interface Ticket {
  readonly job: PassageJob;
  state: "open" | "ordered" | "local";
  samples?: Float32Array;
}

interface Helper {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly orders: Map<number, Ticket>;
  ready: boolean;
}

class Pool {
  private helpers: Helper[] = [];
  private idle?: NodeJS.Timeout;
  private lastId = 0;
  /** The passages that are sung or ordered and not yet read. */
  private readonly held = new Set<Ticket>();
  askedSec = 0;
  /** How many passages workers have delivered. */
  delivered = 0;

  private start(): Helper {
    const { port1: port, port2 } = new MessageChannel();
    const worker = new Worker(new URL("passage-worker.js", import.meta.url), {
      workerData: port2,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    });
    worker.on("error", () => {}).unref();
    return { worker, port, orders: new Map(), ready: false };
  }

  private stop(): void {
    for (const { worker } of this.helpers) void worker.terminate();
    this.held.clear();
    [this.helpers, this.idle, this.askedSec] = [[], undefined, 0];
  }

  private collect(helper: Helper): void {
    for (let got = receiveMessageOnPort(helper.port); got; got = receiveMessageOnPort(helper.port)) {
      const { id = 0, samples } = got.message as PassageReply;
      const ticket = helper.orders.get(id);
      helper.ready = true;
      helper.orders.delete(id);
      if (ticket) ticket.samples = samples;
      if (samples) this.delivered++;
    }
  }

  /** The first passage of `queue` that nobody sings yet, if there is room to hold it. */
  private claim(queue: readonly Ticket[], state: Ticket["state"]): Ticket | undefined {
    const ticket = queue.find((one) => one.state === "open" && one.job.micro.durationSec <= LONGEST_HELD_SEC);
    let heldSec = 0;
    for (const { job } of this.held) heldSec += job.micro.durationSec;
    if (!ticket || heldSec > MOST_HELD_SEC) return undefined;
    ticket.state = state;
    this.held.add(ticket);
    return ticket;
  }

  private order(queue: readonly Ticket[], workers: number, voicePath: string): void {
    while (this.helpers.length < workers) this.helpers.push(this.start());
    this.idle = this.idle?.refresh() ?? setTimeout(() => this.stop(), IDLE_MS).unref();
    for (const helper of this.helpers.slice(0, workers)) {
      this.collect(helper);
      while (helper.ready && helper.orders.size < ORDERS_PER_WORKER) {
        const ticket = this.claim(queue, "ordered");
        if (!ticket) break;
        const { voice, ...job } = ticket.job;
        helper.orders.set(++this.lastId, ticket);
        helper.port.postMessage({
          id: this.lastId,
          voicePath,
          checksum: bankOf(voice).checksum,
          job,
        } satisfies PassageOrder);
      }
    }
  }

  *sing(jobs: Iterable<PassageJob>, workers: number, voicePath: string): Generator<SungPassage> {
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
      this.order(queue, workers, voicePath);
      while (head.state === "ordered" && !head.samples) {
        const later = this.claim(queue, "local");
        if (!later) break;
        later.samples = toSamples(singPassage(later.job));
        this.order(queue, workers, voicePath);
      }
      this.held.delete(head);
      yield { startSec: head.job.startSec, sound: head.samples ? soundOf(head.samples) : singPassage(head.job) };
    }
  }
}

export const POOL = new Pool();

/** Unless a number of threads is asked for, workers start once enough has been asked of this process. */
export function threadedSinger(voicePath: string, durationSec: number, threads?: number): PassageSinger {
  POOL.askedSec += durationSec;
  return (jobs) => {
    const usual = POOL.askedSec < WORTH_STARTING_SEC ? 1 : Math.min(USUAL_MOST_THREADS, availableParallelism());
    const workers = (threads ?? usual) - 1;
    return workers > 0 ? POOL.sing(jobs, workers, voicePath) : oneByOne(jobs);
  };
}

// Worker threads that sing passages ahead of the thread that reads the sound. That thread never waits for them: what is
// not ready it sings itself, to the same samples. So a worker that is slow, fails or cannot start costs only time.

import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { readerAcross, readerOf, type Sound, soundOf, streamed } from "../audio/sound.js";
import { bankOf } from "../bank/voice.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import type { SungPassage } from "../synthesis/passages.js";
import { oneByOne, type PassageJob, type PassageSinger, singPassage } from "../synthesis/sing.js";

export interface PassageOrder {
  readonly id: number;
  readonly voicePath: string;
  readonly checksum: number;
  readonly job: Omit<PassageJob, "voice">;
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
const USUAL_MOST = { threads: 2, songSec: 5400 };
/** A longer passage is streamed, and never held whole. */
const LONGEST_HELD_SEC = 30;
/** For all the sounds that are being read, of which a choir has many. */
const MOST_HELD_SEC = 45;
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
  /** Memory that has been read. Left to the garbage collector, a hundred megabytes of it would pile up. */
  private spare: ArrayBuffer[] = [];
  askedSec = 0;
  /** How many passages workers have delivered. */
  delivered = 0;

  private start(): Helper {
    const { port1: port, port2 } = new MessageChannel();
    const worker = new Worker(new URL("passage-worker.js", import.meta.url), {
      workerData: port2,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    worker.on("error", () => {}).unref();
    return { worker, port, orders: new Map(), ready: false };
  }

  private stop(): void {
    for (const { worker } of this.helpers) void worker.terminate();
    this.held.clear();
    [this.helpers, this.spare, this.idle, this.askedSec] = [[], [], undefined, 0];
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
        const [checksum, samples] = [bankOf(voice).checksum, this.roomFor(ticket.job)];
        const order: PassageOrder = { id: this.lastId, voicePath, checksum, job, samples };
        helper.port.postMessage(order, [samples.buffer]);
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
        later.samples = this.roomFor(later.job);
        readerOf(singPassage(later.job))(later.samples);
        this.order(queue, workers, voicePath);
      }
      this.held.delete(head);
      yield { startSec: head.job.startSec, sound: head.samples ? this.lent(head.samples) : singPassage(head.job) };
    }
  }
}

export const POOL = new Pool();

/** Unless a number of threads is asked for, workers start once enough has been asked of this process. */
export function threadedSinger(voicePath: string, durationSec: number, threads?: number): PassageSinger {
  POOL.askedSec += durationSec;
  return (jobs) => {
    const pays = POOL.askedSec >= WORTH_STARTING_SEC && durationSec <= USUAL_MOST.songSec;
    const usual = pays ? Math.min(USUAL_MOST.threads, availableParallelism()) : 1;
    const workers = (threads ?? usual) - 1;
    return workers > 0 ? POOL.sing(jobs, workers, voicePath) : oneByOne(jobs);
  };
}

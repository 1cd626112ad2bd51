// Memory that threads share, through which one hands batches to the others and gets their sound back. A ring holds the
// next few batches of one singer. Any thread may play a batch once the one before it in its sound has been played.
import { HOP_SAMPLES } from "../../dsp/frame-grid.js";
import { range } from "../../dsp/numbers.js";
import { BATCH_BYTES, BATCH_FRAMES, FIRST_FRAME, PIECES_ADDRESS } from "../../synthesis/engine/batch-layout.js";
import { type BatchPlayer, copyBatch, STATE_BYTES } from "../../synthesis/engine/batch-player.js";

export const RING_SLOTS = 8;
/** Further singers are sung on the main thread. The system hands over a ring's memory only once it is used. */
const RING_COUNT = 16;
const SAMPLE_BYTES = 4 * BATCH_FRAMES * HOP_SAMPLES;
const SLOT_BYTES = 16 + 4 * BATCH_FRAMES + SAMPLE_BYTES + STATE_BYTES + BATCH_BYTES;
const BELL_BYTES = 16;

/** A slot's status is `PHASES` times the number of its batch, plus one of these. */
const [EMPTY, OPEN, PLAYING, STORING, PLAYED, PHASES] = [0, 1, 2, 3, 4, 8];
/** A batch takes about a millisecond. A thread that takes this long has stopped, or gets no time. */
const PATIENCE_MS = 50;

export class Slot {
  /** Its status, and how many hops its sound has. */
  private readonly control: Int32Array;
  private readonly peaks: Float32Array;
  private readonly samples: Float32Array;
  private readonly state: Uint8Array;
  private readonly head: Float64Array;
  private readonly batch: Uint8Array;
  previous: Slot = this;

  constructor(memory: SharedArrayBuffer, at: number) {
    this.control = new Int32Array(memory, at, 2);
    this.peaks = new Float32Array(memory, at + 16, BATCH_FRAMES);
    this.samples = new Float32Array(memory, this.peaks.byteOffset + this.peaks.byteLength, SAMPLE_BYTES / 4);
    this.state = new Uint8Array(memory, this.samples.byteOffset + SAMPLE_BYTES, STATE_BYTES);
    this.batch = new Uint8Array(memory, this.state.byteOffset + STATE_BYTES, BATCH_BYTES);
    this.head = new Float64Array(memory, this.batch.byteOffset, FIRST_FRAME + 1);
  }

  get status(): number {
    return Atomics.load(this.control, 0);
  }

  get isPlayed(): boolean {
    return this.status % PHASES === PLAYED;
  }

  get isPlayable(): boolean {
    const { status } = this;
    const follows = this.previous.status === status - PHASES - OPEN + PLAYED;
    return status % PHASES === OPEN && (follows || this.head[FIRST_FRAME] === 0);
  }

  private move(status: number, phase: number): boolean {
    return Atomics.compareExchange(this.control, 0, status, status - (status % PHASES) + phase) === status;
  }

  /** Takes it from any thread that is playing it. */
  empty(): void {
    for (let { status } = this; status % PHASES === STORING || !this.move(status, EMPTY); status = this.status)
      Atomics.wait(this.control, 0, status, 1);
  }

  /** Numbers rise by one from slot to slot. */
  offer(batch: Uint8Array, number: number): void {
    this.empty();
    copyBatch(batch, this.batch);
    Atomics.store(this.control, 0, PHASES * number + OPEN);
  }

  /** False if another thread came first, or took the batch away meanwhile. */
  tryToPlay(player: BatchPlayer): boolean {
    const { status } = this;
    if (status % PHASES !== OPEN || !this.isPlayable || !this.move(status, PLAYING)) return false;
    return this.play(player, status - OPEN + PLAYING);
  }

  private play(player: BatchPlayer, status: number): boolean {
    copyBatch(this.batch, player.batch);
    player.state.set(this.previous.state);
    if (this.status !== status) {
      // What was copied may be parts of two batches.
      player.batch.fill(0, 0, PIECES_ADDRESS);
      return false;
    }
    const count = player.play();
    if (!this.move(status, STORING)) return false;
    this.state.set(player.state);
    this.samples.set(player.samples);
    this.peaks.set(player.peaks);
    this.control[1] = count;
    this.move(status - PLAYING + STORING, PLAYED);
    Atomics.notify(this.control, 0);
    return true;
  }

  /** Waits for the thread that has the batch, and plays it too if that takes too long. */
  waitOrPlay(player: BatchPlayer): void {
    const { status } = this;
    if (status % PHASES !== PLAYING && status % PHASES !== STORING) return;
    if (Atomics.wait(this.control, 0, status, PATIENCE_MS) === "timed-out" && status % PHASES === PLAYING)
      this.play(player, status);
  }

  /** Of a batch that has been played. */
  readInto(samples: Float32Array, peaks: Float32Array): number {
    samples.set(this.samples);
    peaks.set(this.peaks);
    return this.control[1];
  }
}

export class BatchRings {
  private readonly bell: Int32Array;
  private readonly rings: (readonly Slot[])[] = [];

  constructor(readonly memory = new SharedArrayBuffer(BELL_BYTES + RING_COUNT * RING_SLOTS * SLOT_BYTES)) {
    // It counts the calls to work, the rings in use, and the batches that workers have played.
    this.bell = new Int32Array(memory, 0, 3);
  }

  get playedByWorkers(): number {
    return Atomics.load(this.bell, 2);
  }

  private nextRing(): readonly Slot[] {
    const first = this.rings.length * RING_SLOTS;
    const slots = range(first, first + RING_SLOTS).map((i) => new Slot(this.memory, BELL_BYTES + i * SLOT_BYTES));
    for (const [i, slot] of slots.entries()) slot.previous = slots[(i + RING_SLOTS - 1) % RING_SLOTS];
    this.rings.push(slots);
    return slots;
  }

  /** Undefined if there are no more. */
  addRing(): readonly Slot[] | undefined {
    if (this.rings.length === RING_COUNT) return undefined;
    Atomics.add(this.bell, 1, 1);
    return this.nextRing();
  }

  callWorkers(): void {
    Atomics.add(this.bell, 0, 1);
    Atomics.notify(this.bell, 0, 1);
  }

  /** A worker's whole life: it plays the oldest batch of each ring in turn, and sleeps when there is none. */
  serve(player: BatchPlayer): never {
    for (;;) {
      const calls = Atomics.load(this.bell, 0);
      while (this.rings.length < Atomics.load(this.bell, 1)) this.nextRing();
      let isIdle = true;
      for (const ring of this.rings) {
        const [oldest] = ring.filter((slot) => slot.isPlayable).sort((a, b) => a.status - b.status);
        isIdle &&= !oldest;
        if (oldest?.tryToPlay(player)) Atomics.add(this.bell, 2, 1);
      }
      if (isIdle) Atomics.wait(this.bell, 0, calls);
    }
  }
}

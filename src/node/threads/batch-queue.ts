// One singer's passages on their way through a ring. The thread that reads the sound writes batches ahead, and plays
// those that no worker has taken, to the same samples. So a worker that is slow, fails or cannot start costs only time.
import { type HopSource, MAX_HOPS } from "../../audio/limiter.js";
import { HOP_SAMPLES } from "../../dsp/frame-grid.js";
import { lazily } from "../../dsp/lazy.js";
import { Batch, type BatchWriter } from "../../synthesis/engine/batch.js";
import type { BatchPlayer } from "../../synthesis/engine/batch-player.js";
import { RING_SLOTS, type Slot } from "./batch-rings.js";

/** A ring that is on loan. */
export interface Loan {
  readonly slots: readonly Slot[];
  /** No number is used twice in a ring, so that a thread which was left behind can tell. */
  batchCount: number;
  callWorkers(): void;
}

export interface QueuedPassage<Label> {
  readonly label: Label;
  readonly hops: HopSource;
}

interface Entry<Label> {
  readonly label: Label;
  /** Units are chosen when it is first called. */
  readonly writer: () => BatchWriter;
  /** Its sound that had to make way for a later passage's, as where two overlap in a rest. */
  readonly setAside: HopSource[];
}

function copyOf(slot: Slot): HopSource {
  const [ownSamples, ownPeaks] = [new Float32Array(MAX_HOPS * HOP_SAMPLES), new Float32Array(MAX_HOPS)];
  const count = slot.readInto(ownSamples, ownPeaks);
  return (samples, peaks) => {
    samples.set(ownSamples);
    peaks.set(ownPeaks);
    return count;
  };
}

export class BatchQueue<Label> {
  /** Shared memory is slow to write in small pieces. */
  private readonly draft: Batch;
  /** In order: the batches that are written and not yet read, and the passages that are not yet written or given out. */
  private readonly waiting: { readonly slot: Slot; readonly entry: Entry<Label> }[] = [];
  private readonly unwritten: Entry<Label>[] = [];
  private readonly ungiven: Entry<Label>[] = [];
  private isWritten = false;

  /** `giveBack` is called once the ring is of no more use. */
  constructor(
    private readonly source: Iterator<readonly [Label, () => BatchWriter]>,
    private readonly loan: Loan,
    private readonly player: BatchPlayer,
    private readonly giveBack: () => void,
  ) {
    for (const slot of loan.slots) slot.empty();
    this.draft = new Batch(player.batch.buffer, player.batch.byteOffset);
  }

  /** Undefined after the last. */
  nextPassage(): QueuedPassage<Label> | undefined {
    if (this.ungiven.length === 0) this.fetch();
    const entry = this.ungiven.shift();
    return entry && { label: entry.label, hops: (samples, peaks) => this.read(entry, samples, peaks) };
  }

  private read(entry: Entry<Label>, samples: Float32Array, peaks: Float32Array): number {
    const early = entry.setAside.shift();
    if (early) return early(samples, peaks);
    for (this.fill(); this.waiting[0].entry !== entry; this.fill()) this.setAsideOldest();
    return this.takeOldest((slot) => slot.readInto(samples, peaks));
  }

  private fill(): void {
    while (this.writeNext());
  }

  /** One slot stays as it is, for the state that the next batch goes on from. */
  private writeNext(): boolean {
    if (this.isWritten || this.waiting.length === RING_SLOTS - 1) return false;
    const entry = this.unwritten[0] ?? this.fetch();
    if (!entry) {
      this.isWritten = true;
      return false;
    }
    entry.writer().writeNext(this.draft);
    if (entry.writer().isFinished) this.unwritten.shift();
    const number = this.loan.batchCount++;
    const slot = this.loan.slots[number % RING_SLOTS];
    slot.offer(this.player.batch, number);
    this.waiting.push({ slot, entry });
    this.loan.callWorkers();
    return true;
  }

  private fetch(): Entry<Label> | undefined {
    const next = this.source.next();
    if (next.done) return undefined;
    const entry = { label: next.value[0], writer: lazily(next.value[1]), setAside: [] };
    this.unwritten.push(entry);
    this.ungiven.push(entry);
    return entry;
  }

  private setAsideOldest(): void {
    this.waiting[0].entry.setAside.push(this.takeOldest(copyOf));
  }

  private takeOldest<Result>(use: (slot: Slot) => Result): Result {
    const { slot } = this.waiting[0];
    while (!slot.isPlayed)
      if (!this.waiting.some((one) => one.slot.tryToPlay(this.player))) slot.waitOrPlay(this.player);
    const result = use(slot);
    this.waiting.shift();
    if (this.isWritten && this.waiting.length === 0) this.giveBack();
    return result;
  }
}

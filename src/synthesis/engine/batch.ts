// Writes a sound down for the kernels, as batch-layout.ts describes.
import { GRAIN_SAMPLES } from "../../dsp/frame-grid.js";
import { clamp } from "../../dsp/numbers.js";
import { randomState, STREAM } from "../../dsp/random.js";
import type { Take } from "../../epr/take.js";
import * as layout from "./batch-layout.js";
import { type NoisePieces, piecesOf } from "./noise-source.js";

/** The memory of one batch. What does not fit is left out, and the batch is then of no use. */
export class Batch {
  private readonly bytes: Uint8Array;
  private readonly floats: Float32Array;
  private readonly numbers: Float64Array;
  private readonly addresses = new Map<ArrayLike<number>, number>();
  private takeNumbers = new Map<Take, number>();
  usedBytes = 0;

  constructor(buffer: ArrayBufferLike, byteOffset: number) {
    this.bytes = new Uint8Array(buffer, byteOffset, layout.BATCH_BYTES);
    this.floats = new Float32Array(buffer, byteOffset, layout.BATCH_BYTES / 4);
    this.numbers = new Float64Array(buffer, byteOffset, layout.BATCH_BYTES / 8);
  }

  get overflows(): boolean {
    return this.usedBytes > layout.BATCH_BYTES;
  }

  /** `takeNumbers` tells the takes of a sound apart from one batch to the next. */
  begin({ samples, key }: NoisePieces, takeNumbers: Map<Take, number>): void {
    if (this.numbers[layout.PIECES_KEY] !== key) this.bytes.set(new Uint8Array(samples.buffer), layout.PIECES_ADDRESS);
    this.numbers.fill(0, 0, layout.HEAD_FIELDS);
    this.numbers[layout.PIECES_KEY] = key;
    this.numbers[layout.PIECE_COUNT] = samples.length / GRAIN_SAMPLES;
    this.addresses.clear();
    this.takeNumbers = takeNumbers;
    this.usedBytes = layout.PIECES_ADDRESS + samples.length;
  }

  private reserve(byteLength: number): number {
    const address = this.usedBytes;
    this.usedBytes += (byteLength + 15) & ~15;
    return address;
  }

  /** All of its fields start at 0. */
  record(fields: number): number {
    const address = this.reserve(8 * fields);
    this.numbers.fill(0, address / 8, address / 8 + fields);
    return address;
  }

  set(record: number, field: number, value: number): void {
    this.numbers[(record >> 3) + field] = value;
  }

  doubles(values: ArrayLike<number>): number {
    const address = this.reserve(8 * values.length);
    if (!this.overflows) this.numbers.set(values, address / 8);
    return address;
  }

  /** As 32-bit floats. The same array is written only once. */
  singles(values: ArrayLike<number>): number {
    const known = this.addresses.get(values);
    if (known) return known;
    const address = this.reserve(4 * values.length);
    if (!this.overflows) this.floats.set(values, address / 4);
    this.addresses.set(values, address);
    return address;
  }

  private joined(pieces: readonly Uint8Array[]): number {
    const address = this.reserve(pieces.reduce((total, piece) => total + piece.length, 0));
    for (let i = 0, at = address; i < pieces.length && !this.overflows; at += pieces[i++].length)
      this.bytes.set(pieces[i], at);
    return address;
  }

  /** All that is needed to play the frames from `lowest` to `highest`, which may be fractional or lie outside the take. */
  excerpt(take: Take, lowest: number, highest: number): number {
    const start = clamp(Math.floor(lowest) - 1, 0, take.frameCount);
    const end = clamp(Math.ceil(highest) + 1, start, take.frameCount);
    if (!this.takeNumbers.has(take)) this.takeNumbers.set(take, this.takeNumbers.size + 1);
    const record = this.record(layout.EXCERPT_FIELDS);
    this.set(record, layout.TAKE_NUMBER, this.takeNumbers.get(take) ?? 0);
    this.set(record, layout.EXCERPT_START, start);
    this.set(record, layout.EXCERPT_FRAMES, end - start);
    this.set(record, layout.STORED_RUN, this.joined(take.storedRun?.(start, end) ?? []));
    this.set(record, layout.FRAME_STARTS, this.reserve(4 * (end - start + 1)));
    return record;
  }
}

/** Writes `count` frames from `first` on, and points the batch's head at them. It may be asked again, for fewer. */
export type FrameWriter = (batch: Batch, first: number, count: number) => void;

/** The batches of one sound, in order. */
export class BatchWriter {
  private readonly takeNumbers = new Map<Take, number>();
  private readonly pieces: NoisePieces;
  private written = 0;

  constructor(
    private readonly writeFrames: FrameWriter,
    private readonly frameCount: number,
    residual: Int8Array,
    private readonly seed: number,
  ) {
    this.pieces = piecesOf(residual);
  }

  get isFinished(): boolean {
    return this.written === this.frameCount;
  }

  writeNext(batch: Batch): void {
    let count = Math.min(layout.BATCH_FRAMES, this.frameCount - this.written);
    for (this.write(batch, count); batch.overflows; this.write(batch, count)) {
      if (count <= 2) throw new RangeError("Two frames do not fit in a batch.");
      count = Math.ceil(count / 2);
    }
    this.written += count;
  }

  private write(batch: Batch, count: number): void {
    const { seed } = this;
    const head = 0;
    batch.begin(this.pieces, this.takeNumbers);
    batch.set(head, layout.FIRST_FRAME, this.written);
    batch.set(head, layout.FRAME_COUNT, count);
    batch.set(head, layout.NOISE_SEED, randomState(seed, STREAM.voicedNoise));
    batch.set(head, layout.SIGN_SEED, randomState(seed, STREAM.recordedSigns));
    batch.set(head, layout.ROUGHNESS_SEED, randomState(seed, STREAM.roughness));
    this.writeFrames(batch, this.written, count);
    batch.set(head, layout.USED_BYTES, batch.usedBytes);
  }
}

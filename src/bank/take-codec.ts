// A stored take is a head, with a frame count and a byte of flags for each frame, and then pages of frames, with each
// one's voiced part and waveform block.
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../dsp/frame-grid.js";
import type { Take } from "../epr/take.js";
import { viewOf } from "../input/bytes.js";
import { decodeFrame, encodeFrame, frameBytes, isFrame, storedLevelDb } from "./frame-codec.js";
import { BLOCK_BYTES, HAS_BLOCK, MAX_FRAME_BYTES, RECORDED, TRANSIENT, VOICED } from "./frame-layout.js";
import { decodeBlock, encodeBlock, isBlock } from "./waveform-codec.js";

const COUNT_BYTES = 4;
const PAGE_BITS = 6;
const PAGE_FRAMES = 1 << PAGE_BITS;

function encodedFrameOf(take: Take, t: number): Uint8Array | undefined {
  const encoded = take.encodedFrame?.(t);
  const frame = encoded ? undefined : take.voicedFrame(t);
  return frame ? encodeFrame(frame) : encoded;
}

/** Frames that are not `wanted` are stored as silence, in one byte. */
export function encodeTake(take: Take, wanted: (frame: number) => boolean = () => true): Uint8Array {
  // The system hands over only the memory that is written.
  const bytes = new Uint8Array(COUNT_BYTES + take.frameCount * (1 + MAX_FRAME_BYTES + BLOCK_BYTES));
  const view = viewOf(bytes);
  view.setUint32(0, take.frameCount, true);
  const grain = new Float64Array(GRAIN_SAMPLES);
  const block = grain.subarray(HOP_SAMPLES);
  const isRecorded = (t: number): boolean => wanted(t) && take.isRecorded(t);
  let at = COUNT_BYTES + take.frameCount;
  for (let t = 0; t < take.frameCount; t++) {
    const voiced = wanted(t) ? encodedFrameOf(take, t) : undefined;
    const hasBlock = isRecorded(t) || isRecorded(t + 1);
    if (voiced) {
      bytes.set(voiced.subarray(0, frameBytes(voiced, 0)), at);
      at += frameBytes(voiced, 0);
    }
    if (hasBlock) {
      take.readGrain(t, grain);
      encodeBlock(block, view, at);
      at += BLOCK_BYTES;
    }
    bytes[COUNT_BYTES + t] =
      (voiced ? VOICED : 0) |
      (isRecorded(t) ? RECORDED : 0) |
      (wanted(t) && take.isTransient(t) ? TRANSIENT : 0) |
      (hasBlock ? HAS_BLOCK : 0);
  }
  return bytes.slice(0, at);
}

function storedBytes(flags: number, bytes: Uint8Array, at: number): number {
  return (flags & VOICED ? frameBytes(bytes, at) : 0) + (flags & HAS_BLOCK ? BLOCK_BYTES : 0);
}

/** The head of a take, and each of its pages. */
export function piecesOf(bytes: Uint8Array): Uint8Array[] {
  const frameCount = viewOf(bytes).getUint32(0, true);
  const pieces = [bytes.subarray(0, COUNT_BYTES + frameCount)];
  for (let t = 0, at = COUNT_BYTES + frameCount; t < frameCount; ) {
    const [start, end] = [at, Math.min(frameCount, t + PAGE_FRAMES)];
    for (; t < end; t++) at += storedBytes(bytes[COUNT_BYTES + t], bytes, at);
    pieces.push(bytes.subarray(start, at));
  }
  return pieces;
}

/** Where a take's pieces come from. */
export interface PieceSource {
  read(piece: number): Uint8Array;
  /** The error for pieces that are not what a take is made of. */
  malformed(): Error;
  /** Told of each page that the take now holds, and of how to make it let go. */
  onHeld?(byteLength: number, release: () => void): void;
}

interface Page {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Of each frame, and then the end. */
  readonly starts: readonly number[];
}

class PagedTake implements Take {
  readonly frameCount: number;
  private readonly flags: Uint8Array;
  private readonly pages: (Page | undefined)[];

  constructor(private readonly source: PieceSource) {
    const head = source.read(0);
    this.flags = head.subarray(COUNT_BYTES);
    this.frameCount = this.flags.length;
    if (head.length < COUNT_BYTES || viewOf(head).getUint32(0, true) !== this.frameCount) throw source.malformed();
    this.pages = new Array(Math.ceil(this.frameCount / PAGE_FRAMES)).fill(undefined);
  }

  private load(number: number): Page {
    const bytes = this.source.read(1 + number);
    const view = viewOf(bytes);
    const starts = [0];
    let at = 0;
    for (let t = number * PAGE_FRAMES; t < Math.min(this.frameCount, (number + 1) * PAGE_FRAMES); t++) {
      const flags = this.flags[t];
      const end = at + storedBytes(flags, bytes, at);
      const isWhole =
        end <= bytes.length &&
        (!(flags & VOICED) || isFrame(view, at)) &&
        (!(flags & HAS_BLOCK) || isBlock(view, end - BLOCK_BYTES));
      if (!isWhole) throw this.source.malformed();
      starts.push(end);
      at = end;
    }
    if (at !== bytes.length) throw this.source.malformed();
    const page = { bytes, view, starts };
    this.pages[number] = page;
    this.source.onHeld?.(bytes.length, () => {
      this.pages[number] = undefined;
    });
    return page;
  }

  private pageOf(t: number): Page {
    return this.pages[t >> PAGE_BITS] ?? this.load(t >> PAGE_BITS);
  }

  private has(t: number, flag: number): boolean {
    return t >= 0 && t < this.frameCount && (this.flags[t] & flag) !== 0;
  }

  voicedFrame(t: number): ReturnType<Take["voicedFrame"]> {
    if (!this.has(t, VOICED)) return undefined;
    const { view, starts } = this.pageOf(t);
    return decodeFrame(view, starts[t % PAGE_FRAMES]);
  }

  storedFrame(t: number): Uint8Array | undefined {
    if (!this.has(t, VOICED)) return undefined;
    const { bytes, starts } = this.pageOf(t);
    const start = starts[t % PAGE_FRAMES];
    return bytes.subarray(start, start + frameBytes(bytes, start));
  }

  storedRun(start: number, end: number): Uint8Array[] {
    const pieces = [this.flags.subarray(start, end)];
    for (let t = start; t < end; t += PAGE_FRAMES - (t % PAGE_FRAMES)) {
      const { bytes, starts } = this.pageOf(t);
      const first = t % PAGE_FRAMES;
      pieces.push(bytes.subarray(starts[first], starts[Math.min(PAGE_FRAMES, first + end - t)]));
    }
    return pieces;
  }

  isVoiced(t: number): boolean {
    return this.has(t, VOICED);
  }

  isRecorded(t: number): boolean {
    return this.has(t, RECORDED);
  }

  isTransient(t: number): boolean {
    return this.has(t, TRANSIENT);
  }

  private readBlock(t: number, grain: Float64Array, at: number): void {
    if (!this.has(t, HAS_BLOCK)) grain.fill(0, at, at + HOP_SAMPLES);
    else {
      const { view, starts } = this.pageOf(t);
      decodeBlock(view, starts[(t % PAGE_FRAMES) + 1] - BLOCK_BYTES, grain, at);
    }
  }

  readGrain(t: number, grain: Float64Array): void {
    this.readBlock(t - 1, grain, 0);
    this.readBlock(t, grain, HOP_SAMPLES);
  }
}

/** Pages are read, and frames decoded, as they are asked for. */
export function pagedTake(source: PieceSource): Take {
  return new PagedTake(source);
}

export function decodeTake(bytes: Uint8Array, malformed = (): Error => new RangeError("This is no take.")): Take {
  if (bytes.length < COUNT_BYTES || viewOf(bytes).getUint32(0, true) > bytes.length) throw malformed();
  const pieces = piecesOf(bytes);
  return pagedTake({ read: (piece) => pieces[piece], malformed });
}

/** Throws what singing any part of the take would. */
export function checkTake(take: Take): void {
  const grain = new Float64Array(GRAIN_SAMPLES);
  for (let t = 0; t < take.frameCount; t++) if (!take.storedFrame?.(t) && take.isRecorded(t)) take.readGrain(t, grain);
}

/** Much quicker than decoding the frame. Undefined if it is unvoiced. */
export function voicedLevelDb(take: Take, frame: number): number | undefined {
  const bytes = take.storedFrame?.(frame);
  return bytes ? storedLevelDb(bytes) : take.voicedFrame(frame)?.levelDb;
}

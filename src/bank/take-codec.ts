// A stored take is a frame count, a byte of flags for each frame, then each frame's voiced part and waveform block.
import { GRAIN_SAMPLES, HOP_SAMPLES } from "../dsp/frame-grid.js";
import type { Take } from "../epr/take.js";
import { concatBytes } from "../input/bytes.js";
import { decodeFrame, encodeFrame, frameBytes } from "./frame-codec.js";
import { BLOCK_BYTES, decodeBlock, encodeBlock } from "./waveform-codec.js";

const VOICED = 1;
const RECORDED = 2;
const TRANSIENT = 4;
/** The hop of waveform that starts at the frame's centre, which its grain shares with the next frame's. */
const HAS_BLOCK = 8;
const COUNT_BYTES = 4;

/** Frames that are not `wanted` are stored as silence, in one byte. */
export function encodeTake(take: Take, wanted: (frame: number) => boolean = () => true): Uint8Array {
  const head = new Uint8Array(COUNT_BYTES + take.frameCount);
  new DataView(head.buffer).setUint32(0, take.frameCount, true);
  const parts: Uint8Array[] = [head];
  const grain = new Float64Array(GRAIN_SAMPLES);
  const isRecorded = (t: number): boolean => wanted(t) && take.isRecorded(t);
  for (let t = 0; t < take.frameCount; t++) {
    const frame = wanted(t) ? take.voicedFrame(t) : undefined;
    const hasBlock = isRecorded(t) || isRecorded(t + 1);
    if (frame) parts.push(encodeFrame(frame));
    if (hasBlock) {
      take.readGrain(t, grain);
      parts.push(encodeBlock(grain.subarray(HOP_SAMPLES)));
    }
    head[COUNT_BYTES + t] =
      (frame ? VOICED : 0) |
      (isRecorded(t) ? RECORDED : 0) |
      (wanted(t) && take.isTransient(t) ? TRANSIENT : 0) |
      (hasBlock ? HAS_BLOCK : 0);
  }
  return concatBytes(parts);
}

/** Frames are decoded as they are asked for. */
export function decodeTake(bytes: Uint8Array): Take {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const frameCount = view.getUint32(0, true);
  const flags = bytes.subarray(COUNT_BYTES, COUNT_BYTES + frameCount);
  const starts = new Uint32Array(flags.length + 1);
  starts[0] = COUNT_BYTES + frameCount;
  for (let t = 0; t < flags.length; t++) {
    const voicedBytes = flags[t] & VOICED ? frameBytes(bytes, starts[t]) : 0;
    starts[t + 1] = starts[t] + voicedBytes + (flags[t] & HAS_BLOCK ? BLOCK_BYTES : 0);
  }
  const has = (t: number, flag: number): boolean => t >= 0 && t < flags.length && (flags[t] & flag) !== 0;
  return {
    frameCount,
    voicedFrame: (t) => (has(t, VOICED) ? decodeFrame(view, starts[t]) : undefined),
    storedFrame: (t) =>
      has(t, VOICED) ? bytes.subarray(starts[t], starts[t] + frameBytes(bytes, starts[t])) : undefined,
    isRecorded: (t) => has(t, RECORDED),
    isTransient: (t) => has(t, TRANSIENT),
    readGrain(t, grain) {
      grain.fill(0);
      if (has(t - 1, HAS_BLOCK)) decodeBlock(view, starts[t] - BLOCK_BYTES, grain, 0);
      if (has(t, HAS_BLOCK)) decodeBlock(view, starts[t + 1] - BLOCK_BYTES, grain, HOP_SAMPLES);
    },
  };
}

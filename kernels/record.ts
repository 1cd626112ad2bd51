// The batch that is being played, and its records. src/synthesis/engine/batch-layout.ts describes them.
import { BLOCK_BYTES, FINE_HARMONICS, HARMONICS_AT, HAS_BLOCK, VOICED } from "../src/bank/frame-layout.js";
import {
  BATCH_BYTES,
  EXCERPT_FRAMES,
  EXCERPT_START,
  FRAME_STARTS,
  IS_INDEXED,
  STORED_RUN,
} from "../src/synthesis/engine/batch-layout.js";

/** Loads of four values may run a little past the last array. */
export const BATCH: usize = memory.data(BATCH_BYTES + 16, 16);

export function field(record: usize, index: i32): f64 {
  return load<f64>(record + 8 * index);
}

export function whole(record: usize, index: i32): i32 {
  return i32(field(record, index));
}

/** What a field points to, or 0. */
export function pointer(record: usize, index: i32): usize {
  const address = whole(record, index);
  return address === 0 ? 0 : BATCH + address;
}

/** Outside the excerpt there is silence. */
export function flagsAt(excerpt: usize, frame: i32): i32 {
  const i = frame - whole(excerpt, EXCERPT_START);
  return i >= 0 && i < whole(excerpt, EXCERPT_FRAMES) ? i32(load<u8>(pointer(excerpt, STORED_RUN) + i)) : 0;
}

function index(excerpt: usize): void {
  const flags = pointer(excerpt, STORED_RUN);
  const starts = pointer(excerpt, FRAME_STARTS);
  const count = whole(excerpt, EXCERPT_FRAMES);
  let at = flags + count;
  for (let i = 0; i < count; i++) {
    store<usize>(starts + 4 * i, at);
    if (load<u8>(flags + i) & VOICED) at += HARMONICS_AT + FINE_HARMONICS + 2 * i32(load<u8>(at));
    if (load<u8>(flags + i) & HAS_BLOCK) at += BLOCK_BYTES;
  }
  store<usize>(starts + 4 * count, at);
  store<f64>(excerpt + 8 * IS_INDEXED, 1);
}

function startOf(excerpt: usize, frame: i32): usize {
  if (field(excerpt, IS_INDEXED) === 0) index(excerpt);
  return load<usize>(pointer(excerpt, FRAME_STARTS) + 4 * (frame - whole(excerpt, EXCERPT_START)));
}

/** 0 if it is unvoiced. */
export function storedFrameAt(excerpt: usize, frame: i32): usize {
  return flagsAt(excerpt, frame) & VOICED ? startOf(excerpt, frame) : 0;
}

/** 0 if it is silent. */
export function blockAt(excerpt: usize, frame: i32): usize {
  return flagsAt(excerpt, frame) & HAS_BLOCK ? startOf(excerpt, frame + 1) - BLOCK_BYTES : 0;
}

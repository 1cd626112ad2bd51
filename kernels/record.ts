// The batch that is being played, and the way through its records. src/synthesis/engine/batch-layout.ts describes them.
import { BATCH_BYTES, FRAME_ADDRESS, SOURCE_WORDS, TERM_COUNT } from "../src/synthesis/engine/batch-layout.js";
import { integer } from "./lanes";

export const BATCH: usize = memory.data(BATCH_BYTES, 16);

/** The data that a record's field points to. */
export function dataAt(record: usize, field: i32): usize {
  return BATCH + integer(record, field);
}

export function storedFrameOf(source: usize): usize {
  return dataAt(source, FRAME_ADDRESS);
}

export function afterSource(source: usize): usize {
  return source + 4 * (SOURCE_WORDS + 2 * integer(source, TERM_COUNT));
}

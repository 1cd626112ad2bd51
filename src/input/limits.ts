/** Checked before the memory is spent. */
export const LIMITS = {
  /** Of a score, a style, a label file or any other text. */
  textBytes: 64 * 2 ** 20,
  scoreNotes: 100_000,
  scoreSec: 3 * 3600,
  recordingSec: 3600,
  lowestRateHz: 8000,
  highestRateHz: 384_000,
  archiveBytes: 8 * 2 ** 30,
  archiveEntries: 100_000,
  nesting: 200,
  threads: 256,
} as const;

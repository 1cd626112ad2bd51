// Analysis and synthesis share one grid: frame n is centred on sample n * HOP_SAMPLES.
export const RATE_HZ = 44100;
export const HOP_SAMPLES = 256;
export const HOP_SEC = HOP_SAMPLES / RATE_HZ;
/** A frame sounds from the centre of the one before it to the centre of the one after it. */
export const GRAIN_SAMPLES = 2 * HOP_SAMPLES;

/** The nearest whole number of frames. */
export function toFrames(sec: number): number {
  return Math.round(sec / HOP_SEC);
}

/** Enough frames that every sample lies between two centres. */
export function frameCountFor(samples: number): number {
  return Math.ceil(samples / HOP_SAMPLES) + 1;
}

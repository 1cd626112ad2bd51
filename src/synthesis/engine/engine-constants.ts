// The constants that the engine shares with its kernels. AssemblyScript compiles this file too, so it holds only numbers.

/** A harmonic that grows this much in one frame is starting, and may start at any phase. */
export const ONSET_RATIO = 2.5;

/** Noise is pulsed at a whole number of bins of two grains, and at no more than this many, which is 4 kHz. */
export const MAX_PULSE_BINS = 96;
/** The most pieces that are taken from one singer's excitation. */
export const MAX_NOISE_PIECES = 128;

/** The corner of the shelf through which brightness acts on recorded sound. */
export const SHELF_HZ = 2000;

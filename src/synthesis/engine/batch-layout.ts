// A batch is up to a third of a second of grains as flat numbers, with all the stored data that they are made of, so
// that the kernels need nothing else. AssemblyScript compiles this file too, so it holds only numbers.

export const BATCH_FRAMES = 64;
export const BATCH_BYTES = 131072;

/** A batch starts with these 32-bit integers. The first batch of a sound starts from silence and drops its first hop. */
export const FRAME_COUNT = 0;
export const IS_FIRST = 1;
export const USED_BYTES = 2;
export const HEAD_WORDS = 4;

/**
 * A record for each frame follows, in words of 32 bits. It has two integers, the fields of its voiced part and each
 * voiced source if it has any, and then each recorded source.
 */
export const VOICED_COUNT = 0;
export const RECORDED_COUNT = 1;
export const COUNT_WORDS = 2;

/** The voiced part: integers first, then floats. An address is in bytes from the start of the batch. */
export const HARMONIC_COUNT = 0;
export const PIECE_ADDRESS = 1;
/** Pieces of noise with the same key are the same. 0 is no noise. */
export const PIECE_KEY = 2;
export const PULSE_BINS = 3;
export const F0_HZ = 4;
export const SECOND_SHARE = 5;
export const FORMANT_RATIO = 6;
export const FIRST_FORMANT_RATIO = 7;
export const TILT_DB = 8;
export const NOISE_TILT_DB = 9;
export const NOISE_GAIN_DB = 10;
export const TURBULENCE_SHARE = 11;
export const HARMONIC_GAIN = 12;
export const TURNS_PER_HARMONIC = 13;
export const MAX_TURNS = 14;
export const JITTERED_HZ = 15;
export const GLIDE_HZ_PER_SEC = 16;
export const RUNNING_TURNS = 17;
export const NOISE_GAIN = 18;
export const PULSING = 19;
export const ROUGH_DEPTH = 20;
export const ROUGH_GAIN = 21;
export const ROUGH_TURNS = 22;
export const VOICED_WORDS = 23;

/** A voiced source. After it come the address and the weight of each term of its change of timbre. */
export const FRAME_ADDRESS = 0;
export const TERM_COUNT = 1;
export const RESONANCE_RATIOS = 2;
export const SOURCE_WORDS = 7;

/** A recorded source. A block at address 0 is silence. */
export const FIRST_BLOCK_ADDRESS = 0;
export const SECOND_BLOCK_ADDRESS = 1;
export const BACKWARDS = 2;
export const RECORDED_GAIN = 3;
export const TREBLE_GAIN = 4;
export const RECORDED_WORDS = 5;

/** The stored frames, blocks, timbres and pieces of noise lie from here on. */
export const DATA_ADDRESS = 20480;

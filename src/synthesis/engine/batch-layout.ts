// A batch is up to three quarters of a second of sound as flat numbers, with all the stored data that it is made of, so
// that the kernels need nothing else. It holds records of 64-bit floats, whose fields are numbered here, and arrays. An
// address is in bytes from its start, and 0 is nothing. AssemblyScript compiles this file too, so it holds only numbers.

export const BATCH_FRAMES = 128;
export const BATCH_BYTES = 524288;

/** The head. The batch that starts at frame 0 starts from silence, and drops the hop before time zero. */
export const FIRST_FRAME = 0;
export const FRAME_COUNT = 1;
export const USED_BYTES = 2;
/** Its frames are one of these: a plan for each and one more, or what src/synthesis/units/span-layout.ts describes. */
export const PLANS = 3;
export const PERFORMANCE = 4;
/** The grains of noise follow the head, as bytes. They need not be written again where the same key is. */
export const PIECE_COUNT = 5;
export const PIECES_KEY = 6;
/** The states that the three streams of random numbers start from. */
export const NOISE_SEED = 7;
export const SIGN_SEED = 8;
export const ROUGHNESS_SEED = 9;
export const HEAD_FIELDS = 10;
export const PIECES_ADDRESS = 8 * HEAD_FIELDS;

/** An excerpt of a take: its flags and its frames as they are stored, and room for the kernels to note where each starts. */
export const TAKE_NUMBER = 0;
export const EXCERPT_START = 1;
export const EXCERPT_FRAMES = 2;
export const STORED_RUN = 3;
export const FRAME_STARTS = 4;
export const IS_INDEXED = 5;
export const EXCERPT_FIELDS = 6;

/** The voice controls, in the order of `QUALITY_NAMES`. */
export const GENDER = 0;
export const OPENING = 1;
export const BRIGHTNESS = 2;
export const BREATHINESS = 3;
export const HOARSENESS = 4;
export const WHISPER = 5;
export const CONTROL_COUNT = 6;

/** A plan starts with the voice controls. */
export const F0_HZ = 6;
export const GAIN_DB = 7;
export const EFFORT_DB = 8;
export const FIRST_SOURCE = 9;
export const SECOND_SOURCE = 10;
/** Below 0 if it goes on from the frame before. */
export const RUNNING_TURNS = 11;
export const PLAN_FIELDS = 12;

/** A source. Its change of timbre is 32-bit floats, and there is a ratio for each tract resonance. */
export const EXCERPT = 0;
export const FRAME = 1;
export const BACKWARDS = 2;
export const WEIGHT = 3;
export const TIMBRE = 4;
export const RESONANCE_RATIOS = 5;
export const SOURCE_FIELDS = 10;

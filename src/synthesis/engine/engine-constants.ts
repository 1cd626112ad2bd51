// The constants that the engine shares with its kernels. AssemblyScript compiles this file too, so it holds only numbers.

/** A harmonic that grows this much in one frame is starting, and may start at any phase. */
export const ONSET_RATIO = 2.5;

/** Noise is pulsed at a whole number of bins of two grains, and at no more than this many, which is 4 kHz. */
export const MAX_PULSE_BINS = 96;
/** The most pieces that are taken from one singer's excitation. */
export const MAX_NOISE_PIECES = 128;

/** The corner of the shelf through which brightness acts on recorded sound. */
export const SHELF_HZ = 2000;

// These limits are tuned by trial, on the resynthesis of the clips and on the joins of the banks of docs/quality.md.
/** A change of phase is a change of frequency. A harmonic may stray this share from its own to follow its envelope. */
export const MAX_DETUNING = 0.012;
/** Beyond this, neighbouring grains would begin to cancel. */
export const MAX_STEP_TURNS = 0.14;
/** After a join the phases need this long to catch up at their limited speed. */
export const CATCHING_UP_FRAMES = 12;
/** Half a semitone, as a share of F0. */
export const OWN_PITCH = 0.03;

/** The residual also holds what the harmonics' fit missed. Resynthesised recordings had 1 to 2.7 dB too much noise. */
export const NOISE_CALIBRATION_DB = -1.5;
/** How much the breath noise swells at each glottal pulse. */
export const PULSING = 0.6;

// The depths of hoarseness are our own choice, and are not measured from a hoarse voice.
/** The spread of F0 from frame to frame at full hoarseness. */
export const JITTER = 0.015;
export const ALTERNATION = 0.55;
export const SHIMMER = 0.15;

/** A change of F0 by more than this share in one frame, as where voicing starts, is no glide. */
export const JUMP_SHARE = 0.1;

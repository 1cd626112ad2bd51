// Sizes that the kernels and their TypeScript twins share. AssemblyScript compiles this file too, so it holds only numbers.

export const MAX_SUNG_HARMONICS = 400;

/** How many bins a sinusoid's main lobe covers, and at how many fractions of a bin the lobe is tabulated. */
export const LOBE_BINS = 8;
export const LOBE_STEPS_PER_BIN = 256;
/** A lobe is corrected for a glide to first order, which holds up to about here. */
export const FASTEST_GLIDE_HZ_PER_SEC = 15000;

/** The length of the windowed sinc, and at how many fractions of a sample it is tabulated. */
export const SINC_TAPS = 16;
export const SINC_STEPS = 1024;

/** The room in the kernels' buffers. Larger work is done by the twins. */
export const MAX_FFT_SAMPLES = 8192;
export const MAX_INPUT_SAMPLES = 32768;
export const MAX_FIT_POINTS = 512;
export const MAX_POLYPHASE_TAPS = 16384;
export const RECIPE_STATE_BYTES = 128;

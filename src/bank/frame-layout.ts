// The byte layout of a stored voiced frame and of a block of waveform, which docs/voice-file.md describes.
// AssemblyScript compiles this file too, so it holds only numbers.
import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { NOISE_BANDS, TRACT_RESONANCES } from "../epr/dimensions.js";

/** A frame's flags. */
export const VOICED = 1;
export const RECORDED = 2;
export const TRANSIENT = 4;
/** The hop of waveform that starts at the frame's centre, which its grain shares with the next frame's. */
export const HAS_BLOCK = 8;

/** The 16-bit fields, by number. Each resonance has three: frequency, bandwidth and peak. The source's comes first. */
export const LEVEL_FIELD = 0;
export const SOURCE_GAIN_FIELD = 1;
export const SOURCE_DEPTH_FIELD = 2;
export const RESIDUAL_GAIN_FIELD = 3;
export const RESIDUAL_DEPTH_FIELD = 4;
export const FIRST_RESONANCE_FIELD = 5;
export const FIELDS_PER_RESONANCE = 3;
export const STORED_RESONANCES = TRACT_RESONANCES + 1;

/** Byte offsets. Byte 0 counts the harmonics, and each harmonic has a byte of level and, after those, one of phase. */
export const F0_AT = 1;
export const FIELDS_AT = F0_AT + 4;
export const NOISE_AT = FIELDS_AT + 2 * (FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * STORED_RESONANCES);
export const HARMONICS_AT = NOISE_AT + NOISE_BANDS / 2;

export const STEPS_PER_DB = 64;
export const STEPS_PER_HZ = 2;
export const STEPS_PER_TURN = 256;
/** A stored harmonic is within half of this of the analysed one. */
export const DIFFERENTIAL_STEP_DB = 0.6;

/**
 * Rounding differs from frame to frame, which is noise. For the strong low harmonics a last byte cuts it by 24 dB: its
 * halves divide the steps of level and of phase in sixteenths.
 */
export const FINE_HARMONICS = 10;
export const FINE_STEPS = 16;
/** The value of half such a byte that corrects nothing. */
export const FINE_MIDDLE = 7.5;

export const MAX_STORED_HARMONICS = 256;
export const MAX_FRAME_BYTES = HARMONICS_AT + 2 * MAX_STORED_HARMONICS + FINE_HARMONICS;

/** A block starts with its first sample. Then come the size of its steps, its predictor, and a byte for each later sample. */
export const BLOCK_STEP_AT = 4;
export const BLOCK_PREDICTOR_AT = 8;
export const BLOCK_ERRORS_AT = 9;
export const PREDICTOR_STEPS = 128;
export const BLOCK_BYTES = BLOCK_ERRORS_AT + HOP_SAMPLES - 1;

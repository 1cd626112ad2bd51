// The constants that epr-fit.ts shares with its kernel. AssemblyScript compiles this file too, so it holds only numbers.
// They are tuned by trial, on synthetic vowels and on the banks of docs/quality.md.

/** Levels further than this under a frame's strongest harmonic are rounding errors, not sound. */
export const RANGE_DB = 100;
/** Harmonics cannot vouch for a peak much narrower than their spacing, and a false one is heard at other pitches. */
export const MIN_WIDTH_IN_F0 = 1.2;
export const AMPLITUDE_ROUNDS = 3;
/** The width of the source's resonance, and the range of every resonance's peak. */
export const SOURCE_WIDTH_IN_F0 = 1.5;
export const MIN_PEAK = 0.01;
export const MAX_PEAK = 300;

/** Where the kernel finds each part of a frame among its samples. The amplitudes come first. */
export const PHASES_INDEX = 256;
export const NOISE_INDEX = 512;
export const FORMANTS_INDEX = 576;

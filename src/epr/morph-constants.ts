// The constants of the morph and the voice controls. AssemblyScript compiles this file too, so it holds only numbers.

/** A singer keeps the first formant this far above the fundamental, by opening the jaw. */
export const F1_OVER_F0 = 1.05;
/** The least ratio between two neighbouring resonances. */
export const RESONANCE_SPACING = 1.07;
/**
 * The fourth and fifth resonances are not found reliably enough to be the same in two takes, and gliding from one
 * to the other would sweep across the spectrum. So each side of a blend keeps its own.
 */
export const SHARED_RESONANCES = 3;
/** A warp returns to no change at this frequency, or at this ratio over the highest resonance if that is more. */
export const FIXED_FROM_HZ = 7500;
export const FIXED_FROM_RATIO = 1.2;

/** Evening the level after a change of pitch or timbre may take this factor, which is 20 dB, and no more. */
export const MAX_NORMALISING_GAIN = 10;
/** A vowel's power lies around here, so this is where a change of slope at an even level pivots. */
export const NOISE_PIVOT_HZ = 600;
/**
 * What subtraction leaves around the first harmonic is measured as noise below it too, where a voice has next to none,
 * and after a transposition upwards it would be a rumble. This much, tuned on the resynthesis of the pjs songs, is taken
 * off below that share of F0.
 */
export const UNDER_FUNDAMENTAL_DB = 7;
export const UNDER_FUNDAMENTAL_SHARE = 0.9;

/** Turbulence has little of the bass that glottal pulses have. */
export const TURBULENCE_CORNER_HZ = 1000;
// The strengths of the controls are our own choice, and are not measured from a singer.
export const BREATHINESS_DB = 10;
/** The power of the noise that each control adds at full strength, as a share of the harmonics' in the treble. */
export const BREATHY_SHARE = 0.25;
export const HOARSE_SHARE = 0.08;
export const WHISPER_SHARE = 1.5;
export const BRIGHTNESS_DB = 12;
/** At full strength. The step from a man's tract to a woman's is about a quarter of an octave. */
export const GENDER_OCTAVES = 0.25;
export const OPENING_OCTAVES = 0.4;

export const TOP_HZ = 18000;

// The constants that the frame plans share with their kernel. AssemblyScript compiles this file too, so it holds only numbers.
import { VOWEL_LEVEL_DB } from "../../epr/levels.js";

/**
 * A voice that is 10 dB louder at 600 Hz is 16 dB louder at 3 kHz (Sjölander and Sundberg 2004). This change of
 * the source's slope depth for each dB of level gives that.
 */
export const EFFORT_PER_DB = 1.24;

/** Against a whisper. It puts made aspiration at the level of the recorded, about 20 dB under the vowel. */
export const ASPIRATION_DB = -11;

/** A vowel whose core is faint, as in creak, was raised as a whole, so its edges can lie 10 dB over any other sound. */
export const LOUDEST_FRAME_DB = VOWEL_LEVEL_DB + 3;

/** A voice's loud and soft recordings stand for these levels. */
export const LOUD_DB = 6;
export const SOFT_DB = -7;

/** Between these distances from its own pitch a recording takes on the timbre of the new one. Tuned as timbre-plan.ts says. */
export const NEAR_SEMITONES = 1;
export const FAR_SEMITONES = 3;

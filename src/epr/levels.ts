/** The RMS level of every vowel in a voice. It leaves room for the peaks of low notes and for loud ones. */
export const VOWEL_LEVEL_DB = -20;
/** The level of a nasal that is held as a note. */
export const HUM_LEVEL_DB = VOWEL_LEVEL_DB - 3;

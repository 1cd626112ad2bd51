// The fixed numbers of the EpR model. AssemblyScript compiles this file too, so it holds only numbers.

export const TRACT_RESONANCES = 5;
/** A warp's anchors are 0 Hz, the tract's resonances, and the frequency from which nothing moves. */
export const WARP_ANCHORS = TRACT_RESONANCES + 2;
export const NOISE_BANDS = 64;
/** This is 28 bins of a grain's spectrum. Noise bands are one bin apart at the bottom, and widen as the ear's do. */
export const NOISE_CORNER_HZ = 2411.71875;

/** The source curve's slope and depth trade off against each other, so fits hold the slope at this value. */
export const SLOPE_PER_HZ = -4e-4;

/** Far from all resonances their sum would fall without limit, and the differential shape would have to undo that. */
export const RESONANCE_FLOOR = 0.1;

/** Past a frame's last harmonic its spectral envelope falls this fast, and this far. */
export const FALL_DB_PER_HARMONIC = 10;
export const MAX_FALL_DB = 40;

/** The formant fit's tilt is measured from this frequency, and its lift is given at that one. */
export const TILT_PIVOT_HZ = 500;
export const LIFT_AT_HZ = 5000;

/** A timbre's bands are 60 Hz apart at the bottom and widen as the ear's do, up to 12 kHz. */
export const TIMBRE_BANDS = 40;
export const TIMBRE_CORNER_HZ = 850;
export const TIMBRE_GROWTH = 0.0696;
/** How finely the timbre follows the pitch. */
export const TIMBRE_STEPS_PER_SEMITONE = 4;

/** A resonance's width over a textbook bandwidth. */
export const EPR_WIDTH_PER_BANDWIDTH = 1.554;
/** The fit of a source curve weighs each level by one over its frequency plus this. */
export const SOURCE_FIT_CORNER_HZ = 500;

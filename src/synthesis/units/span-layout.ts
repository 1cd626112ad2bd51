// The records of a performance in a batch, which src/synthesis/engine/batch-layout.ts introduces. Their fields are those
// of the interfaces with the same names. AssemblyScript compiles this file too, so it holds only numbers.

/** The performance. Stretches and breaths are chains, and its curves are pitch, level and then the voice controls. */
export const STRETCHES = 0;
export const BREATHS = 1;
export const STEPS_PER_FRAME = 2;
export const CURVES = 3;
export const PERFORMANCE_FIELDS = 4;

export const PITCH_CURVE = 0;
export const LEVEL_CURVE = 1;
export const CONTROL_CURVES = 2;

/** A curve, or as much of it as the batch needs, in 32-bit floats. A control's is added to its offset and kept in range. */
export const VALUES = 0;
export const VALUE_COUNT = 1;
export const FIRST_STEP = 2;
export const OFFSET = 3;
export const LOWEST = 4;
export const HIGHEST = 5;
export const CURVE_FIELDS = 6;

/** Stretches, breaths, lifts and plans of formants and of timbre all start with a run of output frames. */
export const START = 0;
export const END = 1;

/** A stretch, and a breath. */
export const NEXT = 2;
export const FROM = 3;
export const TO = 4;
export const BREATH_SPAN = 3;
export const GAINS_DB = 4;
export const LINK_FIELDS = 5;

/** A span. Its frames are as many as the batch needs. -1 is no frame of whisper. */
export const SPAN_EXCERPT = 0;
export const FRAMES = 1;
export const FRAMES_LENGTH = 2;
export const ORIGIN = 3;
export const TIMBRE_PLAN = 4;
export const FORMANT_PLAN = 5;
export const LIFT = 6;
export const WHISPERED_UNTIL = 7;
export const SPAN_FIELDS = 8;

export const LIFT_DB = 2;
export const EASING_FRAMES = 3;
export const LIFT_FIELDS = 4;

export const HEAD_FRAMES = 2;
export const TAIL_FRAMES = 3;
export const MOVED_FORMANTS = 3;
export const OWN_RATIOS = 4;
export const START_RATIOS = 7;
export const END_RATIOS = 10;
export const FORMANT_PLAN_FIELDS = 13;

export const CORE_START = 2;
export const CORE_END = 3;
export const OWN = 4;
export const BEFORE = 5;
export const AFTER = 6;
export const TIMBRE_PLAN_FIELDS = 7;

/** An anchor. Its model is three pitch curves, from soft to loud. */
export const USUAL_TIMBRE = 0;
export const OWN_TIMBRE = 1;
export const PULL = 2;
export const RECORDED_PITCH = 3;
export const MODEL = 4;
export const ANCHOR_FIELDS = 13;

export const TIMBRES = 0;
export const LOWEST_PITCH = 1;
export const SEMITONES = 2;
export const PITCH_CURVE_FIELDS = 3;

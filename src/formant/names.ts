export const ENGINES = ["epr", "formant"] as const;
export type EngineName = (typeof ENGINES)[number];

/** The last sings everything on the fixed /a/ of Saitou's experiments. */
export const FORMANT_VOICES = ["male", "female", "saitou"] as const;
export type FormantVoiceName = (typeof FORMANT_VOICES)[number];

// The part of the library that also runs in a browser. All that is exported here is promised for good.
export { type Sound, toSamples } from "./audio/sound.js";
export { toWav, type WavOptions } from "./audio/write-wav.js";
export type { MicroScore } from "./expression/micro-score.js";
export type { Style } from "./expression/style/style.js";
export { InputError } from "./input/errors.js";
export { openVoice } from "./render/epr-engine.js";
export { formantVoice } from "./render/formant-engine.js";
export { type RenderOptions, render, renderStems, type Stem, toMicroScore } from "./render/render.js";
export type { Voice } from "./render/voice.js";
export { type ReadScoreOptions, readScore } from "./score/read-score.js";
export type { Envelope, Note, Score, Track } from "./score/score.js";
export { type ScoreFormat, writeScore } from "./score/write-score.js";

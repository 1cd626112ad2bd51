// The part of the library that works with files. All that is exported here is promised for good.
export type { BuildSummary } from "../builder/summary.js";
export type { GuideOptions } from "../learning/guide/transcribe-guide.js";
export type { ToneRate } from "../learning/tone-rates.js";
export { loadSpeech, measureTones, transcribe } from "./files/labelled-sound.js";
export {
  loadDictionary,
  loadScore,
  loadSound,
  loadVoice,
  type SaveWavOptions,
  saveScore,
  saveWav,
} from "./files/load-save.js";
export { saveSound } from "./files/save-sound.js";
export { learnStyle, loadStyle } from "./files/styles.js";
export { type AlignOptions, alignRecordings } from "./voices/align.js";
export { type BuildVoiceOptions, buildVoice } from "./voices/build.js";

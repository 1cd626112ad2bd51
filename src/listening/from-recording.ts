// Stimuli that keep a real recording's spectrum and timing, and differ in F0.
import { contourOf, heldValue } from "../analysis/contour.js";
import type { Audio } from "../audio/read-audio.js";
import { atRate } from "../audio/resample.js";
import { type Sound, toSamples } from "../audio/sound.js";
import { HOP_SEC, RATE_HZ, toFrames } from "../dsp/frame-grid.js";
import { interpolate, median, range, valueAt } from "../dsp/numbers.js";
import { pitchToHz } from "../dsp/scales.js";
import { CURVE_STEP_SEC } from "../expression/micro-score.js";
import { perform } from "../expression/perform.js";
import { copyByFormants } from "../formant/copy.js";
import type { EngineName } from "../formant/names.js";
import { saitouStimulus } from "../formant/saitou-stimulus.js";
import { InputError } from "../input/errors.js";
import type { Note } from "../score/score.js";
import { modelRecording, withPitch } from "../synthesis/resynthesize.js";
import { type Preset, presetConditions } from "./presets.js";
import { removals } from "./removal.js";
import type { Stimulus } from "./stimuli.js";

export interface RecordingOptions {
  readonly fileName: string;
  readonly preset: Preset;
  /** `saitou` is the formant engine's fixed /a/. */
  readonly engine: EngineName | "saitou";
  readonly seed?: number;
  /** What the notes have been transposed by already. */
  readonly transpose?: number;
}

function checkNotes(
  sungPitch: Float64Array,
  notes: readonly Note[],
  { fileName, transpose = 0 }: RecordingOptions,
): void {
  const offsets = notes.map(
    ({ pitch, startSec, endSec }) => (heldValue(sungPitch, startSec, endSec) ?? Infinity) - pitch,
  );
  if (offsets.filter((offset) => Math.abs(offset) < 1).length >= 0.6 * notes.length) return;
  const shift = Math.round(median(offsets.map((offset) => Math.min(99, offset))));
  const advice =
    shift !== 0 && shift < 40
      ? `Try --transpose ${transpose + shift}.`
      : "The notes must have the recording's own timing.";
  throw new InputError(`${fileName}: it does not sing the score's notes. ${advice}`);
}

/** `notes` are timed as they are sung in the recording. */
export function stimuliFromRecording(audio: Audio, notes: readonly Note[], options: RecordingOptions): Stimulus[] {
  const { preset, engine, seed } = options;
  const model = modelRecording(audio);
  const sung = contourOf(model.parts).pitch;
  checkNotes(sung, notes, options);
  const voiced = range(0, sung.length).filter((t) => !Number.isNaN(sung[t]));
  const voicedPitch = voiced.map((t) => sung[t]);
  const real = sung.map((_, t) => interpolate(voiced, voicedPitch, t));
  const onVowel = notes.map((note) => ({ ...note, syllables: [{ onset: [], nucleus: "a", coda: [] }] }));
  const modelled = (preset === "removal" ? [] : presetConditions(preset)).map(
    ([name, choices]): [string, Float64Array] => {
      const { pitch } = perform(onVowel, { ...choices, seed }).micro;
      return [name, real.map((_, t) => valueAt(pitch, (t * HOP_SEC) / CURVE_STEP_SEC))];
    },
  );
  const soundOf = (pitch: Float64Array): Sound => {
    if (engine === "epr") return withPitch(model, pitch);
    if (engine === "formant") return copyByFormants(model.take, model.samples, pitch);
    const isVoiced = (sec: number): boolean => sung[toFrames(sec)] > 0;
    return saitouStimulus((sec) => pitchToHz(valueAt(pitch, sec / HOP_SEC)), isVoiced, model.samples.length / RATE_HZ);
  };
  const contours = preset === "removal" ? removals(real, notes) : [["NORMAL", real] as const, ...modelled];
  return contours.map(([name, pitch]) => ({ name, samples: toSamples(atRate(soundOf(pitch), RATE_HZ)) }));
}

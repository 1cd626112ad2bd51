import { splineSwing } from "../../dsp/pitch-spline.js";
import type { Random } from "../../dsp/random.js";
import type { Phrase } from "../phrases.js";
import type { PitchModel, Switches } from "./fluctuations.js";
import { addFineNoise, addJitter, addMicroProsody, applyBends, drawVibrato } from "./layers.js";
import { addScoops, drawSaitouMelody, drawSplineMelody } from "./melody.js";
import { placeGestures } from "./place-gestures.js";
import { arrivalSec, type SaitouParameters } from "./saitou.js";
import { addTones, type ToneOptions } from "./tones.js";

export interface PitchSettings {
  readonly model: PitchModel;
  readonly on: Switches;
  readonly tones?: ToneOptions;
  readonly saitou: SaitouParameters;
  /** The voice's own, which may be empty. */
  readonly jitter: Float32Array;
  readonly random: Random;
}

const sine = (turns: number): number => Math.sin(2 * Math.PI * turns);

/** F0 as MIDI note numbers, and the vibrato in it, which level and brightness follow. Each phrase starts afresh. */
export function pitchCurve(
  phrases: readonly Phrase[],
  steps: number,
  settings: PitchSettings,
): { pitch: Float32Array; vibrato: Float32Array } {
  const { model, on, tones, saitou, jitter, random } = settings;
  const [pitch, vibrato] = [new Float32Array(steps), new Float32Array(steps)];
  const earlySec = model === "saitou" ? arrivalSec(saitou, on) : 0;
  for (const phrase of phrases) {
    const gestures = placeGestures(phrase);
    if (model === "saitou") drawSaitouMelody(pitch, phrase, gestures, { on, parameters: saitou, earlySec });
    else drawSplineMelody(pitch, phrase, gestures, on);
    addScoops(pitch, phrase, gestures, on);
    if (tones) addTones(pitch, phrase, tones);
    if (on.vibrato) drawVibrato(vibrato, phrase, model === "saitou" ? sine : splineSwing);
    if (on.fine && model === "spline") addMicroProsody(pitch, phrase);
  }
  for (let i = 0; i < steps; i++) pitch[i] += vibrato[i];
  if (on.fine && model === "spline" && jitter.length > 0) addJitter(pitch, jitter, random);
  else if (on.fine) addFineNoise(pitch, random);
  for (const phrase of phrases) applyBends(pitch, phrase);
  return { pitch, vibrato };
}

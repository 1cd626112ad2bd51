import { smoothed } from "../dsp/windows.js";
import { QUALITY_NAMES } from "../epr/voice-quality.js";
import { envelopeReader } from "../score/controls.js";
import type { MicroScore } from "./micro-score.js";
import { eachNoteStep, type Phrase } from "./phrases.js";

const SMOOTHING_STEPS = 6;

/** A curve for each voice control that any note sets. */
export function qualityCurves(phrases: readonly Phrase[], steps: number): MicroScore["quality"] {
  const used = QUALITY_NAMES.filter((name) =>
    phrases.some(({ notes }) => notes.some((note) => note[name] !== undefined)),
  );
  return Object.fromEntries(
    used.map((name) => {
      const curve = new Float32Array(steps);
      for (const phrase of phrases) {
        eachNoteStep(phrase, (note) => {
          const valueAt = envelopeReader(note[name] ?? 0);
          return (step, position) => {
            curve[step] = valueAt(position);
          };
        });
        curve.set(smoothed(curve.subarray(phrase.start, phrase.end), SMOOTHING_STEPS), phrase.start);
      }
      return [name, curve];
    }),
  );
}

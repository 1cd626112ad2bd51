import { RATE_HZ } from "../dsp/frame-grid.js";
import { NO_TEMPLATES, type Templates } from "../epr/gestures.js";
import { FORMANT_VOICES, type FormantVoiceName } from "../formant/names.js";
import { STIMULUS_RATE_HZ } from "../formant/saitou-stimulus.js";
import { FORMANT_SINGERS, singByFormants, singOnA } from "../formant/sing.js";
import { checkChoice } from "../input/errors.js";
import { LANGUAGES } from "../phonetics/inventory.js";
import { STARTER_NAMES, starterFor } from "./casting.js";
import type { Engine } from "./engine.js";
import { passagesOf } from "./passages.js";
import { engineOf, type Voice, voiceWith } from "./voice.js";

function formantEngine(name: FormantVoiceName, templates: Templates): Engine {
  return {
    rateHz: name === "saitou" ? STIMULUS_RATE_HZ : RATE_HZ,
    templates,
    passagesOf,
    shortcomings: () => [],
    sing: ({ micro, quality, seed }) =>
      name === "saitou" ? singOnA(micro) : singByFormants(micro, quality, seed, FORMANT_SINGERS[name]),
  };
}

/**
 * A voice that is sung by the formant engine, and needs no recordings. With `performingLike`, a score becomes the same
 * MicroScore as for that voice, so that only the sound differs.
 */
export function formantVoice(name: FormantVoiceName = "female", performingLike?: Voice): Voice {
  checkChoice("the formant voice", name, FORMANT_VOICES);
  const { range } = FORMANT_SINGERS[name];
  const languages = performingLike?.languages ?? LANGUAGES;
  return voiceWith(
    { name: `formant-${name}`, credit: "", terms: "", languages, range, colours: [], phonemes: [] },
    formantEngine(name, performingLike ? engineOf(performingLike).templates : NO_TEMPLATES),
  );
}

/** The formant voice that takes the place of a recorded one, of which a starter voice's name alone is enough. */
export function formantVoiceFor(name: string | undefined, recorded: Voice | undefined): FormantVoiceName {
  const like = STARTER_NAMES.find((starter) => starter === name) ?? starterFor([recorded?.range.lowestPitch ?? 0]);
  return like === "starter-low" ? "male" : "female";
}

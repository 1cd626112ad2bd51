import type { Sound } from "../audio/sound.js";
import type { Voice } from "../bank/voice.js";
import { VOWEL_LEVEL_DB } from "../builder/levels.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { firstIndexAbove, valueAt } from "../dsp/numbers.js";
import { dbToAmplitude, pitchToHz } from "../dsp/scales.js";
import { NO_TEMPLATES } from "../epr/gestures.js";
import { firstFormantRatio, formantRatio, type VoiceQuality } from "../epr/voice-quality.js";
import { CURVE_STEP_SEC, type MicroScore, qualityAt } from "../expression/micro-score.js";
import { checkChoice } from "../input/errors.js";
import { LANGUAGES, SILENCE } from "../phonetics/inventory.js";
import { STARTER_NAMES, starterFor } from "../synthesis/casting.js";
import { OTHER_ENGINES, templatesOf } from "../synthesis/sing.js";
import { type KlattFrame, klattSound } from "./klatt.js";
import { FORMANT_VOICES, type FormantVoiceName } from "./names.js";
import { STIMULUS_RATE_HZ, saitouStimulus } from "./saitou-stimulus.js";
import { NASALITY } from "./targets.js";
import { sourceTrack, tractTrack } from "./tracks.js";

const SINGERS = {
  male: { scale: 1, softness: 0.2, range: { lowestPitch: 40, highestPitch: 67 } },
  female: { scale: 1.15, softness: 0.35, range: { lowestPitch: 55, highestPitch: 81 } },
  saitou: { scale: 1, softness: 0, range: { lowestPitch: 40, highestPitch: 81 } },
};
/** Klatt's fourth and fifth formants, and their bandwidths. */
export const UPPER_FORMANTS = { hz: [3300, 3750], bandwidthsHz: [250, 200] };

function sung(
  micro: MicroScore,
  overall: VoiceQuality,
  seed: number,
  { scale, softness }: (typeof SINGERS)["male"],
): Sound {
  const [tracts, sources] = [tractTrack(micro), sourceTrack(micro)];
  const frameAt = (sec: number): KlattFrame => {
    const step = sec / CURVE_STEP_SEC;
    const [tract, [voicing, aspiration, frication, ...parallel]] = [tracts.at(sec), sources.at(sec)];
    const [quality, levelDb, f0Hz] = [
      qualityAt(micro, step, overall),
      valueAt(micro.levelDb, step),
      pitchToHz(valueAt(micro.pitch, step)),
    ];
    const level = dbToAmplitude(VOWEL_LEVEL_DB + levelDb);
    const formantsHz = [...tract.slice(0, 3), ...UPPER_FORMANTS.hz].map((hz) => hz * scale * formantRatio(quality));
    // Singers open the jaw to keep the first formant above the pitch.
    formantsHz[0] = Math.max(formantsHz[0] * firstFormantRatio(quality), 1.05 * f0Hz);
    formantsHz[1] = Math.max(formantsHz[1], formantsHz[0] + 150);
    const breath = quality.whisper + Math.max(0, 0.25 * quality.breathiness) + 0.1 * quality.hoarseness;
    return {
      f0Hz,
      formantsHz,
      // Harmonics that lie far apart would otherwise hit or miss a narrow formant.
      bandwidthsHz: [...tract.slice(3, NASALITY), ...UPPER_FORMANTS.bandwidthsHz].map((hz) => hz + 0.12 * f0Hz),
      nasality: tract[NASALITY],
      voicing: level * voicing * (1 - quality.whisper),
      aspiration:
        level *
        (aspiration * (voicing > 0 ? dbToAmplitude(10 * Math.min(0, quality.breathiness)) : 1) + voicing * breath),
      frication: level * frication,
      parallel,
      softness: softness - 0.5 * quality.brightness - levelDb / 40,
      roughness: quality.hoarseness,
    };
  };
  return klattSound(frameAt, {
    lengthSamples: Math.round(micro.durationSec * RATE_HZ),
    scale: scale * formantRatio(overall),
    seed,
  });
}

function onA({ pitch, phonemes, durationSec }: MicroScore): Sound {
  const endsSec = phonemes.map(({ endSec }) => endSec);
  const sounds = (sec: number): boolean => (phonemes[firstIndexAbove(endsSec, sec)]?.symbol ?? SILENCE) !== SILENCE;
  return saitouStimulus((sec) => pitchToHz(valueAt(pitch, sec / CURVE_STEP_SEC)), sounds, durationSec);
}

/**
 * A voice that is sung by the formant engine, and needs no recordings. With `performingLike`, a score becomes the same
 * MicroScore as for that voice, so that only the sound differs.
 */
export function formantVoice(name: FormantVoiceName = "female", performingLike?: Voice): Voice {
  checkChoice("the formant voice", name, FORMANT_VOICES);
  const singer = SINGERS[name];
  const languages = performingLike?.languages ?? LANGUAGES;
  const voice = {
    name: `formant-${name}`,
    credit: "",
    terms: "",
    languages,
    range: singer.range,
    colours: [],
    phonemes: [],
  };
  OTHER_ENGINES.set(voice, {
    templates: performingLike ? templatesOf(performingLike) : NO_TEMPLATES,
    rateHz: name === "saitou" ? STIMULUS_RATE_HZ : RATE_HZ,
    sing: (micro, quality, seed) => (name === "saitou" ? onA(micro) : sung(micro, quality, seed, singer)),
  });
  return voice;
}

/** The formant voice that takes the place of a recorded one, of which a starter voice's name alone is enough. */
export function formantVoiceFor(name: string | undefined, recorded: Voice | undefined): FormantVoiceName {
  const like = STARTER_NAMES.find((starter) => starter === name) ?? starterFor([recorded?.range.lowestPitch ?? 0]);
  return like === "starter-low" ? "male" : "female";
}

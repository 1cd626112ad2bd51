// From a MicroScore to the parameters of the formant synthesizer, and so to sound.
import type { Sound } from "../audio/sound.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { firstIndexAbove, valueAt } from "../dsp/numbers.js";
import { dbToAmplitude, pitchToHz } from "../dsp/scales.js";
import { VOWEL_LEVEL_DB } from "../epr/levels.js";
import { firstFormantRatio, formantRatio, type VoiceQuality } from "../epr/voice-quality.js";
import { CURVE_STEP_SEC, type MicroScore, qualityAt } from "../expression/micro-score.js";
import { SILENCE } from "../phonetics/inventory.js";
import { type KlattFrame, klattSound } from "./klatt.js";
import { saitouStimulus } from "./saitou-stimulus.js";
import { NASALITY } from "./targets.js";
import { sourceTrajectory, tractTrajectory } from "./tracks.js";

export const FORMANT_SINGERS = {
  male: { scale: 1, softness: 0.2, range: { lowestPitch: 40, highestPitch: 67 } },
  female: { scale: 1.15, softness: 0.35, range: { lowestPitch: 55, highestPitch: 81 } },
  saitou: { scale: 1, softness: 0, range: { lowestPitch: 40, highestPitch: 81 } },
};
/** Klatt's fourth and fifth formants, and their bandwidths. */
export const UPPER_FORMANTS = { hz: [3300, 3750], bandwidthsHz: [250, 200] };

export function singByFormants(
  micro: MicroScore,
  overall: VoiceQuality,
  seed: number,
  { scale, softness }: (typeof FORMANT_SINGERS)["male"],
): Sound {
  const [tracts, sources] = [tractTrajectory(micro), sourceTrajectory(micro)];
  const frameAt = (sec: number): KlattFrame => {
    const step = sec / CURVE_STEP_SEC;
    const tract = tracts.at(sec);
    const source = sources.at(sec);
    const { 0: voicing, 1: aspiration, 2: frication } = source;
    const quality = qualityAt(micro, step, overall);
    const levelDb = valueAt(micro.levelDb, step);
    const f0Hz = pitchToHz(valueAt(micro.pitch, step));
    const level = dbToAmplitude(VOWEL_LEVEL_DB + levelDb);
    const formantsHz = tract
      .slice(0, 3)
      .concat(UPPER_FORMANTS.hz)
      .map((hz) => hz * scale * formantRatio(quality));
    // Singers open the jaw to keep the first formant above the pitch.
    formantsHz[0] = Math.max(formantsHz[0] * firstFormantRatio(quality), 1.05 * f0Hz);
    formantsHz[1] = Math.max(formantsHz[1], formantsHz[0] + 150);
    const breath = quality.whisper + Math.max(0, 0.25 * quality.breathiness) + 0.1 * quality.hoarseness;
    return {
      f0Hz,
      formantsHz,
      // Harmonics that lie far apart would otherwise hit or miss a narrow formant.
      bandwidthsHz: tract
        .slice(3, NASALITY)
        .concat(UPPER_FORMANTS.bandwidthsHz)
        .map((hz) => hz + 0.12 * f0Hz),
      nasality: tract[NASALITY],
      voicing: level * voicing * (1 - quality.whisper),
      aspiration:
        level *
        (aspiration * (voicing > 0 ? dbToAmplitude(10 * Math.min(0, quality.breathiness)) : 1) + voicing * breath),
      frication: level * frication,
      parallel: source.slice(3),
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

/** The performance's pitch alone, on the fixed /a/ of Saitou's experiments. */
export function singOnA({ pitch, phonemes, durationSec }: MicroScore): Sound {
  const endsSec = phonemes.map(({ endSec }) => endSec);
  const sounds = (sec: number): boolean => (phonemes[firstIndexAbove(endsSec, sec)]?.symbol ?? SILENCE) !== SILENCE;
  return saitouStimulus((sec) => pitchToHz(valueAt(pitch, sec / CURVE_STEP_SEC)), sounds, durationSec);
}

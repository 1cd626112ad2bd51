import { clamp } from "../dsp/numbers.js";
import type { VoiceQuality } from "../epr/voice-quality.js";

export interface Flags {
  readonly quality: VoiceQuality;
  readonly detuneCents: number;
  /** How far the peak is brought to half of full scale, from 0 to 1. */
  readonly normalising: number;
  /** What is done with a vowel that is too short. */
  readonly hold: "natural" | "stretch" | "loop";
  readonly analysesAfresh: boolean;
}

/** Other resamplers' names of two letters are matched too, so that their second letter is not taken for one of ours. */
const FLAG = /([MH][A-Za-z]|gw|[fv][a-z](?=[-+\d])|[A-Za-z])([-+]?\d+(?:\.\d+)?)?/g;

/** Of two flags with one name the first counts, which is the note's and not the project's. */
export function readFlags(text: string): Flags {
  const given = new Map([...text.matchAll(FLAG)].map(([, name, value]) => [name, value] as const).reverse());
  const share = (name: string, lowest = 0, usual = 0): number =>
    clamp(Number(given.get(name) ?? usual) / 100, lowest, 1);
  // OpenUtau sends B0 for an untouched note and UTAU B50, so only what lies above both adds breath.
  const breath = 2 * Math.max(0, share("B") - 0.5);
  return {
    quality: {
      // A hundred steps are an octave, as in OpenUtau's own resampler, and our control's 1 is a quarter of one.
      gender: -4 * share("g", -1) + 0,
      opening: share("Mo", -1),
      brightness: clamp(share("Mt", -1) - share("H"), -1, 1),
      breathiness: clamp(share("Mb", -1) + breath, -1, 1),
      hoarseness: Math.max(share("MG"), share("gw"), share("MC")),
      whisper: 1 - share("Mv", 0, 100),
    },
    detuneCents: clamp(Number(given.get("t") ?? 0), -4800, 4800),
    normalising: share("P", 0, 86),
    hold: given.has("Me") || given.has("He") ? "loop" : given.has("e") ? "stretch" : "natural",
    analysesAfresh: given.has("G"),
  };
}

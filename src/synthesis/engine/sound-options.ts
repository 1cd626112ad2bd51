import type { PhaseModel } from "../../epr/morph.js";
import { QUALITY_RANGES, qualityFrom, type VoiceQuality } from "../../epr/voice-quality.js";
import { checkChoice, checkRange } from "../../input/errors.js";

export const EXCITATIONS = ["harmonics", "pulses"] as const;

export const PHASE_MODELS: readonly PhaseModel[] = ["recorded", "resonances"];

export interface SynthesisChoices {
  /** Make voiced sound from sinusoids, the default, or from a train of impulses. */
  readonly excitation?: (typeof EXCITATIONS)[number];
  /** Take the harmonics' phases from the recording, the default, or shift them by π at each resonance. */
  readonly phaseModel?: PhaseModel;
}

export function checkSynthesisChoices({ excitation, phaseModel }: SynthesisChoices): SynthesisChoices {
  checkChoice("excitation", excitation, EXCITATIONS);
  checkChoice("phaseModel", phaseModel, PHASE_MODELS);
  return { excitation, phaseModel };
}

export function checkQuality(options: Partial<VoiceQuality>): VoiceQuality {
  return qualityFrom((name) => checkRange(name, options[name] ?? 0, QUALITY_RANGES[name][0], QUALITY_RANGES[name][1]));
}

export const OUTPUT_RATES_HZ = [44100, 48000] as const;

import type { Sound } from "../audio/write-wav.js";
import { bankOf, type Voice } from "../bank/voice.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { seededRandom } from "../dsp/random.js";
import type { MicroScore } from "../expression/micro-score.js";
import { type PerformanceOptions, perform, placedNotes } from "../expression/perform.js";
import { checkRange, someOf } from "../input/errors.js";
import type { Score } from "../score/score.js";
import { synthesize } from "./engine.js";
import { planFrames } from "./frame-plans.js";
import { formantRatioFor } from "./gender.js";
import { layOut } from "./layout.js";
import { toTargets } from "./targets.js";
import { chooseUnits, missingArticulations } from "./unit-choice.js";

export interface RenderOptions extends PerformanceOptions {
  /** From -1, a larger singer, to 1, a smaller one. */
  readonly gender?: number;
  /** Told once what the voice lacks and stands in for. The score is sung whole, so this is no warning. */
  readonly onNotice?: (message: string) => void;
}

/** Sings a performance. Units are chosen now; the sound is made as it is read. */
export function renderMicroScore(micro: MicroScore, voice: Voice, options: RenderOptions): Sound {
  const { seed = 0, onNotice } = options;
  const formantRatio = formantRatioFor(checkRange("gender", options.gender ?? 0, -1, 1));
  const bank = bankOf(voice);
  const { targets, standIns } = toTargets(micro, bank.units().phonemes);
  const units = chooseUnits(bank.units(), targets);
  const missing = missingArticulations(units);
  if (standIns.length > 0) onNotice?.(`${voice.name} sings ${someOf(standIns)}.`);
  if (missing.length > 0) onNotice?.(`${voice.name} has no recording of ${someOf(missing)}; similar sounds stand in.`);
  const lengthSamples = Math.round(micro.durationSec * RATE_HZ);
  return {
    rateHz: RATE_HZ,
    lengthSamples,
    blocks() {
      const plans = planFrames(layOut(bank, units, seededRandom(seed, 3)), micro, formantRatio);
      return synthesize(plans, { excitation: bank.index.excitation, seed, lengthSamples });
    },
  };
}

/** Sings a score with a voice, at 44.1 kHz. The same score, voice and options give the same samples. */
export async function render(score: Score, voice: Voice, options: RenderOptions = {}): Promise<Sound> {
  return renderMicroScore(perform(await placedNotes(score, options, voice.languages[0]), options), voice, options);
}

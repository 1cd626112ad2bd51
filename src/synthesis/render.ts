import type { Sound } from "../audio/write-wav.js";
import { bankOf, type Voice } from "../bank/voice.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { seededRandom } from "../dsp/random.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import type { MicroScore } from "../expression/micro-score.js";
import { type PerformanceOptions, perform, placedNotes } from "../expression/perform.js";
import { someOf } from "../input/errors.js";
import type { Score } from "../score/score.js";
import { synthesize } from "./engine.js";
import { planFrames } from "./frame-plans.js";
import { layOut } from "./layout.js";
import { checkEngineChoices, checkQuality, type EngineChoices } from "./sound-options.js";
import { toTargets } from "./targets.js";
import { chooseUnits, missingArticulations } from "./unit-choice.js";

/** The voice controls are added to the score's own. docs/controls.md has their ranges. */
export interface RenderOptions extends PerformanceOptions, Partial<VoiceQuality>, EngineChoices {
  /** The voice's special set to sing in, where the score names none. */
  readonly colour?: string;
  /** Told once what the voice lacks and stands in for. The score is sung whole, so this is no warning. */
  readonly onNotice?: (message: string) => void;
}

/** Sings a performance. Units are chosen now; the sound is made as it is read. */
export function renderMicroScore(micro: MicroScore, voice: Voice, options: RenderOptions): Sound {
  const { seed = 0, onNotice } = options;
  const [quality, choices] = [checkQuality(options), checkEngineChoices(options)];
  const bank = bankOf(voice);
  const { targets, standIns } = toTargets(micro, bank, options.colour);
  const units = chooseUnits(bank, targets);
  const missing = missingArticulations(units);
  if (standIns.length > 0) onNotice?.(`${voice.name} sings ${someOf(standIns)}.`);
  if (missing.length > 0) onNotice?.(`${voice.name} has no recording of ${someOf(missing)}; similar sounds stand in.`);
  const lengthSamples = Math.round(micro.durationSec * RATE_HZ);
  return {
    rateHz: RATE_HZ,
    lengthSamples,
    blocks() {
      const plans = planFrames(layOut(bank, units, seededRandom(seed, 3)), micro, quality);
      return synthesize(plans, { ...choices, residual: bank.index.excitation, seed, lengthSamples });
    },
  };
}

/** Sings a score with a voice, at 44.1 kHz. The same score, voice and options give the same samples. */
export async function render(score: Score, voice: Voice, options: RenderOptions = {}): Promise<Sound> {
  return renderMicroScore(perform(await placedNotes(score, options, voice.languages[0]), options), voice, options);
}

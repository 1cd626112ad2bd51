// From selected units to sound.
import type { Sound } from "../audio/sound.js";
import type { Bank } from "../bank/bank.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { STREAM, seededRandom } from "../dsp/random.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import type { MicroScore } from "../expression/micro-score.js";
import type { FramePlan } from "./engine/frame-plan.js";
import type { SynthesisChoices } from "./engine/sound-options.js";
import { synthesize } from "./engine/synthesize.js";
import { withBreaths } from "./units/breaths.js";
import { planFrames } from "./units/frame-plans.js";
import { layOut } from "./units/layout.js";
import type { Delivery } from "./units/targets.js";
import type { SelectedUnit } from "./units/unit-selection.js";

export interface SoundSettings extends Delivery {
  readonly seed: number;
  /** Added to the performance's own voice quality. */
  readonly quality: VoiceQuality;
  readonly choices: SynthesisChoices;
}

/** `select` is called, and the sound is made, as the sound is read. */
export function singUnits(
  bank: Bank,
  micro: MicroScore,
  select: () => readonly SelectedUnit[],
  { seed, quality, choices }: SoundSettings,
): Sound {
  const plans = (): Iterable<FramePlan> => {
    const spans = layOut(bank, select(), seededRandom(seed, STREAM.heldCores));
    return withBreaths(planFrames(spans, micro, quality), micro.breaths, bank, seededRandom(seed, STREAM.breaths));
  };
  const lengthSamples = Math.round(micro.durationSec * RATE_HZ);
  return synthesize(plans, { ...choices, residual: bank.index.excitation, seed, lengthSamples, stored: true });
}

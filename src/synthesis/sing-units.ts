// From selected units to sound.
import type { Bank } from "../bank/bank.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { STREAM, seededRandom } from "../dsp/random.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import type { MicroScore } from "../expression/micro-score.js";
import type { FrameWriter } from "./engine/batch.js";
import type { SynthesisChoices } from "./engine/sound-options.js";
import type { Plans, SynthesisOptions } from "./engine/synthesize.js";
import { layOutBreaths } from "./units/breaths.js";
import { type LaidOut, planFrames, stretchesOf } from "./units/frame-plans.js";
import { layOut } from "./units/layout.js";
import { spanWriter } from "./units/span-writer.js";
import type { Delivery } from "./units/targets.js";
import type { SelectedUnit } from "./units/unit-selection.js";

export interface SoundSettings extends Delivery {
  readonly seed: number;
  /** Added to the performance's own voice quality. */
  readonly quality: VoiceQuality;
  readonly choices: SynthesisChoices;
}

/** `select` is called, and the sound is made, as the sound is read. */
export function unitSynthesis(
  bank: Bank,
  micro: MicroScore,
  select: () => readonly SelectedUnit[],
  { seed, quality, choices }: SoundSettings,
): [Plans, SynthesisOptions] {
  const laidOut = (): LaidOut => ({
    stretches: stretchesOf(layOut(bank, select(), seededRandom(seed, STREAM.heldCores))),
    breaths: layOutBreaths(micro.breaths, bank, seededRandom(seed, STREAM.breaths)),
    micro,
    overall: quality,
  });
  const lengthSamples = Math.round(micro.durationSec * RATE_HZ);
  const frameWriter = (): FrameWriter => spanWriter(laidOut());
  return [
    () => planFrames(laidOut()),
    { ...choices, residual: bank.index.excitation, seed, lengthSamples, stored: true, frameWriter },
  ];
}

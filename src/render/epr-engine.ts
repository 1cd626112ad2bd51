// Concatenative synthesis from a voice file, through the EpR model.
import { Bank } from "../bank/bank.js";
import { describeBank } from "../bank/description.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { memorySource } from "../input/bytes.js";
import { someOf } from "../input/errors.js";
import { type Plans, type SynthesisOptions, synthesize } from "../synthesis/engine/synthesize.js";
import { unitSynthesis } from "../synthesis/sing-units.js";
import { missingArticulations } from "../synthesis/units/candidates.js";
import { toTargets } from "../synthesis/units/targets.js";
import { selectUnits } from "../synthesis/units/unit-selection.js";
import type { Engine, PassageJob } from "./engine.js";
import { passagesOf } from "./passages.js";
import { type Voice, voiceWith } from "./voice.js";

export function standInNotices(standIns: readonly string[]): string[] {
  return standIns.length > 0 ? [`sings ${someOf(standIns)}.`] : [];
}

export function passageSynthesis(bank: Bank, job: PassageJob): [Plans, SynthesisOptions] {
  return unitSynthesis(bank, job.micro, () => selectUnits(bank, toTargets(job.micro, bank, job).targets), job);
}

export function eprEngine(bank: Bank): Engine {
  return {
    rateHz: RATE_HZ,
    templates: bank.index.templates,
    bank,
    passagesOf,
    shortcomings(micro, delivery) {
      const { targets, standIns } = toTargets(micro, bank, delivery);
      const missing = missingArticulations(bank, targets);
      const borrowed = missing.length > 0 ? [`has no recording of ${someOf(missing)}; similar sounds stand in.`] : [];
      return [...standInNotices(standIns), ...borrowed];
    },
    sing: (job) => synthesize(...passageSynthesis(bank, job)),
  };
}

/** Opens the bytes of a `.voice` file. `fileName` is used in messages. */
export function openVoice(bytes: Uint8Array, { fileName = "voice" }: { readonly fileName?: string } = {}): Voice {
  const bank = new Bank(memorySource(bytes, fileName));
  return voiceWith(describeBank(bank), eprEngine(bank));
}

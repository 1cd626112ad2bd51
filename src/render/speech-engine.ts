// Speech to singing: the bank is one recording of the lyrics, spoken, and each phoneme is sung from its own place in it.
import type { Bank } from "../bank/bank.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { synthesize } from "../synthesis/engine/synthesize.js";
import { unitSynthesis } from "../synthesis/sing-units.js";
import { asSpoken } from "../synthesis/units/spoken-units.js";
import { toTargets } from "../synthesis/units/targets.js";
import { type SelectedUnit, selectUnits } from "../synthesis/units/unit-selection.js";
import type { Engine } from "./engine.js";
import { standInNotices } from "./epr-engine.js";

export function speechEngine(bank: Bank): Engine {
  return {
    rateHz: RATE_HZ,
    templates: bank.index.templates,
    bank,
    // The speech is matched to the song as a whole.
    passagesOf: (micro, seed) => [{ startSec: 0, micro, seed }],
    shortcomings: (micro, { colour }) => standInNotices(toTargets(micro, bank, { colour, accent: true }).standIns),
    sing(job) {
      const select = (): SelectedUnit[] =>
        asSpoken(bank, selectUnits(bank, toTargets(job.micro, bank, { colour: job.colour, accent: true }).targets));
      return synthesize(...unitSynthesis(bank, job.micro, select, job));
    },
  };
}

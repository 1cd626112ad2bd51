// The experiments of Saitou et al. 2005, and of Saitou's 2002 thesis.
import type { PerformanceOptions } from "../expression/options.js";
import { SAITOU_PRESETS } from "../expression/pitch/saitou.js";

export const PRESETS = ["syn", "portamento", "removal"] as const;
export type Preset = (typeof PRESETS)[number];

const THESIS = SAITOU_PRESETS["2002"];
/** The thesis only draws its steeper portamento. This one takes half the time. */
const STEEPER = { ...THESIS, overshoot: { ...THESIS.overshoot, omegaPerMs: 2 * THESIS.overshoot.omegaPerMs } };

const CONDITIONS: Readonly<Record<Exclude<Preset, "removal">, Readonly<Record<string, PerformanceOptions>>>> = {
  syn: {
    "SYN-BASE": { fluctuations: [] },
    "SYN-OS": { fluctuations: ["overshoot"] },
    "SYN-PRE": { fluctuations: ["preparation"] },
    "SYN-VB": { fluctuations: ["vibrato", "fine"] },
    "SYN-ALL": { fluctuations: ["overshoot", "preparation", "vibrato", "fine"] },
  },
  portamento: {
    BASE: { fluctuations: [] },
    OUS: { fluctuations: ["projection"], saitouPreset: "2002" },
    POL1: { fluctuations: ["portamento"], saitouPreset: "2002" },
    POL2: { fluctuations: ["portamento"], saitouPreset: STEEPER },
    "POL-OUS": { fluctuations: ["overshoot"], saitouPreset: "2002" },
  },
};

/** The level is even and there are no tones, so that the conditions differ in these parts of F0 alone. */
export function presetConditions(preset: Exclude<Preset, "removal">): [string, PerformanceOptions][] {
  return Object.entries(CONDITIONS[preset]).map(([name, options]) => [
    name,
    { ...options, pitchModel: "saitou", plain: true, tones: false },
  ]);
}

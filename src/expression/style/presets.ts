import type { Gestures } from "../../epr/gestures.js";
import type { STYLE_NAMES } from "../../score/controls.js";
import type { RuleAmounts } from "../../score/rule-amounts.js";
import { DEFAULT_TEMPLATES } from "../default-templates.js";
import type { Style } from "./style.js";

type Changes = { readonly [Name in keyof Gestures]: Partial<Gestures[Name]> };

function preset(name: (typeof STYLE_NAMES)[number], changes: Changes, rules: Partial<RuleAmounts>): Style {
  const { attack, release, transition, vibrato } = DEFAULT_TEMPLATES;
  return {
    name,
    rules,
    consonants: {},
    gestures: {
      attack: { templates: [{ ...attack.normal, ...changes.attack }] },
      release: { templates: [{ ...release.normal, ...changes.release }] },
      transition: { templates: [{ ...transition.legato, ...changes.transition }] },
      vibrato: { templates: [{ ...vibrato.normal, ...changes.vibrato }] },
    },
  };
}

const PRESETS = [
  // Scoops into phrases, quick transitions, and a vibrato that comes late.
  preset(
    "pop",
    {
      attack: { depthCents: -120, lengthSec: 0.13 },
      release: { depthCents: -80, lengthSec: 0.12 },
      transition: { leftSec: 0.07, rightSec: 0.09, preparationShare: 0.06, overshootShare: 0.12 },
      vibrato: { depthCents: 32, rateHz: 5.6, delaySec: 0.4, attackSec: 0.3 },
    },
    {},
  ),
  // The mean vibrato of classical singers, 6 Hz and 71 cents (Prame), from the start of each note.
  preset(
    "classical",
    {
      attack: { depthCents: -20, fadeSec: 0.1 },
      release: { depthCents: 0, fadeSec: 0.2 },
      transition: { leftSec: 0.1, rightSec: 0.11 },
      vibrato: { depthCents: 71, rateHz: 6, delaySec: 0.05, attackSec: 0.2 },
    },
    { clynes: 1.3, phraseArch: 1.5 },
  ),
  // Straight and even, so that several singers blend.
  preset(
    "choir",
    {
      attack: { depthCents: 0, fadeSec: 0.12 },
      release: { depthCents: 0, fadeSec: 0.22 },
      transition: { leftSec: 0.07, rightSec: 0.07, preparationShare: 0.02, overshootShare: 0.03 },
      vibrato: { depthCents: 12, rateHz: 5.2, delaySec: 0.4, attackSec: 0.5 },
    },
    { clynes: 0.6, highSharp: 0, highLoud: 0.5 },
  ),
];

export const PRESET_NAMES = PRESETS.map(({ name }) => name);

export function findPreset(name: string): Style | undefined {
  return PRESETS.find((style) => style.name === name);
}

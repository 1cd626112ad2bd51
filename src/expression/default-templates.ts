import type { AttackType, Edge, ReleaseType, Transition, Vibrato, VibratoType } from "../epr/gestures.js";
import { SAITOU_PRESETS } from "./pitch/saitou.js";

const VIBRATO: Vibrato = {
  rateHz: SAITOU_PRESETS["2005"].vibratoRateHz,
  depthCents: 35,
  delaySec: 0.25,
  startTurns: 0,
  attackSec: 0.3,
  releaseSec: 0.08,
  gainDbPerSemitone: 2,
  slopeDbPerSemitone: 1.5,
};

/** After the professional singer of Saitou and Goto 2009. */
const LEGATO: Transition = {
  leftSec: 0.12,
  rightSec: 0.12,
  preparationCents: 0,
  overshootCents: 0,
  preparationShare: 0.1,
  overshootShare: 0.11,
};

/** The gestures of a voice that has none of its own. */
export const DEFAULT_TEMPLATES: {
  readonly attack: Readonly<Record<AttackType, Edge>>;
  readonly release: Readonly<Record<ReleaseType, Edge>>;
  readonly transition: Readonly<Record<"legato" | "portamento", Transition>>;
  readonly vibrato: Readonly<Record<VibratoType, Vibrato>>;
} = {
  attack: {
    normal: { depthCents: -40, lengthSec: 0.08, fadeSec: 0.07 },
    sharp: { depthCents: 0, lengthSec: 0.03, fadeSec: 0.015 },
    soft: { depthCents: -150, lengthSec: 0.22, fadeSec: 0.25 },
    high: { depthCents: 150, lengthSec: 0.14, fadeSec: 0.06 },
  },
  release: {
    normal: { depthCents: -30, lengthSec: 0.08, fadeSec: 0.15 },
    soft: { depthCents: -100, lengthSec: 0.25, fadeSec: 0.4 },
    high: { depthCents: 200, lengthSec: 0.12, fadeSec: 0.1 },
  },
  transition: {
    legato: LEGATO,
    portamento: { ...LEGATO, leftSec: 0.22, rightSec: 0.22, preparationShare: 0, overshootShare: 0 },
  },
  vibrato: {
    normal: VIBRATO,
    none: { ...VIBRATO, depthCents: 0 },
    narrow: { ...VIBRATO, depthCents: 18 },
    wide: { ...VIBRATO, depthCents: 75 },
    fast: { ...VIBRATO, rateHz: 7 },
    slow: { ...VIBRATO, rateHz: 4.5 },
  },
};

import { checkChoice, checkRange, type Warn } from "../input/errors.js";
import type { Dictionary } from "../phonetics/dictionary.js";
import type { LyricLanguage } from "../phonetics/inventory.js";
import type { RuleAmounts } from "../score/rule-amounts.js";
import {
  FLUCTUATIONS,
  type Fluctuation,
  PITCH_MODELS,
  type PitchModel,
  type Switches,
  switchesFor,
} from "./pitch/fluctuations.js";
import { SAITOU_PRESETS, type SaitouParameters } from "./pitch/saitou.js";
import { checkTones, type ToneOptions } from "./pitch/tones.js";
import { ruleAmounts } from "./rules.js";
import { findPreset, PRESET_NAMES } from "./style/presets.js";
import { STYLE_MODES, type Style, type StyleMode } from "./style/style.js";

export interface PerformanceOptions {
  /** Counted from 1. By default every track with lyrics is sung. */
  readonly track?: number;
  /** The language of lyrics in Latin letters or SAMPA. By default it is inferred. */
  readonly lang?: LyricLanguage;
  /** Pronunciations that win over the built-in ones. */
  readonly dictionary?: Dictionary;
  /** Semitones. */
  readonly transpose?: number;
  /** The same seed gives the same performance. */
  readonly seed?: number;
  /** An even level: no shaping, breaths or rules. Written dynamics and the pitch model stay. */
  readonly plain?: boolean;
  readonly pitchModel?: PitchModel;
  /** The parameters of Saitou's model: the 2005 paper's, which is the default, the 2002 thesis's, or your own. */
  readonly saitouPreset?: keyof typeof SAITOU_PRESETS | SaitouParameters;
  /** The parts of the pitch model to use. By default all. */
  readonly fluctuations?: readonly Fluctuation[];
  /** Mandarin's tones: `false` for none, or another of the models. */
  readonly tones?: boolean | ToneOptions;
  /** `pop`, `classical`, `choir`, or a learned style. */
  readonly style?: string | Style;
  /** Draw each gesture from the style's leaves, which is the default, or use its mean values. */
  readonly styleMode?: StyleMode;
  /** The amounts of the performance rules, over the score's and the style's. */
  readonly rules?: Partial<RuleAmounts>;
  /** Silence to put before the score's time zero. */
  readonly leadInSec?: number;
  readonly onWarning?: Warn;
  /** Told what is sung in place of something that the score or the voice lacks. Nothing is lost, so this is no warning. */
  readonly onNotice?: (message: string) => void;
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly plain: boolean;
  readonly seed: number;
  readonly model: PitchModel;
  readonly saitou: SaitouParameters;
  readonly on: Switches;
  readonly tones?: ToneOptions;
  readonly style?: Style;
  readonly styleMode: StyleMode;
  readonly rules: RuleAmounts;
}

function saitouParameters(given: NonNullable<PerformanceOptions["saitouPreset"]>): SaitouParameters {
  if (typeof given !== "object") {
    checkChoice("saitouPreset", given, Object.keys(SAITOU_PRESETS));
    return SAITOU_PRESETS[given];
  }
  for (const system of [given.overshoot, given.preparation]) {
    checkRange("omegaPerMs", system?.omegaPerMs, 0.005, 0.2);
    checkRange("zeta", system.zeta, 0.1, 0.99);
  }
  checkRange("vibratoRateHz", given.vibratoRateHz, 0.1, 20);
  return given;
}

export function settingsFrom(options: PerformanceOptions): Settings {
  const { fluctuations = FLUCTUATIONS, plain = false, seed = 0, styleMode = "draw", saitouPreset } = options;
  for (const name of fluctuations) checkChoice("a fluctuation", name, FLUCTUATIONS);
  checkChoice("pitchModel", options.pitchModel, PITCH_MODELS);
  checkChoice("styleMode", styleMode, STYLE_MODES);
  if (typeof options.style === "string") checkChoice("style", options.style, PRESET_NAMES);
  const style = typeof options.style === "string" ? findPreset(options.style) : options.style;
  return {
    plain,
    seed,
    style,
    styleMode,
    // A style is made of the spline model's templates.
    model: options.pitchModel ?? (style && !saitouPreset ? "spline" : "saitou"),
    saitou: saitouPreset ? saitouParameters(saitouPreset) : (style?.saitou ?? SAITOU_PRESETS["2005"]),
    tones: options.tones === false ? undefined : checkTones(typeof options.tones === "object" ? options.tones : {}),
    on: switchesFor(fluctuations),
    rules: ruleAmounts({ ...style?.rules, ...options.rules }, plain),
  };
}

import { lerp, mean, median } from "../../dsp/numbers.js";
import type { Random } from "../../dsp/random.js";
import { combined, type GestureName, type Gestures } from "../../epr/gestures.js";
import type { RuleAmounts } from "../../score/rule-amounts.js";
import type { SaitouParameters } from "../pitch/saitou.js";

export const STYLE_FORMAT = "cantilena-style";
export const STYLE_FORMAT_VERSION = 1;

export type Context = Readonly<Record<string, number | string>>;

/** A number goes to `yes` if it is at most `value`, and a text if it equals it. */
export interface Question {
  readonly context: string;
  readonly value: number | string;
}

export type Tree<Template> =
  | { readonly templates: readonly Template[] }
  | (Question & { readonly yes: Tree<Template>; readonly no: Tree<Template> });

export interface ConsonantLength {
  readonly sec: number;
}

/** A way of singing. What it leaves out comes from the voice's templates and the defaults. */
export interface Style {
  readonly name: string;
  readonly gestures: { readonly [Name in GestureName]?: Tree<Gestures[Name]> };
  /** By class of consonant. */
  readonly consonants: Readonly<Partial<Record<string, Tree<ConsonantLength>>>>;
  readonly saitou?: SaitouParameters;
  readonly rules?: Partial<RuleAmounts>;
}

export const STYLE_MODES = ["draw", "mean"] as const;
export type StyleMode = (typeof STYLE_MODES)[number];

export function answer({ context, value }: Question, contexts: Context): boolean {
  const given = contexts[context];
  return typeof value === "number" ? typeof given === "number" && given <= value : given === value;
}

export function leafTemplates<Template>(tree: Tree<Template>): readonly Template[] {
  return "templates" in tree ? tree.templates : [...leafTemplates(tree.yes), ...leafTemplates(tree.no)];
}

export function leafFor<Template>(tree: Tree<Template>, contexts: Context): readonly Template[] {
  return "templates" in tree ? tree.templates : leafFor(answer(tree, contexts) ? tree.yes : tree.no, contexts);
}

export type Picker = <Template extends object>(
  tree: Tree<Template> | undefined,
  contexts: Context,
) => Template | undefined;

/**
 * A template holds the accidents of the one note that it was measured on, and the errors of measuring it. A draw
 * keeps this much of its difference from the leaf's median.
 */
const SPREAD = 0.3;

/** Draws from the leaf that the contexts lead to, or takes the mean of the whole tree, which is the paper's baseline. */
export function picker(mode: StyleMode): (random: Random) => Picker {
  const means = new Map<object, object>();
  return (random) =>
    <Template extends object>(tree: Tree<Template> | undefined, contexts: Context) => {
      if (!tree) return undefined;
      if (mode === "draw") {
        const leaf = leafFor(tree, contexts);
        const drawn = leaf[Math.floor(random() * leaf.length)];
        if (!means.has(leaf)) means.set(leaf, combined(leaf, median));
        return combined([means.get(leaf) as Template, drawn], ([usual, own]) => lerp(usual, own, SPREAD));
      }
      if (!means.has(tree)) means.set(tree, combined(leafTemplates(tree), mean));
      return means.get(tree) as Template;
    };
}

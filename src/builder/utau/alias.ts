import type { Language } from "../../phonetics/inventory.js";
import type { OtoUnit } from "../plan.js";

export interface Alias extends Pick<OtoUnit, "before" | "after" | "following"> {
  /** What follows the phonemes and the take number: the name of a pitch or set. */
  readonly suffix: string;
  /** It names a transition from one sound to the next, not just a syllable or a phoneme. */
  readonly linked: boolean;
}

export interface AliasStyle {
  readonly language: Language;
  /** Its aliases hold boundaries that oto.ini does not mark, so the aligner must find them. */
  readonly needsAligning?: boolean;
  name(aliases: readonly Alias[]): string;
  read(alias: string): Alias | undefined;
}

/** A suffix is letters, digits, arrows and separators. Other marks make a special sound of the alias: `a'`, `あ!`. */
export function withSuffix(alias: Omit<Alias, "suffix">, rest: string): Alias | undefined {
  const suffix = rest.replace(/^\d+/, "");
  return /^(?![a-zぁ-ゖ・]| [a-zぁ-ゖ・])[\p{L}\p{N}#_ ↑↓-]*$/u.test(suffix) ? { ...alias, suffix } : undefined;
}

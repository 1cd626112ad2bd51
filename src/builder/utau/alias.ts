import { type Language, SILENCE } from "../../phonetics/inventory.js";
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
  /** A factor on the share of aliases that it reads. It is under 1 for a style that can spell nearly any letters. */
  readonly trust?: number;
  /** Whether a whole bank with these phonemes can be in its language. */
  isPlausible?(phonemes: ReadonlySet<string>): boolean;
  name(aliases: readonly Alias[]): string;
  read(alias: string): Alias | undefined;
}

export function phonemesIn({ before, after, following = [] }: Omit<Alias, "suffix" | "linked">): string[] {
  return [...before, after, ...following];
}

export function soundsIn(alias: Alias): string[] {
  return phonemesIn(alias).filter((symbol) => symbol !== SILENCE);
}

/** A suffix is letters, digits, arrows and separators. Other marks make a special sound of the alias: `a'`, `あ!`. */
export function withSuffix(alias: Omit<Alias, "suffix">, rest: string): Alias | undefined {
  const suffix = rest.replace(/^\d+/, "");
  return /^(?![a-zぁ-ゖ・]| [a-zぁ-ゖ・])[\p{L}\p{N}#_ ↑↓-]*$/u.test(suffix) ? { ...alias, suffix } : undefined;
}

const SPECIAL_WORDS =
  /[息吸吐巻舌咳]|ブレス|エッジ|がなり|breath|inhale|exhale|fry|growl|(^|[ _-])(br|bre|in?h|exh|vf|cl|sil|pau)(?![a-z])/i;
const SPECIAL_MARKS = /['’`"・･!?~^%*+=゜°っッ]|^_|_(?![a-z])/g;

/** Breaths, vocal fry, glottal stops, breathy endings and the like: an alias that the style would read but for a mark. */
export function isSpecial(alias: string, style: AliasStyle | undefined): boolean {
  const unmarked = alias.replace(SPECIAL_MARKS, "").replace(/ +/g, " ").trim();
  const [first] = unmarked.split(" ");
  if (SPECIAL_WORDS.test(alias) || /^[\d -]*([A-G][#b]?\d)?$/.test(unmarked)) return true;
  return (unmarked !== alias && !!(style?.read(unmarked) ?? style?.read(first))) || / [RHB]h?(?![a-z])/.test(alias);
}

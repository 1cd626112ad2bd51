import { ARPABET_SYMBOLS, fromArpabet } from "../../phonetics/arpabet.js";
import { isNucleus, isSonorant, type Language, MORAIC_NASAL, SILENCE } from "../../phonetics/inventory.js";
import { leadingMorae } from "../../phonetics/japanese.js";
import type { OtoUnit } from "../plan.js";

export interface Alias extends Pick<OtoUnit, "before" | "after"> {
  /** What follows the phonemes and the take number: the name of a pitch or set. */
  readonly suffix: string;
  /** It names a transition from one sound to the next, not just a syllable or a phoneme. */
  readonly linked: boolean;
}

export interface AliasStyle {
  readonly language: Language;
  name(aliases: readonly Alias[]): string;
  read(alias: string): Alias | undefined;
}

/** A suffix is letters, digits, arrows and separators. Other marks make a special sound of the alias: `a'`, `あ!`. */
function withSuffix(alias: Omit<Alias, "suffix">, rest: string): Alias | undefined {
  const suffix = rest.replace(/^\d+/, "");
  return /^(?![a-zぁ-ゖ・]| [a-zぁ-ゖ・])[\p{L}\p{N}#_ ↑↓-]*$/u.test(suffix) ? { ...alias, suffix } : undefined;
}

const ARPA = `(${ARPABET_SYMBOLS.join("|")}|-)`;
const ARPASING_ALIAS = new RegExp(`^${ARPA}(?: ${ARPA})?(.*)$`);

const ARPASING: AliasStyle = {
  language: "en",
  name: () => "ARPAsing",
  read(alias) {
    const [, first, second, rest] = ARPASING_ALIAS.exec(alias) ?? [];
    if (!first || (!second && rest.startsWith(" "))) return undefined;
    const [one, other] = [first, second].map((symbol) => symbol && (fromArpabet(symbol) ?? SILENCE));
    if (other)
      return one === SILENCE && other === SILENCE
        ? undefined
        : withSuffix({ before: [one], after: other, linked: true }, rest);
    return one === SILENCE || !isSonorant(one)
      ? undefined
      : withSuffix({ before: [], after: one, linked: false }, rest);
  },
};

const JAPANESE_CONTEXT: Readonly<Record<string, string>> = { "-": SILENCE, u: "M", n: MORAIC_NASAL, N: MORAIC_NASAL };

const JAPANESE: AliasStyle = {
  language: "ja",
  name: (aliases) =>
    aliases.filter(({ linked, before }) => linked && isNucleus(before[0])).length > aliases.length / 4
      ? "Japanese VCV"
      : "Japanese CV",
  read(alias) {
    const [, context, body] = /^(?:([aiueonN*-]) )?(.*)$/.exec(alias) ?? [];
    const previous = context && context !== "*" ? (JAPANESE_CONTEXT[context] ?? context) : undefined;
    if (previous && previous !== SILENCE && /^[R-]/.test(body)) {
      return withSuffix({ before: [previous], after: SILENCE, linked: true }, body.slice(1));
    }
    const { morae, rest } = leadingMorae(body);
    const [mora] = morae;
    if (morae.length !== 1 || typeof mora === "string" || body.includes("'")) return undefined;
    // `* あ` is cut from the middle of a vowel, so nothing is known of what comes before it.
    const before = context === "*" ? mora.slice(0, -1) : [previous ?? SILENCE, ...mora.slice(0, -1)];
    return withSuffix({ before, after: mora[mora.length - 1], linked: !!previous }, rest);
  },
};

/** The style that reads the most aliases, if it reads a fair share of them. */
export function detectStyle(aliases: readonly string[], language?: Language): AliasStyle | undefined {
  const [best] = [JAPANESE, ARPASING]
    .filter((style) => !language || style.language === language)
    .map((style) => ({ style, count: aliases.filter((alias) => style.read(alias)).length }))
    .sort((a, b) => b.count - a.count);
  return best && best.count > (language ? 0 : 0.4 * aliases.length) ? best.style : undefined;
}

import { isNucleus, MORAIC_NASAL, SILENCE } from "../../phonetics/inventory.js";
import { fromJapaneseLabel, leadingMorae } from "../../phonetics/japanese.js";
import { type Alias, type AliasStyle, withSuffix } from "./alias.js";

const CONTEXTS: Readonly<Record<string, string>> = { "-": SILENCE, u: "M", n: MORAIC_NASAL, N: MORAIC_NASAL };

/** In a CVVC bank, a bare mora follows the link into its consonant. In others it follows silence. */
function readMora(alias: string, followsLink: boolean): Alias | undefined {
  const [, context, body] = /^(?:([aiueonN*-]) )?(.*)$/.exec(alias) ?? [];
  const previous = context && context !== "*" ? (CONTEXTS[context] ?? context) : undefined;
  if (previous && previous !== SILENCE && /^[R-]/.test(body)) {
    return withSuffix({ before: [previous], after: SILENCE, linked: true }, body.slice(1));
  }
  const { morae, rest } = leadingMorae(body);
  const [mora] = morae;
  if (morae.length !== 1 || typeof mora === "string" || body.includes("'")) return undefined;
  // `* あ` is cut from the middle of a vowel, so nothing is known of what comes before it.
  const inside = context === "*" || (followsLink && !context);
  const before = inside ? mora.slice(0, -1) : [previous ?? SILENCE, ...mora.slice(0, -1)];
  return withSuffix(
    { before, after: mora[mora.length - 1], linked: !!previous || (followsLink && before.length > 0) },
    rest,
  );
}

/** A vowel into a consonant, such as `a k` or `i ly`. */
export function readLink(alias: string): Alias | undefined {
  const [, vowel, consonant, rest] = /^([aiueonN]) ([b-df-hj-np-tv-z]{1,2})(?![a-z])(.*)$/.exec(alias) ?? [];
  const after = vowel && fromJapaneseLabel(consonant.replace("l", "r"));
  return after ? withSuffix({ before: [CONTEXTS[vowel] ?? vowel], after, linked: true }, rest) : undefined;
}

export const JAPANESE: AliasStyle = {
  language: "ja",
  name: (aliases) =>
    aliases.filter(({ linked, before }) => linked && isNucleus(before[0])).length > aliases.length / 4
      ? "Japanese VCV"
      : "Japanese CV",
  read: (alias) => readMora(alias, false),
};

export const JAPANESE_CVVC: AliasStyle = {
  language: "ja",
  name: () => "Japanese CVVC",
  read: (alias) => readLink(alias) ?? readMora(alias, true),
};

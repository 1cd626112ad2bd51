import { isNucleus, MORAIC_NASAL, SILENCE } from "../../phonetics/inventory.js";
import { fromJapaneseLabel, hasKana, LONG_VOWEL, leadingMorae } from "../../phonetics/japanese.js";
import { type Alias, type AliasStyle, withSuffix } from "./alias.js";

const CONTEXTS: Readonly<Record<string, string>> = { "-": SILENCE, u: "M", n: MORAIC_NASAL, N: MORAIC_NASAL };
/** The space after the sound before may be missing, where that leaves no doubt. */
const MORA_ALIAS = /^(?:([aiueonN*-]) |([*-]|[aiueonN](?=[ぁ-ヺ]|[R-](?![a-z]))))?(.*)$/;

/** In a CVVC bank, a bare mora follows the link into its consonant. In others it is taken to follow silence. */
function readMora(alias: string, followsLink: boolean): Alias | undefined {
  const [, spaced, joined, body] = MORA_ALIAS.exec(alias) ?? [];
  const context = spaced ?? joined;
  const previous = context && context !== "*" ? (CONTEXTS[context] ?? context) : undefined;
  if (previous && previous !== SILENCE && /^[R-]/.test(body)) {
    return withSuffix({ before: [previous], after: SILENCE, linked: true }, body.slice(1));
  }
  const { morae, rest } = leadingMorae(body.replace(/^l/, "r").replace(/^N(?![a-z])/, "n"));
  const [mora, ...more] = morae;
  if (!mora || typeof mora === "string" || more.some((one) => one !== LONG_VOWEL) || body.includes("'"))
    return undefined;
  // `* あ` is cut from the middle of a vowel, so nothing is known of what comes before it.
  const inside = context === "*" || (followsLink && !context);
  const before = inside ? mora.slice(0, -1) : [previous ?? SILENCE, ...mora.slice(0, -1)];
  return withSuffix(
    { before, after: mora[mora.length - 1], linked: !!previous || (followsLink && before.length > 0) },
    // After kana, small letters cannot be more of the syllable.
    hasKana(body) ? rest.replace(/^(?=[a-z])/, "_") : rest,
  );
}

/** Into a consonant from a vowel or from silence, such as `a k`, `ek`, `i ly` and `- s`; or a consonant alone. */
export function readLink(alias: string): Alias | undefined {
  const [, context, consonant, rest] =
    /^(?:([aiueo-]|[nN](?= )) ?)?([b-df-hj-np-tv-z]{1,2})(?![a-z])(.*)$/.exec(alias) ?? [];
  const after = consonant && fromJapaneseLabel(consonant.replace("l", "r"));
  // In other styles a capital or a digit after a consonant is a vowel.
  if (!context && /^(?![A-G][#b]?\d)[A-Z\d]/.test(rest)) return undefined;
  if (!after || (after === "n" && (context ?? "-") === "-")) return undefined;
  return withSuffix({ before: context ? [CONTEXTS[context] ?? context] : [], after, linked: !!context }, rest);
}

function nameOf(aliases: readonly Alias[]): string {
  const afterVowel = aliases.filter(({ linked, before }) => linked && isNucleus(before[0]));
  const links = afterVowel.filter(({ after }) => !isNucleus(after) && after !== SILENCE).length > aliases.length / 10;
  const morae = afterVowel.filter(({ before }) => !links || before.length > 1).length > aliases.length / 4;
  return `Japanese ${links ? (morae ? "VCV and CVVC" : "CVVC") : morae ? "VCV" : "CV"}`;
}

export const JAPANESE: AliasStyle = {
  language: "ja",
  name: nameOf,
  read: (alias) => readMora(alias, false) ?? readLink(alias),
};

export const JAPANESE_CVVC: AliasStyle = {
  language: "ja",
  name: nameOf,
  read: (alias) => readLink(alias) ?? readMora(alias, true),
};

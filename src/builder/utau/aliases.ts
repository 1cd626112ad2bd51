// Which style each oto.ini is in. The thresholds are our own choice.
import { argmax, sum } from "../../dsp/numbers.js";
import type { Language } from "../../phonetics/inventory.js";
import type { SymbolTable } from "../symbols.js";
import { type Alias, type AliasStyle, isSpecial, phonemesIn } from "./alias.js";
import { ARPASING, ENGLISH_VCCV, XSAMPA_CVVC } from "./english-styles.js";
import { JAPANESE, JAPANESE_CVVC, readLink } from "./japanese-styles.js";
import { mandarinStyle } from "./mandarin-style.js";
import { spelledReader } from "./spelled-style.js";

export const STYLE_NAMES = "ARPAsing, VCCV, X-SAMPA, Japanese or Mandarin";

/** Of the aliases that are no special sound, a style must read this share to be used, and that to draw no warning. */
const [MIN_SHARE, SURE_SHARE] = [0.5, 0.85];
/** Where two styles read a small folder equally well, the one that the rest of the bank is in wins. */
const BANK_BONUS = 0.1;
/** A suffix on fewer than this share of a file's aliases marks a special sound, such as `aa_`, not a set. */
const MIN_SET_SHARE = 0.02;
const MIN_SECOND_LANGUAGE_ALIASES = 30;

export interface StyledAlias extends Alias {
  readonly style: AliasStyle;
}

/** What a style makes of the aliases of one oto.ini. */
export interface Interpretation {
  readonly style: AliasStyle;
  readonly aliases: readonly (StyledAlias | "special" | "unread")[];
  readonly share: number;
}

export interface StyleOptions {
  readonly lang?: Language;
  readonly presamp: string;
  readonly symbols?: SymbolTable;
}

export function isRead(alias: Interpretation["aliases"][number]): alias is StyledAlias {
  return typeof alias !== "string";
}

function withShare(style: AliasStyle, aliases: Interpretation["aliases"]): Interpretation {
  const read = aliases.filter(isRead).length;
  return { style, aliases, share: read / Math.max(1, read + aliases.filter((one) => one === "unread").length) };
}

function interpret(texts: readonly string[], style: AliasStyle): Interpretation {
  const read = texts.map((text) => style.read(text));
  const counts = new Map<string | undefined, number>();
  for (const alias of read) if (alias) counts.set(alias.suffix, (counts.get(alias.suffix) ?? 0) + 1);
  const isSet = ({ suffix }: Alias): boolean =>
    suffix === "" || (counts.get(suffix) ?? 0) >= MIN_SET_SHARE * sum([...counts.values()]);
  // A few odd suffixes are special sounds. Many are the leftovers of a style that does not fit.
  const odd = read.filter((alias) => alias && !isSet(alias)).length < texts.length / 4 ? "special" : "unread";
  return withShare(
    style,
    read.map((alias, i) =>
      alias ? (isSet(alias) ? { ...alias, style } : odd) : isSpecial(texts[i], style) ? "special" : "unread",
    ),
  );
}

function tableStyle({ symbols, language }: SymbolTable): AliasStyle {
  const read = spelledReader({ symbols, shapes: /^-?(C+|C*VC*V?C*)-?$/ });
  return { language, trust: 1.25, name: () => "Your own symbols", read };
}

/** One file may hold a second language too. Only the styles that cannot be mistaken are tried for it. */
function withSecondLanguage(
  first: Interpretation,
  texts: readonly string[],
  styles: readonly AliasStyle[],
): Interpretation {
  const left = first.aliases.flatMap((alias, i) => (alias === "unread" ? [i] : []));
  const others =
    left.length < MIN_SECOND_LANGUAGE_ALIASES ? [] : styles.filter((one) => !one.trust && !one.needsAligning);
  const second = others
    .filter(({ language }) => language !== first.style.language)
    .map((style) =>
      interpret(
        left.map((i) => texts[i]),
        style,
      ),
    )
    .find(({ share }) => share >= SURE_SHARE);
  if (!second) return first;
  const aliases = [...first.aliases];
  for (const [k, i] of left.entries()) aliases[i] = second.aliases[k];
  return withShare(first.style, aliases);
}

export type Verdict = Interpretation & { readonly fit: "sure" | "doubtful" | "none" };

/** The best style for each oto.ini, and how well it fits. A language that was asked for is never refused outright. */
export function detectStyles(
  otos: readonly (readonly string[])[],
  { lang, presamp, symbols }: StyleOptions,
): Verdict[] {
  const own = symbols ? [tableStyle(symbols)] : [];
  const others = [ARPASING, mandarinStyle(presamp), ENGLISH_VCCV, XSAMPA_CVVC];
  const stylesFor = (texts: readonly string[]): AliasStyle[] => {
    const hasLinks =
      texts.filter((text) => readLink(text)?.linked && !/^. ?n(?!y)/.test(text)).length > texts.length / 20;
    return [
      ...own,
      ...[hasLinks ? JAPANESE_CVVC : JAPANESE, ...others].filter((one) => !lang || one.language === lang),
    ];
  };
  const tried = otos.map((texts) => stylesFor(texts).map((style) => interpret(texts, style)));
  // A style that calls most aliases special has not read them.
  const scoreOf = ({ style, aliases }: Interpretation): number =>
    ((style.trust ?? 1) * aliases.filter(isRead).length) / aliases.length;
  const winners = tried.map((all) => argmax(all, scoreOf));
  const isSame = (a: AliasStyle, b: AliasStyle): boolean => a === b || (a.language === "ja" && a.name === b.name);
  const bankShare = (style: AliasStyle): number =>
    sum(winners.map((one) => (isSame(one.style, style) ? one.aliases.length : 0))) / otos.flat().length;
  const chosen = tried.map((all, i) =>
    withSecondLanguage(
      argmax(all, (one) => scoreOf(one) + BANK_BONUS * bankShare(one.style)),
      otos[i],
      all.map(({ style }) => style),
    ),
  );
  const phonemesOf = (style: AliasStyle): Set<string> =>
    new Set(
      chosen.flatMap(({ aliases }) =>
        aliases.flatMap((one) => (isRead(one) && one.style === style ? phonemesIn(one) : [])),
      ),
    );
  return chosen.map((one) => {
    const isPlausible = one.style.isPlausible?.(phonemesOf(one.style)) ?? true;
    const isUsable = lang ? one.share > 0 : one.share >= (isPlausible ? MIN_SHARE : SURE_SHARE);
    return { ...one, fit: !isUsable ? "none" : one.share >= SURE_SHARE && isPlausible ? "sure" : "doubtful" };
  });
}

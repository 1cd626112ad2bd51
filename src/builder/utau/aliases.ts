import type { Language } from "../../phonetics/inventory.js";
import type { AliasStyle } from "./alias.js";
import { ARPASING, ENGLISH_VCCV, XSAMPA_CVVC } from "./english-styles.js";
import { JAPANESE, JAPANESE_CVVC, readLink } from "./japanese-styles.js";
import { mandarinStyle } from "./mandarin-style.js";

export const STYLE_NAMES = "ARPAsing, VCCV, X-SAMPA, Japanese or Mandarin";

/** The style that reads the most aliases, if it reads a fair share of them. */
export function detectStyle(aliases: readonly string[], language?: Language, presamp = ""): AliasStyle | undefined {
  const japanese = aliases.filter(readLink).length > aliases.length / 10 ? JAPANESE_CVVC : JAPANESE;
  // The last two can spell nearly any letters, so they must be clearly better than the others.
  const [best] = [japanese, ARPASING, mandarinStyle(presamp), ENGLISH_VCCV, XSAMPA_CVVC]
    .map((style, i) => ({ style, count: aliases.filter((alias) => style.read(alias)).length, trust: i < 3 ? 1 : 0.8 }))
    .filter(({ style }) => !language || style.language === language)
    .sort((a, b) => b.trust * b.count - a.trust * a.count);
  return best && best.count > (language ? 0 : 0.4 * aliases.length) ? best.style : undefined;
}

import { readJapanese } from "../../../phonetics/japanese.js";

/** Rests, releases such as `a R`, and breaths. */
const NOT_SUNG = /^(([aiueonN*-] )?([Rr]|息|吸|br|breath|AP|SP)(\d*|_.*|[A-G]#?\d)|[aiueonN] -|)$/;
const ROMAJI_ALIAS = /^[-*aiueon] ([a-z]+)(_.*|[A-G]#?\d)?$/;

export function isSung(lyric: string): boolean {
  return !NOT_SUNG.test(lyric);
}

/** The lyrics without UTAU's marks. Romaji in VCV form, which could pass for two English words, become morae. */
export function plainLyrics(written: readonly string[]): { lyrics: string[]; lang?: "ja" } {
  const lyrics = written.map((lyric) => lyric.trim().replace(/^[?!]\s*(?=.)/, ""));
  const morae = lyrics.map((lyric) => ROMAJI_ALIAS.exec(lyric)?.[1]).map((mora) => mora && readJapanese(mora) && mora);
  const inVcvForm = morae.filter(Boolean).length > lyrics.filter(isSung).length / 2;
  return {
    lyrics: lyrics.map((lyric, i) => (lyric === "..." ? "+" : (inVcvForm && isSung(lyric) && morae[i]) || lyric)),
    lang: inVcvForm ? "ja" : undefined,
  };
}

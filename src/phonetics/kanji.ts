// Kanji are read in their line by a morphological analyser, and the reading is then cut as the notes cut the text.
import type { IpadicFeatures } from "@patdx/kuromoji";
import { toHiragana } from "./japanese.js";

interface Analyser {
  tokenize(text: string): IpadicFeatures[];
}

const KANJI = /[\p{Script=Han}々〆]/u;
const KANJI_RUN = /[\p{Script=Han}々〆]+/gu;
/** A mora with those after it that cannot start a kanji's reading. */
const SYLLABLE = /.[ぁぃぅぇぉゃゅょゎ]?[んっー]*/g;

let analyser: Promise<Analyser> | undefined;

/** It takes over a second to load. */
async function loadAnalyser(): Promise<Analyser> {
  const [{ TokenizerBuilder }, { loader }] = await Promise.all([import("@patdx/kuromoji"), import("#kanji-files")]);
  return new TokenizerBuilder({ loader }).build();
}

export function hasKanji(text: string): boolean {
  return KANJI.test(text);
}

/** Kanji in a row share their reading, at most two morae each where that works out. */
function shareAmong(count: number, reading: string): string[] {
  const syllables: string[] = reading.match(SYLLABLE) ?? [];
  for (const clings of [/^[うい]$/, /^[くつちき]$/]) {
    for (let i = 1; i < syllables.length && syllables.length > count; i++)
      if (clings.test(syllables[i]) && !/[んっー]|.[うい]$/.test(syllables[i - 1]))
        syllables.splice(i - 1, 2, syllables[i - 1] + syllables[i]);
  }
  const boundary = (i: number): number => Math.ceil((i * syllables.length) / count);
  return Array.from({ length: count }, (_, i) => syllables.slice(boundary(i), boundary(i + 1)).join(""));
}

/** The kana for each character of a word. */
export function byCharacter(word: string, reading: string): string[] {
  const runs = word.match(new RegExp(`${KANJI_RUN.source}|.`, "gu")) ?? [];
  const pattern = runs.map((run) => (hasKanji(run) ? "(.+?)" : `(${run.replace(/\P{L}/u, ".")})`)).join("");
  const shares = runs.length < 20 ? new RegExp(`^${pattern}$`, "u").exec(reading)?.slice(1) : undefined;
  return shares
    ? runs.flatMap((run, i) => shareAmong([...run].length, shares[i]))
    : shareAmong([...word].length, reading);
}

async function analysed(text: string): Promise<string[]> {
  if (text === "") return [];
  analyser ??= loadAnalyser();
  return (await analyser).tokenize(text).flatMap(({ surface_form: word, reading, pronunciation, pos }) => {
    if (hasKanji(word) && reading) return byCharacter(word, toHiragana(reading));
    return pos === "助詞" && pronunciation?.length === word.length ? [...toHiragana(pronunciation)] : [...word];
  });
}

/**
 * The kana for each character of the spans of a line. A kanji with no known reading stays. In a line with kanji
 * the particles は and へ are read as they are spoken.
 */
export function toKana(spans: readonly string[]): Promise<string[][]> {
  return Promise.all(spans.map((text) => (spans.some(hasKanji) ? analysed(text) : [...text])));
}

// Chinese characters are read a line at a time, since their neighbours settle their readings.
import { range, runsWhere } from "../dsp/numbers.js";
import type { Pronunciation } from "./dictionary.js";
import { toPinyin } from "./hanzi.js";
import { byCharacter, hasKanji, toKana } from "./kanji.js";
import type { Languages } from "./language.js";
import { textOf, type Word } from "./lyric-text.js";
import { hanNumber } from "./numerals.js";

type Own = ReadonlyMap<string, Pronunciation>;

/** The reading of each character of a line. The user's own words come first, the longest of them first. */
async function readingsOf(line: string, own: Own, mandarin: boolean): Promise<string[]> {
  const listed = (word: string): string[] | undefined => {
    const entry = own.get(word);
    if (entry && "kana" in entry && !mandarin) return byCharacter(word, entry.kana);
    const syllables = entry && "pinyin" in entry ? entry.pinyin.split(" ") : [];
    return mandarin && syllables.length === [...word].length ? syllables : undefined;
  };
  const words = [...own.keys()].filter((word) => /^\p{L}+$/u.test(word) && line.includes(word) && listed(word));
  const spans =
    words.length > 0 ? line.split(new RegExp(`(${words.sort((a, b) => b.length - a.length).join("|")})`)) : [line];
  const others = spans.filter((_, i) => i % 2 === 0);
  const read = mandarin ? await Promise.all(others.map(toPinyin)) : await toKana(others);
  const readings = spans.flatMap((span, i) => (i % 2 === 0 ? read[i / 2] : (listed(span) ?? [])));
  return readings.length === [...line].length ? readings : [...line];
}

/** Puts kana or pinyin in the place of characters and digits. A kanji's morae spread over the notes that hold it. */
export async function spellOut(words: Word[], noteCount: number, own: Own, languages: Languages): Promise<void> {
  const mandarin = languages.characters === "zh";
  const inLine = (i: number): boolean => {
    const text = textOf(words[i]);
    if ("phonemes" in (own.get(text) ?? {})) return false;
    if (words[i].kind === "characters") return !mandarin || !/[ぁ-ゖー]/.test(text);
    return /^\d+$/.test(text) && (languages.letters !== "en" || words[i + 1]?.kind === "characters");
  };
  const clauses = runsWhere(words.length, inLine).flatMap(({ start, end }) => {
    const starts = range(start, end).filter((i) => i === start || (mandarin && words[i - 1].endsClause));
    return starts.map((first, i) => ({ start: first, end: starts[i + 1] ?? end }));
  });
  for (const { start, end } of clauses) {
    const texts = words.slice(start, end).map((word) => textOf(word).replace(/\d+/, hanNumber));
    const readings = await readingsOf(texts.join(""), own, mandarin);
    let at = 0;
    texts.forEach((text, i) => {
      const reading = readings.slice(at, at + [...text].length).join(mandarin ? " " : "");
      at += [...text].length;
      const pieces = words[start + i].pieces.map(({ note }, k) => ({ note, text: k === 0 ? reading || "ー" : "" }));
      const nextNote = words[start + i + 1]?.pieces[0].note ?? noteCount;
      for (let note = pieces[pieces.length - 1].note + 1; hasKanji(text) && note < nextNote; note++)
        pieces.push({ note, text: "" });
      words[start + i] = { kind: mandarin ? "pinyin" : "characters", pieces };
    });
  }
}

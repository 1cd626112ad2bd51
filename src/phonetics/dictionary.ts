// A user's own pronunciations.

import { InputError, quoted } from "../input/errors.js";
import { decodeText } from "../input/text.js";
import { isPhoneme } from "./inventory.js";
import { hasKana, readJapanese, toHiragana } from "./japanese.js";
import { readPinyin, showsTone } from "./mandarin.js";
import { toSampa } from "./notations.js";

/** From a word to SAMPA separated by spaces, ARPAbet, kana, or pinyin with tones. */
export type Dictionary = Readonly<Record<string, string>>;

export type Pronunciation =
  { readonly kana: string } | { readonly pinyin: string } | { readonly phonemes: readonly string[] };

const VERSION = 1;

/** Capitals, hyphens and the kind of kana or apostrophe make no other word. */
export function dictionaryKey(word: string): string {
  return toHiragana(word.replace(/[’‘ʼ`´]/g, "'"))
    .toLowerCase()
    .replaceAll("-", "");
}

function pronunciationOf(written: string, where: string): Pronunciation {
  const text = String(written)
    .trim()
    .replace(/^[[/](.*)[\]/]$/, "$1");
  if (hasKana(text) && readJapanese(text)) return { kana: toHiragana(text).replace(/\s/g, "") };
  const sampa = toSampa(text, "sampa") ?? toSampa(text, "arpabet");
  if (sampa) return { phonemes: sampa.split(" ") };
  if (showsTone(text) && text.split(/\s+/).every(readPinyin)) return { pinyin: text.replace(/\s+/g, " ") };
  const wrong = text.split(/\s+/).find((symbol) => !isPhoneme(symbol) && !toSampa(symbol, "sampa")) ?? text;
  throw new InputError(
    `${where}: ${quoted(wrong)} is not a SAMPA symbol. Write a word, then symbols with spaces, kana, or pinyin with tones.`,
  );
}

export function pronunciationsIn(dictionary: Dictionary = {}, where?: string): ReadonlyMap<string, Pronunciation> {
  return new Map(
    Object.entries(dictionary).map(([word, text]) => [
      dictionaryKey(word),
      pronunciationOf(text, `${where ? `${where}: ` : ""}the dictionary's ${quoted(word)}`),
    ]),
  );
}

/** One word a line, then its pronunciation. */
export function readDictionary(bytes: Uint8Array, fileName: string): Dictionary {
  const text = decodeText(bytes);
  const version = /^#\s*version:?\s*(\d+)/im.exec(text)?.[1] ?? VERSION;
  if (Number(version) !== VERSION)
    throw new InputError(`${fileName}: it has format version ${version}, and this Cantilena reads ${VERSION}.`);
  const entries = text.split("\n").flatMap((written, i) => {
    const line = written
      .replace(/(^|\s)#.*|^;;;.*/, "")
      .replaceAll('"', "")
      .replace(/[\s,;]+$/, "")
      .trim();
    if (line === "" || line.startsWith("```")) return [];
    const [, word = line, pronunciation = ""] = /^([^\s=:,;：]+)[\s=:,;：]+(.*)$/.exec(line) ?? [];
    if (!pronunciation) throw new InputError(`${fileName}:${i + 1}: ${quoted(word)} has no pronunciation after it.`);
    pronunciationOf(pronunciation, `${fileName}:${i + 1}`);
    return [[word, pronunciation]];
  });
  return Object.fromEntries(entries);
}

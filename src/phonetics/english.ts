import type { DictionaryText } from "#dictionary";
import { lazily } from "../dsp/lazy.js";
import { fromArpabet } from "./arpabet.js";
import { symbolTable } from "./symbol-table.js";

const FROM_IPA = symbolTable(`
  eɪ=eI oʊ=oU aɪ=aI aʊ=aU ɔɪ=OI tʃ=tS dʒ=dZ ɝɹ=3\` i ɪ=I e=E ɛ=E æ={ a=A ɑ=A ɒ=A ɔ=O o=oU ʊ=U u ʌ=V ə=@ ɝ=3\` ɚ=3\` ɜ=3\`
  p b t d k g ɡ=g f v θ=T ð=D s z ʃ=S ʒ=Z h m n ŋ=N l ɫ=l r ɹ=r ɾ=4 w j`);
const IPA_SYMBOL = new RegExp([...FROM_IPA.keys()].join("|"), "g");

const LIGATURES: Readonly<Record<string, string>> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ð: "th", þ: "th", ł: "l" };

/** Lower case, with no accents or punctuation but apostrophes. */
export function plainWord(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[ßæœøðþł]/g, (letter) => LIGATURES[letter])
    .replace(/[^a-z']/g, "");
}

/** No line of the dictionary is longer. */
const LINE_REACH = 200;

/** Binary search over sorted lines, without splitting the text. */
function findEntry(text: DictionaryText, word: string): string | undefined {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const origin = Math.max(low, middle - LINE_REACH);
    const near = text.slice(origin, middle + LINE_REACH);
    const start = near.lastIndexOf("\n", middle - origin - 1) + 1;
    const tab = near.indexOf("\t", start);
    const end = near.indexOf("\n", tab);
    const entry = near.slice(start, tab);
    if (entry === word) return near.slice(tab + 1, end);
    if (entry < word) low = origin + end + 1;
    else high = origin + start;
  }
  return undefined;
}

export interface Reading {
  readonly phonemes: readonly string[];
  /** The syllable with the main stress, from 0. It is -1 in a weak form. */
  readonly stress: number;
}

const dictionary = lazily(() => import("#dictionary"));

interface Entry {
  readonly readings: readonly Reading[];
  readonly isCommon: boolean;
}

/** A word is asked about several times, and sung more than once. */
const RECENT = new Map<string, Entry>();
const MAX_RECENT = 4096;

async function lookUp(word: string): Promise<Entry> {
  const line = findEntry((await dictionary()).dictionaryText, word);
  const readings = (line?.replace("*", "").split("|") ?? []).map((phones) => ({
    phonemes: phones.split(" ").flatMap((phone) => fromArpabet(phone) ?? []),
    stress: phones.replace(/\D/g, "").indexOf("1"),
  }));
  if (RECENT.size === MAX_RECENT) RECENT.clear();
  const entry = { readings, isCommon: !!line?.startsWith("*") };
  RECENT.set(word, entry);
  return entry;
}

/** Every reading of a plain word in the CMU Pronouncing Dictionary, in its order. */
export async function dictionaryReadings(word: string): Promise<readonly Reading[]> {
  return (RECENT.get(word) ?? (await lookUp(word))).readings;
}

export async function lookUpEnglish(word: string): Promise<readonly string[] | undefined> {
  return (await dictionaryReadings(word))[0]?.phonemes;
}

/** Whether a plain word is among the 5,000 commonest. The dictionary also has many names and foreign words. */
export async function isCommonEnglish(word: string): Promise<boolean> {
  return (RECENT.get(word) ?? (await lookUp(word))).isCommon;
}

/** The SAMPA of a plain word by spelling rules, which take a third of a second to load. */
export async function guessEnglish(word: string): Promise<string[]> {
  const { toIPA } = await import("#spelling-rules");
  return (toIPA(word).match(IPA_SYMBOL) ?? []).flatMap((symbol) => FROM_IPA.get(symbol) ?? []);
}

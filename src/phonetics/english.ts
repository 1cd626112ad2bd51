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

/** Binary search over sorted lines, without splitting the text. */
function findEntry(text: string, word: string): string | undefined {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const start = text.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
    const tab = text.indexOf("\t", start);
    const end = text.indexOf("\n", tab);
    const entry = text.slice(start, tab);
    if (entry === word) return text.slice(tab + 1, end);
    if (entry < word) low = end + 1;
    else high = start;
  }
  return undefined;
}

/** The SAMPA of a plain word in the CMU Pronouncing Dictionary. */
export async function lookUpEnglish(word: string): Promise<string[] | undefined> {
  const { dictionaryText } = await import("#dictionary");
  const phones = findEntry(dictionaryText, word);
  return phones?.split(" ").flatMap((phone) => fromArpabet(phone) ?? []);
}

/** The SAMPA of a plain word by spelling rules, which take a third of a second to load. */
export async function guessEnglish(word: string): Promise<string[]> {
  const { toIPA } = await import("#spelling-rules");
  return (toIPA(word).match(IPA_SYMBOL) ?? []).flatMap((symbol) => FROM_IPA.get(symbol) ?? []);
}

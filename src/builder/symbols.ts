// A user's table of what the symbols in aliases or labels mean.
import { InputError, quoted } from "../input/errors.js";
import { decodeText, withoutFence } from "../input/text.js";
import { isPhoneme, type Language } from "../phonetics/inventory.js";
import { languageOfSymbols, toSampa } from "../phonetics/notations.js";

export const SYMBOLS_FILE = "symbols.txt";
const VERSION = 1;

export interface SymbolTable {
  readonly symbols: ReadonlyMap<string, readonly string[]>;
  /** The one of ours that its sounds lie nearest to. */
  readonly language: Language;
}

/** One symbol a line, then its SAMPA. */
export function readSymbolTable(bytes: Uint8Array, fileName: string, lang?: Language): SymbolTable {
  const text = withoutFence(decodeText(bytes));
  const version = /^\s*#\s*version:?\s*(\d+)/im.exec(text)?.[1] ?? VERSION;
  if (Number(version) !== VERSION)
    throw new InputError(`${fileName}: it has format version ${version}, and this Cantilena reads ${VERSION}.`);
  const rows = text.split("\n").flatMap((written, i) => {
    const line = written
      .replace(/(^|\s)#.*/, "")
      .replaceAll('"', "")
      .trim();
    const [symbol, ...sampa] = line.split(/[\s=,;]+/).filter(Boolean);
    return symbol ? [{ symbol, sampa, where: `${fileName}:${i + 1}` }] : [];
  });
  if (rows.length === 0) throw new InputError(`${fileName}: it lists no symbols. Write one a line, then its SAMPA.`);
  const language = lang ?? languageOfSymbols(rows.flatMap(({ sampa }) => sampa)) ?? "en";
  const symbols = new Map<string, readonly string[]>();
  for (const { symbol, sampa, where } of rows) {
    // Each symbol is read by itself, since a bank in a fourth language takes sounds from all three.
    const phonemes = sampa.map((one) => (isPhoneme(one) ? one : toSampa(one, "sampa", language)));
    if (sampa.length === 0) throw new InputError(`${where}: ${quoted(symbol)} has no SAMPA after it.`);
    if (symbols.has(symbol)) throw new InputError(`${where}: ${quoted(symbol)} is listed twice.`);
    if (phonemes.includes(undefined))
      throw new InputError(
        `${where}: ${quoted(sampa[phonemes.indexOf(undefined)])} is not a SAMPA symbol of Cantilena's. Give the nearest one.`,
      );
    symbols.set(symbol, phonemes.join(" ").split(" "));
  }
  return { symbols, language };
}

import { range } from "../dsp/numbers.js";
import { asSongsReadThem } from "./polyphones.js";

let simplify: ((text: string) => string) | undefined;

/** The pinyin for each character of a text, read in context. A character with no reading stays. */
export async function toPinyin(text: string): Promise<string[]> {
  const [{ pinyin }, { Converter }] = await Promise.all([import("pinyin-pro"), import("opencc-js/t2cn")]);
  // The words that settle a reading are listed in simplified characters.
  simplify ??= Converter({ from: "tw", to: "cn" });
  const simplified = simplify?.(text) ?? text;
  const clause = [...simplified].length === [...text].length ? simplified : text;
  return asSongsReadThem(clause, pinyin(clause, { type: "array", toneType: "num" }));
}

/** The characters of an encoding's two-byte codes with these first bytes. */
function repertoire(encoding: string, firstLead: number, lastLead: number, firstTrail: number): string {
  const pairs = range(firstLead, lastLead + 1).flatMap((lead) =>
    range(firstTrail, 0xff).flatMap((trail) => [lead, trail, 32]),
  );
  return new TextDecoder(encoding).decode(Uint8Array.from(pairs));
}

/** Which language writes these characters, going by its national standards, or undefined if both or neither do. */
export function languageOfCharacters(text: string): "ja" | "zh" | undefined {
  const letters = [...new Set(text)];
  const chinese =
    repertoire("gbk", 0xb0, 0xf7, 0xa1) + repertoire("big5", 0xa4, 0xc5, 0x40) + repertoire("big5", 0xc9, 0xf9, 0x40);
  const japanese = repertoire("euc-jp", 0xb0, 0xf4, 0xa1);
  const lead = letters.reduce(
    (sum, letter) => sum + Number(chinese.includes(letter)) - Number(japanese.includes(letter)),
    0,
  );
  return lead === 0 ? undefined : lead > 0 ? "zh" : "ja";
}

// From what is written under the notes to the words that are meant.
import { InputError, quoted } from "../input/errors.js";
import { toHiragana } from "./japanese.js";

/** What one note has of a word. */
export interface Piece {
  readonly note: number;
  /** Empty where the note asks for the word's next syllable. */
  readonly text: string;
}

export interface Word {
  /** Characters become pinyin once they are read as Mandarin. */
  readonly kind: "latin" | "sampa" | "characters" | "pinyin";
  readonly pieces: Piece[];
}

const CHARACTER = "\\p{Script=Han}ぁ-ゖー々〆";
const TOKEN = new RegExp(
  `\\[[^\\]]*\\]|[${CHARACTER}]+|(?:(?![${CHARACTER}])[\\p{L}\\p{M}\\p{N}'&-]|(?<=\\d),(?=\\d{3})|(?<=u):)+`,
  "gu",
);
/** What a UTAU bank puts around a kana: the vowel before it, and the name of a pitch or a colour. */
const ALIAS = /^(?:[-*aiueonN] )?([ぁ-ゖー]+)(?:_.*|[A-Z]?[A-G][#b]?\d\w*|[A-Z]?\d*[↑↓→←]*|[強弱囁裏]\w*)$/;
const RUBY = /[\p{Script=Han}々]+[([《]([ぁ-ゖー]+)[)\]》]/gu;

export function isMelisma(text: string): boolean {
  return /^(\+[~*]|[^\p{L}\p{N}[+&]*)$/u.test(text.trim());
}

/** One form for each letter, apostrophe and hyphen, without verse numbers and the like. SAMPA is left as it is. */
function bareLyric(written: string): string {
  if (/^\s*\[/.test(written)) return written.trim();
  const text = toHiragana(written.replace(/[’‘ʼ`´]/g, "'"))
    .replace(/[‐‑−]|(?<=\p{L})[–]$/gu, "-")
    .replace(/[〜~](?<=[ぁ-ゖ].)/g, "ー")
    .trim()
    .replace(/^(\(\d{1,2}\)|\d{1,2}([-,&]\s?\d)?[.)](?!\d))\s*(?=\S)/, "")
    .replace(RUBY, "$1");
  return ALIAS.exec(text)?.[1] ?? text;
}

function kindOf(token: string): Word["kind"] {
  return token.startsWith("[") ? "sampa" : new RegExp(`^[${CHARACTER}]`, "u").test(token) ? "characters" : "latin";
}

/** A hyphen joins a lyric to the next, and `+` asks for the word's next syllable. One note may have several words. */
export function groupWords(lyrics: readonly { readonly text: string; readonly where: string }[]): Word[] {
  const words: Word[] = [];
  let open = false;
  lyrics.forEach(({ text: written, where }, note) => {
    const text = bareLyric(written);
    if (text === "+") words.at(-1)?.pieces.push({ note, text: "" });
    if (text === "+" || isMelisma(text)) return;
    if (/\[[^\]]*$|[\p{L}\p{N}]\[|\][\p{L}\p{N}]/u.test(text.replace(/\[[^\]]*\]/g, "[]")))
      throw new InputError(`${where}: the bracket in ${quoted(written)} must enclose the whole lyric.`);
    const tokens = (text.match(TOKEN) ?? []).filter((token) => /[\p{L}\p{N}[&]/u.test(token));
    tokens.forEach((token, i) => {
      const [kind, last] = [kindOf(token), words.at(-1)];
      const piece = { note, text: kind === "latin" ? token.replace(/^-+|-+$/g, "") : token };
      if (i === 0 && (open || token.startsWith("-")) && kind === "latin" && last?.kind === kind)
        last.pieces.push(piece);
      else words.push({ kind, pieces: [piece] });
    });
    open = /[^-]-$/.test(text);
  });
  return words;
}

export function textOf({ pieces }: Word): string {
  return pieces.map(({ text }) => text).join("");
}

// From what is written under the notes to the words that are meant.
import { toHiragana } from "./japanese.js";
import { withoutLabel, withPlainBrackets } from "./lyric-marks.js";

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
  /** Punctuation follows it. */
  endsClause?: boolean;
}

const CHARACTER = "\\p{Script=Han}ぁ-ゖー々〆";
const TOKEN = new RegExp(
  `\\[[^\\]]*\\]|[${CHARACTER}]+|(?:(?![${CHARACTER}])[\\p{L}\\p{M}\\p{N}'&-]|(?<=\\d),(?=\\d{3})|(?<=u):)+`,
  "gu",
);
const STARTS_WITH_CHARACTER = new RegExp(`^[${CHARACTER}]`, "u");
/** What a UTAU bank puts around a kana: the vowel before it, and the name of a pitch or a colour. */
const ALIAS = /^(?:[-*aiueonN] )?([ぁ-ゖー]+)(?:_.*|[A-Z]?[A-G][#b]?\d\w*|[A-Z]?\d*[↑↓→←]*|[強弱囁裏]\w*)$/;
const CLAUSE_END = /[,.;:!?，。！？；：、…—]/;
const RUBY = /[\p{Script=Han}々]+[([《]([ぁ-ゖー]+)[)\]》]/gu;

export function isMelisma(text: string): boolean {
  return /^(\+[~*]|[^\p{L}\p{N}[+&]*)$/u.test(text.trim());
}

/** One form for each letter, apostrophe and hyphen, without verse numbers and the like. SAMPA is left as it is. */
function bareLyric(written: string): string {
  const unmarked = withPlainBrackets(
    withoutLabel(written.trim()).replace(/(?<=[\p{Script=Han}々])\[([ぁ-ゖァ-ヶー]+)\]/gu, "($1)"),
  );
  if (/\[.*\]/.test(unmarked)) return unmarked.trim();
  const text = toHiragana(unmarked.replace(/[’‘ʼ`´]/g, "'"))
    .replace(/[‐‑−]|(?<=\p{L})[–]$/gu, "-")
    .replace(/[〜~](?<=[ぁ-ゖ].)/g, "ー")
    .trim()
    .replace(RUBY, "$1");
  return ALIAS.exec(text)?.[1] ?? withoutLabel(text);
}

function kindOf(token: string): Word["kind"] {
  return token.startsWith("[") ? "sampa" : STARTS_WITH_CHARACTER.test(token) ? "characters" : "latin";
}

/** A hyphen joins a lyric to the next, and `+` asks for the word's next syllable. One note may have several words. */
export function groupWords(lyrics: readonly { readonly text: string }[]): Word[] {
  const words: Word[] = [];
  let open = false;
  lyrics.forEach(({ text: written }, note) => {
    const text = bareLyric(written);
    if (text === "+") words.at(-1)?.pieces.push({ note, text: "" });
    const last = words.at(-1);
    if (last && isMelisma(text) && CLAUSE_END.test(text)) last.endsClause = true;
    if (text === "+" || isMelisma(text)) return;
    const tokens = [...text.matchAll(TOKEN)].filter(([token]) => /[\p{L}\p{N}[&]/u.test(token));
    tokens.forEach(({ 0: token, index }, i) => {
      const [kind, last] = [kindOf(token), words.at(-1)];
      const piece = { note, text: kind === "latin" ? token.replace(/^-+|-+$/g, "") : token };
      if (i === 0 && (open || token.startsWith("-")) && kind === "latin" && last?.kind === kind)
        last.pieces.push(piece);
      else words.push({ kind, pieces: [piece] });
      words[words.length - 1].endsClause = CLAUSE_END.test(text.slice(index + token.length, tokens[i + 1]?.index));
    });
    open = /[^-\s]-$/.test(text);
  });
  return words;
}

export function textOf({ pieces }: Word): string {
  return pieces.map(({ text }) => text).join("");
}

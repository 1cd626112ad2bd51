// What people write among lyrics and do not mean to be sung.
import { toSampa } from "./notations.js";
import { fromSampa } from "./sampa.js";

const NUMBERS = String.raw`\d{1,2}(?:\.?\s*(?:[-–,&+/]|and|\.)\s*\d{1,2})*`;
const SECTION = String.raw`(?:verse|vs?\.?|chorus|refrain|bridge|intro|outro|coda|solo|instrumental)\s*\d{0,2}`;
/** Such as `1.`, `(2)`, `1 & 2.`, `1.-3.`, `[6.]` and `Chorus:`. */
const LABEL = String.raw`(?:[([]${NUMBERS}\.?[)\]]|${NUMBERS}(?:\.\)|[.):])(?!\d)|${SECTION}:|\[${SECTION}:?\])`;
const LEADING_LABEL = new RegExp(String.raw`^${LABEL}[\s‿_]*(?=\S)`, "i");
const LONE_LABEL = new RegExp(`^${LABEL}$`, "i");

export function isLabel(text: string): boolean {
  return LONE_LABEL.test(text.trim());
}

export function withoutLabel(text: string): string {
  return isLabel(text) ? (/^\d+\.$/.test(text) ? text : "") : text.replace(LEADING_LABEL, "");
}

export function isChord(text: string): boolean {
  return /^[A-H][#b♯♭]?(?:maj|min|dim|aug|sus|add|m|M|[-+°øΔ]|[#b]?\d{1,2}|[()])*(?:\/[A-H][#b♯♭]?)?$/.test(text);
}

/** Mistyped SAMPA is still meant as SAMPA, and draws a warning. An editor's "[her]" or "[of the]" is words. */
function isMeantAsSampa(inside: string): boolean {
  const symbols = inside.split(/\s+/).filter(Boolean);
  const known = symbols.filter(
    (symbol) => fromSampa(symbol, "en") ?? fromSampa(symbol, "zh") ?? fromSampa(symbol, "ja"),
  );
  return (
    known.length === symbols.length ||
    (symbols.length > 1 && known.length >= symbols.length / 2 && !/[a-z]{3}/i.test(inside)) ||
    /[@{\\]|[a-z][A-Z]/.test(inside)
  );
}

/** Keeps the brackets around SAMPA, and takes any others away. In `read[r eh d]` the hint stands for the word. */
export function withPlainBrackets(text: string): string {
  if (!/[[\]]/.test(text)) return text;
  const [, hint] = /^\p{L}[^[\]]*\[([^[\]]+ [^[\]]+)\]$/u.exec(text) ?? [];
  const hinted = hint && (toSampa(hint, "arpabet") ?? toSampa(hint, "sampa"));
  if (hinted) return `[${hinted}]`;
  return text.replace(/(?<![\p{L}\p{N}])\[([^[\]]*)\](?![\p{L}\p{N}])|[[\]]/gu, (whole, inside: string | undefined) =>
    inside !== undefined && isMeantAsSampa(inside) ? whole : (inside ?? ""),
  );
}

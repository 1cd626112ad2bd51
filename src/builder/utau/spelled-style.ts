// Styles that spell each alias out in symbols, with or without spaces between them.
import { isNucleus, SILENCE } from "../../phonetics/inventory.js";
import { type Alias, type AliasStyle, withSuffix } from "./alias.js";

export interface Spelling {
  readonly symbols: ReadonlyMap<string, readonly string[]>;
  /** What an alias can be made of: C for a consonant, V for a vowel and - for silence. */
  readonly shapes: RegExp;
  /** Matches a vowel with a consonant that counts as a part of it. */
  readonly closedVowel?: RegExp;
}

type Unit = Omit<Alias, "suffix">;

/**
 * The preutterance lies on the vowel that is arrived at. Else it lies after the first `leading` phonemes, where the alias
 * shows what it starts from, or on the first change of sound.
 */
function unitOf(phonemes: readonly string[], leading: number, shapes: RegExp): Unit | undefined {
  const shape = phonemes.map((symbol) => (symbol === SILENCE ? "-" : isNucleus(symbol) ? "V" : "C")).join("");
  if (!shapes.test(shape)) return undefined;
  const vowel = shape.lastIndexOf("V");
  const change = shape[leading] === "C" ? Math.max(1, leading) : 1;
  const at = vowel > 0 ? vowel : shape.startsWith("-") ? shape.length - 1 : Math.min(change, shape.length - 1);
  return { before: phonemes.slice(0, at), after: phonemes[at], following: phonemes.slice(at + 1), linked: at > 0 };
}

/** Digits and capitals are also vowels, so a pitch or a take number is split off only where a whole alias is left. */
function cutsIn(alias: string): number[] {
  const [pitch, setAndPitch] = [/[A-G][#b]?\d$/, /(?<=[^-_ ].*)[A-Z]?[A-G][#b]?[2-6]$/].map((one) => alias.search(one));
  return [
    alias.search(/(?<=.)_.*$/),
    ...(setAndPitch > 0 ? [pitch, setAndPitch] : []),
    alias.length,
    pitch,
    alias.search(/\d+$/),
    alias.search(/[^\p{ASCII}].*$/u),
  ].filter((cut) => cut > 0);
}

export function spelledReader({ symbols, shapes, closedVowel }: Spelling): AliasStyle["read"] {
  const spellings = [...symbols.keys()]
    .sort((a, b) => b.length - a.length)
    .map((one) => one.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  const symbol = new RegExp(`${spellings.join("|")}|-`, "g");
  const phonemesOf = (text = ""): string[] => (text.match(symbol) ?? []).flatMap((one) => symbols.get(one) ?? SILENCE);
  const unitIn = (text: string): Unit | undefined => {
    if (text.match(symbol)?.join("") !== text.replace(/^_| /g, "")) return undefined;
    const leading = /^.+(?= )/.exec(text)?.[0] ?? closedVowel?.exec(text)?.[0];
    return unitOf(phonemesOf(text), phonemesOf(leading).length, shapes);
  };
  return (alias) => {
    for (const cut of cutsIn(alias)) {
      const text = alias.slice(0, cut);
      const unit = unitIn(text) ?? unitIn(text.replace(/\d+$/, ""));
      if (unit) return withSuffix(unit, alias.slice(cut));
    }
    return undefined;
  };
}

import { ARPABET_SYMBOLS, fromArpabet } from "../../phonetics/arpabet.js";
import { isNucleus, isSonorant, SILENCE } from "../../phonetics/inventory.js";
import { VCCV } from "../../phonetics/notations.js";
import { symbolTable } from "../../phonetics/symbol-table.js";
import { type Alias, type AliasStyle, withSuffix } from "./alias.js";

const ARPA = `(${ARPABET_SYMBOLS.join("|")}|-)`;
const ARPASING_ALIAS = new RegExp(`^${ARPA}(?: ${ARPA})?(.*)$`);

export const ARPASING: AliasStyle = {
  language: "en",
  name: () => "ARPAsing",
  read(alias) {
    const [, first, second, rest] = ARPASING_ALIAS.exec(alias) ?? [];
    if (!first || (!second && rest.startsWith(" "))) return undefined;
    const [one, other] = [first, second].map((symbol) => symbol && (fromArpabet(symbol) ?? SILENCE));
    if (other)
      return one === SILENCE && other === SILENCE
        ? undefined
        : withSuffix({ before: [one], after: other, linked: true }, rest);
    return one === SILENCE || !isSonorant(one)
      ? undefined
      : withSuffix({ before: [], after: one, linked: false }, rest);
  },
};

/** What an alias can be made of: consonants, vowels, and silence at either end. */
const SHAPES = /^(-?C{0,3}VC?|VC{1,4}[V-]?|VV|V-|-C{1,3}|C{2,4}-?|C-)$/;

/** The preutterance lies on the vowel that is arrived at, or else on the first change of sound. */
function unitOf(phonemes: readonly string[]): Omit<Alias, "suffix"> | undefined {
  const shape = phonemes.map((symbol) => (symbol === SILENCE ? "-" : isNucleus(symbol) ? "V" : "C")).join("");
  if (!SHAPES.test(shape)) return undefined;
  const vowel = shape.lastIndexOf("V");
  const at = vowel > 0 ? vowel : shape.startsWith("-") ? shape.length - 1 : Math.min(1, shape.length - 1);
  return { before: phonemes.slice(0, at), after: phonemes[at], following: phonemes.slice(at + 1), linked: at > 0 };
}

/** A style that spells each alias out in symbols, with or without spaces between them. */
function spelledStyle(name: string, symbols: ReadonlyMap<string, readonly string[]>): AliasStyle {
  const spellings = [...symbols.keys()]
    .sort((a, b) => b.length - a.length)
    .map((one) => one.replace(/[{\\?]/g, "\\$&"));
  const symbol = new RegExp(`${spellings.join("|")}|-`, "g");
  const unitIn = (text: string): Omit<Alias, "suffix"> | undefined => {
    const found: string[] = text.match(symbol) ?? [];
    const whole = found.join("") === text.replace(/^_| /g, "");
    return whole ? unitOf(found.flatMap((one) => symbols.get(one) ?? SILENCE)) : undefined;
  };
  return {
    language: "en",
    name: () => name,
    read(alias) {
      // Digits and capitals are also vowels, so a pitch or a take number is split off only where a whole alias is left.
      const cuts = [/(?<=.)_.*$/, /(?<=[^-_ ].*)[A-Z]?[A-G][#b]?[2-6]$/, /$/, /[A-G][#b]?\d$/, /\d+$/].map((ending) =>
        alias.search(ending),
      );
      for (const cut of [
        ...cuts.slice(0, 1),
        ...(cuts[1] > 0 ? [alias.search(/[A-G][#b]?\d$/), cuts[1]] : []),
        ...cuts.slice(2),
      ]) {
        const [text, rest] = [alias.slice(0, cut), alias.slice(cut)];
        const unit = cut > 0 ? (unitIn(text) ?? unitIn(text.replace(/\d+$/, ""))) : undefined;
        if (unit) return withSuffix(unit, rest);
      }
      return undefined;
    },
  };
}

export const ENGLISH_VCCV = spelledStyle("English VCCV", VCCV);

export const XSAMPA_CVVC = spelledStyle(
  "English X-SAMPA CVVC",
  symbolTable(`
    i i:=i I eI e=E E { a=A A Q=A O O:=O oU @U=oU o=oU U u u:=u V @ 3=3\` 3\` @\`=3\` aI aU OI
    p b t d k g tS dZ f v T D s z S Z h m n N l 5=l r r\\=r w j 4 ?`),
);

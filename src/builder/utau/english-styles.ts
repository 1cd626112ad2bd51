import { ARPABET_SYMBOLS, fromArpabet } from "../../phonetics/arpabet.js";
import { isNucleus, SILENCE } from "../../phonetics/inventory.js";
import { VCCV } from "../../phonetics/notations.js";
import { symbolTable } from "../../phonetics/symbol-table.js";
import { type AliasStyle, soundsIn, withSuffix } from "./alias.js";
import { type Spelling, spelledReader } from "./spelled-style.js";

const ARPA = `(${ARPABET_SYMBOLS.join("|")}|-)`;
const ARPASING_ALIAS = new RegExp(`^${ARPA}(?:(?: |(?<=-)|(?=-))${ARPA})?(.*)$`);

/** French, German and Spanish banks use the same letters. A full English one has the sounds of "th", and many vowels. */
function isPlausible(phonemes: ReadonlySet<string>): boolean {
  const vowels = [...phonemes].filter(isNucleus).length;
  return phonemes.size - vowels < 16 || ((phonemes.has("T") || phonemes.has("D")) && (vowels === 0 || vowels >= 8));
}

export const ARPASING: AliasStyle = {
  language: "en",
  isPlausible,
  name: (aliases) =>
    aliases.filter((alias) => soundsIn(alias).length > 1).length < aliases.length / 10 ? "English C+V" : "ARPAsing",
  read(alias) {
    const [, first, second, rest] = ARPASING_ALIAS.exec(alias) ?? [];
    if (!first || (!second && rest.startsWith(" "))) return undefined;
    const [one, other] = [first, second].map((symbol) => symbol && (fromArpabet(symbol) ?? SILENCE));
    if (one === SILENCE && (other ?? SILENCE) === SILENCE) return undefined;
    return withSuffix(
      other ? { before: [one], after: other, linked: true } : { before: [], after: one, linked: false },
      rest,
    );
  },
};

const SHAPES = /^(-?C{0,3}VC?|VC{1,4}[V-]?|VV|V-|-C{1,3}|C{1,4}-?)$/;

function spelledStyle(name: string, spelling: Omit<Spelling, "shapes">): AliasStyle {
  return {
    language: "en",
    trust: 0.8,
    isPlausible,
    name: () => name,
    read: spelledReader({ ...spelling, shapes: SHAPES }),
  };
}

export const ENGLISH_VCCV = spelledStyle("English VCCV", {
  symbols: VCCV,
  closedVowel: /^([1A]ng|[aAE0]r|[09]l|&[mn](?!g)|8n(?!g))/,
});

export const XSAMPA_CVVC = spelledStyle("English X-SAMPA CVVC", {
  symbols: symbolTable(`
    i i:=i I eI e=E E { a=A A Q=A O O:=O oU @U=oU o=oU U u u:=u V @ 3=3\` 3\` @\`=3\` aI aU OI
    p b t d k g tS dZ f v T D s z S Z h m n N l 5=l r r\\=r w j 4 ?`),
});

// Syllables in Kokoro's alphabet, which differs from language to language, and how slowly each sign is said.
// The lengths are tuned by trial, on spectrograms of the result.
import { isNucleus, type Language, MORAIC_NASAL, phoneme } from "../../src/phonetics/inventory.js";
import { symbolTable } from "../../src/phonetics/symbol-table.js";
import type { Token } from "./kokoro.js";

export interface Line {
  readonly language: Language;
  readonly syllables: readonly (readonly string[])[];
  /** Its vowels are drawn out further, for the steady states. */
  readonly held?: boolean;
}

export interface Spelled {
  readonly tokens: readonly Token[];
  /** For each phoneme of the line, its first token. A vowel's stress mark counts as its first. */
  readonly firstTokens: readonly number[];
}

/** A symbol that is not listed is written as it is. */
const SIGNS: Readonly<Record<Language, ReadonlyMap<string, readonly string[]>>> = {
  en: symbolTable(`
    I=ɪ eI=A E=ɛ {=æ A=ɑ O=ɔ oU=O U=ʊ V=ʌ @=ə 3\`=ɜɹ aI=I aU=W OI=Y tS=ʧ dZ=ʤ T=θ D=ð S=ʃ Z=ʒ N=ŋ r=ɹ g=ɡ`),
  ja: symbolTable(`
    M=ɯ ${MORAIC_NASAL}=ɴ N=ŋ g=ɡ S=ɕ tS=ʨ dZ=ʥ ts=ʦ 4=ɾ w=β p\\=ɸ C=ç J=ɲ
    k'=kʲ g'=ɡʲ b'=bʲ p'=pʲ m'=mʲ 4'=ɾʲ t'=tʲ d'=dʲ p\\'=ɸʲ`),
  zh: symbolTable(`
    A=a 7=ɤ @=ə E=ɛ U=ʊ i\\=ɨ i\`=ɨ 3\`=ɚ aI=ai eI=ei aU=au oU=ou N=ŋ H=ɥ b_0=p p_h=pʰ d_0=t t_h=tʰ g_0=k k_h=kʰ
    dz\\_0=ʨ ts\\_h=ʨʰ s\\=ɕ dz\`_0=ꭧ ts\`_h=ꭧʰ s\`=ʂ z\`=ɻ dz_0=ʦ ts_h=ʦʰ`),
};

const SLOWNESS = 1.2;
const VOWEL_FRAMES = { usual: 5, held: 10 };

function token(sign: string, extraFrames = 0): Token {
  return { sign, scale: SLOWNESS, extraFrames };
}

/**
 * The sound runs about one token ahead of the signs, so it is the token before a vowel's last that lengthens it. English
 * puts a stress mark before the vowel. Japanese puts a length mark after it, and Mandarin its level tone.
 */
function vowelTokens(signs: readonly string[], language: Language, frames: number): Token[] {
  const marked = language === "en" ? ["ˈ", ...signs] : [...signs, language === "ja" ? "ː" : "→"];
  return marked.map((sign, i) => token(sign, i === 0 ? frames : 0));
}

function signsOf(symbol: string, before: string | undefined, after: string | undefined, language: Language): string[] {
  if (language === "ja" && symbol === "M" && /^(s|z|ts)$/.test(before ?? "")) return ["ɨ"];
  if (language === "zh" && symbol === "E" && after !== "n") return ["e"];
  if (language === "zh" && symbol === "7" && after === "N") return ["ə"];
  return [...(SIGNS[language].get(symbol)?.[0] ?? symbol)];
}

export function spell({ language, syllables, held }: Line): Spelled {
  const tokens = [token("$")];
  const firstTokens: number[] = [];
  syllables.forEach((syllable, n) => {
    // Between words, a vowel that follows a vowel would start with a glottal stop.
    if (n > 0 && language !== "ja" && !isNucleus(syllable[0])) tokens.push({ sign: " ", scale: 0, extraFrames: 2 });
    syllable.forEach((symbol, i) => {
      const signs = signsOf(symbol, syllable[i - 1], syllable[i + 1], language);
      const frames = held ? VOWEL_FRAMES.held : VOWEL_FRAMES.usual;
      firstTokens.push(tokens.length);
      if (phoneme(symbol).manner === "vowel") tokens.push(...vowelTokens(signs, language, frames));
      else tokens.push(...signs.map((sign) => token(sign)));
    });
  });
  // A voice that falls at a full stop ends in creak.
  return { tokens: [...tokens, { sign: "?", scale: 0, extraFrames: 3 }, token("$")], firstTokens };
}

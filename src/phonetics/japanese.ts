import { MORAIC_NASAL, phoneme } from "./inventory.js";
import { symbolTable } from "./symbol-table.js";

/** っ: the next consonant is doubled. */
export const GEMINATE = "geminate";
/** ー: the vowel before goes on. */
export const LONG_VOWEL = "long";

/** A mora's SAMPA, or one of the two marks. */
export type Mora = readonly string[] | typeof GEMINATE | typeof LONG_VOWEL;

const ROMAJI_OF_KANA = symbolTable(`
  あ=a い=i う=u え=e お=o か=ka き=ki く=ku け=ke こ=ko が=ga ぎ=gi ぐ=gu げ=ge ご=go
  さ=sa し=shi す=su せ=se そ=so ざ=za じ=ji ず=zu ぜ=ze ぞ=zo た=ta ち=chi つ=tsu て=te と=to
  だ=da ぢ=ji づ=zu で=de ど=do な=na に=ni ぬ=nu ね=ne の=no は=ha ひ=hi ふ=fu へ=he ほ=ho
  ば=ba び=bi ぶ=bu べ=be ぼ=bo ぱ=pa ぴ=pi ぷ=pu ぺ=pe ぽ=po ま=ma み=mi む=mu め=me も=mo
  や=ya ゆ=yu よ=yo ら=ra り=ri る=ru れ=re ろ=ro わ=wa ゐ=i ゑ=e を=o ん=n ゔ=vu
  ぁ=a ぃ=i ぅ=u ぇ=e ぉ=o ゃ=ya ゅ=yu ょ=yo ゎ=wa ゕ=ka ゖ=ke`);

const ONSETS = symbolTable(`
  k g s z t d n h b p m w v r=4 y=j f=p\\ sh=S j=dZ ch=tS ts dz sy=S zy=dZ jy=dZ cy=tS ky=k' gy=g' ty=t' dy=d'
  ny=J hy=C by=b' py=p' my=m' ry=4' fy=p\\' vy=b' kw=k+w gw=g+w`);

const KANA_MORA = /[ぁ-ぢつ-をゔ-ゖ][ぁぃぅぇぉゃゅょゎ]?|[んっー]/y;
const ONSET_SPELLINGS = [...ONSETS.keys()].sort((a, b) => b.length - a.length).join("|");
const ROMAJI_MORA = new RegExp(
  `(?:${ONSET_SPELLINGS})?[aiueo]|n'|nn$|n|m(?=[bpm])|([kgsztdbpfhjc])(?=\\1)|t(?=ch)`,
  "y",
);

/** Katakana and half-width forms as hiragana. */
export function toHiragana(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/ ([\u3099\u309a])/g, "$1")
    .normalize("NFC")
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}

export function hasKana(text: string): boolean {
  return /[ぁ-ゖー]/.test(toHiragana(text));
}

function fromRomaji(romaji: string): Mora {
  const [, written, vowel] = /^(.*?)([aiueo]?)$/.exec(romaji) ?? [];
  if (!vowel) return /^[nm]/.test(written) ? [MORAIC_NASAL] : GEMINATE;
  const onset = ONSETS.get(romaji === "hu" ? "f" : written) ?? [];
  return [...(vowel === "i" && onset.length === 1 ? onset.map(beforeJapaneseI) : onset), vowel === "u" ? "M" : vowel];
}

/** A small kana replaces the vowel of the one before it: き and ゃ make kya, ふ and ぁ make fa. */
function fromKana(kana: string): Mora[] {
  if (kana === "っ") return [GEMINATE];
  if (kana === "ー") return [LONG_VOWEL];
  const [first, small] = [...kana].map((letter) => ROMAJI_OF_KANA.get(letter)?.[0] ?? "");
  if (!small) return [fromRomaji(first)];
  const [stem, ownVowel, vowel] = [first.slice(0, -1), first.slice(-1), small.slice(-1)];
  if (small === ownVowel) return [fromRomaji(first), LONG_VOWEL];
  const palatal = (small.startsWith("y") || ownVowel === "i") && !/^(sh|ch|j)$/.test(stem);
  const labial = ownVowel === "u" && /^[kg]?$/.test(stem);
  const onset = stem + (palatal ? "y" : labial ? "w" : "");
  const fuses =
    ONSETS.has(onset) && (ownVowel === "i" || ownVowel === "u" || /^([てで][ぃゃゅょ]|[とど]ぅ)$/.test(kana));
  return fuses ? [fromRomaji(onset + vowel)] : [fromRomaji(first), fromRomaji(small)];
}

function split(text: string, pattern: RegExp): { pieces: string[]; rest: string } {
  const pieces: string[] = [];
  let at = 0;
  for (pattern.lastIndex = 0; pattern.test(text); at = pattern.lastIndex)
    pieces.push(text.slice(at, pattern.lastIndex));
  return { pieces, rest: text.slice(at) };
}

/** The morae that kana or lower-case romaji begin with, and what follows them. */
export function leadingMorae(text: string): { morae: Mora[]; rest: string } {
  const kana = split(toHiragana(text), KANA_MORA);
  if (kana.pieces.length > 0) return { morae: kana.pieces.flatMap(fromKana), rest: kana.rest };
  const romaji = split(text, ROMAJI_MORA);
  return { morae: romaji.pieces.map(fromRomaji), rest: romaji.rest };
}

/** The morae of a lyric in kana or romaji, or undefined if it is neither. Punctuation is ignored. */
export function readJapanese(lyric: string): Mora[] | undefined {
  const letters = toHiragana(lyric)
    .toLowerCase()
    .replace(/[āīūēōâîûêô]/g, (long) => long.normalize("NFD")[0])
    .replace(/[^\p{L}\p{N}']|(?<!n)'/gu, "");
  const { morae, rest } = leadingMorae(letters);
  return rest === "" && morae.length > 0 ? morae : undefined;
}

/** The SAMPA for a symbol of the label set that Japanese singing databases use. */
export function fromJapaneseLabel(symbol: string): string | undefined {
  if (symbol === "N") return MORAIC_NASAL;
  // Capital vowels are devoiced.
  if (/^[aiueo]$/i.test(symbol)) return fromRomaji(symbol.toLowerCase())[0];
  const onset = ONSETS.get(symbol);
  return onset?.length === 1 ? onset[0] : undefined;
}

/** Before i these consonants are palatal, whether or not the spelling shows it. */
export function beforeJapaneseI(symbol: string): string {
  const palatal = { k: "k'", g: "g'", n: "J", h: "C", b: "b'", p: "p'", m: "m'", "4": "4'" }[symbol];
  return palatal ?? symbol;
}

/** ん before a consonant that closes the mouth is the nasal of that closure. */
export function nasalBefore(next: string | undefined): string {
  if (!next) return MORAIC_NASAL;
  const { manner, place } = phoneme(next);
  if (!/^(stop|affricate|nasal|tap)$/.test(manner) || next === "?") return next === "z" ? "n" : MORAIC_NASAL;
  return place === 0 ? "m" : place >= 6 ? "N" : "n";
}

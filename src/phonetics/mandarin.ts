// Pinyin to SAMPA.

import type { Syllable } from "./syllable.js";
import { symbolTable } from "./symbol-table.js";

/** The unaspirated stops are written as devoiced, so that no voice sings them as the aspirated p, t and k of English. */
export const INITIALS = symbolTable(`
  b=b_0 p=p_h m f d=d_0 t=t_h n l g=g_0 k=k_h h=x j=dz\\_0 q=ts\\_h x=s\\ zh=dz\`_0 ch=ts\`_h sh=s\` r=z\` z=dz_0 c=ts_h s`);

/** Each final as it is spelled without an initial's shortcuts: its medial, nucleus and coda. */
const FINALS = symbolTable(`
  a o=o e=7 eh=E er=3\` ai=aI ei=eI ao=aU ou=oU an=a+n en=@+n ang=A+N eng=7+N ong=U+N
  i ia=j+a io=j+o ie=j+E iai=j+aI iao=j+aU iou=j+oU ian=j+E+n in=i+n iang=j+A+N ing=i+N iong=j+U+N
  u ua=w+a uo=w+o uai=w+aI uei=w+eI uan=w+a+n uen=w+@+n uang=w+A+N ueng=w+7+N
  v=y ve=H+E van=H+E+n vn=y+n`);

const MEDIALS = new Set(["j", "w", "H"]);
const TONE_MARKS = "\u0304\u0301\u030c\u0300";
const NEUTRAL = 5;
const LONGEST_SYLLABLE = 6;

/** Undoes y and w, the ü that is written u, and the short forms iu, ui and un. */
function fullFinal(initial: string, written: string): string {
  if (initial === "") return written.replace(/^yu/, "v").replace(/^yi?/, "i").replace(/^wu?/, "u");
  const final = written.replace(/^[jqx]$/.test(initial) ? /^u/ : /^(yu|u(?=e$))/, "v");
  if (/^[bpmf]$/.test(initial) && final === "o") return "uo";
  return final.replace(/^iu$/, "iou").replace(/^u(?=[in]$)/, "ue");
}

function canMeet(initial: string, final: string): boolean {
  const fronted = /^[iv]/.test(final);
  if (/^[jqx]$/.test(initial)) return fronted;
  if (/^([zcs]h?|r)$/.test(initial)) return final === "i" || !fronted;
  return !(fronted && /^[gkhf]$/.test(initial)) && (initial === "" || !/^(er|eh)$/.test(final));
}

/** One syllable of pinyin without its tone, with ü as v. */
export function pinyinSyllable(written: string): Syllable | undefined {
  if (/^h?(m|n|ng)$/.test(written))
    return {
      onset: written.startsWith("h") ? ["x"] : [],
      nucleus: written.replace("h", "").replace("ng", "N"),
      coda: [],
    };
  const [, initial = "", rest] = /^([zcs]h|[bpmfdtnlgkhjqxrzcs])?(.*)$/s.exec(written) ?? [];
  if (initial === "" && /^[iuv]/.test(rest)) return undefined;
  const final = fullFinal(initial, rest);
  const sounds = FINALS.get(final);
  if (!sounds || !canMeet(initial, final) || /^[yw]$/.test(rest)) return undefined;
  const medial = sounds.filter((sound) => MEDIALS.has(sound));
  const [vowel, ...coda] = sounds.slice(medial.length);
  // After a sibilant, i is that sibilant's own buzz.
  const apical = final === "i" && (/^[zcs]$/.test(initial) ? "i\\" : /^(.h|r)$/.test(initial) && "i`");
  const glide = /^y[iu]n?g?$/.test(written) ? [written[1] === "i" ? "j" : "H"] : written === "wu" ? ["w"] : [];
  return { onset: [...(INITIALS.get(initial) ?? glide), ...medial], nucleus: apical || vowel, coda };
}

const FINAL_NAMES = symbolTable("i0=zi ir=zhi e0=lie E=lie en0=lian En=lian");

/** A final as banks and labels name it, apart from any initial: `ian`, `ui`, `v`, or `ir` for that of "zhi". */
export function pinyinFinal(name: string): Syllable | undefined {
  const [named] = FINAL_NAMES.get(name) ?? [];
  const syllable =
    /^[aeiouv]/.test(name) || named ? (pinyinSyllable(named ?? `l${name}`) ?? pinyinSyllable(name)) : undefined;
  return syllable && { ...syllable, onset: named ? [] : syllable.onset.filter((sound) => MEDIALS.has(sound)) };
}

interface Letter {
  readonly letter: string;
  tone?: number;
  endsSyllable?: boolean;
}

function lettersOf(text: string): Letter[] {
  const letters: Letter[] = [];
  for (const sign of text
    .toLowerCase()
    .normalize("NFD")
    .replace(/u:|u\u0308/g, "v")
    .replace(/e\u0302/g, "eh")) {
    const last = letters.at(-1) ?? { letter: "" };
    if (TONE_MARKS.includes(sign)) last.tone = TONE_MARKS.indexOf(sign) + 1;
    else if (/[0-5]/.test(sign)) Object.assign(last, { tone: Number(sign) || NEUTRAL, endsSyllable: true });
    else if (/['-]/.test(sign)) last.endsSyllable = true;
    else letters.push({ letter: sign });
  }
  return letters;
}

/** Inside a word, a syllable starts with a vowel only after an apostrophe or a tone number. */
function syllablesFrom(letters: readonly Letter[], start: number): Syllable[] | undefined {
  if (start === letters.length) return [];
  for (let end = Math.min(letters.length, start + LONGEST_SYLLABLE); end > start; end--) {
    const own = letters.slice(start, end);
    const text = own.map(({ letter }) => letter).join("");
    const parted = own[own.length - 1].endsSyllable || !/[aeo]/.test(letters[end]?.letter ?? "");
    const hums = !/[aeiouv]/.test(text) && text.length < letters.length;
    const syllable = parted && !hums && !own.slice(0, -1).some((one) => one.endsSyllable) && pinyinSyllable(text);
    const rest = syllable && syllablesFrom(letters, end);
    const tone = own.findLast((one) => one.tone)?.tone;
    if (syllable && rest) return [{ ...syllable, ...(tone && { tone }) }, ...rest];
  }
  return undefined;
}

/** A word of pinyin with tone numbers, tone marks or neither, or undefined if it is none. */
export function readPinyin(text: string): Syllable[] | undefined {
  const letters = lettersOf(text);
  return letters.length > 0 && letters.length <= 4 * LONGEST_SYLLABLE ? syllablesFrom(letters, 0) : undefined;
}

export function showsTone(text: string): boolean {
  return lettersOf(text).some(({ tone }) => tone);
}

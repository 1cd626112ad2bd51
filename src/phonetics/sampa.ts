import { isPhoneme, type Language, SILENCE } from "./inventory.js";
import { symbolTable } from "./symbol-table.js";

/** British, VOCALOID and other X-SAMPA spellings. */
const OTHER_SPELLINGS = symbolTable(`
  i:=i u:=u A:=A O:=O Q=A @U=oU 3:=3\` 3=3\` @\`=3\` @r=3\` I@=I+r e@=E+r E@=E+r U@=U+r O@=O+r Q@=A+r @l=@+l e@0={
  ph=p th=t kh=k bh=b dh=d gh=g l0=l 5=l r\\=r h\\=h N'=N ts\`=dz\`_0 ts\\=dz\\_0 tsh=ts_h ts\`h=ts\`_h ts\\h=ts\\_h r\\\`=z\`
Sil=${SILENCE}`);

/** The same letter is another sound in each language. */
const BY_LANGUAGE: Readonly<Record<Language, ReadonlyMap<string, readonly string[]>>> = {
  en: symbolTable("e=E"),
  ja: symbolTable("u=M r=4 r'=4'"),
  // The finals are as Synthesizer V and VOCALOID write them.
  zh: symbolTable(`p=b_0 t=d_0 k=g_0 ts=dz_0 ph=p_h th=t_h kh=k_h AU=aU :n=n :\\i=j ia=j+a iA=j+A iAU=j+aU ie=j+E iE=j+E
    iU=j+U i@U=j+oU ua=w+a uA=w+A u@=w+@ ue=w+E uo=w+o uaI=w+aI uei=w+eI ei=eI yE=H+E y{=H+E`),
};

/** The inventory's symbols for one written symbol, or undefined if it is not SAMPA. */
export function fromSampa(written: string, language: Language): readonly string[] | undefined {
  return (
    BY_LANGUAGE[language].get(written) ?? OTHER_SPELLINGS.get(written) ?? (isPhoneme(written) ? [written] : undefined)
  );
}

/** The symbols of a lyric in square brackets, or undefined for any other lyric. */
export function bracketedSymbols(lyric: string): string[] | undefined {
  return /^\[(.*)\]-?$/s.exec(lyric)?.[1].split(/\s+/).filter(Boolean);
}

/** The language that a symbol belongs to, if only one uses it. */
export function languageOfSymbol(written: string): Language | undefined {
  if (/_[h0]$|^([7yHx]|[sz]`|s\\|i[\\`])$/.test(written)) return "zh";
  if (/^(a|M|o|J|C|N\\|p\\|ts|dz|.+')$/.test(written)) return "ja";
  return /^([IE{AOUV@3QTDl]|eI|oU|aI|aU|.:)/.test(written) ? "en" : undefined;
}

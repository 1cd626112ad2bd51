import { symbolTable } from "./symbol-table.js";

const TO_SAMPA = symbolTable(`
  aa=A ae={ ah=V ao=O aw=aU ax=@ axr=3\` ay=aI eh=E er=3\` ey=eI ih=I ix=I iy=i ow=oU oy=OI uh=U uw=u
  b ch=tS d dh=D dx=4 f g hh=h jh=dZ k l m n ng=N p q=? r s sh=S t th=T v w y=j z zh=Z`);

/** Longest first, so that a pattern made of them takes `sh` before `s`. */
export const ARPABET_SYMBOLS = [...TO_SAMPA.keys()].sort((a, b) => b.length - a.length);

/** The SAMPA for an ARPAbet symbol in either case, with or without a stress digit. */
export function fromArpabet(symbol: string): string | undefined {
  const lower = symbol.toLowerCase();
  return lower === "ah0" ? "@" : TO_SAMPA.get(lower.replace(/[012]$/, ""))?.[0];
}

export function toArpabet(symbol: string): string | undefined {
  return [...TO_SAMPA].find(([name, [sampa]]) => sampa === symbol && name !== "axr")?.[0];
}

import { argmin } from "../dsp/numbers.js";
import { phonemeDistance } from "./distance.js";
import { isNucleus, MORAIC_NASAL, phoneme, SILENCE } from "./inventory.js";
import { symbolTable } from "./symbol-table.js";

/** One or two phonemes that stand in for another. */
export interface StandIn {
  readonly first: string;
  readonly second?: string;
  /** It is the same sound under another name. */
  readonly unnoticed?: true;
}

/** Where listeners' habits differ from what the features say. The first that the voice has is taken. */
const CUSTOMARY = symbolTable(`
  ${MORAIC_NASAL}=n+N+m 4=d+l l=4 r=4+z\` N=${MORAIC_NASAL} 3\`=a @=V+a {=a I=i U=M+u M=u T=s D=z+d+d_0 v=b+w Z=dZ+z\` dz=z+dz_0 ?=${SILENCE}
  p=p_h t=t_h k=k_h b=b_0 d=d_0 g=g_0 ts=ts_h tS=ts\\_h dZ=dz\\_0 S=s\\ z=dz_0 h=x
  p_h=p t_h=t k_h=k b_0=b d_0=d g_0=g ts_h=ts dz_0=dz+z ts\`_h=tS dz\`_0=dZ ts\\_h=tS dz\\_0=dZ s\`=S s\\=S z\`=r+4 x=h
  H=j y=u+M 7=V+o i\\=U+M i\`=3\`+M`);

/** Affricates that a voice may put together. */
const PIECES = symbolTable("ts=t+s ts_h=t+s dz_0=d+z");

function nearest(symbol: string, available: ReadonlySet<string>): string {
  if (available.has(symbol)) return symbol;
  const customary = CUSTOMARY.get(symbol)?.find((other) => available.has(other));
  const penalty = (other: string): number =>
    (other === SILENCE ? 100 : 0) +
    (isNucleus(other) === isNucleus(symbol) ? 0 : 1) +
    (phoneme(other).glidesTo ? 0.5 : 0);
  return customary ?? argmin([...available], (other) => phonemeDistance(symbol, other) + penalty(other));
}

/** How a voice with only the `available` phonemes sings `symbol` before `next`. */
export function standInFor(symbol: string, next: string, available: ReadonlySet<string>): StandIn {
  const { glidesTo, palatalOf, manner } = phoneme(symbol);
  // A Japanese singer has recorded a nasal without a vowel after it only as ん, in whichever place it was made.
  const closes = manner === "nasal" && !/^(vowel|glide)$/.test(phoneme(next).manner);
  if (closes && available.has(MORAIC_NASAL) && !available.has("l")) return { first: MORAIC_NASAL, unnoticed: true };
  if (available.has(symbol)) return { first: symbol };
  if (glidesTo) return { first: nearest(symbol, available), second: nearest(glidesTo, available) };
  if (palatalOf) {
    const needsGlide = next !== "i" && isNucleus(next) && available.has("j");
    return { first: nearest(palatalOf, available), second: needsGlide ? "j" : undefined };
  }
  const [first, second] = PIECES.get(symbol) ?? [];
  if (available.has(first) && available.has(second) && !available.has("ts")) return { first, second };
  return { first: nearest(symbol, available) };
}

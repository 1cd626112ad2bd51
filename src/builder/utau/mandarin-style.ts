import { parseIni } from "../../input/ini.js";
import { isNucleus, SILENCE } from "../../phonetics/inventory.js";
import { INITIALS, pinyinFinal, pinyinSyllable } from "../../phonetics/mandarin.js";
import { phonemesOf, type Syllable } from "../../phonetics/syllable.js";
import { symbolTable } from "../../phonetics/symbol-table.js";
import { type Alias, type AliasStyle, withSuffix } from "./alias.js";

/** A syllable of each usual class of finals whose name is no syllable itself. */
const USUAL_FINALS = symbolTable("i=yi u=wu v=yu in=yin ing=ying vn=yun ong=dong e0=ye en0=yan i0=zi ir=zhi");
const GLIDES = symbolTable("y=j w=w v=H yu=H");

/** The first real syllable that `presamp.ini` lists for each class. */
function classesIn(presamp: string, section: string, field: number): Map<string, Syllable | undefined> {
  const entries = parseIni(presamp).find(({ name }) => name.toUpperCase() === section)?.entries ?? [];
  return new Map(
    entries.map(([name, value]) => {
      const listed = (value.split("=")[field] ?? "").split(",").filter((text) => /[aeiouv]/.test(text));
      return [name, listed.map(pinyinSyllable).find(Boolean)];
    }),
  );
}

/** The preutterance lies where the initial ends. */
function syllableAfter(context: readonly string[], syllable: Syllable): Omit<Alias, "suffix"> {
  const phonemes = phonemesOf([syllable]);
  const at = Math.min(1, syllable.onset.length);
  return {
    before: [...context, ...phonemes.slice(0, at)],
    after: phonemes[at],
    following: phonemes.slice(at + 1),
    linked: true,
  };
}

/** `presamp` is the text of the bank's `presamp.ini`, which names the classes that its links are made of. */
export function mandarinStyle(presamp: string): AliasStyle {
  const [finals, initials] = [classesIn(presamp, "VOWEL", 1), classesIn(presamp, "CONSONANT", 0)];
  const finalOf = (name: string): string[] | undefined => {
    const syllable = finals.get(name) ?? pinyinSyllable(USUAL_FINALS.get(name)?.[0] ?? name);
    return syllable && isNucleus(syllable.nucleus) ? [syllable.nucleus, ...syllable.coda] : undefined;
  };
  const initialOf = (name: string): string | undefined =>
    initials.get(name)?.onset[0] ?? (GLIDES.get(name) ?? INITIALS.get(name.replace(/(?<=.)[yw]$/, "")))?.[0];
  return {
    language: "zh",
    needsAligning: true,
    // Many languages have its plain syllables.
    isPlausible: (phonemes) => phonemes.size < 20 || (phonemes.has("N") && phonemes.has("dz`_0")),
    name: (aliases) =>
      aliases.some(({ before, after }) => before.some(isNucleus) && !isNucleus(after) && after !== SILENCE)
        ? "Mandarin CVVC"
        : "Mandarin CV",
    read(alias) {
      const [, first, body = "", rest = ""] = /^(?:(\S+) )?(R|-|[a-z]+)[+-]?(.*)$/.exec(alias) ?? [];
      const context = first === undefined ? [] : first === "-" ? [SILENCE] : finalOf(first);
      if (!context) return undefined;
      const follows = context.some(isNucleus);
      const after =
        follows && !(body === "yu" && !initials.get(body)) && (/^[R-]$/.test(body) ? SILENCE : initialOf(body));
      if (after) return withSuffix({ before: context, after, linked: true }, rest);
      const syllable =
        pinyinSyllable(body) ??
        (follows ? pinyinSyllable(USUAL_FINALS.get(body)?.[0] ?? "") : undefined) ??
        pinyinFinal(body);
      return syllable && isNucleus(syllable.nucleus) ? withSuffix(syllableAfter(context, syllable), rest) : undefined;
    },
  };
}

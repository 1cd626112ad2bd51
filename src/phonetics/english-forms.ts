// Finds a word that the dictionary lacks by way of those that it has: with another spelling, an ending, a prefix, or joined.
import { isCommonEnglish, lookUpEnglish } from "./english.js";
import { SUNG_WORDS } from "./english-extras.js";
import { heteronymReadings } from "./heteronyms.js";
import { phoneme } from "./inventory.js";
import { symbolTable } from "./symbol-table.js";

type Phonemes = readonly string[] | undefined;

const hisses = (last: string): boolean => /^(s|z|S|Z|tS|dZ)$/.test(last);
const byVoicing = (last: string, voiceless: string, voiced: string): string[] => [
  phoneme(last).voiced ? voiced : voiceless,
];
const PLAIN_ENDINGS = symbolTable(`
  eth=@+T est=@+s+t 'st=s+t ing=I+N less=l+@+s ness=n+@+s ly=l+i 'll=l 've=v 're=3\` ful=f+@+l ment=m+@+n+t ward=w+3\`+d
  some=s+@+m hood=h+U+d ling=l+I+N let=l+@+t ish=I+S ous=@+s able=@+b+@+l er=3\` en=@+n y=i ie=i`);

/** Each with its sound after a stem's last phoneme. "Kist" and "lipt" are old spellings of -ed, and "didst" has -st. */
const ENDINGS: readonly (readonly [RegExp, (last: string) => readonly string[]])[] = [
  [/'?s$/, (last) => (hisses(last) ? ["I", "z"] : byVoicing(last, "s", "z"))],
  [/(?<=[sxzh]|i)es$/, (last) => (hisses(last) ? ["I", "z"] : ["z"])],
  [/['e]d$/, (last) => (/^[td]$/.test(last) ? ["I", "d"] : byVoicing(last, "t", "d"))],
  ...[...PLAIN_ENDINGS].map(([ending, sound]) => [new RegExp(`${ending}$`), () => sound] as const),
  [/(?<=[dnylw])st$/, () => ["s", "t"]],
  [/(?<=[pks]|[sc]h)'?t$/, () => ["t"]],
];
const VERB_ENDING = /^(eth|'?e?st|ing|['e]d|er)$/;
const PREFIXES = symbolTable(`
  un=V+n re=r+i be=b+I en=E+n em=E+m dis=d+I+s mis=m+I+s fore=f+O+r for=f+O+r o'er=O+r up=V+p in=I+n a'=@ a=@`);

/** British and older spellings, and the American one that the dictionary has. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=\w{2})our/, "or"],
  [/(?<=[^aeiour])re(?=s?$)/, "er"],
  [/(?<=[^aeiour])red$/, "ered"],
  [/(?<=\w{3}[iy])s(?=e|ing|ation)/, "z"],
  [/(?<=[aeiou])ll(?=ed|ing|er|ous|est|or)/, "l"],
  [/(?<=[ai])l(?=ful|ment|s?$)/, "ll"],
  [/[ao]e(?=\w{2})/, "e"],
  [/ence(?=s?$|less)/, "ense"],
  [/ick$/, "ic"],
  [/ough/, "ow"],
  [/oul(?=[dt])/, "ol"],
  [/(?<=[^aeiou])y(?=[^aeiou])/, "i"],
  [/(?<=\w{3})e$/, ""],
];
const SHORTEST_PART = 3;
const LONGEST_WORD = 30;

async function listed(word: string, asVerb = false): Promise<Phonemes> {
  const [reading] = await heteronymReadings(word, { before: asVerb ? ["shall"] : [], after: [] });
  return SUNG_WORDS.get(word) ?? reading ?? (await lookUpEnglish(word));
}

async function first(spellings: readonly string[], find: (spelling: string) => Promise<Phonemes>): Promise<Phonemes> {
  for (const spelling of spellings) {
    const found = await find(spelling);
    if (found) return found;
  }
  return undefined;
}

function respelled(word: string, asVerb = false): Promise<Phonemes> {
  const spellings = new Set([word, ...RESPELLINGS.map(([pattern, american]) => word.replace(pattern, american))]);
  return first([...spellings], (spelling) => listed(spelling, asVerb));
}

async function withEnding(word: string, depth: number): Promise<Phonemes> {
  for (const [pattern, soundAfter] of ENDINGS) {
    const stem = word.replace(pattern, "");
    const ending = word.slice(stem.length);
    if (!ending || stem.length < (/^e(th|st)$/.test(ending) ? 2 : SHORTEST_PART)) continue;
    const others = [stem, stem.replace(/i$/, "y"), stem.replace(/(.)\1$/, "$1"), stem.replaceAll("'", "e")];
    const stems = [...new Set(/^['aeioy]/.test(ending) ? [`${stem}e`, ...others] : others)];
    // "Singeth" is of sing and not of singe.
    const common = await Promise.all(stems.map(isCommonEnglish));
    const found =
      (await first([...stems.filter((_, i) => common[i]), ...stems], (one) => listed(one, VERB_ENDING.test(ending)))) ??
      (await first(stems, (one) => (depth > 0 ? formed(one, depth - 1) : respelled(one))));
    if (found) return [...found, ...soundAfter(found[found.length - 1])];
  }
  return undefined;
}

/** Its first part must be a common word or a prefix, or any two names in the dictionary would make a word. */
async function compounded(word: string): Promise<Phonemes> {
  for (let cut = word.length - SHORTEST_PART; cut > 0; cut--) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    const isPart =
      cut >= SHORTEST_PART && ((await isCommonEnglish(head)) || (await isCommonEnglish(tail.replace(/s$/, ""))));
    const start = PREFIXES.get(head) ?? (isPart ? await listed(head) : undefined);
    const needsCommon = PREFIXES.has(head) && tail.length < 5;
    const end =
      start &&
      (!needsCommon || (await isCommonEnglish(tail))) &&
      ((await respelled(tail)) ?? (await withEnding(tail, 0)));
    if (start && end) return [...start, ...end];
  }
  return undefined;
}

async function formed(word: string, depth: number): Promise<Phonemes> {
  return (await respelled(word)) ?? (await withEnding(word, depth));
}

/** The phonemes of a plain word, also as poets and singers spell it: "heav'n", "lovin'", "reigneth", "freeee". */
export async function knownEnglish(word: string): Promise<Phonemes> {
  const dropsG = /in'$/.test(word) && (await knownEnglish(`${word.slice(0, -1)}g`));
  if (dropsG) return [...dropsG.slice(0, -1), "n"];
  const bare = word.replace(/^'+|'+$/g, "");
  const unelided =
    bare.includes("'") && !/'(s|d|st|ll)$/.test(bare) ? [..."eoiuva"].map((letter) => bare.replace("'", letter)) : [];
  const undrawn = /(.)\1\1/.test(bare) ? ["$1$1", "$1"].map((kept) => bare.replace(/(.)\1{2,}/g, kept)) : [];
  const ever = /^(.{3,9}?)e?'?e'er$/.exec(bare)?.[1].replace(/^wher$/, "where");
  const opening = ever && (await listed(ever));
  if (opening) return [...opening, "E", "r"];
  const found = await first([word, bare, ...unelided, ...undrawn], listed);
  if (found || bare.length > LONGEST_WORD) return found;
  return first([bare, ...unelided], (spelling) => formed(spelling, 1));
}

/** As `knownEnglish`, and also two words that are written as one. */
export async function knownOrCompound(word: string): Promise<Phonemes> {
  return (await knownEnglish(word)) ?? (word.length > LONGEST_WORD ? undefined : compounded(word));
}

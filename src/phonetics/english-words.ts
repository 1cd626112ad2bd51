// Finds the word that a lyric's spelling stands for.
import { guessEnglish, lookUpEnglish, plainWord } from "./english.js";
import { phoneme } from "./inventory.js";
import { englishNumber } from "./numerals.js";
import { symbolTable } from "./symbol-table.js";

/** Words of songs that the dictionary lacks, or has as something else. */
const SUNG_WORDS = symbolTable(`
  o'er=O+r e'er=E+r e'en=i+n ta'en=t+eI+n 'twas=t+w+V+z 'twill=t+w+I+l 'twere=t+w+3\` thro'=T+r+u thro=T+r+u tho'=D+oU
  o'=@ an'=@+n 'em=@+m th'=D t'=t oo=u ooo=u aah=A ahh=A ohh=oU mmm=m hm=h+m saith=s+E+T doth=d+V+T tra=t+r+A
  hallelujah=h+A+l+E+l+u+j+A alleluia=A+l+E+l+u+j+A amen=A+m+E+n`);

export const SOLFEGE = symbolTable(`
  do=d+oU doh=d+oU re=r+eI ray=r+eI mi=m+i me=m+i fa=f+A fah=f+A so=s+oU soh=s+oU sol=s+oU+l la=l+A lah=l+A ti=t+i te=t+i si=s+i`);

const hisses = (last: string): boolean => /^(s|z|S|Z|tS|dZ)$/.test(last);
const byVoicing = (last: string, voiceless: string, voiced: string): string[] => [
  phoneme(last).voiced ? voiced : voiceless,
];

/** Endings that are put on words of the dictionary, with their sound after a stem's last phoneme. */
const ENDINGS: readonly (readonly [RegExp, (last: string) => string[]])[] = [
  [/'?s$/, (last) => (hisses(last) ? ["I", "z"] : byVoicing(last, "s", "z"))],
  [/['e]d$/, (last) => (/^[td]$/.test(last) ? ["I", "d"] : byVoicing(last, "t", "d"))],
  [/eth$/, () => ["@", "T"]],
  [/est$/, () => ["@", "s", "t"]],
  [/'st$/, () => ["s", "t"]],
  [/ing$/, () => ["I", "N"]],
  [/less$/, () => ["l", "@", "s"]],
  [/ness$/, () => ["n", "@", "s"]],
  [/ly$/, () => ["l", "i"]],
  [/'ll$/, () => ["l"]],
];

type Phonemes = readonly string[] | undefined;

async function firstKnown(spellings: readonly string[]): Promise<Phonemes> {
  for (const spelling of spellings) {
    const found = SUNG_WORDS.get(spelling) ?? (await lookUpEnglish(spelling));
    if (found) return found;
  }
  return undefined;
}

async function withEnding(word: string): Promise<Phonemes> {
  for (const [ending, soundAfter] of ENDINGS) {
    const stem = word.replace(ending, "");
    if (stem === word || stem.length < 3) continue;
    const stems = [stem, stem.replace(/i$/, "y"), stem.replace(/(.)\1$/, "$1"), stem.replaceAll("'", "e")];
    const found = await firstKnown(/^['ei]/.test(word.slice(stem.length)) ? [`${stem}e`, ...stems] : stems);
    if (found) return [...found, ...soundAfter(found[found.length - 1])];
  }
  return undefined;
}

/** The phonemes of a plain word, also as poets and singers spell it: "heav'n", "lovin'", "reigneth", "freeee". */
export async function knownEnglish(word: string): Promise<Phonemes> {
  const dropsG = /in'$/.test(word) && (await knownEnglish(`${word.slice(0, -1)}g`));
  if (dropsG) return [...dropsG.slice(0, -1), "n"];
  const bare = word.replace(/^'+|'+$/g, "");
  const unelided =
    bare.includes("'") && !/'(s|d|st|ll)$/.test(bare) ? [..."eoiu"].map((vowel) => bare.replace("'", vowel)) : [];
  const undrawn = /(.)\1\1/.test(bare) ? ["$1$1", "$1"].map((kept) => bare.replace(/(.)\1{2,}/g, kept)) : [];
  const over = /^o'er./.test(bare) && (await knownEnglish(bare.slice(4)));
  if (over) return ["O", "r", ...over];
  return (await firstKnown([word, bare, ...unelided, ...undrawn])) ?? (await withEnding(bare));
}

/** The words that Latin letters, digits and hyphens spell, each plain. */
function plainWords(text: string): string[] {
  const runs = text.replaceAll("&", "-and-").match(/\d[\d,]*(?:(?:st|nd|rd|th)$)?|[^\d-]+/gi) ?? [];
  return runs
    .flatMap((run) => (/^\d/.test(run) ? englishNumber(run) : plainWord(run)))
    .filter((word) => /[a-z]/.test(word));
}

async function allKnown(words: readonly string[]): Promise<Phonemes> {
  const found = await Promise.all(words.map(knownEnglish));
  return found.every(Boolean) ? found.flatMap((phonemes) => phonemes ?? []) : undefined;
}

/** A word that is written in pieces: as one word, else as a chain of syllables such as "tra-la-la", else by rule. */
export async function readEnglish(
  pieces: readonly string[],
): Promise<{ phonemes: readonly string[]; guessed?: string }> {
  const [parts, words] = [pieces.flatMap(plainWords), plainWords(pieces.join(""))];
  const whole = parts.join("");
  const chain = parts.every((part) => /^[^aeiou]{1,2}(a|oo|ee)$/.test(part)) || parts.every((part) => part.length > 3);
  const known =
    (/\d/.test(pieces.join("")) ? undefined : await knownEnglish(whole)) ??
    (words.length > 1 ? await allKnown(words) : undefined) ??
    (chain && parts.length > 1 ? await allKnown(parts) : undefined);
  return known ? { phonemes: known } : { phonemes: await guessEnglish(whole), guessed: whole };
}

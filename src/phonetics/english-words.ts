// Chooses how an English word is sung.
import { dictionaryReadings, guessEnglish, isCommonEnglish, plainWord } from "./english.js";
import { SUNG_WORDS, scatPhonemes } from "./english-extras.js";
import { knownEnglish, knownOrCompound } from "./english-forms.js";
import type { Neighbours } from "./english-grammar.js";
import { heteronymReadings } from "./heteronyms.js";
import { isNucleus } from "./inventory.js";
import { englishNumber } from "./numerals.js";

type Phonemes = readonly string[];

/** Where a word stands in its song. */
export interface Setting extends Neighbours {
  /** It is held long enough for a weak vowel to be heard as wrong. */
  readonly isLong: boolean;
}

export interface EnglishWord {
  /** The one to sing comes first. */
  readonly readings: readonly Phonemes[];
  /** The word, if it was left to the spelling rules. */
  readonly guessed?: string;
}

/** The words that Latin letters, digits and hyphens spell, each plain. */
function plainWords(text: string): string[] {
  const runs = text.replaceAll("&", "-and-").match(/\d[\d,]*(?:(?:st|nd|rd|th)$)?|[^\d-]+/gi) ?? [];
  return runs
    .flatMap((run) => (/^\d/.test(run) ? englishNumber(run) : plainWord(run)))
    .filter((word) => /[a-z]/.test(word));
}

async function allKnown(words: readonly string[]): Promise<Phonemes | undefined> {
  const found = await Promise.all(words.map(async (word) => (await asScat(word)) ?? knownEnglish(word)));
  return found.every(Boolean) ? found.flatMap((phonemes) => phonemes ?? []) : undefined;
}

/** The dictionary spells "ba" out as an abbreviation. */
async function asScat(word: string): Promise<Phonemes | undefined> {
  const [scat, [listed]] = [scatPhonemes(word), await dictionaryReadings(word)];
  return scat && (!listed || (word.length === 2 && syllableCount(listed.phonemes) > 1)) ? scat : undefined;
}

function syllableCount(phonemes: Phonemes): number {
  return phonemes.filter(isNucleus).length;
}

/** The dictionary's readings of a word: by grammar, by the length of its note, and by the number of its notes. */
async function listedReadings(word: string, pieces: readonly string[], setting: Setting): Promise<Phonemes[]> {
  const listed = await dictionaryReadings(word);
  // Singers keep "a" and "the" weak however long they hold them.
  const strong =
    setting.isLong && listed[0]?.stress < 0 && !/^(a|the)$/.test(word)
      ? listed.filter(({ stress }) => stress >= 0)
      : [];
  const [own, scat] = [SUNG_WORDS.get(word), await asScat(word)];
  const meant = await heteronymReadings(word, setting);
  const all = [
    ...[own, scat].filter((one) => one !== undefined),
    ...meant,
    ...[...strong, ...listed].map(({ phonemes }) => phonemes),
  ];
  // A piece without a vowel of its own may be a melisma, and "us" is no abbreviation for having two notes.
  const isCounted = !own && meant.length === 0 && pieces.every((piece) => /[aeiouyè]/i.test(piece));
  const fitting = isCounted ? all.filter((one) => syllableCount(one) === pieces.length) : [];
  return [...new Map([...fitting, ...all].map((one) => [one.join(" "), one])).values()];
}

/** A word that is written in pieces: as one word, else as a chain of syllables such as "tra-la-la", else by rule. */
export async function readEnglish(pieces: readonly string[], setting: Setting): Promise<EnglishWord> {
  const [parts, words] = [pieces.flatMap(plainWords), plainWords(pieces.join(""))];
  const [whole, hasDigits] = [parts.join(""), /\d/.test(pieces.join(""))];
  const isScat =
    parts.length > 1 &&
    parts.every((part) => scatPhonemes(part)) &&
    /^(.{2,4})\1+$|^(.?.a|.?.oo|.ee|.op)+$/.test(whole);
  const isWord =
    !hasDigits && (!isScat || (await isCommonEnglish(whole)) || SUNG_WORDS.has(whole) || new Set(parts).size > 1);
  const listed = isWord && !/in'$/.test(whole) ? await listedReadings(whole, pieces, setting) : [];
  if (listed.length > 0) return { readings: listed };
  const chain = isScat || parts.every((part) => part.length > 3);
  const known =
    (hasDigits || isScat ? undefined : await knownEnglish(whole)) ??
    (words.length > 1 || hasDigits ? await allKnown(words) : undefined) ??
    (chain && parts.length > 1 ? await allKnown(parts) : undefined) ??
    (hasDigits ? undefined : await knownOrCompound(whole));
  return known ? { readings: [known] } : { readings: [await guessEnglish(whole)], guessed: whole };
}

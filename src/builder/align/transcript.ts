import { isNucleus, SILENCE } from "../../phonetics/inventory.js";

/** One thing that is sung, with no time yet. */
export interface Item {
  readonly phoneme: string;
  /** A pause that may or may not be there, and how unlikely it is. */
  readonly optionalCost?: number;
  /** Only the closure of the consonant that follows, as in Japanese っ. */
  readonly closureOnly?: boolean;
  /** For a vowel, its length against the others'. */
  readonly weight?: number;
  /** About where it starts, if that is known. */
  readonly nearSec?: number;
  /** How the user wrote it, if as a phoneme. */
  readonly symbol?: string;
  /** The word that it belongs to, for messages. */
  readonly word?: string;
}

export interface Transcript {
  readonly items: readonly Item[];
  /** The recording may hold more than the items. */
  readonly partial?: boolean;
}

export const EDGE_PAUSE: Item = { phoneme: SILENCE, optionalCost: 0 };
const WORD_PAUSE: Item = { phoneme: SILENCE, optionalCost: 6 };
export const SYLLABLE_PAUSE: Item = { phoneme: SILENCE, optionalCost: 12 };

/** Allows a pause around and between the words. */
export function transcriptOf(words: readonly (readonly Item[])[]): Transcript {
  const inner = words
    .filter((items) => items.length > 0)
    .flatMap((items, i) => (i > 0 ? [WORD_PAUSE, ...items] : items));
  const items = [EDGE_PAUSE, ...inner, EDGE_PAUSE];
  const isWrittenPause = (item?: Item): boolean => item?.phoneme === SILENCE && item.optionalCost === undefined;
  return {
    items: items.filter(
      (item, i) => item.optionalCost === undefined || !(isWrittenPause(items[i - 1]) || isWrittenPause(items[i + 1])),
    ),
  };
}

export function hasVowel({ items }: Transcript): boolean {
  return items.some(({ phoneme }) => isNucleus(phoneme));
}

/** Sorted lines of a word, a tab and its ARPAbet phones. Written at build time by tools/build/dictionary.ts. */
export const dictionaryText: DictionaryText;

/** As much of a string as a search needs. */
export interface DictionaryText {
  readonly length: number;
  slice(start: number, end: number): string;
}

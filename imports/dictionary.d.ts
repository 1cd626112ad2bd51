/** Sorted lines of a word, a tab and its ARPAbet phones. Written at build time by tools/build/dictionary.ts. */
export const dictionaryText: string;

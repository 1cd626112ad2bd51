export function toIPA(word: string): string;

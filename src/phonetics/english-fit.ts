// Singers stretch and squeeze a word to the notes that it has.
import { range } from "../dsp/numbers.js";
import { phoneme } from "./inventory.js";
import { phonemesOf, type Syllable, spread, syllabify } from "./syllable.js";

const isWeak = ({ nucleus }: Syllable): boolean => nucleus === "@" || nucleus === "3`" || nucleus === "I";

/** What is left of syllable `i` when it is not sung as one, or undefined if it has to be. */
function squeezed(syllables: readonly Syllable[], i: number, elided: boolean): string[] | undefined {
  const [before, own, next] = [syllables[i - 1], syllables[i], syllables[i + 1] as Syllable | undefined];
  const { onset, nucleus, coda } = own;
  const remains = [...onset, ...(nucleus === "3`" ? ["r"] : []), ...coda];
  // Fire, flower and trial.
  if (isWeak(own) && nucleus !== "I" && onset.length === 0 && before.coda.length === 0) return remains;
  // Every and family.
  const opensNext =
    next && coda.length === 0 && (nucleus === "3`" ? next.onset.length === 0 : /^[rln]$/.test(next.onset.join()));
  if (isWeak(own) && opensNext) return remains;
  // Glorious.
  if (nucleus === "i" && coda.length === 0 && next?.onset.length === 0) return [...onset, "j"];
  return elided && isWeak(own) ? remains : undefined;
}

function withFewer(syllables: readonly Syllable[], count: number, elided: boolean): readonly Syllable[] {
  if (syllables.length <= count) return syllables;
  for (const forced of elided ? [false, true] : [false]) {
    for (const i of range(1, syllables.length)) {
      const remains = squeezed(syllables, i, forced);
      if (!remains) continue;
      const phonemes = [...phonemesOf(syllables.slice(0, i)), ...remains, ...phonemesOf(syllables.slice(i + 1))];
      return withFewer(syllabify(phonemes), count, elided);
    }
  }
  return syllables;
}

/** "Bless-ed" and "fi-re" gain a syllable that speech does not have. */
function withOneMore(phonemes: readonly string[], lastPiece: string): readonly string[] {
  const [before, last] = phonemes.slice(-2);
  if (/[eèé]d$/i.test(lastPiece) && /^[td]$/.test(last ?? "")) return [...phonemes.slice(0, -1), "I", "d"];
  const glides = before !== undefined && phoneme(before).glidesTo && /^[rl]$/.test(last ?? "");
  return glides ? [...phonemes.slice(0, -1), ...(last === "r" ? ["3`"] : ["@", "l"])] : phonemes;
}

function spelledSyllables(piece: string): number {
  return Math.max(1, piece.replace(/(?<=[^aeiouyl])e[sd]?$/i, "").match(/[aeiouy]+/gi)?.length ?? 1);
}

/** The syllables of an English word for each of its written pieces. */
export function fitToPieces(phonemes: readonly string[], pieces: readonly string[]): Syllable[][] {
  let syllables: readonly Syllable[] = syllabify(phonemes);
  if (syllables.length < pieces.length) syllables = syllabify(withOneMore(phonemes, pieces[pieces.length - 1]));
  // With a note to itself or more, each syllable of a very long word is let be.
  if (syllables.length < 12)
    syllables = withFewer(syllables, pieces.length, /[a-z]'(?!s$)[a-z]/i.test(pieces.join("")));
  let spare = syllables.length - pieces.length;
  if (spare <= 0 || pieces.includes("")) return spread(syllables, pieces.length);
  let at = 0;
  return pieces.map((piece, i) => {
    const extra = i === pieces.length - 1 ? spare : Math.min(spare, spelledSyllables(piece) - 1);
    spare -= extra;
    at += 1 + extra;
    return syllables.slice(at - 1 - extra, at);
  });
}

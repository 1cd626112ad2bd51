// Gathers what could not be read in a track's lyrics, so that each thing is said once.
import { InputError, quoted, someOf, type Warn } from "../input/errors.js";
import { languageOfScript } from "./foreign.js";

/** More words than this are listed in one warning. */
const MAX_SINGLE_WARNINGS = 6;
const REMEDY = "Write it as SAMPA in brackets, such as [s a], or give it in a --dictionary.";

export class Doubts {
  private readonly guesses = new Map<string, { where: string; sampa: string }>();
  private readonly unread = new Map<string, string>();

  /** With `mustBeExact`, as for the text of a recording, what cannot be read is an error. */
  constructor(
    private readonly warn: Warn,
    private readonly mustBeExact = false,
  ) {}

  unsingable(message: string): void {
    if (this.mustBeExact) throw new InputError(message);
    this.warn(`${message} Singing "la".`);
  }

  unreadable(where: string, text: string): void {
    if (!this.unread.has(text)) this.unread.set(text, where);
  }

  guessed(where: string, word: string, phonemes: readonly string[]): void {
    if (!this.guesses.has(word)) this.guesses.set(word, { where, sampa: phonemes.join(" ") });
  }

  /** `foreign` names the language of lyrics that were sung as English, from `start` on. */
  tell(start: string, foreign: string | undefined): void {
    const [unread, guesses] = [[...this.unread], [...this.guesses]];
    if (unread.length > 0) {
      const language = languageOfScript(unread.map(([text]) => text).join(""));
      const cause = language ? `is ${language}` : "is in no language that Cantilena reads";
      this.unsingable(
        `${unread[0][1]}: cannot sing ${someOf(
          unread.map(([text]) => quoted(text)),
          3,
        )}, which ${cause}. ${REMEDY}`,
      );
    }
    if (foreign) {
      this.warn(
        `${start}: the lyrics seem to be in ${foreign}, and are sung as English. --lang sets the language: en, ja, zh, la, it or es. For any other, give SAMPA or a --dictionary.`,
      );
    } else if (guesses.length > MAX_SINGLE_WARNINGS) {
      const words = someOf(
        guesses.map(([word]) => quoted(word)),
        12,
      );
      this.warn(
        `${guesses[0][1].where}: ${words} are not in the dictionary, and are sung by their spelling. inspect shows how.`,
      );
    } else {
      for (const [word, { where, sampa }] of guesses)
        this.warn(`${where}: ${quoted(word)} is not in the dictionary; singing [${sampa}].`);
    }
  }
}

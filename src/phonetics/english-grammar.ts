// Whether a word is a verb, going by its neighbours. Lyrics are too short and too loose for more grammar than this.
import { wordSet } from "./word-list.js";

/** The plain words around one in its clause, the nearest first. */
export interface Neighbours {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const DETERMINERS = wordSet(`a an the my your his her its our their thy thine no every each any some another these those
  many few both two three nine thousand million whose such what this`);
const PREPOSITIONS = wordSet("of in on at by with without from for like as through into upon against between amid");
const ADJECTIVES =
  wordSet(`bitter cold cool warm hot wild sweet soft gentle north south east west western winter wintry summer
  autumn night salt salty silent happy sad deep old young little big great good new own last single strong mighty fresh
  blowing rushing howling whistling falling burning flowing human whole entire open mortal white lonely`);
const SUBJECTS = wordSet(
  "i we they he she thou ye who i'll we'll you'll they'll he'll she'll it'll i'd we'd you'd they'd",
);
const BEFORE_VERBS =
  wordSet(`to will shall would should could can may might must do does did doth dost wilt shalt canst cannot
  can't won't don't doesn't didn't wouldn't couldn't shouldn't never ne'er let's please gonna wanna gotta dare`);
const OBJECTS = wordSet("me him us them thee it myself yourself himself herself ourselves itself");
/** After these, "you" and "it" are subjects. After a verb they are its object, as in "hold you close". */
const OPENERS = wordSet(
  "and but or if when while where as that till until though so then now how why before because oh",
);
const PARTICLES = wordSet("up down apart away off open around out");

export type Role = "verb" | "other" | undefined;

export function roleOf({ before: [last, second], after: [next] }: Neighbours): Role {
  const takesObject = OBJECTS.has(next) || (DETERMINERS.has(next) && next !== "no");
  // "Let her live" and "let this lead me" have pronouns, and no determiners.
  if (/^(her|this|these|those|what|some|both|many)$/.test(last) && (takesObject || /^(let|make)$/.test(second)))
    return "verb";
  if (DETERMINERS.has(last) || (/.'s$/.test(last ?? "") && !/^(let|it|he|she|that|who|there)'s$/.test(last)))
    return "other";
  if (PREPOSITIONS.has(last) || (ADJECTIVES.has(last) && !OBJECTS.has(next))) return "other";
  if (SUBJECTS.has(last) || BEFORE_VERBS.has(last) || (last === "not" && BEFORE_VERBS.has(second))) return "verb";
  if (/^(you|it)$/.test(last) && (second === undefined || OPENERS.has(second) || BEFORE_VERBS.has(second)))
    return "verb";
  if (second === "let" && (OBJECTS.has(last) || last === "you")) return "verb";
  if (takesObject || (PARTICLES.has(next) && (last === undefined || /^(that|which|and)$/.test(last)))) return "verb";
  return undefined;
}

// A recorded song as learning sees it: the singer's F0, the phonemes as labelled, and notes that start with their vowels.
import { type Contour, heldValue } from "../analysis/contour.js";
import type { Label } from "../builder/plan.js";
import { median, runsWhere } from "../dsp/numbers.js";
import type { TimedPhoneme } from "../expression/micro-score.js";
import { isNucleus, type Language, SILENCE } from "../phonetics/inventory.js";
import { type Syllable, syllabify } from "../phonetics/syllable.js";
import type { Note } from "../score/score.js";
import type { SungNote } from "../score/sung-notes.js";
import { type NoteStart, transcribeVowel, tuningOf } from "./transcribe.js";

export interface SungSong {
  /** Tuned and transposed to agree with the notes. */
  readonly contour: Contour;
  readonly phonemes: readonly TimedPhoneme[];
  readonly notes: readonly SungNote[];
}

/** A singer may come in this far from the written beat. */
const SLACK_SEC = 0.12;

/** The notes that a score, or the labels themselves, give a vowel. Undefined if they give none. */
function writtenNotes({ startSec, endSec, pitch }: Label, score: readonly Note[] | undefined): NoteStart[] | undefined {
  if (!score) return pitch === undefined ? undefined : [{ startSec, pitch }];
  const slackSec = Math.min(SLACK_SEC, (endSec - startSec) / 2);
  const under = score.filter((note) => note.endSec > startSec + slackSec && note.startSec <= endSec - slackSec);
  return under.length > 0
    ? under.map((note, i) => ({ pitch: note.pitch, startSec: i === 0 ? startSec : note.startSec }))
    : undefined;
}

function syllablesOf(phrase: readonly Label[], language: Language): Syllable[] {
  const syllables = syllabify(phrase.map(({ phoneme }) => phoneme));
  if (language === "en") return syllables;
  // In Japanese every consonant opens a syllable.
  return syllables.map((one, i) => ({
    ...one,
    onset: [...(syllables[i - 1]?.coda ?? []), ...one.onset],
    coda: i === syllables.length - 1 ? one.coda : [],
  }));
}

function notesOf(phrase: readonly Label[], language: Language, startsOf: (vowel: Label) => NoteStart[]): SungNote[] {
  const syllables = syllablesOf(phrase, language);
  const starts = phrase.filter(({ phoneme }) => isNucleus(phoneme)).map((vowel) => ({ vowel, found: startsOf(vowel) }));
  let pitch = starts.find(({ found }) => found.length > 0)?.found[0].pitch;
  const notes = starts.flatMap(({ vowel, found }, i) => {
    if (pitch === undefined) return [];
    // A devoiced vowel has no pitch of its own.
    const own = found.length > 0 ? found : [{ startSec: vowel.startSec, pitch }];
    pitch = own[own.length - 1].pitch;
    return own.map((start, n) => ({
      ...start,
      lyric: n === 0 ? vowel.phoneme : "-",
      syllables: n === 0 ? [syllables[i]] : [],
    }));
  });
  return notes.map((note, i) => ({ ...note, endSec: notes[i + 1]?.startSec ?? phrase[phrase.length - 1].endSec }));
}

export function toSungSong(
  recorded: Contour,
  labels: readonly Label[],
  language: Language,
  score?: readonly Note[],
): SungSong {
  const offsets = labels.flatMap((label) => {
    const written = isNucleus(label.phoneme) ? writtenNotes(label, score) : undefined;
    const sung = written?.length === 1 ? heldValue(recorded.pitch, label.startSec, label.endSec) : undefined;
    return written && sung !== undefined ? [sung - written[0].pitch] : [];
  });
  const offset = offsets.length > 0 ? median(offsets) : tuningOf(recorded);
  const contour = { ...recorded, pitch: recorded.pitch.map((pitch) => pitch - offset) };
  const startsOf = (vowel: Label): NoteStart[] =>
    writtenNotes(vowel, score) ?? transcribeVowel(contour, vowel.startSec, vowel.endSec);
  const phrases = runsWhere(labels.length, (i) => labels[i].phoneme !== SILENCE).map(({ start, end }) =>
    labels.slice(start, end),
  );
  return {
    contour,
    phonemes: labels.map(({ phoneme, startSec, endSec }) => ({ symbol: phoneme, startSec, endSec })),
    notes: phrases.flatMap((phrase) => notesOf(phrase, language, startsOf)),
  };
}

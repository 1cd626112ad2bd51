import type { Run } from "../dsp/numbers.js";
import { SILENCE } from "../phonetics/inventory.js";
import { CURVE_STEP_SEC, type TimedPhoneme, toStep } from "./micro-score.js";
import type { NotePlan } from "./note-plans.js";

/** What is sung between two silences. Its steps reach to the middle of each, so that phrases tile the curves. */
export interface Phrase extends Run {
  readonly notes: readonly NotePlan[];
  readonly phonemes: readonly TimedPhoneme[];
}

export function toPhrases(notes: readonly NotePlan[], phonemes: readonly TimedPhoneme[], steps: number): Phrase[] {
  const phrases: Phrase[] = [];
  let [firstNote, firstPhoneme, start] = [0, 1, 0];
  phonemes.forEach(({ symbol, startSec, endSec }, i) => {
    if (symbol !== SILENCE || i === 0) return;
    const isLast = i === phonemes.length - 1;
    let nextNote = firstNote;
    while (nextNote < notes.length && (isLast || notes[nextNote].endSec <= endSec + 1e-6)) nextNote++;
    // A silence written inside a lyric ends no phrase.
    const inLyric = !isLast && (nextNote === firstNote || notes[nextNote - 1].endSec > startSec + 1e-6);
    if (inLyric || (!isLast && nextNote === notes.length)) return;
    const end = isLast ? steps : toStep((startSec + endSec) / 2);
    phrases.push({ start, end, notes: notes.slice(firstNote, nextNote), phonemes: phonemes.slice(firstPhoneme, i) });
    [firstNote, firstPhoneme, start] = [nextNote, i + 1, end];
  });
  return phrases;
}

/** Calls `visit` for each note of a phrase with the steps that it governs. It takes over `earlySec` before it starts. */
export function eachNoteRun(
  phrase: Phrase,
  earlySec: number,
  visit: (note: NotePlan, start: number, end: number, next: NotePlan | undefined) => void,
): void {
  let start = phrase.start;
  phrase.notes.forEach((note, i) => {
    const next = phrase.notes.at(i + 1);
    const end = Math.max(start, next ? Math.min(phrase.end, toStep(next.startSec - earlySec)) : phrase.end);
    visit(note, start, end, next);
    start = end;
  });
}

/**
 * Calls `visit` for each step of a phrase with the note that governs it, and the position in that note from 0 to 1.
 * A note for which `prepare` gives nothing is passed over.
 */
export function eachNoteStep(
  phrase: Phrase,
  prepare: (note: NotePlan, next: NotePlan | undefined) => ((step: number, position: number) => void) | undefined,
): void {
  eachNoteRun(phrase, 0, (note, start, end, next) => {
    const visit = prepare(note, next);
    const from = toStep(note.startSec);
    const length = Math.max(1, toStep(note.endSec) - from);
    for (let step = start; visit && step < end; step++)
      visit(step, step <= from ? 0 : step >= from + length ? 1 : (step - from) / length);
  });
}

/** Calls `visit` for each step of a phrase that lies between two times. */
export function eachStepIn(phrase: Phrase, fromSec: number, toSec: number, visit: (step: number) => void): void {
  const end = Math.min(phrase.end, Math.floor(toSec / CURVE_STEP_SEC + 0.5) + 1);
  for (let step = Math.max(phrase.start, Math.ceil(fromSec / CURVE_STEP_SEC - 0.5)); step < end; step++) visit(step);
}

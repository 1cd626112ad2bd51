import { clamp, type Run } from "../dsp/numbers.js";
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

/**
 * Calls `visit` for each step of a phrase with the note that governs it, and the position in that note from 0 to 1.
 * Each note takes over `earlySec` before it starts.
 */
export function eachNoteStep(
  phrase: Phrase,
  earlySec: number,
  prepare: (note: NotePlan, next: NotePlan | undefined) => (step: number, position: number) => void,
): void {
  let step = phrase.start;
  phrase.notes.forEach((note, i) => {
    const next = phrase.notes[i + 1];
    const visit = prepare(note, next);
    const [from, to] = [toStep(note.startSec), toStep(note.endSec)];
    const end = next ? Math.min(phrase.end, toStep(next.startSec - earlySec)) : phrase.end;
    for (; step < end; step++) visit(step, clamp((step - from) / Math.max(1, to - from), 0, 1));
  });
}

/** Calls `visit` for each step of a phrase that lies between two times. */
export function eachStepIn(phrase: Phrase, fromSec: number, toSec: number, visit: (step: number) => void): void {
  const end = Math.min(phrase.end, Math.floor(toSec / CURVE_STEP_SEC + 0.5) + 1);
  for (let step = Math.max(phrase.start, Math.ceil(fromSec / CURVE_STEP_SEC - 0.5)); step < end; step++) visit(step);
}

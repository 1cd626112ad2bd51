import { checkChoice, checkRange, InputError, quoted } from "../input/errors.js";
import { LANGUAGES, type Language } from "../phonetics/inventory.js";
import { checkTrack } from "../score/check.js";
import { hasLyrics, type Note, type Score, type Track, whereIs } from "../score/score.js";
import { type SungNote, sungNotes } from "../score/sung-notes.js";
import type { PerformanceOptions } from "./options.js";

/** From C0 to C8, far beyond any singer at both ends. */
const SUNG_PITCHES = [12, 108] as const;

export function chooseTrack({ tracks }: Score, { track, onWarning }: PerformanceOptions): Track {
  const chosen = track === undefined ? (tracks.find(hasLyrics) ?? tracks[0]) : tracks[track - 1];
  if (!chosen && track !== undefined)
    throw new InputError(`There is no track ${track}: the score has ${tracks.length}.`);
  if (!chosen || chosen.notes.length === 0) throw new InputError("The score has no notes to sing.");
  const sung = tracks.filter(hasLyrics).length;
  if (track === undefined && sung > 1)
    onWarning?.(`${sung} tracks have lyrics; singing ${quoted(chosen.name)}. Choose another with --track.`);
  checkTrack(chosen);
  return chosen;
}

/** A staccato note gives from a fifth to four fifths of its length to silence. */
function detached(note: Note): Note {
  if (note.transition?.type !== "staccato") return note;
  return {
    ...note,
    endSec: note.endSec - (0.2 + 0.6 * (note.transition.duration ?? 0.5)) * (note.endSec - note.startSec),
  };
}

/** The notes as they will sound: pronounced, transposed and moved by the lead-in. */
export async function placedNotes(
  score: Score,
  options: PerformanceOptions,
  voiceLanguage?: Language,
): Promise<SungNote[]> {
  const transpose = checkRange("transpose", options.transpose ?? 0, -48, 48);
  const leadInSec = checkRange("the lead-in", options.leadInSec ?? 0, 0, 600);
  const language = options.lang ?? score.lang;
  checkChoice("lang", language, LANGUAGES);
  const track = chooseTrack(score, options);
  const notes = await sungNotes(
    { ...track, notes: track.notes.map(detached) },
    { language, voiceLanguage, warn: options.onWarning ?? (() => {}) },
  );
  return notes.map((note, i) => ({
    ...note,
    pitch: checkRange(
      `${whereIs(note, i)}: the sung pitch`,
      note.pitch + (note.transpose ?? 0) + transpose,
      ...SUNG_PITCHES,
    ),
    startSec: note.startSec + leadInSec,
    endSec: note.endSec + leadInSec,
  }));
}

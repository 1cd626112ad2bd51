import { clamp } from "../dsp/numbers.js";
import { checkChoice, checkRange, InputError, quoted, someOf, type Warn } from "../input/errors.js";
import { type Language, LYRIC_LANGUAGES } from "../phonetics/inventory.js";
import { checkTrack } from "../score/check.js";
import { hasLyrics, type Note, type Score, type Track, whereIs } from "../score/score.js";
import { type SungNote, sungNotes } from "../score/sung-notes.js";
import type { PerformanceOptions } from "./options.js";

/** From C0 to C8, far beyond any singer at both ends. */
export const SUNG_PITCHES = [12, 108] as const;

/** The track that is asked for, or all that have lyrics and are not muted, or else the first. */
export function chooseTracks({ tracks }: Score, { track }: Pick<PerformanceOptions, "track">): Track[] {
  if (track !== undefined && !tracks[track - 1])
    throw new InputError(`There is no track ${track}: the score has ${tracks.length}.`);
  const asked = track === undefined ? tracks : [{ ...tracks[track - 1], mute: false }];
  const written = asked.filter(({ notes }) => notes.length > 0);
  if (written.length === 0) throw new InputError("The score has no notes to sing.");
  const worded = written.filter(hasLyrics);
  const open = (worded.length > 0 ? worded : written).filter(({ mute }) => !mute);
  if (open.length === 0) throw new InputError("Every part of the score is muted. Choose one with --track.");
  return worded.length > 0 ? open : open.slice(0, 1);
}

const BREATH = { sec: 0.5, maxShare: 0.4 };

/** A breath takes its time from the note, as far as a rest after it does not give it. */
function beforeBreath(note: Note, next: Note | undefined): Note {
  if (!note.breath || !next) return note;
  const wantedSec = BREATH.sec - (next.startSec - note.endSec);
  return { ...note, endSec: note.endSec - clamp(wantedSec, 0, BREATH.maxShare * (note.endSec - note.startSec)) };
}

/** A staccato note gives from a fifth to four fifths of its length to silence. */
function detached(note: Note): Note {
  if (note.transition?.type !== "staccato") return note;
  return {
    ...note,
    endSec: note.endSec - (0.2 + 0.6 * (note.transition.duration ?? 0.5)) * (note.endSec - note.startSec),
  };
}

/** A stray note beyond any voice is moved by octaves. A whole part that lies there is an error. */
function withinReach(notes: readonly Note[], transpose: number, warn: Warn): number[] {
  const [lowest, highest] = SUNG_PITCHES;
  const pitches = notes.map((note) => note.pitch + (note.transpose ?? 0) + transpose);
  const beyond = pitches.flatMap((pitch, i) => (pitch >= lowest && pitch <= highest ? [] : [i]));
  if (beyond.length === 0) return pitches;
  const where = whereIs(notes[beyond[0]], beyond[0]);
  if (beyond.length === notes.length) checkRange(`${where}: the sung pitch`, pitches[0], lowest, highest);
  warn(
    `${where}: ${beyond.length > 1 ? `this and ${beyond.length - 1} more notes lie` : "the note lies"} outside C0 to C8; sung in the nearest octave within.`,
  );
  return pitches.map(
    (pitch) =>
      pitch + 12 * (Math.ceil(Math.max(0, lowest - pitch) / 12) - Math.ceil(Math.max(0, pitch - highest) / 12)),
  );
}

/** Says which tracks `chooseTracks` left out by itself, and how to get them. */
export function leftOutNotice({ tracks }: Score, chosen: readonly Track[]): string | undefined {
  const left = tracks.flatMap((track, i) =>
    chosen.includes(track) || track.notes.length === 0
      ? []
      : [`${i + 1} ${quoted(track.name)} (${track.mute ? "muted" : "no words"})`],
  );
  return left.length > 0 ? `Not sung: track ${someOf(left, 4)}. --track N sings one.` : undefined;
}

/** The notes as they will sound: pronounced, transposed and moved by the lead-in. */
export async function placedNotes(
  track: Track,
  options: PerformanceOptions,
  voiceLanguage?: Language,
): Promise<SungNote[]> {
  const transpose = checkRange("transpose", options.transpose ?? 0, -48, 48);
  const leadInSec = checkRange("the lead-in", options.leadInSec ?? 0, 0, 600);
  const { lang: language = track.lang, dictionary, onWarning: warn = () => {}, onNotice: notice } = options;
  checkChoice("lang", language, LYRIC_LANGUAGES);
  checkTrack(track);
  const shortened = track.notes.map(detached).map((note, i, all) => beforeBreath(note, all[i + 1]));
  const notes = await sungNotes({ ...track, notes: shortened }, { language, voiceLanguage, dictionary, warn, notice });
  const pitches = withinReach(notes, transpose, warn);
  return notes.map((note, i) => ({
    ...note,
    pitch: pitches[i],
    startSec: note.startSec + leadInSec,
    endSec: note.endSec + leadInSec,
  }));
}

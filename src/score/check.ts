import { GESTURE_NAMES } from "../epr/gestures.js";
import { checkChoice, checkRange, InputError } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { LYRIC_LANGUAGES } from "../phonetics/inventory.js";
import { BEND_MODES, CONTROL_RANGES, GESTURE_TYPES, PART_RANGES, PHONEME_RANGES } from "./controls.js";
import { type Envelope, type Note, type Track, whereIs } from "./score.js";

/** Rounding in a program's own arithmetic is no overlap. */
const SLACK_SEC = 1e-6;
const CONTROL_NAMES = Object.keys(CONTROL_RANGES) as (keyof typeof CONTROL_RANGES)[];

function checkControl(where: string, name: keyof typeof CONTROL_RANGES, envelope: Envelope | undefined): void {
  if (envelope === undefined) return;
  const points = typeof envelope === "number" ? [[0, envelope]] : envelope;
  if (points.length === 0) throw new InputError(`${where}: ${name} has no points.`);
  const [lowest, highest] = CONTROL_RANGES[name];
  for (const [position, value] of points) {
    checkRange(`${where}: a position in ${name}`, position, 0, 1);
    checkRange(`${where}: ${name}`, value, lowest, highest);
  }
}

export function checkEnd({ endSec }: Note, where: string): void {
  if (endSec > LIMITS.scoreSec) throw new InputError(`${where}: the note ends after the limit of 3 hours.`);
}

function checkNote(note: Note, where: string, earliestSec: number): void {
  checkRange(`${where}: the pitch`, note.pitch, 0, 127);
  checkEnd(note, where);
  if (!(note.endSec > note.startSec && note.startSec >= earliestSec - SLACK_SEC)) {
    throw new InputError(
      `${where}: the note runs from ${note.startSec} to ${note.endSec} s. It needs a length, and cannot start before ${earliestSec} s.`,
    );
  }
  if (typeof note.lyric !== "string")
    throw new InputError(`${where}: the note needs a lyric, or "-" to hold the vowel.`);
  // Most notes set few controls, and wording a message for each of the others would take longer than the checks.
  if (note.bendMode !== undefined) checkChoice(`${where}: bendMode`, note.bendMode, BEND_MODES);
  for (const position of note.bendSpans?.flat() ?? []) checkRange(`${where}: a position in bendSpans`, position, 0, 1);
  for (const name of ["phonemeShiftsSec", "phonemeLevelsDb"] as const)
    for (const value of note[name] ?? [])
      checkRange(`${where}: ${name}`, value, PHONEME_RANGES[name][0], PHONEME_RANGES[name][1]);
  for (const name of GESTURE_NAMES)
    if (note[name]) checkChoice(`${where}: the ${name}`, note[name].type, GESTURE_TYPES[name]);
  for (const shaped of [note.attack, note.release, note.transition])
    if (shaped) checkRange(`${where}: a duration`, shaped.duration ?? 0, 0, 1);
  for (const name of CONTROL_NAMES) {
    const envelope =
      name === "vibratoDepth" ? note.vibrato?.depth : name === "vibratoRate" ? note.vibrato?.rate : note[name];
    checkControl(where, name, envelope);
  }
}

export function checkNoteCount(count: number, where: string): void {
  if (count > LIMITS.scoreNotes)
    throw new InputError(`${where}: more than ${LIMITS.scoreNotes} notes. Split the score.`);
}

/** Tracks come from readers and from programs alike, and this is what both must meet. */
export function checkTrack({ name, notes, lang, levelDb = 0, pan = 0 }: Track): void {
  checkChoice(`${name}: lang`, lang, LYRIC_LANGUAGES);
  checkRange(`${name}: levelDb`, levelDb, ...PART_RANGES.levelDb);
  checkRange(`${name}: pan`, pan, ...PART_RANGES.pan);
  checkNoteCount(notes.length, name);
  for (const [i, note] of notes.entries()) checkNote(note, whereIs(note, i), notes[i - 1]?.endSec ?? 0);
}

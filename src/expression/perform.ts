import { checkChoice, checkRange, InputError, quoted, type Warn } from "../input/errors.js";
import { LANGUAGES, type Language } from "../phonetics/inventory.js";
import { checkTrack } from "../score/check.js";
import { hasLyrics, type Score, type Track, whereIs } from "../score/score.js";
import { type SungNote, sungNotes } from "../score/sung-notes.js";
import { levelCurve } from "./level-curve.js";
import { type MicroScore, toStep } from "./micro-score.js";
import { toPhrases } from "./phrases.js";
import { FLUCTUATIONS, type Fluctuation, pitchCurve } from "./pitch-curve.js";
import { qualityCurves } from "./quality-curves.js";
import { timePhonemes } from "./timing.js";

export interface PerformanceOptions {
  /** Counted from 1. By default the first track with lyrics. */
  readonly track?: number;
  /** The language of lyrics in Latin letters or SAMPA. By default it is inferred. */
  readonly lang?: Language;
  /** Semitones. */
  readonly transpose?: number;
  /** The same seed gives the same performance. */
  readonly seed?: number;
  /** An even level: no attacks, releases or shaping of notes. Written dynamics and the pitch model stay. */
  readonly plain?: boolean;
  /** The parts of the pitch model to use. By default all. */
  readonly fluctuations?: readonly Fluctuation[];
  /** Silence to put before the score's time zero. */
  readonly leadInSec?: number;
  readonly onWarning?: Warn;
}

/** From C0 to C8, far beyond any singer at both ends. */
const SUNG_PITCHES = [12, 108] as const;

export function chooseTrack({ tracks }: Score, { track, onWarning }: PerformanceOptions): Track {
  const chosen = track === undefined ? (tracks.find(hasLyrics) ?? tracks[0]) : tracks[track - 1];
  if (!chosen && track !== undefined)
    throw new InputError(`There is no track ${track}: the score has ${tracks.length}.`);
  if (!chosen || chosen.notes.length === 0) throw new InputError("The score has no notes to sing.");
  const sung = tracks.filter(hasLyrics).length;
  if (track === undefined && sung > 1) {
    onWarning?.(`${sung} tracks have lyrics; singing ${quoted(chosen.name)}. Choose another with --track.`);
  }
  checkTrack(chosen);
  return chosen;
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
  const notes = await sungNotes(chooseTrack(score, options), {
    language,
    voiceLanguage,
    warn: options.onWarning ?? (() => {}),
  });
  return notes.map((note, i) => ({
    ...note,
    pitch: checkRange(`${whereIs(note, i)}: the sung pitch`, note.pitch + transpose, ...SUNG_PITCHES),
    startSec: note.startSec + leadInSec,
    endSec: note.endSec + leadInSec,
  }));
}

/** Turns notes into a performance. */
export function perform(notes: readonly SungNote[], options: PerformanceOptions): MicroScore {
  const { fluctuations = FLUCTUATIONS, plain = false, seed = 0 } = options;
  for (const name of fluctuations) checkChoice("a fluctuation", name, FLUCTUATIONS);
  const phonemes = timePhonemes(notes);
  const durationSec = phonemes[phonemes.length - 1].endSec;
  const steps = toStep(durationSec) + 1;
  const phrases = toPhrases(notes, phonemes, steps);
  return {
    durationSec,
    phonemes,
    pitch: pitchCurve(phrases, steps, new Set(fluctuations), seed),
    levelDb: levelCurve(phrases, steps, { plain }),
    quality: qualityCurves(phrases, steps),
  };
}

import { contourOf } from "../analysis/contour.js";
import { decompose } from "../analysis/decompose.js";
import { readAudio } from "../audio/read-audio.js";
import { recordingBytes } from "../audio/recording-bytes.js";
import { resample } from "../audio/resample.js";
import { planLabelled } from "../builder/labelled/plan-labelled.js";
import { findRecordings, stemOf } from "../builder/recordings.js";
import { fileFinder, type SourceFiles } from "../builder/source-files.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { chooseTracks } from "../expression/place-notes.js";
import { InputError, type Warn } from "../input/errors.js";
import type { Language } from "../phonetics/inventory.js";
import { readScore } from "../score/read-score.js";
import type { Note } from "../score/score.js";
import { type SungSong, toSungSong } from "./sung-song.js";

export interface LearnOptions {
  /** The songs' language, where their labels do not tell. */
  readonly lang?: Language;
  readonly onWarning?: Warn;
  /** Called as each song is finished. */
  readonly onProgress?: (done: number, total: number) => void;
  /** An abort stops the work before the next song. */
  readonly signal?: AbortSignal;
}

const SCORE_ENDINGS = ["yaml", "yml", "mid", "midi"];

async function scoreBeside(files: SourceFiles, wavPath: string, onWarning: Warn): Promise<readonly Note[] | undefined> {
  const find = fileFinder(files);
  const path = SCORE_ENDINGS.map((ending) => find(`${stemOf(wavPath)}.${ending}`)).find(Boolean);
  if (!path) return undefined;
  const score = await readScore(await files.read(path), { fileName: `${files.name}/${path}`, onWarning });
  return chooseTracks(score, {})[0].notes.map((note) => ({ ...note, pitch: note.pitch + (note.transpose ?? 0) }));
}

/** Each `NAME.wav` with its `NAME.lab`, and its score where one lies beside it. */
export async function readSongs(files: SourceFiles, options: LearnOptions = {}): Promise<SungSong[]> {
  const { lang, onWarning = () => {}, onProgress } = options;
  const plan = planLabelled(files, await findRecordings(files, onWarning), { lang, warn: onWarning });
  if (!plan) throw new InputError(`${files.name}: no recording in it has a .lab file. Give songs with phoneme labels.`);
  const {
    takes,
    languages: [language],
  } = plan;
  const songs: SungSong[] = [];
  const faults: string[] = [];
  for (const [i, { path, labels = [] }] of takes.entries()) {
    try {
      const audio = await readAudio(recordingBytes(files.open(path)), `${files.name}/${path}`);
      const contour = contourOf(decompose(resample(audio, RATE_HZ), audio.rateHz));
      const song = toSungSong(contour, labels, language, await scoreBeside(files, path, onWarning));
      if (song.notes.length > 0) songs.push(song);
      else faults.push(`${files.name}/${path}: no singing was found where its labels point.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
    options.signal?.throwIfAborted();
    onProgress?.(i + 1, takes.length);
  }
  if (songs.length === 0) throw new InputError(`${faults[0]} No other song is usable.`);
  for (const fault of faults) onWarning(`${fault} It is left out.`);
  return songs;
}

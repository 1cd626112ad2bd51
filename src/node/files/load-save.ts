import { extname } from "node:path";
import type { Sound } from "../../audio/sound.js";
import { type WavOptions, wavBytes, wavChunks } from "../../audio/write-wav.js";
import { Bank } from "../../bank/bank.js";
import { describeBank } from "../../bank/description.js";
import { InputError } from "../../input/errors.js";
import { type Dictionary, readDictionary } from "../../phonetics/dictionary.js";
import { type Voice, voiceWith } from "../../render/voice.js";
import { type ReadScoreOptions, readScore } from "../../score/read-score.js";
import type { Score } from "../../score/score.js";
import { type ScoreFormat, writeScore } from "../../score/write-score.js";
import { threadedEngine } from "../threads/passage-threads.js";
import { voicePath } from "../voices/voice-folder.js";
import { fileSource, readInput } from "./input.js";
import { writeOutput } from "./output.js";

const FORMAT_OF: Readonly<Record<string, ScoreFormat>> = {
  ".yaml": "yaml",
  ".yml": "yaml",
  ".mid": "midi",
  ".midi": "midi",
  ".ustx": "ustx",
};

/** Reads a score in any of the formats of docs/formats.md. */
export async function loadScore(path: string, options: Omit<ReadScoreOptions, "fileName"> = {}): Promise<Score> {
  return readScore(await readInput(path), { ...options, fileName: path });
}

/**
 * Opens a `.voice` file, or an installed or starter voice by name. Its recordings are read as they are sung, so the
 * file must stay in place.
 */
export async function loadVoice(pathOrName: string): Promise<Voice> {
  const path = voicePath(pathOrName);
  const bank = new Bank(fileSource(path));
  return voiceWith(describeBank(bank), threadedEngine(bank));
}

export interface SaveWavOptions extends WavOptions {
  /** Called as the sound is written, with whole seconds of it. */
  readonly onProgress?: (doneSec: number, totalSec: number) => void;
}

export function* reportedChunks(sound: Sound, options: SaveWavOptions): Generator<Uint8Array> {
  const [totalBytes, totalSec] = [wavBytes(sound, options), Math.ceil(sound.lengthSamples / sound.rateHz)];
  let doneBytes = 0;
  for (const chunk of wavChunks(sound, options)) {
    yield chunk;
    doneBytes += chunk.length;
    options.onProgress?.(Math.floor((totalSec * doneBytes) / totalBytes), totalSec);
  }
}

/** Writes a WAV file, block by block. If it fails, no part of one is left. */
export function saveWav(path: string, sound: Sound, options: SaveWavOptions = {}): Promise<void> {
  return writeOutput(path, reportedChunks(sound, options));
}

/** Writes a score as YAML, MIDI or USTX, going by the ending of `path`. */
export async function saveScore(
  path: string,
  score: Score,
  options: Pick<ReadScoreOptions, "onWarning"> = {},
): Promise<void> {
  const format = FORMAT_OF[extname(path).toLowerCase()];
  if (!format) throw new InputError(`${path}: give the output the ending .yaml, .mid or .ustx.`);
  await writeOutput(path, [await writeScore(score, format, options)]);
}

export async function loadDictionary(path: string): Promise<Dictionary> {
  return readDictionary(await readInput(path), path);
}

/** Reads a recording, such as an accompaniment. */
export async function loadSound(path: string): Promise<Sound> {
  return (await import("./recordings.js")).loadChannels(path);
}

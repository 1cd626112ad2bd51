// What is made of a single recording, and of the labels that lie beside it.

import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Audio } from "../../audio/read-audio.js";
import { findRecordings, type Recording, stemOf } from "../../builder/recordings.js";
import { InputError } from "../../input/errors.js";
import { type GuideOptions, transcribeGuide } from "../../learning/guide/transcribe-guide.js";
import { type ToneRate, toneRatesOf } from "../../learning/tone-rates.js";
import { type SpeechOptions, voiceOfSpeech } from "../../render/speech.js";
import type { Voice } from "../../render/voice.js";
import type { Score } from "../../score/score.js";
import { readInput } from "./input.js";
import { loadAudio } from "./recordings.js";

async function loadLabelled(path: string): Promise<{ audio: Audio; labels: Recording["labels"] }> {
  const audio = await loadAudio(path);
  const [folder, stem] = [dirname(path), stemOf(basename(path))];
  const sides = readdirSync(folder).filter((name) => stemOf(name) === stem && /\.(lab|textgrid|txt)$/i.test(name));
  const files = {
    name: folder,
    paths: [`${stem}.wav`, ...sides],
    read: (name: string) => readInput(join(folder, name)),
  };
  const [{ labels }] = await findRecordings(files, () => {});
  return { audio, labels: labels && { ...labels, path: join(folder, labels.path) } };
}

/** The voice of someone who reads a score's lyrics aloud, for singing that score. */
export async function loadSpeech(path: string, score: Score, options: SpeechOptions = {}): Promise<Voice> {
  return voiceOfSpeech({ ...(await loadLabelled(path)), fileName: path }, score, options);
}

/** How far F0 rises over its median in each syllable of a recording that has a label file beside it. */
export async function measureTones(path: string): Promise<ToneRate[]> {
  const { audio, labels } = await loadLabelled(path);
  if (!labels) throw new InputError(`${path}: there is no label file of the same name beside it.`);
  const [fault] = labels.faults;
  if (fault) throw new InputError(`${labels.path}:${fault.lineNumber}: ${fault.cause}.`);
  return toneRatesOf(audio, labels.lines);
}

/** A score that sings what a solo recording does: its notes, syllables, phoneme timing, pitch and dynamics. */
export async function transcribe(path: string, options: GuideOptions = {}): Promise<Score> {
  return transcribeGuide(await loadAudio(path), path, options);
}

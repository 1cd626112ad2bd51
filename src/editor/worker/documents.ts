// Reading, saving and exporting.
import { transfer } from "comlink";
import { zipSync } from "fflate";
import { readSound } from "../../audio/read-audio.js";
import { type Sound, toSamples } from "../../audio/sound.js";
import { toWav } from "../../audio/write-wav.js";
import { decodeText } from "../../input/text.js";
import { type Dictionary, readDictionary } from "../../phonetics/dictionary.js";
import { render, renderStems } from "../../render/render.js";
// These are loaded with the page, so that a song can still be saved when the server has stopped.
import { updatedYamlScore } from "../../score/formats/yaml/update.js";
import { writeYamlScore } from "../../score/formats/yaml/write.js";
import { type ReadScoreOptions, readScore } from "../../score/read-score.js";
import type { Score } from "../../score/score.js";
import { writeScore } from "../../score/write-score.js";
import { askBytes } from "../ask.js";
import { cast, type Message, type SingingSettings } from "./singing.js";

export interface ReadDocument {
  readonly score: Score;
  readonly messages: readonly Message[];
  /** Of a YAML score, with its own line ends. */
  readonly text?: string;
}

const moved = (bytes: Uint8Array): Uint8Array => transfer(bytes, [bytes.buffer as ArrayBuffer]);

export async function read(
  bytes: Uint8Array,
  fileName: string,
  verse?: ReadScoreOptions["verse"],
): Promise<ReadDocument> {
  const messages: Message[] = [];
  const teller = (kind: Message["kind"]) => (text: string) => messages.push({ kind, text });
  const score = await readScore(bytes, { fileName, verse, onWarning: teller("warning"), onNotice: teller("note") });
  const text = /\.ya?ml$/i.test(fileName)
    ? decodeText(bytes).replaceAll("\n", bytes.includes(13) ? "\r\n" : "\n")
    : undefined;
  return { score, messages, text };
}

/** Within the text that it was read from, if there is one. */
export function toYaml(score: Score, original?: string): { text: string; isRewritten: boolean } {
  if (original === undefined) return { text: writeYamlScore(score), isRewritten: false };
  const { text, isRewritten } = updatedYamlScore(original.replaceAll("\r", ""), score);
  return { text: original.includes("\r") ? text.replaceAll("\n", "\r\n") : text, isRewritten };
}

export async function convert(
  score: Score,
  format: "midi" | "ustx",
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const warnings: string[] = [];
  return { bytes: await writeScore(score, format, { onWarning: (text) => warnings.push(text) }), warnings };
}

export function dictionaryIn(text: string): Dictionary {
  return readDictionary(new TextEncoder().encode(text), "Line");
}

async function backingNamed(name: string): Promise<Sound> {
  return readSound(await askBytes("backing", { name }), name);
}

export async function backingSamples(
  name: string,
): Promise<{ samples: Float32Array; rateHz: number; channels: number }> {
  const sound = await backingNamed(name);
  const samples = toSamples(sound);
  return transfer({ samples, rateHz: sound.rateHz, channels: sound.channels }, [samples.buffer as ArrayBuffer]);
}

/** By way of the saved score, so that the command line gives the same sound. */
export async function exportWav(score: Score, settings: SingingSettings): Promise<Uint8Array> {
  const [piece, voice, options] = await cast(await readScore(writeYamlScore(score)), settings);
  const { file, offsetSec: backingOffsetSec, levelDb: backingLevelDb } = score.backing ?? {};
  const backing = file === undefined ? file : await backingNamed(file);
  return moved(toWav(await render(piece, voice, { ...options, backing, backingOffsetSec, backingLevelDb })));
}

export async function exportStems(score: Score, settings: SingingSettings): Promise<Uint8Array> {
  const stems = await renderStems(...(await cast(await readScore(writeYamlScore(score)), settings)));
  const files = stems.map(({ name, sound }, i) => [
    `${i + 1}-${name.replace(/[^\p{L}\p{N}]+/gu, "-")}.wav`,
    toWav(sound),
  ]);
  return moved(zipSync(Object.fromEntries(files), { level: 0 }));
}

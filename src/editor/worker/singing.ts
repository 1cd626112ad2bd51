import { transfer } from "comlink";
import { toSamples } from "../../audio/sound.js";
import { toWav } from "../../audio/write-wav.js";
import type { TimedPhoneme } from "../../expression/micro-score.js";
import { chooseTracks } from "../../expression/place-notes.js";
import { parseStyle } from "../../expression/style/style-file.js";
import type { EngineName } from "../../formant/names.js";
import { crc32 } from "../../input/checksum.js";
import type { WordReading } from "../../phonetics/lyrics.js";
import { phonemesOf } from "../../phonetics/syllable.js";
import { withVoices } from "../../render/casting.js";
import type { PassageJob } from "../../render/engine.js";
import { performScore, placementsOf, type RenderOptions, render } from "../../render/render.js";
import { turnsOf } from "../../render/sing.js";
import { engineOf, type Voice } from "../../render/voice.js";
import { readScore } from "../../score/read-score.js";
import type { Score } from "../../score/score.js";
import { writeScore } from "../../score/write-score.js";
import { editionOf, singerNamed } from "./voices.js";

export interface SingingSettings {
  readonly engine: EngineName;
  readonly styleFile?: { readonly name: string; readonly bytes: Uint8Array };
}

export interface Message {
  readonly text: string;
  readonly kind: "note" | "warning" | "error";
  /** The note that it is about. */
  readonly track?: number;
  readonly note?: number;
}

export interface SungPart {
  readonly track: number;
  readonly gain: number;
  readonly pan?: number;
  readonly pitch: Float32Array;
  readonly phonemes: readonly TimedPhoneme[];
  /** For each note. */
  readonly sampa: readonly string[];
  readonly otherReadings: readonly (readonly WordReading[] | undefined)[];
  /** Two with one key sound the same. */
  readonly passages: readonly { readonly key: string; readonly startSec: number; readonly endSec: number }[];
}

export interface PerformedSong {
  readonly parts: readonly SungPart[];
  readonly messages: readonly Message[];
}

let waiting = new Map<string, { readonly voice: Voice; readonly job: PassageJob }>();

/** A note's place is written as `@track.note`, so that a message can be led back to it. */
function messageOf(kind: Message["kind"], written: string): Message {
  const [, track, note, text] = /^@(\d+)\.(\d+): (.*)$/s.exec(written) ?? [];
  return text ? { kind, text, track: Number(track), note: Number(note) } : { kind, text: written };
}

async function cast(score: Score, { engine, styleFile }: SingingSettings): Promise<[Score, Voice, RenderOptions]> {
  const piece = { ...score, tracks: score.tracks.map((track) => (track.notes.length > 0 ? withVoices(track) : track)) };
  const names = new Set(chooseTracks(piece, {}).flatMap(({ notes }) => notes.map(({ voice = "" }) => voice)));
  const voices = await Promise.all([...names].map(async (name) => [name, await singerNamed(name, engine)] as const));
  return [
    piece,
    voices[0][1],
    { voices: Object.fromEntries(voices), style: styleFile && parseStyle(styleFile.bytes, styleFile.name) },
  ];
}

function keyOf(voice: Voice, { micro, seed }: PassageJob): string {
  const { pitch, levelDb, quality, ...timed } = micro;
  const edition = editionOf(micro.phonemes[1].voice ?? "");
  const text = new TextEncoder().encode(JSON.stringify([timed, Object.keys(quality), voice.name, edition]));
  const sums = [pitch, levelDb, ...Object.values(quality)].map((curve) => crc32(new Uint8Array(curve.buffer)));
  return [seed, crc32(text), ...sums].join();
}

/** Performs the whole song, which is quick, and lists the passages that `singNext` can then sing. */
export async function performSong(score: Score, settings: SingingSettings): Promise<PerformedSong> {
  const messages = new Map<string, Message>();
  const teller = (kind: Message["kind"]) => (text: string) => messages.set(text, messageOf(kind, text));
  const tracks = score.tracks.map((track, t) => ({
    ...track,
    notes: track.notes.map((note, i) => ({ ...note, where: `@${t}.${i}` })),
  }));
  try {
    if (tracks.every(({ notes, mute }) => mute || notes.length === 0)) return { parts: [], messages: [] };
    const [piece, voice, given] = await cast({ ...score, tracks }, settings);
    const options = { ...given, onWarning: teller("warning"), onNotice: teller("note") };
    const performed = await performScore(piece, voice, options);
    const placements = placementsOf(performed);
    waiting = new Map();
    const parts = performed.map(({ track, singers: [{ micro, notes, seed }] }, i): SungPart => {
      const passages = turnsOf(micro, voice, { ...options, seed })
        .flatMap((turn) => [...turn.jobs()].map((job) => ({ singer: turn.voice, job })))
        .map(({ singer, job }) => {
          const key = keyOf(singer, job);
          waiting.set(key, { voice: singer, job });
          return { key, startSec: job.startSec, endSec: job.startSec + job.micro.durationSec };
        });
      const sampa = notes.map(({ syllables }) => phonemesOf(syllables).join(" "));
      return {
        ...placements[i],
        track: (piece.tracks as readonly object[]).indexOf(track),
        pitch: micro.pitch,
        phonemes: micro.phonemes,
        sampa,
        otherReadings: notes.map(({ otherReadings }) => otherReadings),
        passages,
      };
    });
    return { parts, messages: [...messages.values()] };
  } catch (error) {
    return { parts: [], messages: [messageOf("error", (error as Error).message)] };
  }
}

export function singNext(key: string): Float32Array {
  const passage = waiting.get(key);
  if (!passage) throw new RangeError(`No passage waits under the key ${key}.`);
  const samples = toSamples(engineOf(passage.voice).sing(passage.job));
  return transfer(samples, [samples.buffer]);
}

/** By way of the saved score, so that the command line gives the same bytes. */
export async function exportWav(score: Score, settings: SingingSettings): Promise<Uint8Array> {
  const bytes = toWav(await render(...(await cast(await readScore(await writeScore(score, "yaml")), settings))));
  return transfer(bytes, [bytes.buffer as ArrayBuffer]);
}

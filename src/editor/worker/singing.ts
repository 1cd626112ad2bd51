import { transfer } from "comlink";
import { toSamples } from "../../audio/sound.js";
import { range } from "../../dsp/numbers.js";
import type { TimedPhoneme } from "../../expression/micro-score.js";
import { chooseTracks } from "../../expression/place-notes.js";
import { parseStyle } from "../../expression/style/style-file.js";
import { crc32 } from "../../input/checksum.js";
import type { LyricLanguage } from "../../phonetics/inventory.js";
import { inferLanguages } from "../../phonetics/language.js";
import { groupWords } from "../../phonetics/lyric-text.js";
import { phonemesOf } from "../../phonetics/syllable.js";
import { withVoices } from "../../render/casting.js";
import type { PassageJob } from "../../render/engine.js";
import { type PerformedPart, performScore, placementsOf, type RenderOptions } from "../../render/render.js";
import { turnsOf } from "../../render/sing.js";
import { engineOf, type Voice } from "../../render/voice.js";
import type { Score, Track } from "../../score/score.js";
import { editionOf, singerNamed } from "./voices.js";

export interface SingingSettings {
  readonly styleFile?: { readonly name: string; readonly bytes: Uint8Array };
}

export interface Message {
  readonly text: string;
  readonly kind: "note" | "warning" | "error";
  /** The note that it is about. */
  readonly track?: number;
  readonly note?: number;
}

export interface NoteSound {
  readonly sampa: string;
  /** Of the syllables that start on it. */
  readonly phonemes: readonly TimedPhoneme[];
  /** Each has SAMPA for this note and for some that follow, counted from it. */
  readonly otherReadings: readonly (readonly { readonly later: number; readonly phonemes: string }[])[];
}

export interface SungPart {
  readonly track: number;
  readonly gain: number;
  readonly pan?: number;
  /** What the whole track's lyrics and range have settled. */
  readonly lang: LyricLanguage;
  readonly starter?: string;
  readonly pitch: Float32Array;
  readonly notes: readonly NoteSound[];
  /** Two with one key sound the same. */
  readonly passages: readonly { readonly key: string; readonly startSec: number; readonly endSec: number }[];
}

export interface PerformedSong {
  readonly parts: readonly SungPart[];
  readonly messages: readonly Message[];
  /** Where the timing rules are on: written times, and when each is sung. */
  readonly warp?: { readonly writtenSec: readonly number[]; readonly sungSec: readonly number[] };
}

const waiting = new Map<string, { readonly voice: Voice; readonly job: PassageJob }>();

/** A note's place is written as `@track.note`, so that a message can be led back to it. */
function messageOf(kind: Message["kind"], written: string): Message {
  const [, track, note, text] = /^@(\d+)\.(\d+): (.*)$/s.exec(written) ?? [];
  return text ? { kind, text, track: Number(track), note: Number(note) } : { kind, text: written };
}

export async function cast(score: Score, { styleFile }: SingingSettings): Promise<[Score, Voice, RenderOptions]> {
  const piece = { ...score, tracks: score.tracks.map((track) => (track.notes.length > 0 ? withVoices(track) : track)) };
  const names = new Set(chooseTracks(piece, {}).flatMap(({ notes }) => notes.map(({ voice = "" }) => voice)));
  const voices = await Promise.all(
    [...names].map(async (name) => [name, await singerNamed(name, score.engine ?? "epr")] as const),
  );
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

async function languageOf({ notes, lang }: Track, score: Score, voice: Voice): Promise<LyricLanguage> {
  const words = groupWords(notes.map(({ lyric }) => ({ text: lyric })));
  const { letters, characters } = await inferLanguages(words, lang ?? score.lang, voice.languages[0]);
  return words.some(({ kind }) => kind === "characters") ? characters : letters;
}

function warpOf([{ warp }]: readonly PerformedPart[], { tracks }: Score): PerformedSong["warp"] {
  const edgesSec = tracks
    .flatMap(({ notes }) => notes.flatMap(({ startSec, endSec }) => [startSec, endSec]))
    .sort((a, b) => a - b);
  const endSec = edgesSec[edgesSec.length - 1];
  // The final ritard bends time inside the last notes too.
  const writtenSec = [
    ...new Set([0, ...edgesSec, ...range(0, 100).map((i) => Math.max(0, endSec - i / 10)), endSec + 1e4]),
  ].sort((a, b) => a - b);
  return warp && { writtenSec, sungSec: writtenSec.map(warp) };
}

async function performed(score: Score, settings: SingingSettings): Promise<PerformedSong> {
  const messages = new Map<string, Message>();
  const teller = (kind: Message["kind"]) => (text: string) => messages.set(text, messageOf(kind, text));
  if (score.tracks.every(({ notes, mute }) => mute || notes.length === 0)) return { parts: [], messages: [] };
  const [piece, voice, given] = await cast(score, settings);
  const options = { ...given, onWarning: teller("warning"), onNotice: teller("note") };
  const all = await performScore(piece, voice, options);
  const placements = placementsOf(all);
  const parts = all.map(async ({ track, singers: [{ micro, notes, owned = [], seed }] }, i): Promise<SungPart> => {
    const at = (piece.tracks as readonly object[]).indexOf(track);
    const passages = turnsOf(micro, voice, { ...options, seed })
      .flatMap((turn) => [...turn.jobs()].map((job) => ({ singer: turn.voice, job })))
      .map(({ singer, job }) => {
        const key = keyOf(singer, job);
        waiting.set(key, { voice: singer, job });
        return { key, startSec: job.startSec, endSec: job.startSec + job.micro.durationSec };
      });
    return {
      ...placements[i],
      track: at,
      lang: await languageOf(piece.tracks[at], piece, given.voices?.[notes[0].voice ?? ""] ?? voice),
      starter: notes.find((_, k) => !score.tracks[at].notes[k].voice)?.voice,
      pitch: micro.pitch,
      passages,
      notes: notes.map(({ syllables, otherReadings = [] }, k) => ({
        sampa: phonemesOf(syllables).join(" "),
        phonemes: owned[k].map((place) => micro.phonemes[place]),
        otherReadings: otherReadings.map((reading) =>
          reading.map(({ note, phonemes }) => ({ later: note - k, phonemes })),
        ),
      })),
    };
  });
  // The page marks silent tracks itself.
  const said = [...messages.values()].filter(({ text }) => !text.startsWith("Not sung:"));
  return { parts: await Promise.all(parts), messages: said, warp: warpOf(all, score) };
}

/** Performs the whole song, and lists the passages that `singNext` can then sing. A track that cannot be sung silences only itself. */
export async function performSong(score: Score, settings: SingingSettings): Promise<PerformedSong> {
  const tracks = score.tracks.map((track, t) => ({
    ...track,
    notes: track.notes.map((note, i) => ({ ...note, where: `@${t}.${i}` })),
  }));
  waiting.clear();
  try {
    return await performed({ ...score, tracks }, settings);
  } catch {
    const faults: (Message | undefined)[] = [];
    for (const track of tracks)
      faults.push(
        await performed({ ...score, tracks: [track] }, settings).then(
          () => undefined,
          (error) => messageOf("error", error.message),
        ),
      );
    const rest = await performed(
      { ...score, tracks: tracks.map((track, i) => (faults[i] ? { ...track, mute: true } : track)) },
      settings,
    );
    return { ...rest, messages: [...faults.filter((fault) => fault !== undefined), ...rest.messages] };
  }
}

/** A few phrases as a song of their own. Their passages wait beside those of the whole song. */
export async function performExcerpt(score: Score, settings: SingingSettings): Promise<SungPart | undefined> {
  return (await performed(score, settings).catch(() => undefined))?.parts[0];
}

export function singNext(key: string): Float32Array {
  const passage = waiting.get(key);
  if (!passage) throw new RangeError(`No passage waits under the key ${key}.`);
  const samples = toSamples(engineOf(passage.voice).sing(passage.job));
  return transfer(samples, [samples.buffer]);
}

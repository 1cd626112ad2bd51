import * as z from "zod";
import { amplitudeToDb } from "../../../dsp/scales.js";
import { quoted } from "../../../input/errors.js";
import { checkShape, listOf } from "../../../input/structured.js";
import { writtenNumber } from "../../../input/text.js";
import { parseYamlData } from "../../../input/yaml-data.js";
import type { Language } from "../../../phonetics/inventory.js";
import { hasKana } from "../../../phonetics/japanese.js";
import { type Notation, toSampa } from "../../../phonetics/notations.js";
import { type Curve, inOrder, loudnessWith, type Point } from "../../curves.js";
import type { Score, Track } from "../../score.js";
import { type TempoMap, tempoMap } from "../../tempo-map.js";
import { meterOf, type ReadContext, singableNotes, TICKS_PER_BEAT, withFaders } from "../common.js";
import { isSung, plainLyrics } from "./aliases.js";
import { type PitchPoint, type UtauNote, withTuning } from "./tuning.js";

/** Each curve's control, and the factor from OpenUtau's values to ours. */
export const USTX_CURVES = {
  pitd: ["bend", 1],
  dyn: ["levelDb", 0.1],
  genc: ["gender", -0.01],
  brec: ["breathiness", 0.01],
  tenc: ["brightness", 0.01],
} as const;

const number = z.preprocess((text) => writtenNumber(String(text)), z.number({ error: "expected a number" }));
const flag = z.preprocess((text) => /^true$/i.test(String(text)), z.boolean()).optional();
const WAVE_KEYS = ["length", "period", "depth", "in", "out", "shift", "drift"];
const note = z.object({
  position: number,
  duration: number,
  tone: number,
  tuning: number.optional(),
  lyric: z.string().default(""),
  written_lyric: z.string().optional(),
  pitch: z
    .object({ data: listOf(z.object({ x: number, y: number, shape: z.string().optional() })), snap_first: flag })
    .optional(),
  vibrato: z.object(Object.fromEntries(WAVE_KEYS.map((key) => [key, number.optional()]))).optional(),
  phoneme_expressions: listOf(z.object({ abbr: z.string(), value: number })),
});
const part = z.object({
  track_no: number.optional(),
  position: number.optional(),
  notes: listOf(note),
  curves: listOf(z.object({ abbr: z.string(), xs: listOf(number), ys: listOf(number) })),
});
const meter = { beat_per_bar: number.optional(), beat_unit: number.optional() };
const schema = z.object({
  name: z.string().optional(),
  ustx_version: z.string().default("0.6"),
  bpm: number.optional(),
  ...meter,
  tempos: listOf(z.object({ position: number, bpm: number })),
  time_signatures: listOf(z.object(meter)),
  tracks: listOf(
    z.object({
      track_name: z.string().optional(),
      phonemizer: z.string().default(""),
      mute: flag,
      solo: flag,
      volume: number.optional(),
      pan: number.optional(),
    }),
  ),
  voice_parts: listOf(part),
});

const EASING_OF = new Map<string | undefined, PitchPoint["easing"]>([
  ["l", "linear"],
  ["o", "out"],
  ["i", "in"],
]);

function languageOf(phonemizer: string): Language | undefined {
  if (/English|Arpa|\.En[A-Z]/.test(phonemizer)) return "en";
  if (/Chinese/.test(phonemizer)) return "zh";
  return /Japanese/.test(phonemizer) ? "ja" : undefined;
}

/** A hint, as in `read[r eh d]`, is in the symbols of the track's phonemizer. */
function lyricOf(text: string, phonemizer: string, warn: (text: string) => void): { lyric: string; phonemes?: string } {
  const [, word, hint] = /^([^[]*)\[(.*)\]$/.exec(text) ?? [];
  if (hint === undefined) return { lyric: /^\+\d+$/.test(text) ? "+" : text };
  const own: Notation = /VCCV/.test(phonemizer) ? "vccv" : /XSampa|Delta|Teto/i.test(phonemizer) ? "sampa" : "arpabet";
  const japanese = languageOf(phonemizer) === "ja" || hasKana(word);
  const notations: Notation[] = [japanese ? "japanese" : own, "arpabet", "japanese", "sampa"];
  const phonemes = notations.map((notation) => toSampa(hint, notation)).find(Boolean);
  if (!phonemes) warn(`the hint ${quoted(hint)} is in symbols that are not known; ignored.`);
  return word.trim() || !phonemes ? { lyric: word.trim(), ...(phonemes && { phonemes }) } : { lyric: `[${phonemes}]` };
}

type UstxPart = z.infer<typeof part>;

function secIn({ position = 0 }: UstxPart, tick: number, tempo: TempoMap): number {
  return tempo.secAt((position + tick) / TICKS_PER_BEAT);
}

function notesOf(written: UstxPart, phonemizer: string, tempo: TempoMap, { fileName, warn }: ReadContext): UtauNote[] {
  const { lyrics } = plainLyrics(written.notes.map(({ lyric }) => lyric));
  return written.notes.flatMap((one, i): UtauNote[] => {
    if (!isSung(lyrics[i]) && one.written_lyric === undefined) return [];
    const startSec = secIn(written, one.position, tempo);
    const volume = one.phoneme_expressions.find(({ abbr }) => abbr === "vol")?.value ?? 100;
    const words = lyricOf(lyrics[i], phonemizer, (text) => warn(`${fileName}: at ${startSec.toFixed(2)} s: ${text}`));
    const points = (one.pitch?.data ?? []).map(({ x, y, shape }) => ({
      sec: x / 1000,
      cents: 10 * y,
      easing: EASING_OF.get(shape) ?? "both",
    }));
    return [
      {
        ...words,
        ...(one.written_lyric !== undefined && { lyric: one.written_lyric }),
        ...(volume !== 100 && { loudness: loudnessWith(amplitudeToDb(Math.max(0, volume) / 100)) }),
        pitch: one.tone + (one.tuning ?? 0) / 100,
        startSec,
        endSec: secIn(written, one.position + one.duration, tempo),
        points: points.sort((a, b) => a.sec - b.sec),
        snaps: one.pitch?.snap_first ?? true,
        wave: WAVE_KEYS.map((key) => one.vibrato?.[key] ?? 0),
      },
    ];
  });
}

/** Outside its points a curve has its normal value. */
function curvesOf(
  parts: readonly UstxPart[],
  abbr: string,
  convert: (value: number) => number,
  tempo: TempoMap,
): Curve[] {
  const points = parts.flatMap((written) => {
    const { xs = [], ys = [] } = written.curves.find((curve) => curve.abbr === abbr) ?? {};
    const drawn = inOrder(xs.map((tick, i) => [secIn(written, tick, tempo), convert(ys[i])]));
    const edge = (point: Point | undefined, sec: number): Point[] => (point ? [[point[0] + sec, 0]] : []);
    return [...edge(drawn[0], -1e-3), ...drawn, ...edge(drawn.at(-1), 1e-3)];
  });
  return [inOrder(points)];
}

export function readUstx(text: string, context: ReadContext): Score {
  const { fileName } = context;
  const project = checkShape(schema, parseYamlData(text, fileName), fileName);
  const listed = project.tempos.length > 0 && !/^0\.[0-5](\.|$)/.test(project.ustx_version);
  const changes = listed ? project.tempos : [{ position: 0, bpm: project.bpm ?? 0 }];
  const tempo = tempoMap(changes.map(({ position, bpm }) => ({ beat: position / TICKS_PER_BEAT, bpm })));
  const numbers = [...new Set(project.voice_parts.map(({ track_no = 0 }) => track_no))].sort((a, b) => a - b);
  const tracks = numbers.map((index): Track => {
    const { track_name, phonemizer = "" } = project.tracks[index] ?? {};
    const name = track_name || `Track ${index + 1}`;
    const parts = project.voice_parts.filter(({ track_no = 0 }) => track_no === index);
    const curves = Object.entries(USTX_CURVES).map(([abbr, [control, factor]]) => [
      control,
      curvesOf(parts, abbr, (value) => factor * value, tempo),
    ]);
    const whisper = curvesOf(parts, "voic", (value) => 1 - value / 100, tempo);
    const notes = singableNotes(
      parts.flatMap((one) => notesOf(one, phonemizer, tempo, context)),
      name,
      context,
    );
    return { name, lang: languageOf(phonemizer), notes: withTuning(notes, { ...Object.fromEntries(curves), whisper }) };
  });
  const faders = numbers.map((index) => {
    const { volume, pan = 0, mute, solo } = project.tracks[index] ?? {};
    return { levelDb: volume, pan: pan / 100, mute, solo };
  });
  const { beat_per_bar, beat_unit } = project.time_signatures[0] ?? project;
  return {
    title: project.name,
    tempos: tempo.changes,
    meter: meterOf(beat_per_bar, beat_unit),
    tracks: withFaders(tracks, faders),
  };
}

import * as z from "zod";
import { clamp } from "../../../dsp/numbers.js";
import { amplitudeToDb } from "../../../dsp/scales.js";
import { quoted } from "../../../input/errors.js";
import { checkShape, listOf } from "../../../input/structured.js";
import { writtenNumber } from "../../../input/text.js";
import { parseYamlData } from "../../../input/yaml-data.js";
import type { LyricLanguage } from "../../../phonetics/inventory.js";
import { hasKana } from "../../../phonetics/japanese.js";
import { statedLanguage } from "../../../phonetics/language.js";
import { type Notation, toSampa } from "../../../phonetics/notations.js";
import { barringByBar, meterOf } from "../../bar-lines.js";
import { PART_RANGES } from "../../controls.js";
import { type Curve, inOrder, loudnessWith, type Point } from "../../curves.js";
import type { Score, Track } from "../../score.js";
import { type TempoMap, tempoMap } from "../../tempo-map.js";
import { type Fader, type ReadContext, singableNotes, TICKS_PER_BEAT, withFaders } from "../common.js";
import { isSung, plainLyrics } from "./aliases.js";
import { GENDER_PER_STEP } from "./flags.js";
import { type PitchPoint, type UtauNote, withTuning } from "./tuning.js";

/** Each curve's control, and the factor from OpenUtau's values to ours. */
export const USTX_CURVES = {
  pitd: ["bend", 1],
  dyn: ["levelDb", 0.1],
  genc: ["gender", GENDER_PER_STEP],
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
  written_duration: number.optional(),
  written_phonemes: z.string().optional(),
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
  time_signatures: listOf(z.object({ bar_position: number.optional(), ...meter })),
  tracks: listOf(
    z.object({
      track_name: z.string().optional(),
      phonemizer: z.string().default(""),
      written_lang: z.string().optional(),
      mute: flag,
      solo: flag,
      volume: number.optional(),
      pan: number.optional(),
    }),
  ),
  voice_parts: listOf(part),
  wave_parts: listOf(
    z.object({
      track_no: number.optional(),
      position: number.optional(),
      relative_path: z.string().optional(),
      skip_ms: number.optional(),
    }),
  ),
});

const EASING_OF = new Map<string | undefined, PitchPoint["easing"]>([
  ["l", "linear"],
  ["o", "out"],
  ["i", "in"],
]);

/** OpenUtau's fader is off at its lowest. */
export const SILENT_FADER_DB = -24;
/** A phoneme's expressions that we do not sing, with their usual values. */
const UNSUNG_EXPRESSIONS = new Map(Object.entries({ vel: 100, atk: 100, dec: 0, lpf: 0, mod: 0, clr: 0, shft: 0 }));

function languageOf(phonemizer: string): LyricLanguage | undefined {
  if (/Spanish|\.Es[A-Z]/.test(phonemizer)) return "es";
  if (/Italian/.test(phonemizer)) return "it";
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

/** A file of the first release has no `written_lang`, and its hints are the notes' own phonemes. */
function notesOf(
  written: UstxPart,
  phonemizer: string,
  wasWrittenWithLanguage: boolean,
  tempo: TempoMap,
  { fileName, warn, unsung }: ReadContext,
): UtauNote[] {
  const { lyrics } = plainLyrics(written.notes.map(({ lyric }) => lyric));
  for (const { abbr, ys } of written.curves) {
    if (!(abbr in USTX_CURVES) && abbr !== "voic" && ys.some(Boolean)) unsung(`the curve ${abbr}`);
    if (abbr === "genc" && ys.some((y) => Math.abs(GENDER_PER_STEP * y) > 1)) unsung("genc beyond 25");
  }
  return written.notes.flatMap((one, i): UtauNote[] => {
    // A note that `convert` cut into syllables is one again.
    if (one.written_duration === 0) return [];
    for (const { abbr, value } of one.phoneme_expressions)
      if (value !== (UNSUNG_EXPRESSIONS.get(abbr) ?? value)) unsung(`the expression ${abbr}`);
    if (!isSung(lyrics[i]) && one.written_lyric === undefined) return [];
    const startSec = secIn(written, one.position, tempo);
    const [volume = 100, gender, breath] = ["vol", "gen", "bre"].map(
      (name) => one.phoneme_expressions.find(({ abbr }) => abbr === name)?.value,
    );
    const words = lyricOf(lyrics[i], phonemizer, (text) => warn(`${fileName}: at ${startSec.toFixed(2)} s: ${text}`));
    const points = (one.pitch?.data ?? []).map(({ x, y, shape }) => ({
      sec: x / 1000,
      cents: 10 * y,
      easing: EASING_OF.get(shape) ?? "both",
    }));
    return [
      {
        ...(one.written_lyric === undefined || !wasWrittenWithLanguage ? words : {}),
        lyric: one.written_lyric ?? words.lyric,
        ...(one.written_phonemes && { phonemes: one.written_phonemes }),
        ...(volume !== 100 && { loudness: loudnessWith(amplitudeToDb(Math.max(0, volume) / 100)) }),
        ...(gender && { gender: clamp(GENDER_PER_STEP * gender, -1, 1) }),
        ...(breath && { breathiness: clamp(breath / 100, 0, 1) }),
        pitch: one.tone + (one.tuning ?? 0) / 100,
        startSec,
        endSec: secIn(written, one.position + (one.written_duration ?? one.duration), tempo),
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
    const { track_name, phonemizer = "", written_lang } = project.tracks[index] ?? {};
    const name = track_name || `Track ${index + 1}`;
    const parts = project.voice_parts.filter(({ track_no = 0 }) => track_no === index);
    const curves = Object.entries(USTX_CURVES).map(([abbr, [control, factor]]) => [
      control,
      curvesOf(parts, abbr, (value) => factor * value, tempo),
    ]);
    const whisper = curvesOf(parts, "voic", (value) => 1 - value / 100, tempo);
    const notes = singableNotes(
      parts.flatMap((one) => notesOf(one, phonemizer, written_lang !== undefined, tempo, context)),
      name,
      context,
    );
    return {
      name,
      lang: written_lang === undefined ? languageOf(phonemizer) : statedLanguage(written_lang),
      notes: withTuning(notes, { ...Object.fromEntries(curves), whisper }),
    };
  });
  const faderOf = (index = 0): Fader => {
    const { volume = 0, pan = 0, mute, solo } = project.tracks[index] ?? {};
    return volume <= SILENT_FADER_DB ? { mute: true } : { levelDb: volume, pan: pan / 100, mute, solo };
  };
  const isSoloed = project.tracks.some(({ solo }) => solo);
  const [wave, ...more] = project.wave_parts.filter(({ track_no }) =>
    isSoloed ? faderOf(track_no).solo : !faderOf(track_no).mute,
  );
  if (more.length > 0) context.unsung("audio parts after the first");
  const backing = wave?.relative_path && {
    file: wave.relative_path,
    offsetSec: tempo.secAt((wave.position ?? 0) / TICKS_PER_BEAT) - (wave.skip_ms ?? 0) / 1000,
    levelDb: clamp(faderOf(wave.track_no).levelDb ?? 0, ...PART_RANGES.levelDb),
  };
  const signatures = project.time_signatures.length > 0 ? project.time_signatures : [{ ...project, bar_position: 0 }];
  return {
    title: project.name,
    tempos: tempo.changes,
    ...barringByBar(
      signatures.map((one) => ({ bar: one.bar_position, meter: meterOf(one.beat_per_bar, one.beat_unit) })),
    ),
    ...(backing && { backing }),
    tracks: withFaders(tracks, numbers.map(faderOf)),
  };
}

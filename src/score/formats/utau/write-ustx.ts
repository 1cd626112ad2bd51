import { stringify } from "yaml";
import { toArpabet } from "../../../phonetics/arpabet.js";
import type { Language } from "../../../phonetics/inventory.js";
import { hasKana } from "../../../phonetics/japanese.js";
import { isMelisma } from "../../../phonetics/lyric-text.js";
import { toSampa } from "../../../phonetics/notations.js";
import { bracketedSymbols } from "../../../phonetics/sampa.js";
import { levelPoints, type Point, pointsOver } from "../../curves.js";
import type { Note, Score, Track } from "../../score.js";
import { type TempoMap, tempoMap } from "../../tempo-map.js";
import { TICKS_PER_BEAT } from "../common.js";
import { isSung } from "./aliases.js";
import { USTX_CURVES } from "./ustx.js";

const PHONEMIZERS: Readonly<Partial<Record<Language, string>>> = {
  en: "OpenUtau.Plugin.Builtin.ArpasingPhonemizer",
  ja: "OpenUtau.Plugin.Builtin.JapaneseVCVPhonemizer",
};
const GLIDE_MS = 40;

function hintOf({ lyric, phonemes }: Note): string {
  const sampa = toSampa(phonemes ?? bracketedSymbols(lyric)?.join(" ") ?? "", "sampa");
  const symbols = sampa?.split(" ").map(toArpabet);
  return sampa && !hasKana(lyric) ? `[${symbols?.every(Boolean) ? symbols.join(" ") : sampa}]` : "";
}

/** OpenUtau wants a word whole on its first note, `+` for each further syllable, and `+~` for a melisma. */
function lyricsFor(notes: readonly Note[]): string[] {
  const lyrics: string[] = [];
  let open: number | undefined;
  for (const [i, note] of notes.entries()) {
    const hint = hintOf(note);
    const text = bracketedSymbols(note.lyric) ? "" : note.lyric.replace(/^-(?=\w)|(?<=.)-$/g, "");
    if (!hint && isMelisma(note.lyric)) {
      lyrics.push(i === 0 ? "a" : "+~");
      continue;
    }
    if (open !== undefined && !hint) lyrics[open] += text;
    lyrics.push(open !== undefined && !hint ? "+" : text + hint);
    open = /\p{Script=Latin}['’]?-$/u.test(note.lyric) && !hint ? (open ?? i) : undefined;
  }
  return lyrics;
}

function curvesOf(notes: readonly Note[], tickAt: (sec: number) => number): object[] {
  return Object.entries(USTX_CURVES).flatMap(([abbr, [control, factor]]) => {
    const byTick = new Map<number, number>();
    for (const note of notes) {
      const points: Point[] = control === "levelDb" ? levelPoints(note) : pointsOver(note, note[control] ?? 0);
      for (const [sec, value] of points)
        byTick.set(Math.min(tickAt(sec), tickAt(note.endSec) - 1), Math.round(value / factor) + 0);
    }
    const ys = [...byTick.values()];
    return ys.some(Boolean) ? [{ xs: [...byTick.keys()], ys, abbr }] : [];
  });
}

function partOf({ name, notes }: Track, track_no: number, { beatAt }: TempoMap): object {
  const tickAt = (sec: number): number => Math.round(beatAt(sec) * TICKS_PER_BEAT);
  const lyrics = lyricsFor(notes);
  const written = notes.map((note, i) => {
    const pitch = note.pitch + (note.transpose ?? 0);
    const glideMs = note.bendMode === "replace" ? 1 : GLIDE_MS;
    return {
      position: tickAt(note.startSec),
      duration: Math.max(1, tickAt(note.endSec) - tickAt(note.startSec)),
      tone: Math.round(pitch),
      lyric: lyrics[i],
      // OpenUtau passes over keys that it does not know.
      ...((lyrics[i] !== note.lyric || !isSung(note.lyric)) && { written_lyric: note.lyric }),
      ...(pitch % 1 !== 0 && { tuning: Math.round(100 * (pitch - Math.round(pitch))) }),
      pitch: { data: [-glideMs, glideMs].map((x) => ({ x, y: 0, shape: "io" })), snap_first: true },
      vibrato: { length: 0, period: 175, depth: 25, in: 10, out: 10, shift: 0, drift: 0 },
    };
  });
  const duration = tickAt(notes.at(-1)?.endSec ?? 0);
  return { name, track_no, position: 0, duration, notes: written, curves: curvesOf(notes, tickAt) };
}

export function writeUstx(score: Score): string {
  const tempo = tempoMap(score.tempos);
  const [beat_per_bar, beat_unit] = score.meter ?? [4, 4];
  const project = {
    name: score.title,
    ustx_version: "0.6",
    resolution: TICKS_PER_BEAT,
    bpm: tempo.changes[0].bpm,
    time_signatures: [{ bar_position: 0, beat_per_bar, beat_unit }],
    tempos: tempo.changes.map(({ beat, bpm }) => ({ position: Math.round(beat * TICKS_PER_BEAT), bpm })),
    tracks: score.tracks.map(({ name, notes, lang = score.lang, mute = false, levelDb = 0, pan = 0 }) => {
      const language = lang ?? (notes.some(({ lyric }) => hasKana(lyric)) ? "ja" : undefined);
      const phonemizer = (language && PHONEMIZERS[language]) ?? "OpenUtau.Core.DefaultPhonemizer";
      return { track_name: name, phonemizer, mute, solo: false, volume: levelDb, pan: 100 * pan };
    }),
    voice_parts: score.tracks.map((track, i) => partOf(track, i, tempo)),
    wave_parts: [],
  };
  return stringify(project, { version: "1.1", aliasDuplicateObjects: false, lineWidth: 0 });
}

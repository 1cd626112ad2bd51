import { stringify } from "yaml";
import { lerp } from "../../../dsp/numbers.js";
import type { Language } from "../../../phonetics/inventory.js";
import { barSections } from "../../bar-lines.js";
import { levelPoints, type Point, pointsOver } from "../../curves.js";
import { hasLyrics, type Note, type Score, type Track } from "../../score.js";
import { type TempoMap, tempoMap } from "../../tempo-map.js";
import { TICKS_PER_BEAT } from "../common.js";
import { isSung } from "./aliases.js";
import { SILENT_FADER_DB, USTX_CURVES } from "./ustx.js";
import { ustxLyrics } from "./ustx-lyrics.js";

const PHONEMIZERS: Readonly<Record<Language, string>> = { en: "Arpasing", ja: "JapaneseVCV", zh: "ChineseCVVC" };
const GLIDE_MS = 40;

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

function partOf({ name, notes }: Track, lyrics: readonly string[][], track_no: number, { beatAt }: TempoMap): object {
  const tickAt = (sec: number): number => Math.round(beatAt(sec) * TICKS_PER_BEAT);
  const written = notes.flatMap((note, i) => {
    const pitch = note.pitch + (note.transpose ?? 0);
    const glideMs = note.bendMode === "replace" ? 1 : GLIDE_MS;
    const [start, end] = [
      tickAt(note.startSec),
      tickAt(lyrics[i + 1]?.[0].startsWith("+") ? notes[i + 1].startSec : note.endSec),
    ];
    const tickOf = (piece: number): number => Math.round(lerp(start, end, piece / lyrics[i].length));
    const ownDuration = Math.max(1, tickAt(note.endSec) - start);
    return lyrics[i].map((lyric, piece) => {
      const duration = Math.max(1, tickOf(piece + 1) - tickOf(piece));
      return {
        position: tickOf(piece),
        duration,
        tone: Math.round(pitch),
        lyric,
        // OpenUtau passes over keys that it does not know.
        ...(piece === 0 && (lyric !== note.lyric || !isSung(lyric)) && { written_lyric: note.lyric }),
        ...((piece > 0 || duration !== ownDuration) && { written_duration: piece > 0 ? 0 : ownDuration }),
        ...(piece === 0 && note.phonemes && { written_phonemes: note.phonemes }),
        ...(pitch % 1 !== 0 && { tuning: Math.round(100 * (pitch - Math.round(pitch))) }),
        pitch: { data: [-glideMs, glideMs].map((x) => ({ x, y: 0, shape: "io" })), snap_first: true },
        vibrato: { length: 0, period: 175, depth: 25, in: 10, out: 10, shift: 0, drift: 0 },
      };
    });
  });
  const duration = tickAt(notes.at(-1)?.endSec ?? 0);
  return { name, track_no, position: 0, duration, notes: written, curves: curvesOf(notes, tickAt) };
}

export async function writeUstx(score: Score): Promise<string> {
  const tempo = tempoMap(score.tempos);
  const worded = await Promise.all(
    score.tracks.map((track) => ustxLyrics({ ...track, lang: track.lang ?? score.lang })),
  );
  const project = {
    name: score.title,
    ustx_version: "0.6",
    resolution: TICKS_PER_BEAT,
    bpm: tempo.changes[0].bpm,
    time_signatures: barSections(score).map(({ bar, meter }) => ({
      bar_position: bar,
      beat_per_bar: meter[0],
      beat_unit: meter[1],
    })),
    tempos: tempo.changes.map(({ beat, bpm }) => ({ position: Math.round(beat * TICKS_PER_BEAT), bpm })),
    tracks: score.tracks.map((track, i) => {
      const { name, lang = score.lang, levelDb = 0, pan = 0 } = track;
      const mute = !!track.mute || (!hasLyrics(track) && score.tracks.some(hasLyrics));
      const phonemizer = `OpenUtau.Plugin.Builtin.${PHONEMIZERS[worded[i].language]}Phonemizer`;
      const volume = Math.max(levelDb, SILENT_FADER_DB + 0.1);
      return { track_name: name, phonemizer, written_lang: lang ?? "", mute, solo: false, volume, pan: 100 * pan };
    }),
    voice_parts: score.tracks.map((track, i) => partOf(track, worded[i].lyrics, i, tempo)),
    wave_parts: [],
  };
  return stringify(project, { version: "1.1", aliasDuplicateObjects: false, lineWidth: 0 });
}

import { clamp } from "../../../dsp/numbers.js";
import { amplitudeToDb } from "../../../dsp/scales.js";
import { concatBytes } from "../../../input/bytes.js";
import { InputError } from "../../../input/errors.js";
import { type IniSection, parseIni } from "../../../input/ini.js";
import { decodeText, detectEncoding, writtenNumber } from "../../../input/text.js";
import { checkNoteCount } from "../../check.js";
import { loudnessWith } from "../../curves.js";
import type { NoteControls, Score } from "../../score.js";
import { isTempo, type TempoChange, type TempoMap, tempoMap } from "../../tempo-map.js";
import { type ReadContext, singableNotes, TICKS_PER_BEAT, tellNoTempo } from "../common.js";
import { isSung, plainLyrics } from "./aliases.js";
import { GENDER_PER_STEP, readFlags, unsungFlags } from "./flags.js";
import { type PitchPoint, type UtauNote, withTuning } from "./tuning.js";

const EASING_OF: Readonly<Record<string, PitchPoint["easing"]>> = { s: "linear", r: "out", j: "in" };
const MODE_1_STEP_BEATS = 5 / TICKS_PER_BEAT;

/** Paths and names may be in the code page of another machine, so the lyrics alone tell the encoding. */
function decode(bytes: Uint8Array): string {
  if (detectEncoding(bytes).startsWith("utf-16")) return decodeText(bytes);
  // This encoding gives one character for each byte.
  const raw = new TextDecoder("latin1").decode(bytes);
  const lyrics = [...raw.matchAll(/^\s?Lyric\s*=.*$/gim)].map(({ index, 0: line }) =>
    bytes.subarray(index, index + line.length + 1),
  );
  const telling = concatBytes(lyrics);
  if (telling.every((byte) => byte < 0x80)) return decodeText(bytes);
  const encoding = detectEncoding(telling, /^Charset\s*=\s*([\w-]+)/im.exec(raw)?.[1]);
  return decodeText(new TextEncoder().encode(new TextDecoder(encoding).decode(bytes)));
}

const numbersIn = (text: string | undefined): number[] =>
  text ? text.split(/[,;]/).map((field) => writtenNumber(field) ?? 0) : [];

function mode2Points(note: IniSection): PitchPoint[] {
  if (!note.get("PBS") && !note.get("PBW")) return [];
  const [startMs = 0, startHeight = 0] = numbersIn(note.get("PBS"));
  const heights = [startHeight, ...numbersIn(note.get("PBY"))];
  const shapes = note.get("PBM")?.split(",") ?? [];
  let ms = startMs;
  return [0, ...numbersIn(note.get("PBW"))].map((widthMs, i) => {
    ms += Math.max(0, widthMs);
    const shape = shapes[i]?.trim() ?? "";
    const easing = Object.hasOwn(EASING_OF, shape) ? EASING_OF[shape] : "both";
    return { sec: ms / 1000, cents: 10 * (heights[i] ?? 0), easing };
  });
}

function mode1Data(note: IniSection): string | undefined {
  return note.get("PitchBend") ?? note.get("Pitches") ?? note.get("Piches");
}

function mode1Points(note: IniSection, startBeat: number, { secAt }: TempoMap): PitchPoint[] {
  const firstSec = (writtenNumber(note.get("PBStart")) ?? 0) / 1000 - secAt(startBeat);
  const values = numbersIn(mode1Data(note));
  // After its last value the pitch is the note's own again.
  return (values.length > 0 ? [...values, 0] : []).map((cents, i) => ({
    sec: firstSec + secAt(startBeat + i * MODE_1_STEP_BEATS),
    cents,
    easing: "linear",
  }));
}

/** The flag `g` is gender, with a larger singer above 0, and `B` is breath, with 50 as normal. */
function controlsOf(note: IniSection, flags: ReadonlyMap<string, number>): NoteControls {
  const [gender, breath = 50] = [flags.get("g"), flags.get("B")];
  const intensity = Math.max(0, writtenNumber(note.get("Intensity")) ?? 100);
  return {
    ...(intensity !== 100 && { loudness: loudnessWith(amplitudeToDb(intensity / 100)) }),
    ...(gender && { gender: clamp(GENDER_PER_STEP * gender, -1, 1) }),
    ...(breath !== 50 && { breathiness: clamp(breath / 50 - 1, -1, 1) }),
  };
}

function tellUnsung(note: IniSection, flags: ReadonlyMap<string, number>, { unsung }: ReadContext): void {
  for (const name of unsungFlags(flags)) unsung(`the flag ${name}`);
  if (Math.abs(GENDER_PER_STEP * (flags.get("g") ?? 0)) > 1) unsung("the flag g beyond 25");
  if ((writtenNumber(note.get("Velocity")) ?? 100) !== 100) unsung("consonant velocity");
  if (["PreUtterance", "StartPoint"].some((key) => writtenNumber(note.get(key))))
    unsung("overrides of the bank's timing");
  if (
    numbersIn(note.get("Envelope"))
      .slice(4, 6)
      .some((level) => level !== 100)
  )
    unsung("envelopes");
}

/** Notes follow each other without gaps, except in version 2.0, which gives each one's distance from the last. */
function spansOf(notes: readonly IniSection[], { fileName }: ReadContext): { startBeat: number; endBeat: number }[] {
  let [start, end] = [0, 0];
  return notes.map((note) => {
    const [length, delta, duration] = ["Length", "Delta", "Duration"].map((key) => writtenNumber(note.get(key)));
    const placed = delta !== undefined && duration !== undefined;
    if (!placed && (length === undefined || length < 0))
      throw new InputError(`${fileName}:${note.lineNumber}: the note has no Length. The file may be cut short.`);
    start = placed ? start + delta : end;
    end = start + (placed ? duration : (length ?? 0));
    return { startBeat: start / TICKS_PER_BEAT, endBeat: end / TICKS_PER_BEAT };
  });
}

export function readUst(bytes: Uint8Array, context: ReadContext): Score {
  const { fileName, warn } = context;
  const sections = parseIni(decode(bytes));
  const setting = sections.find(({ name }) => name.toUpperCase() === "#SETTING");
  const written = sections.filter(({ name }) => /^#(\d+|INSERT)$/.test(name));
  checkNoteCount(written.length, fileName);
  const spans = spansOf(written, context);
  const tempoOf = (section: IniSection | undefined, beat: number): TempoChange[] => {
    const bpm = writtenNumber(section?.get("Tempo"));
    if (section?.get("Tempo") && !isTempo(bpm))
      warn(`${fileName}:${section.lineNumber}: the tempo is not from 1 to 1000; ignored.`);
    return isTempo(bpm) ? [{ beat, bpm }] : [];
  };
  const changes = [...tempoOf(setting, 0), ...written.flatMap((note, i) => tempoOf(note, spans[i].startBeat))];
  const tempo = tempoMap(changes.map((change, i) => (i === 0 ? { ...change, beat: 0 } : change)));
  const { lyrics, lang } = plainLyrics(written.map((note) => note.get("Lyric") ?? ""));
  // Converters leave the setting out, and write the data of one mode only.
  const mode2 = setting?.get("Mode2");
  const inMode2 = mode2 ? /^true$/i.test(mode2) : !written.some(mode1Data);
  const centsPerStep = /hifisampler|tn_fnds|tips|fresamp/i.test(setting?.get("Tool2") ?? "") ? 10 : 1;
  if (changes.length === 0) tellNoTempo(context);
  const notes = written.flatMap((note, i): UtauNote[] => {
    if (!isSung(lyrics[i])) return [];
    const flags = new Map([setting, note].flatMap((section) => [...readFlags(section?.get("Flags") ?? "")]));
    tellUnsung(note, flags, context);
    return [
      {
        ...controlsOf(note, flags),
        pitch: (writtenNumber(note.get("NoteNum")) ?? Number.NaN) + (centsPerStep * (flags.get("t") ?? 0)) / 100,
        startSec: tempo.secAt(spans[i].startBeat),
        endSec: tempo.secAt(spans[i].endBeat),
        lyric: lyrics[i],
        where: `${fileName}:${note.lineNumber}`,
        points: inMode2 ? mode2Points(note) : mode1Points(note, spans[i].startBeat, tempo),
        snaps: inMode2,
        isSampled: !inMode2,
        wave: inMode2 ? numbersIn(note.get("VBR")) : [],
      },
    ];
  });
  const title = setting?.get("ProjectName");
  return {
    title: title && !title.includes("\ufffd") ? title : undefined,
    tempos: tempo.changes,
    tracks: [{ name: "Track 1", lang, notes: withTuning(singableNotes(notes, "Track 1", context)) }],
  };
}

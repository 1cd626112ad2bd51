// METRIX's score language, after the examples of Amatriain, Bonada and Serra 1998, and of Amatriain 2004.
import { InputError, quoted } from "../../../input/errors.js";
import { meterOf } from "../../bar-lines.js";
import { checkNoteCount } from "../../check.js";
import { DB_PER_LOUDNESS, NORMAL_LOUDNESS } from "../../controls.js";
import { type Point, withCurves } from "../../curves.js";
import type { Note, Score } from "../../score.js";
import { isTempo, type TempoChange, tempoMap } from "../../tempo-map.js";
import { type ReadContext, singableNotes } from "../common.js";
import { noteFrom } from "./parameters.js";

const PARAMETER = /(\w+)\s*:\s*(?:"([^"]*)"|(\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)|\S+))/g;
/** A change of loudness in the middle of a note takes this long. */
const SWELL_SEC = 0.1;

class Clock {
  readonly tempos: TempoChange[] = [];
  private since = { sec: 0, beat: 0, bpm: tempoMap().changes[0].bpm };

  constructor(private readonly barBeats: number) {}

  get beatSec(): number {
    return 60 / this.since.bpm;
  }

  /** `90` counts quarter notes, and `90/2` half notes. */
  setTempo(text: string, sec: number, where: string): void {
    const [count, unit = 4] = text.split("/").map(Number);
    const bpm = (count * 4) / unit;
    if (!isTempo(bpm)) throw new InputError(`${where}: the tempo is ${quoted(text)}, but must be from 1 to 1000.`);
    this.since = { sec, beat: this.since.beat + (sec - this.since.sec) / this.beatSec, bpm };
    this.tempos.push({ beat: this.since.beat, bpm });
  }

  /** A bare number is milliseconds. A musical time counts bars and notes from 1 as an instant, and from 0 as a length. */
  secOf(text: string, kind: "instant" | "length", where: string): number {
    if (/^\d+(\.\d+)?$/.test(text)) return Number(text) / 1000;
    if (/^t(\d+:){0,2}\d+(\.\d+)?$/i.test(text))
      return text
        .slice(1)
        .split(":")
        .reduce((sec, field) => 60 * sec + Number(field), 0);
    const [bar, count, unit] = (/^#(?:\d+:)?(\d+):(\d+)\.(0*[1-9]\d*)$/.exec(text) ?? []).slice(1).map(Number);
    if (unit === undefined)
      throw new InputError(`${where}: ${quoted(text)} is not a time. Write t1.5, t00:00:01 or #01:01:02.04.`);
    if (kind === "length") return (bar * this.barBeats + (4 * count) / unit) * this.beatSec;
    return this.since.sec + ((bar - 1) * this.barBeats + (4 * (count - 1)) / unit - this.since.beat) * this.beatSec;
  }
}

class Singer {
  private readonly notes: Note[] = [];
  private readonly swells = new Map<number, Point[]>();
  private standing: Partial<Note> = {};

  /** An event without a pitch alters the note that is sounding, or else all that follow. */
  hear(change: Partial<Note>, sec: number, lengthSec: number, where: string): void {
    const last = this.notes.length - 1;
    const { pitch, loudness, ...others } = change;
    if (pitch !== undefined) {
      this.notes.push({ lyric: "", ...this.standing, ...change, pitch, startSec: sec, endSec: sec + lengthSec, where });
      checkNoteCount(this.notes.length, where);
    } else if (sec < this.notes[last]?.endSec) {
      const note = Object.assign(this.notes[last], others);
      const swell = this.swells.get(last) ?? [];
      const db = DB_PER_LOUDNESS * ((loudness ?? Number.NaN) - (note.loudness ?? NORMAL_LOUDNESS));
      const startSec = Math.max(sec, swell.at(-1)?.[0] ?? sec);
      if (loudness !== undefined) swell.push([startSec, swell.at(-1)?.[1] ?? 0], [startSec + SWELL_SEC, db]);
      this.swells.set(last, swell);
    } else this.standing = { ...this.standing, ...others };
    if (loudness !== undefined) this.standing = { ...this.standing, loudness };
  }

  finished(): Note[] {
    return this.notes.flatMap((note, i) => withCurves([note], { levelDb: [this.swells.get(i) ?? []] }));
  }
}

export function readMetrix(text: string, context: ReadContext): Score {
  const { fileName, warn } = context;
  const lines = text.split("\n").map((line) => (line.trim().startsWith("/") ? "" : line.trim()));
  const [begin, end] = [/^begin$/i, /^end$/i].map((mark) => lines.findIndex((line) => mark.test(line)));
  if (begin < 0 || end < begin)
    throw new InputError(`${fileName}: a METRIX score has its events between the lines "begin" and "end".`);
  const header = lines.slice(0, begin).join("\n");
  const [, beats, unit] = (/Meter\s*:\s*(\d+)\/(\d+)/i.exec(header) ?? []).map(Number);
  const meter = meterOf(beats, unit) ?? [4, 4];
  const clock = new Clock((4 * meter[0]) / meter[1]);
  const tempo = /Tempo\s*:\s*([^\s}]+)/i.exec(header)?.[1];
  if (tempo) clock.setTempo(tempo, 0, fileName);
  const singers = new Map<string, Singer>();
  let sec = 0;
  for (let i = begin + 1; i < end; i++) {
    if (lines[i] === "") continue;
    const where = `${fileName}:${i + 1}`;
    const [, relative, time = lines[i], target = "", rest = ""] = /^(\+?)(\S+)\s+([^\s:]+):?(.*)$/.exec(lines[i]) ?? [];
    sec = relative ? sec + clock.secOf(time, "length", where) : clock.secOf(time, "instant", where);
    const parameters = [...rest.matchAll(PARAMETER)].map(([, name, said, value]) => [name, said ?? value] as const);
    const named = (name: string): string | undefined => parameters.find(([one]) => one.toLowerCase() === name)?.[1];
    const [newTempo, duration] = [named("tempo"), named("duration")];
    if (newTempo) clock.setTempo(newTempo, sec, where);
    if (/^Score_Info$/i.test(target)) continue;
    const singer = singers.get(target) ?? new Singer();
    singers.set(target, singer);
    const change = noteFrom(
      parameters.filter(([name]) => !/^(tempo|duration)$/i.test(name)),
      where,
      warn,
    );
    singer.hear(change, sec, duration ? clock.secOf(duration, "length", where) : clock.beatSec, where);
  }
  const tracks = [...singers].map(([name, singer]) => ({
    name,
    notes: singableNotes(singer.finished(), name, context),
  }));
  return { tempos: tempoMap(clock.tempos).changes, meter, tracks };
}

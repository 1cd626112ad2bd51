import { amplitudeToDb } from "../../../dsp/scales.js";
import { checkNoteCount } from "../../check.js";
import { type Curves, type Point, stepCurve } from "../../curves.js";
import type { Note } from "../../score.js";
import type { TempoMap } from "../../tempo-map.js";
import type { TimedEvent } from "./events.js";

export const DRUM_CHANNEL = 9;
export const CONTROLLERS = {
  modulation: 1,
  data: 6,
  volume: 7,
  pan: 10,
  expression: 11,
  parameterLow: 100,
  parameterHigh: 101,
};
export const FULL_BEND = 8192;
const DEFAULT_VOLUME = 100;

export interface Channel {
  readonly notes: readonly Note[];
  readonly curves: Curves;
  readonly pan?: number;
  /** General MIDI's instrument, from 0, which is the piano. */
  readonly program: number;
  /** The modulation wheel is moved. */
  readonly modulates: boolean;
}

function notesOf(events: readonly TimedEvent[], endBeat: number, { secAt }: TempoMap, fileName: string): Note[] {
  const notes: { -readonly [Key in keyof Note]: Note[Key] }[] = [];
  const sounding = new Map<number, typeof notes>();
  for (const event of events) {
    if (event.type !== "noteOn" && event.type !== "noteOff") continue;
    const open = sounding.get(event.noteNumber) ?? [];
    sounding.set(event.noteNumber, open);
    if (event.type === "noteOff") Object.assign(open.shift() ?? {}, { endSec: secAt(event.beat) });
    else {
      const loudness = Math.min(1, event.velocity / 127);
      open.push({ pitch: event.noteNumber, startSec: secAt(event.beat), endSec: secAt(endBeat), lyric: "", loudness });
      checkNoteCount(notes.push(open[open.length - 1]), fileName);
    }
  }
  return notes;
}

/** The wheel reaches two semitones, unless registered parameter 0 says otherwise. */
function bendPoints(events: readonly TimedEvent[], { secAt }: TempoMap): Point[] {
  const parameter = new Map<number, number>();
  let semitones = 2;
  return events.flatMap((event): Point[] => {
    if (event.type === "pitchBend") return [[secAt(event.beat), (100 * semitones * event.value) / FULL_BEND]];
    if (event.type !== "controller") return [];
    parameter.set(event.controllerType, event.value);
    // Controllers 98 and 99 turn the data entry to a maker's own parameters.
    if (event.controllerType === 98 || event.controllerType === 99) parameter.clear();
    const setsRange = parameter.get(CONTROLLERS.parameterLow) === 0 && parameter.get(CONTROLLERS.parameterHigh) === 0;
    if (event.controllerType === CONTROLLERS.data && setsRange) semitones = event.value;
    return [];
  });
}

/** Each channel of a track that has notes, but for the drums. */
export function channelsOf(track: readonly TimedEvent[], tempo: TempoMap, fileName: string): Channel[] {
  const used = new Set(track.flatMap((event) => (event.type === "noteOn" ? [event.channel] : [])));
  used.delete(DRUM_CHANNEL);
  return [...used].map((channel) => {
    const events = track.filter((event) => "channel" in event && event.channel === channel);
    const moves = (type: number): Point[] =>
      events.flatMap((event): Point[] =>
        event.type === "controller" && event.controllerType === type ? [[tempo.secAt(event.beat), event.value]] : [],
      );
    // General MIDI makes the amplitude the square of either controller.
    const levelCurve = (type: number, usual: number): readonly Point[] =>
      stepCurve(moves(type).map(([sec, value]) => [sec, value === usual ? 0 : 2 * amplitudeToDb(value / usual)]));
    const [, pan = 64] = moves(CONTROLLERS.pan)[0] ?? [];
    return {
      notes: notesOf(events, track[track.length - 1].beat, tempo, fileName),
      curves: {
        bend: [stepCurve(bendPoints(events, tempo))],
        levelDb: [levelCurve(CONTROLLERS.expression, 127), levelCurve(CONTROLLERS.volume, DEFAULT_VOLUME)],
      },
      pan: (pan - 64) / 63,
      program: events.find((event) => event.type === "programChange")?.programNumber ?? 0,
      modulates: moves(CONTROLLERS.modulation).some(([, value]) => value > 0),
    };
  });
}

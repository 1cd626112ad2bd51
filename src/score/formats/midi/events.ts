import { type MidiData, type MidiEvent, parseMidi } from "midi-file";
import { InputError } from "../../../input/errors.js";
import { type Meter, meterOf } from "../../bar-lines.js";
import { type TempoMap, tempoMap } from "../../tempo-map.js";
import { checkMidiFraming } from "./framing.js";

export type TimedEvent = MidiEvent & { readonly beat: number };

export interface MidiSong {
  readonly tracks: readonly (readonly TimedEvent[])[];
  readonly tempo: TempoMap;
  readonly signatures: readonly { readonly beat: number; readonly meter?: Meter }[];
  /** It has a tempo, or is timed in seconds. */
  readonly isTimed: boolean;
  readonly ticksPerBeat: number;
}

function parse(bytes: Uint8Array, fileName: string): MidiData {
  checkMidiFraming(bytes, fileName);
  try {
    return parseMidi(bytes);
  } catch (cause) {
    const detail = String(cause).replace(/[^ -~]/g, "?");
    throw new InputError(`${fileName}: the MIDI file is damaged (${detail}). Export it again.`);
  }
}

/** The parser hands over each byte of text as one character. */
export function bytesOfText(text: string): Uint8Array {
  return Uint8Array.from(text.replaceAll("\0", ""), (letter) => letter.charCodeAt(0));
}

export function readMidiSong(bytes: Uint8Array, fileName: string): MidiSong {
  const midi = parse(bytes, fileName);
  // A file that is timed in frames has no tempo, and reads as 120 beats a minute.
  const ticksPerSec = (midi.header.framesPerSecond ?? 0) * (midi.header.ticksPerFrame ?? 0);
  const ticksPerBeat = ticksPerSec > 0 ? ticksPerSec / 2 : midi.header.ticksPerBeat;
  if (!ticksPerBeat) throw new InputError(`${fileName}: the MIDI file has 0 ticks to the beat. Export it again.`);
  const tracks = midi.tracks.map((events) => {
    let tick = 0;
    return events.map((event) => {
      tick += event.deltaTime;
      return Object.assign(event, { beat: tick / ticksPerBeat });
    });
  });
  const events = tracks.flat();
  // A tempo is stored in whole microseconds, and was typed with a few decimals.
  const bpmOf = (microseconds: number): number => {
    const typed = Math.round(60e8 / microseconds) / 100;
    return Math.abs(60e6 / typed - microseconds) < 1 ? typed : 60e6 / microseconds;
  };
  const changes = events.flatMap((event) =>
    event.type === "setTempo" && ticksPerSec <= 0 ? [{ beat: event.beat, bpm: bpmOf(event.microsecondsPerBeat) }] : [],
  );
  const signatures = events.flatMap((event) =>
    event.type === "timeSignature" ? [{ beat: event.beat, meter: meterOf(event.numerator, event.denominator) }] : [],
  );
  return {
    tracks,
    ticksPerBeat,
    tempo: tempoMap(changes),
    signatures: signatures.sort((a, b) => a.beat - b.beat),
    isTimed: changes.length > 0 || ticksPerSec > 0,
  };
}

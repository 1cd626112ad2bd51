import { type MidiData, parseMidi } from "midi-file";
import { InputError } from "../../input/errors.js";
import { detectEncoding } from "../../input/text.js";
import { checkNoteCount } from "../check.js";
import { type TempoChange, tempoMap } from "../tempo-map.js";
import { checkMidiFraming } from "./midi-framing.js";

export interface MidiNote {
  readonly pitch: number;
  readonly velocity: number;
  readonly channel: number;
  readonly startSec: number;
  endSec: number;
}

export interface MidiLyric {
  readonly sec: number;
  readonly text: string;
}

/** One track's events, in seconds and decoded. */
export interface MidiTrack {
  readonly name: string;
  readonly notes: readonly MidiNote[];
  readonly lyrics: readonly MidiLyric[];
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

function clock({ header, tracks }: MidiData, fileName: string): (tick: number) => number {
  const { ticksPerBeat, framesPerSecond = 0, ticksPerFrame = 0 } = header;
  if (framesPerSecond * ticksPerFrame > 0) return (tick) => tick / (framesPerSecond * ticksPerFrame);
  if (!ticksPerBeat) throw new InputError(`${fileName}: the MIDI file has 0 ticks to the beat. Export it again.`);
  const changes: TempoChange[] = [];
  for (const events of tracks) {
    let tick = 0;
    for (const event of events) {
      tick += event.deltaTime;
      if (event.type === "setTempo" && event.microsecondsPerBeat > 0) {
        changes.push({ beat: tick / ticksPerBeat, bpm: 60e6 / event.microsecondsPerBeat });
      }
    }
  }
  const secAt = tempoMap(changes);
  return (tick) => secAt(tick / ticksPerBeat);
}

/** The parser hands over each byte of text as one character. All lyrics are judged together, as one is too short. */
function textDecoder({ tracks }: MidiData): (text: string) => string {
  const bytesOf = (text: string): Uint8Array =>
    Uint8Array.from(text.replaceAll("\0", ""), (letter) => letter.charCodeAt(0));
  const lyrics = tracks.flat().flatMap((event) => (event.type === "lyrics" ? [event.text] : []));
  const decoder = new TextDecoder(detectEncoding(bytesOf(lyrics.join(" "))));
  return (text) => decoder.decode(bytesOf(text)).normalize("NFC");
}

export function readMidiTracks(bytes: Uint8Array, fileName: string): MidiTrack[] {
  const midi = parse(bytes, fileName);
  const [secAt, decode] = [clock(midi, fileName), textDecoder(midi)];
  return midi.tracks.map((events) => {
    const notes: MidiNote[] = [];
    const lyrics: MidiLyric[] = [];
    const sounding = new Map<number, MidiNote[]>();
    let [name, tick] = ["", 0];
    for (const event of events) {
      tick += event.deltaTime;
      const sec = secAt(tick);
      if (event.type === "trackName") name ||= decode(event.text).trim();
      if (event.type === "lyrics") lyrics.push({ sec, text: decode(event.text) });
      if (event.type !== "noteOn" && event.type !== "noteOff") continue;
      const key = 256 * event.channel + event.noteNumber;
      const open = sounding.get(key) ?? [];
      sounding.set(key, open);
      if (event.type === "noteOn") {
        open.push({
          pitch: event.noteNumber,
          velocity: event.velocity,
          channel: event.channel,
          startSec: sec,
          endSec: Infinity,
        });
        checkNoteCount(notes.push(open[open.length - 1]), fileName);
      } else {
        const ended = open.shift();
        if (ended) ended.endSec = sec;
      }
    }
    for (const note of notes) note.endSec = Math.min(note.endSec, secAt(tick));
    return { name, notes, lyrics };
  });
}

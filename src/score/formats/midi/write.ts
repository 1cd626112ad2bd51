import { type MidiEvent, writeMidi } from "midi-file";
import { clamp, range } from "../../../dsp/numbers.js";
import { dbToAmplitude } from "../../../dsp/scales.js";
import { concatBytes } from "../../../input/bytes.js";
import { isMelisma } from "../../../phonetics/lyric-text.js";
import { barSections } from "../../bar-lines.js";
import { DB_PER_LOUDNESS, envelopeReader, NORMAL_LOUDNESS } from "../../controls.js";
import { hasLyrics, type Note, type Score, type Track } from "../../score.js";
import { type TempoMap, tempoMap } from "../../tempo-map.js";
import { TICKS_PER_BEAT } from "../common.js";
import { CONTROLLERS, DRUM_CHANNEL, FULL_BEND } from "./channels.js";

const BEND_SEMITONES = 24;
/** For an accompaniment. With the usual piano it could be read back as a part of a choir, and be given words. */
const BRIGHT_PIANO = 1;
const CURVE_STEP_SEC = 0.01;
const [HEADER_BYTES, CHUNK_HEAD_BYTES] = [14, 8];
const EVENTS_AT_ONCE = 50;
const CHANNELS = range(0, 16).filter((channel) => channel !== DRUM_CHANNEL);

type Untimed<Event> = Event extends unknown ? Omit<Event, "deltaTime"> : never;
type Placed = readonly [beat: number, event: Untimed<MidiEvent>];

function textEvent(type: "lyrics" | "trackName", text: string): Untimed<MidiEvent> {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return { type, meta: true, text: bytes.join("") };
}

function controller(channel: number, controllerType: number, value: number): Untimed<MidiEvent> {
  return { type: "controller", channel, controllerType, value: clamp(Math.round(value), 0, 127) };
}

/** The changes of a value that each note gives as a function of the position in it. */
function changesOf(
  notes: readonly Note[],
  resting: number,
  reader: (note: Note) => (position: number) => number,
): [number, number][] {
  const changes: [number, number][] = [];
  for (const note of notes) {
    const [valueAt, lengthSec] = [reader(note), note.endSec - note.startSec];
    for (let sec = 0; sec < lengthSec - CURVE_STEP_SEC / 2 || sec === 0; sec += CURVE_STEP_SEC) {
      const value = Math.round(valueAt(sec / lengthSec));
      if (value !== (changes.at(-1)?.[1] ?? resting)) changes.push([note.startSec + sec, value]);
    }
  }
  return changes;
}

const sungPitch = (note: Note): number => clamp(note.pitch + (note.transpose ?? 0), 0, 127);

function curveEvents({ notes }: Track, channel: number, { beatAt }: TempoMap): Placed[] {
  const bends = changesOf(notes, 0, (note) => {
    const centsAt = envelopeReader(note.bend ?? 0);
    const semitones = sungPitch(note) - Math.round(sungPitch(note));
    return (position) =>
      clamp((FULL_BEND * (semitones + centsAt(position) / 100)) / BEND_SEMITONES, -FULL_BEND, FULL_BEND - 1);
  });
  const swells = changesOf(notes, 127, ({ loudness = NORMAL_LOUDNESS, dynamics = 1 }) => {
    const shareAt = envelopeReader(dynamics);
    return (position) => 127 * dbToAmplitude((DB_PER_LOUDNESS * loudness * (shareAt(position) - 1)) / 2);
  });
  const bendRange = [
    controller(channel, CONTROLLERS.parameterHigh, 0),
    controller(channel, CONTROLLERS.parameterLow, 0),
    controller(channel, CONTROLLERS.data, BEND_SEMITONES),
  ];
  return [
    ...(bends.length > 0 ? bendRange : []).map((event): Placed => [0, event]),
    ...bends.map(([sec, value]): Placed => [beatAt(sec), { type: "pitchBend", channel, value }]),
    ...swells.map(([sec, value]): Placed => [beatAt(sec), controller(channel, CONTROLLERS.expression, value)]),
  ];
}

function trackEvents(track: Track, channel: number, tempo: TempoMap, hasSingers: boolean): Placed[] {
  const worded = hasLyrics(track);
  const notes = track.notes.flatMap((note): Placed[] => {
    const noteNumber = Math.round(sungPitch(note));
    const velocity = Math.max(1, Math.round(127 * (note.loudness ?? NORMAL_LOUDNESS)));
    const [start, end] = [note.startSec, note.endSec].map(tempo.beatAt);
    return [
      ...(worded ? [[start, textEvent("lyrics", isMelisma(note.lyric) ? "-" : note.lyric)] as const] : []),
      [start, { type: "noteOn", channel, noteNumber, velocity }],
      [end, { type: "noteOff", channel, noteNumber, velocity: 0 }],
    ];
  });
  const pan: Placed[] = track.pan ? [[0, controller(channel, CONTROLLERS.pan, 64 + 63 * track.pan)]] : [];
  const program: Placed[] =
    hasSingers && !worded ? [[0, { type: "programChange", channel, programNumber: BRIGHT_PIANO }]] : [];
  return [[0, textEvent("trackName", track.name)], ...program, ...pan, ...curveEvents(track, channel, tempo), ...notes];
}

function withDeltas(placed: readonly Placed[]): MidiEvent[] {
  const ticked = placed.map(([beat, event]) => ({ tick: Math.round(beat * TICKS_PER_BEAT), event }));
  const events = ticked
    .sort((a, b) => a.tick - b.tick)
    .map(({ tick, event }, i) => ({ ...event, deltaTime: tick - (ticked[i - 1]?.tick ?? 0) }));
  return [...events, { type: "endOfTrack", meta: true, deltaTime: 0 }];
}

function fileOf(tracks: MidiEvent[][]): Uint8Array {
  const header = { format: 1, numTracks: tracks.length, ticksPerBeat: TICKS_PER_BEAT } as const;
  return Uint8Array.from(writeMidi({ header, tracks }));
}

/** midi-file copies all that it has written at each event, so it is given a few at a time. */
function trackChunk(events: readonly MidiEvent[]): Uint8Array {
  const pieces = range(0, Math.ceil(events.length / EVENTS_AT_ONCE)).map((i) =>
    fileOf([events.slice(i * EVENTS_AT_ONCE, (i + 1) * EVENTS_AT_ONCE)]).subarray(HEADER_BYTES + CHUNK_HEAD_BYTES),
  );
  const chunk = concatBytes([new TextEncoder().encode("MTrk...."), ...pieces]);
  new DataView(chunk.buffer).setUint32(4, chunk.length - CHUNK_HEAD_BYTES);
  return chunk;
}

/** A format 1 file with lyric events in UTF-8. It has the singing editors' own ticks, since finer ones can round to overlaps there. */
export function writeMidiScore(score: Score): Uint8Array {
  const tempo = tempoMap(score.tempos);
  const conductor: Placed[] = [
    ...(score.title ? [[0, textEvent("trackName", score.title)] as const] : []),
    ...barSections(score).map(
      ({ beat, meter: [numerator, denominator] }): Placed => [
        beat,
        { type: "timeSignature", meta: true, numerator, denominator, metronome: 24, thirtyseconds: 8 },
      ],
    ),
    ...tempo.changes.map(
      ({ beat, bpm }): Placed => [
        beat,
        { type: "setTempo", meta: true, microsecondsPerBeat: Math.min(0xffffff, Math.round(60e6 / bpm)) },
      ],
    ),
  ];
  const parts = score.tracks.map((track, i) =>
    trackEvents(track, CHANNELS[i % CHANNELS.length], tempo, score.tracks.some(hasLyrics)),
  );
  const tracks = [conductor, ...parts].map(withDeltas);
  return concatBytes([fileOf(tracks.map(() => [])).subarray(0, HEADER_BYTES), ...tracks.map(trackChunk)]);
}

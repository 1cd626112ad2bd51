import { writeMidi } from "midi-file";
import { perform } from "../../src/expression/perform.js";
import { placedNotes } from "../../src/expression/place-notes.js";

/** Notes as [lyric, pitch, start, end, controls]. */
export function scoreOf(...notes) {
  const written = notes.map(([lyric, pitch, startSec, endSec, controls]) => ({
    lyric,
    pitch,
    startSec,
    endSec,
    ...controls,
  }));
  return { tracks: [{ name: "test", notes: written }] };
}

export const lyricAt = (tick, text) => [
  tick,
  { type: "lyrics", meta: true, text: Buffer.from(text).toString("latin1") },
];
export const tempoAt = (tick, bpm) => [tick, { type: "setTempo", meta: true, microsecondsPerBeat: 60e6 / bpm }];
export const noteAt = (tick, ticks, noteNumber, channel = 0, velocity = 90) => [
  [tick, { type: "noteOn", channel, noteNumber, velocity }],
  [tick + ticks, { type: "noteOff", channel, noteNumber, velocity: 0 }],
];

/** Tracks are lists of [tick, event], at 480 ticks to the beat. */
export function midiOf(...tracks) {
  const withDeltas = tracks.map((events) => [
    ...events
      .toSorted((a, b) => a[0] - b[0])
      .map(([tick, event], i, all) => ({ ...event, deltaTime: tick - (all[i - 1]?.[0] ?? 0) })),
    { type: "endOfTrack", meta: true, deltaTime: 0 },
  ]);
  return Uint8Array.from(
    writeMidi({ header: { format: 1, numTracks: tracks.length, ticksPerBeat: 480 }, tracks: withDeltas }),
  );
}

export const performed = async (notes, options = {}) =>
  perform(await placedNotes(scoreOf(...notes).tracks[0], options), options).micro;
export const part = (curve, fromSec, toSec) => [...curve.subarray(Math.round(200 * fromSec), Math.round(200 * toSec))];
export const at = (curve, sec) => curve[Math.round(200 * sec)];
export const find = (micro, symbol) => micro.phonemes.find((one) => one.symbol === symbol);

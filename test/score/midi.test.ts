import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, readScore } from "../../src/index.js";
import { lyricAt, midiOf, noteAt, tempoAt } from "../support/scores.js";

const notesOf = async (bytes, track = 0) =>
  (await readScore(bytes)).tracks[track].notes.map(({ lyric, pitch, startSec, endSec }) => [
    lyric,
    pitch,
    Number(startSec.toFixed(6)),
    Number(endSec.toFixed(6)),
  ]);

const song = midiOf(
  [tempoAt(0, 60), tempoAt(720, 120)],
  [lyricAt(0, "さ"), ...noteAt(0, 480, 60), lyricAt(480, "く"), ...noteAt(480, 480, 62), ...noteAt(960, 480, 64)],
);

test("a tempo change inside a note, in another track, moves its end", async () => {
  expect(await notesOf(song)).toEqual([
    ["さ", 60, 0, 1],
    ["く", 62, 1, 1.75],
    ["", 64, 1.75, 2.25],
  ]);
});

test("where spaces end words, syllables without one are joined", async () => {
  const events = ["lit", "tle ", "star "].flatMap((text, i) => [lyricAt(480 * i, text), ...noteAt(480 * i, 480, 60)]);
  expect((await notesOf(midiOf(events))).map(([lyric]) => lyric)).toEqual(["lit-", "tle", "star"]);
});

test("a chord gives its top note, an overlap is cut, and drums are no part", async () => {
  const bytes = midiOf([...noteAt(0, 500, 60), ...noteAt(0, 500, 67), ...noteAt(480, 480, 67), ...noteAt(0, 9, 36, 9)]);
  expect(await notesOf(bytes)).toEqual([
    ["", 67, 0, 0.5],
    ["", 67, 0.5, 1],
  ]);
  expect((await readScore(bytes)).tracks).toHaveLength(1);
});

test("lyrics in a track of their own go to the notes that they fit", async () => {
  const bass = [0, 240, 480, 720].flatMap((tick) => noteAt(tick, 240, 40));
  const bytes = midiOf([lyricAt(0, "oh"), lyricAt(480, "no")], bass, [...noteAt(0, 480, 70), ...noteAt(480, 480, 72)]);
  expect((await notesOf(bytes, 1)).map(([lyric]) => lyric)).toEqual(["oh", "no"]);
});

test("a file cut anywhere is refused by name", async () => {
  for (let length = 0; length < song.length; length++) {
    await expect(readScore(song.slice(0, length), { fileName: "x.mid" })).rejects.toThrow(/^x\.mid: /);
  }
});

test("a changed file gives a score or our own error", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(song.length - 1), fc.nat(255)), { maxLength: 4 }), (changes) => {
      const bytes = song.slice();
      for (const [at, value] of changes) bytes[at] = value;
      return readScore(bytes).then(
        (score) => score.tracks.length > 0,
        (error) => error instanceof InputError,
      );
    }),
    { numRuns: 1000 },
  );
});

test("an event whose length overflows is refused, not followed round for ever", async () => {
  const events = [0, 0xff, 0x05, 0x8f, 0xff, 0xff, 0xff, 0x78];
  const bytes = Uint8Array.of(...midiOf([]).subarray(0, 18), 0, 0, 0, events.length, ...events);
  await expect(readScore(bytes)).rejects.toThrow("track 1 of the MIDI file is damaged");
});

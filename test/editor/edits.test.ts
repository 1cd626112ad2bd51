import fc from "fast-check";
import { expect, test } from "vitest";
import { drawnLane, drawnPitch, erasedPitch, shiftedLane } from "../../src/editor/song/curves.js";
import {
  merged,
  moved,
  quantized,
  resized,
  split,
  withLyrics,
  withoutGaps,
  withPlaced,
} from "../../src/editor/song/edits.js";
import { checkTrack } from "../../src/score/check.js";
import { atTempo } from "../../src/score/retime.js";
import { tempoMap } from "../../src/score/tempo-map.js";
import { rows, valueIn } from "../support/score-files.js";
import { scoreOf } from "../support/scores.js";

const score = scoreOf(["a", 60, 0.5, 1], ["b", 62, 1, 2], ["c", 64, 2, 2.5]);
const { notes } = score.tracks[0];
const tempo = tempoMap([{ beat: 4, bpm: 60 }]);

test("a note that is placed cuts short or removes those under it", () => {
  const placed = withPlaced(notes, [{ lyric: "x", pitch: 70, startSec: 0.75, endSec: 2.25 }]);
  expect(rows({ notes: placed })).toEqual([
    ["a", 60, 0.5, 0.75],
    ["x", 70, 0.75, 2.25],
    ["c", 64, 2.25, 2.5],
  ]);
});

test("moved notes keep their beats across a change of tempo, and stop together at the edges", () => {
  expect(rows({ notes: moved([notes[1]], 2, 0, tempo) })).toEqual([["b", 62, 2, 4]]);
  expect(rows({ notes: moved(notes.slice(0, 2), -9, 99, tempo) })).toEqual([
    ["a", 106, 0, 0.5],
    ["b", 108, 0.5, 1.5],
  ]);
});

test("no run of moves and resizes leaves a track that cannot be sung", () => {
  const step = fc.tuple(fc.nat(), fc.constantFrom("move", "startSec", "endSec"), fc.integer({ min: -40, max: 40 }));
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const edited = steps.reduce((all, [pick, kind, eighths]) => {
        const chosen = all.filter((_, i) => (pick >> i) & 1);
        const changed =
          kind === "move" ? moved(chosen, eighths / 8, eighths, tempo) : resized(chosen, kind, eighths / 8, tempo);
        return withPlaced(
          all.filter((note) => !chosen.includes(note)),
          changed,
        );
      }, notes);
      expect(() => checkTrack({ name: "edited", notes: edited })).not.toThrow();
    }),
  );
});

test("lyrics beyond the last note get notes of their own", () => {
  expect(rows({ notes: withLyrics(notes, 2, 1, ["hel-", "lo"], tempoMap()) }).slice(2)).toEqual([
    ["hel-", 64, 2, 2.5],
    ["lo", 64, 2.5, 3],
  ]);
});

test("a stroke is stored alone, and erasing it leaves the note as it was", () => {
  const note = drawnPitch(notes[1], [
    [1.5, 63],
    [1.8, 63],
  ]);
  expect([note.bendMode, note.bendSpans, valueIn(note, "bend", 0.65)]).toEqual(["replace", [[0.5, 0.8]], 100]);
  expect(erasedPitch(note, 1.4, 1.9)).toEqual(notes[1]);
});

test("a lane's curve keeps its shape under a slider, a split and a merge", () => {
  const swell = drawnLane(notes[1], "breathiness", [
    [1, 0],
    [2, 0.8],
  ]);
  const at = (note, position) => Number(valueIn(note, "breathiness", position).toFixed(2));
  const [head, tail] = split(swell, 1.25);
  expect([at(shiftedLane(swell, "breathiness", 0.1), 0.5), at(head, 1), at(tail, 0), at(tail, 1)]).toEqual([
    0.5, 0.2, 0.2, 0.8,
  ]);
  expect([merged([head, tail]).lyric, at(merged([head, tail]), 0.5)]).toEqual(["b", 0.4]);
});

test("quantizing moves notes to the grid and loses none, and gaps close", () => {
  const loose = scoreOf(["a", 60, 0.52, 0.9], ["b", 62, 1.04, 1.1], ["c", 64, 1.45, 2.1]).tracks[0].notes;
  const times = (all) => rows({ notes: all }).map((row) => row.slice(2));
  expect(times(quantized(loose, new Set(loose), 0.5, tempoMap()))).toEqual([
    [0.5, 1],
    [1, 1.25],
    [1.5, 2],
  ]);
  expect(times(withoutGaps(loose, new Set(loose)))).toEqual([
    [0.52, 1.04],
    [1.04, 1.45],
    [1.45, 2.1],
  ]);
});

test("at half the tempo every note lasts twice as long", () => {
  expect(rows(atTempo(score, 60).tracks[0])).toEqual([
    ["a", 60, 1, 2],
    ["b", 62, 2, 4],
    ["c", 64, 4, 5],
  ]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { atTempo, drawnOver, lyricsFrom, moved, resized, withPlaced } from "../../src/editor/song/edits.js";
import { checkTrack } from "../../src/score/check.js";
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

test("a pasted line gives each note a syllable, and SAMPA stays on one", () => {
  const lyrics = (line) => [...lyricsFrom(notes, notes[1], line).values()].map(({ lyric }) => lyric);
  expect([lyrics("hel-lo world"), lyrics("[h E]")]).toEqual([["hel-", "lo"], ["[h E]"]]);
});

test("a stroke replaces the pitch under it and leaves the rest as it was sung", () => {
  const note = drawnOver(
    notes[1],
    [
      [1.5, 63],
      [1.8, 63],
    ],
    new Float32Array(600).fill(62.2),
  );
  expect([0.2, 0.65, 0.95].map((position) => Math.round(valueIn(note, "bend", position)))).toEqual([20, 100, 20]);
});

test("at half the tempo every note lasts twice as long", () => {
  expect(rows(atTempo(score, 60).tracks[0])).toEqual([
    ["a", 60, 1, 2],
    ["b", 62, 2, 4],
    ["c", 64, 4, 5],
  ]);
});

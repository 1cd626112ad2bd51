import fc from "fast-check";
import { expect, test } from "vitest";
import { formantVoice, toMicroScore } from "../../src/index.js";
import { at, find } from "../support/scores.js";

const sung = (first, second) => {
  const notes = [
    { lyric: "[m A]", pitch: 60, startSec: 0.5, endSec: 1, ...first },
    { lyric: "[s i]", pitch: 60, startSec: 1, endSec: 2, ...second },
  ];
  return toMicroScore({ tracks: [{ name: "One", notes }] }, formantVoice("female"), { plain: true });
};

test("a shift moves one boundary, and a level changes one phoneme", async () => {
  const [usual, edited] = [await sung(), await sung({}, { phonemeShiftsSec: [-0.1, 0, -0.2], phonemeLevelsDb: [6] })];
  const movedSec = edited.phonemes.map(({ startSec }, i) => Number((startSec - usual.phonemes[i].startSec).toFixed(3)));
  expect(movedSec).toEqual([0, 0, 0, -0.1, 0, -0.2]);
  expect([0.6, find(edited, "s").startSec + 0.1, 1.3].map((sec) => at(edited.levelDb, sec))).toEqual([0, 6, 0]);
});

test("no shifts put phonemes out of order, or squeeze one out", async () => {
  const shifts = fc.record({
    phonemeShiftsSec: fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { maxLength: 4 }),
  });
  await fc.assert(
    fc.asyncProperty(shifts, shifts, async (first, second) => {
      const { phonemes } = await sung(first, second);
      expect(
        phonemes
          .slice(1)
          .every(({ startSec, endSec }, i) => startSec === phonemes[i].endSec && endSec - startSec > 0.01),
      ).toBe(true);
    }),
  );
});

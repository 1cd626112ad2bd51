import fc from "fast-check";
import { expect, test } from "vitest";
import { predictiveShape } from "../../src/expression/clynes.js";
import { at, find, part, performed } from "../support/scores.js";

test("the pitch arrives with the vowel, after a preparation and before an overshoot", async () => {
  const { pitch } = await performed(
    [
      ["la", 60, 0.5, 1.5],
      ["la", 67, 1.5, 2.5],
    ],
    { fluctuations: ["overshoot", "preparation"] },
  );
  expect(Math.abs(at(pitch, 1.5) - 67)).toBeLessThan(0.2);
  expect((Math.max(...pitch) - 67) / 7).toBeCloseTo(0.0926, 2);
  expect((60 - Math.min(...pitch)) / 7).toBeCloseTo(0.0558, 2);
});

test("a phrase starts on its own pitch, not in a glide from the one before", async () => {
  const { pitch } = await performed(
    [
      ["ah", 48, 0, 1],
      ["ah", 72, 1.1, 2],
    ],
    { fluctuations: ["overshoot", "preparation"] },
  );
  expect([at(pitch, 0.99), at(pitch, 1.1)]).toEqual([48, 72]);
});

test("vibrato runs at 5.49 Hz and at the depth asked for", async () => {
  const { pitch } = await performed([["ah", 60, 0, 12, { vibrato: { depth: 50 } }]], { fluctuations: ["vibrato"] });
  const held = part(pitch, 1, 11);
  expect(held.filter((value, i) => value >= 60 && held[i - 1] < 60)).toHaveLength(55);
  expect(Math.max(...held)).toBeCloseTo(60.5, 2);
});

test("fine fluctuation is a few cents, and follows the seed", async () => {
  const fine = async (seed) => (await performed([["ah", 60, 0, 20]], { fluctuations: ["fine"], seed })).pitch;
  const centsOff = (await fine(1)).map((value) => 100 * (value - 60));
  expect(Math.sqrt(centsOff.reduce((sum, x) => sum + x * x, 0) / centsOff.length)).toBeCloseTo(4, 0);
  expect(await fine(1)).toEqual(await fine(1));
  expect(await fine(1)).not.toEqual(await fine(2));
});

test("a bend and written dynamics follow their points", async () => {
  const controls = {
    bend: [
      [0, -100],
      [1, 100],
    ],
    loudness: 1,
    dynamics: [
      [0, 0.2],
      [1, 1],
    ],
  };
  const { pitch, levelDb } = await performed([["ah", 60, 0, 2, controls]], { fluctuations: [], plain: true });
  expect(at(pitch, 1.5)).toBeCloseTo(60.5, 2);
  expect(at(levelDb, 1.5) - at(levelDb, 0.5)).toBeCloseTo(8, 1);
});

test.each([
  [2, 0.25, 0.601],
  [7, 0.25, 0.807],
  [-7, 0.25, 0.193],
  [7, 1, 0.547],
])("before a step of %i, a note of %f s peaks at %f of its length", (interval, sec, peakAt) => {
  const values = Array.from({ length: 1001 }, (_, i) => predictiveShape(interval, sec)(i / 1000));
  expect(values.indexOf(Math.max(...values)) / 1000).toBeCloseTo(peakAt, 2);
  expect(Math.max(...values)).toBeCloseTo(1, 4);
});

test("notes have an attack, a shape and a release, and plain singing has none", async () => {
  const notes = [["ah", 60, 0.5, 2.5]];
  const { levelDb } = await performed(notes);
  expect(at(levelDb, 1.5) - at(levelDb, 0.5)).toBeGreaterThan(6);
  expect(at(levelDb, 1.5) - at(levelDb, 2.5)).toBeGreaterThan(6);
  expect(new Set((await performed(notes, { plain: true })).levelDb)).toEqual(new Set([0]));
});

test("a melisma holds the vowel, and closes on its last note", async () => {
  const micro = await performed([
    ["night", 60, 1, 2],
    ["-", 62, 2, 3],
    ["-", 64, 3, 4],
  ]);
  expect(micro.phonemes.map(({ symbol }) => symbol)).toEqual(["sil", "n", "aI", "t", "sil"]);
  expect(find(micro, "t").startSec).toBeGreaterThan(3.7);
  expect(find(micro, "t").endSec).toBeCloseTo(4);
});

test("a consonant with nothing before it starts at zero, unless there is a lead-in", async () => {
  const notes = [["see", 60, 0, 1]];
  expect(find(await performed(notes), "s").startSec).toBe(0);
  expect(find(await performed(notes, { leadInSec: 0.5 }), "i").startSec).toBe(0.5);
});

test("in any rhythm, vowels start on their beats and keep 15 % of their notes, and no consonant is lost", async () => {
  const note = fc.tuple(
    fc.constantFrom("[A]", "[s t r A N k T s]", "[m A]", "[A t]"),
    fc.integer({ min: 20, max: 900 }),
    fc.constantFrom(0, 0, 10, 60, 400),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 8 }), async (drawn) => {
      let ms = 1000;
      const notes = drawn.map(([lyric, lengthMs, restMs]) => {
        ms += lengthMs + restMs;
        return [lyric, 60, (ms - lengthMs) / 1000, ms / 1000];
      });
      const { phonemes, pitch, levelDb } = await performed(notes);
      const sounds = phonemes.filter(({ symbol, startSec, endSec }) => symbol !== "sil" && endSec > startSec);
      expect(sounds.map(({ symbol }) => symbol).join(" ")).toBe(notes.map(([lyric]) => lyric.slice(1, -1)).join(" "));
      for (const [i, vowel] of sounds.filter(({ symbol }) => symbol === "A").entries()) {
        expect(vowel.startSec).toBeCloseTo(notes[i][2], 9);
        expect(vowel.endSec - vowel.startSec).toBeGreaterThan(0.1499 * (notes[i][3] - notes[i][2]));
      }
      expect(pitch.every((value) => Math.abs(value - 60) < 1) && levelDb.every(Number.isFinite)).toBe(true);
    }),
    { numRuns: 200 },
  );
});

const lengthOf = (micro, symbol) => find(micro, symbol).endSec - find(micro, symbol).startSec;

test("a consonant keeps its length after a long note, and hurries after a short one", async () => {
  const after = async (sec) =>
    lengthOf(
      await performed([
        ["[A]", 60, 1 - sec, 1],
        ["[s i]", 60, 1, 2],
      ]),
      "s",
    );
  expect(await after(0.9)).toBeCloseTo(await after(0.5), 6);
  expect(await after(0.16)).toBeLessThan(0.75 * (await after(0.5)));
});

test("っ doubles the consonant after it", async () => {
  const k = async (first) =>
    lengthOf(
      await performed([
        [first, 60, 0, 1],
        ["か", 60, 1, 2],
      ]),
      "k",
    );
  expect((await k("あっ")) / (await k("あ"))).toBeGreaterThan(1.7);
});

test("a note swells late before a higher note, and early before a lower one", async () => {
  const lateLessEarlyDb = async (nextPitch) => {
    const { levelDb } = await performed(
      [
        ["[A]", 60, 0, 1],
        ["[A]", 60, 1, 1.3],
        ["[A]", nextPitch, 1.3, 2],
      ],
      { rules: { highLoud: 0, phraseArch: 0 } },
    );
    return at(levelDb, 1.23) - at(levelDb, 1.07);
  };
  expect(await lateLessEarlyDb(67)).toBeGreaterThan(0.5);
  expect(await lateLessEarlyDb(53)).toBeLessThan(-0.5);
});

test("a note starts straight, and its vibrato comes after a quarter of a second", async () => {
  const { pitch } = await performed([["[A]", 60, 1, 3]], { fluctuations: ["vibrato"] });
  expect(new Set(part(pitch, 1, 1.24))).toEqual(new Set([60]));
  expect(Math.max(...part(pitch, 1.6, 2))).toBeGreaterThan(60.3);
});

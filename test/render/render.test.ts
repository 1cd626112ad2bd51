import fc from "fast-check";
import { expect, test } from "vitest";
import { readScore, render, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { bankOf } from "../../src/render/voice.js";
import { selectUnits } from "../../src/synthesis/units/unit-selection.js";
import { build, englishBank, sing } from "../support/bank.js";
import { scoreOf } from "../support/scores.js";
import { bandDb, cents, db, measureF0, peak, rms, span } from "../support/signals.js";

const { voice } = await build(englishBank());
const BARE = { plain: true, fluctuations: [] };
const sung = async (notes, options = BARE) => toSamples(await render(scoreOf(...notes), voice, options));
const hzOf = (pitch) => 440 * 2 ** ((pitch - 69) / 12);
const levelsDb = (samples, fromSec, toSec, windowSec = 0.03) =>
  Array.from({ length: Math.floor((toSec - fromSec) / 0.01) }, (_, i) =>
    db(rms(span(samples, fromSec + 0.01 * i, fromSec + 0.01 * i + windowSec))),
  );

test.each([43, 57, 69, 81])("note %i is in tune within 3 cents, at the voice's level", async (pitch) => {
  const held = span(await sung([["[m A]", pitch, 0.3, 0.9]]), 0.5, 0.7);
  expect(Math.abs(cents(measureF0(held), hzOf(pitch)))).toBeLessThan(3);
  expect(Math.abs(db(rms(held)) + 20)).toBeLessThan(1);
});

test("the hiss comes before the beat and the vowel starts on it", async () => {
  const samples = await sung([["[s A]", 60, 0.5, 1]]);
  expect(peak(span(samples, 0, 0.3))).toBe(0);
  expect(bandDb(span(samples, 0.42, 0.48), 9000, 15000) - bandDb(span(samples, 0.42, 0.48), 200, 1500)).toBeGreaterThan(
    25,
  );
  expect(Math.abs(samples.findIndex((x) => Math.abs(x) > 0.15) / 44100 - 0.5)).toBeLessThan(0.015);
});

test("a stop between vowels is a silent closure and then a sharp burst", async () => {
  const samples = await sung([
    ["[A]", 60, 0.2, 0.7],
    ["[t i]", 60, 0.7, 1.2],
  ]);
  expect(db(peak(span(samples, 0.605, 0.645)))).toBeLessThan(-50);
  const burst = span(samples, 0.645, 0.685);
  const onset = burst.findIndex((x) => Math.abs(x) > 0.1);
  expect(db(peak(burst.subarray(onset - 200, onset - 44)))).toBeLessThan(-50);
});

test("a note far longer than any recording holds its level", async () => {
  const levels = levelsDb(await sung([["[A]", 59, 0.2, 6.2]]), 0.4, 6);
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(1.5);
});

test("a nasal that was recorded 8 dB under the vowels is hummed 3 dB under them, and keeps its level in a word", async () => {
  const samples = await sung([
    ["[m]", 57, 0.2, 1],
    ["[A]", 57, 1, 1.5],
    ["[m i]", 57, 1.5, 2],
  ]);
  expect(Math.abs(db(rms(span(samples, 0.4, 0.8))) + 23)).toBeLessThan(0.7);
  expect(db(rms(span(samples, 1.44, 1.47)))).toBeLessThan(-26);
});

test("a missing articulation is bridged without a gap, and reported once", async () => {
  const notices = [];
  const notes = [
    ["[A]", 57, 0.2, 0.7],
    ["[u]", 57, 0.7, 1.2],
    ["[A]", 57, 1.2, 1.7],
    ["[u]", 57, 1.7, 2.2],
  ];
  const levels = levelsDb(await sung(notes, { ...BARE, onNotice: (text) => notices.push(text) }), 0.4, 2);
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(2);
  expect(notices).toEqual(["Test Singer has no recording of [A u], [u A]; similar sounds stand in."]);
});

test("a diphthong holds its first vowel and glides at the end", async () => {
  const samples = await sung([["[aI]", 57, 0.2, 1.7]]);
  const openness = (sec) =>
    bandDb(span(samples, sec, sec + 0.04), 700, 1400) - bandDb(span(samples, sec, sec + 0.04), 2300, 3200);
  expect(Math.abs(openness(1.4) - openness(0.5))).toBeLessThan(3);
  expect(openness(1.4) - openness(1.63)).toBeGreaterThan(15);
});

test("phonemes that were sung in a row are taken from that one take", () => {
  const targets = "sil t A s i t sil"
    .split(" ")
    .map((phoneme, i) => ({ phoneme, start: 30 * i, end: 30 * i + 30, pitch: 57, levelDb: 0, colour: "" }));
  const takes = selectUnits(bankOf(voice), targets).flatMap(({ head, tail }) => [head, tail].filter(Boolean));
  expect(new Set(takes.map(({ segment }) => segment.take))).toEqual(new Set([1]));
});

test("a seed fixes the samples, in every pass over the blocks", async () => {
  const notes = [["[s A]", 60, 0.2, 1.5]];
  const sound = await render(scoreOf(...notes), voice, { seed: 7 });
  expect([...sound.blocks()].length).toBeGreaterThan(5);
  expect(Buffer.from(toSamples(sound).buffer).equals(Buffer.from((await sung(notes, { seed: 7 })).buffer))).toBe(true);
  expect(Buffer.from(toSamples(sound).buffer).equals(Buffer.from((await sung(notes, { seed: 8 })).buffer))).toBe(false);
});

test("a program's faulty score is refused before any sound is made", async () => {
  await expect(
    sung([
      ["la", 60, 0, 1],
      ["la", 60, 0.5, 2],
    ]),
  ).rejects.toThrow("note 2: the note runs from 0.5 to 2 s");
  await expect(sung([["la", Number.NaN, 0, 1]])).rejects.toThrow("note 1: the pitch is NaN");
  await expect(sung([["la", 60, 0, 1]], { track: 2 })).rejects.toThrow("There is no track 2");
});

test("any lyrics at any speed give finite, unclipped sound of the right length, with quiet edges", async () => {
  const lyric = fc.constantFrom(
    "strengths",
    "oh",
    "-",
    "[m]",
    "[s]",
    "きゃ",
    "っ",
    "ん",
    "[A Sil t A]",
    "[?]",
    "judge",
  );
  const note = fc.tuple(
    lyric,
    fc.integer({ min: 12, max: 108 }),
    fc.constantFrom(1, 30, 80, 400),
    fc.constantFrom(0, 0, 20, 300),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 6 }), async (drawn) => {
      let ms = 0;
      const notes = drawn.map(([text, pitch, lengthMs, restMs]) => {
        ms += lengthMs + restMs;
        return [text, pitch, (ms - lengthMs) / 1000, ms / 1000, { loudness: 1 }];
      });
      const samples = await sung(notes, {});
      expect(peak(samples)).toBeLessThan(0.98);
      expect(Math.abs(samples[0]) + Math.abs(samples.at(-1))).toBe(0);
      expect(Math.abs(samples.length / 44100 - ms / 1000 - 0.5)).toBeLessThan(0.31);
    }),
    { numRuns: 150 },
  );
});

test("two vowels that were recorded with a glottal stop between them are still sung legato", async () => {
  const { wav } = sing([
    ["-", 0.3],
    ["aa", 0.5],
    ["-", 0.03],
    ["iy", 0.5],
    ["-", 0.3],
  ]);
  const broken = await build({ "x.wav": wav, "x.lab": "0 0.3 pau\n0.3 0.82 aa\n0.82 1.33 iy\n1.33 1.6 pau" });
  const sound = await render(scoreOf(["[A]", 57, 0.2, 0.7], ["[i]", 57, 0.7, 1.2]), broken.voice, BARE);
  const levels = levelsDb(toSamples(sound), 0.4, 1);
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(2);
});

test("no sound of a starter voice stands out over an even line, though some of its vowels were recorded in creak", async () => {
  const score = await readScore("tempo: 104\nnotes: r C4 C4 B3 B3 A3 A3 G3:2\nlyrics: how I won-der what you are");
  const samples = toSamples(await render(score, await loadVoice("starter-high"), { plain: true }));
  const levelsDb = Array.from({ length: 250 }, (_, i) => db(rms(span(samples, i / 50, (i + 1.5) / 50)) + 1e-9));
  expect(Math.max(...levelsDb)).toBeLessThan(-15);
});

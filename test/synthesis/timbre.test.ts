import { expect, test } from "vitest";
import { timbreBandAt } from "../../src/epr/timbre.js";
import { render, toSamples } from "../../src/index.js";
import { bankOf } from "../../src/render/voice.js";
import { arpasingSet, build, englishBank, LINES } from "../support/bank.js";
import { scoreOf } from "../support/scores.js";
import { amplitudeAt, db, RATE, rms, span } from "../support/signals.js";

// The singer's high notes are 3 dB an octave darker, the strong set is 3 brighter, and the soft colour is 6 darker.
const vowels = [LINES[3], LINES[3]];
const { voice } = await build({
  ...englishBank(),
  ...arpasingSet(vowels, { folder: "high/", suffix: "E4", periodSamples: 134, tiltDb: -3 }),
  ...arpasingSet(vowels, { folder: "strong/", suffix: "SA3", tiltDb: 3 }),
  ...arpasingSet(vowels, { folder: "soft/", suffix: "WA3", tiltDb: -6 }),
});
const single = (await build(englishBank())).voice;

const sung = async (notes, options = {}, singer = voice) =>
  toSamples(await render(scoreOf(...notes), singer, { plain: true, fluctuations: [], ...options }));

/** The power above 2 kHz against the whole, by a steep filter of differences. */
function trebleDb(samples, fromSec, toSec) {
  const part = span(samples, fromSec, toSec);
  const turn = (2 * Math.PI * 2000) / RATE;
  const taps = Array.from({ length: 101 }, (_, i) =>
    i === 50
      ? 1 - turn / Math.PI
      : (-Math.sin(turn * (i - 50)) / (Math.PI * (i - 50))) * Math.sin((Math.PI * i) / 100) ** 2,
  );
  return db(
    rms(part.subarray(100).map((_, i) => taps.reduce((sum, tap, k) => sum + tap * part[i + k], 0))) / rms(part),
  );
}
const largestStep = (values) => Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])));

test("the timbre model has the singer's slope at each pitch, dynamic and colour", () => {
  const tiltDb = (colour, pitch, loud) => {
    const timbre = bankOf(voice).units(colour).timbreModel("A").usual(pitch, loud);
    return timbre[Math.round(timbreBandAt(2800))] - timbre[Math.round(timbreBandAt(700))];
  };
  // The two bands lie two octaves apart.
  const changesDb = [tiltDb("", 57, true), tiltDb("W", 57, false)].map((db) => db - tiltDb("", 57, false));
  expect(Math.abs(changesDb[0] - 6)).toBeLessThan(2);
  expect(Math.abs(changesDb[1] + 12)).toBeLessThan(2);
  expect(tiltDb("", 64, false)).toBeLessThan(tiltDb("", 57, false) - 2);
});

test("a syllable that was recorded only low takes the high layer's timbre when sung high", async () => {
  const darkeningDb = async (pitch) => {
    const notes = [["[s A t]", pitch, 0.3, 0.75]];
    return trebleDb(await sung(notes, {}, single), 0.34, 0.44) - trebleDb(await sung(notes), 0.34, 0.44);
  };
  expect(Math.abs(await darkeningDb(57))).toBeLessThan(0.5);
  // The treble lies about 1.7 octaves over the first formant.
  expect(Math.abs((await darkeningDb(64)) - 5)).toBeLessThan(2.5);
});

test("a crescendo passes into the strong set with no step, and ends on its timbre", async () => {
  const samples = await sung([
    [
      "[A]",
      57,
      0.2,
      3.2,
      {
        loudness: 1,
        dynamics: [
          [0.2, 0.7],
          [0.8, 1],
        ],
      },
    ],
  ]);
  const treble = Array.from({ length: 50 }, (_, i) => trebleDb(samples, 0.5 + 0.05 * i, 0.55 + 0.05 * i));
  expect(Math.abs(treble.at(-1) - treble[0] - 5)).toBeLessThan(1.2);
  expect(largestStep(treble)).toBeLessThan(0.7);
});

test("a glide across the layers has no step in level or timbre", async () => {
  const samples = await sung([
    [
      "[A]",
      55,
      0.2,
      4.2,
      {
        bend: [
          [0, 0],
          [1, 1200],
        ],
      },
    ],
  ]);
  const starts = Array.from({ length: 170 }, (_, i) => 0.5 + 0.02 * i);
  expect(largestStep(starts.map((sec) => db(rms(span(samples, sec, sec + 0.04)))))).toBeLessThan(0.7);
  expect(largestStep(starts.map((sec) => trebleDb(samples, sec, sec + 0.04)))).toBeLessThan(1.2);
});

test("a colour sings only where the score asks for it, and borrows what it lacks", async () => {
  const notices = [];
  const samples = await sung(
    [
      ["[A]", 57, 0.2, 0.9],
      ["[s A]", 57, 0.9, 1.6, { colour: "whisper" }],
    ],
    { onNotice: (text) => notices.push(text) },
  );
  expect(
    Math.abs(trebleDb(samples, 0.4, 0.6) - trebleDb(await sung([["[A]", 57, 0.2, 0.9]], {}, single), 0.4, 0.6)),
  ).toBeLessThan(0.5);
  expect(trebleDb(samples, 0.4, 0.6) - trebleDb(samples, 1.1, 1.3)).toBeGreaterThan(8);
  expect([voice.colours, notices[0]]).toEqual([["S", "W"], "Test Singer sings [s] in its normal colour."]);
  await expect(sung([["[A]", 57, 0, 1]], { colour: "growl" })).rejects.toThrow('no colour "growl". It has S, W.');
});

test("on a high note the first formant follows the pitch, so the fundamental still leads", async () => {
  const samples = await sung([["[i]", 81, 0.2, 1]], {}, single);
  const held = span(samples, 0.4, 0.7);
  // Left at 330 Hz, the formant would give the fundamental less than the third harmonic has.
  expect(db(amplitudeAt(held, 880) / amplitudeAt(held, 2640))).toBeGreaterThan(5);
  expect(Math.abs(db(rms(held)) + 20)).toBeLessThan(1);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { alignSequences } from "../../src/dsp/sequence-match.js";
import { readWav } from "../support/audio-files.js";
import { BURST_SEC, sing } from "../support/bank.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { bandDb, cents, db, measureF0, rms, span } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);
const PHONEMES = [
  ["-", 0.2],
  ["s", 0.1],
  ["aa", 0.14],
  ["t", 0.1],
  ["iy", 0.12],
  ["m", 0.07],
  ["uw", 0.16],
  ["-", 0.2],
];
const { wav, startsSec } = sing(PHONEMES, { periodSamples: 340 });
const labels = PHONEMES.map(([symbol, sec], i) => `${startsSec[i]} ${startsSec[i] + sec} ${symbol}`).join("\n");
const song = (lyrics, lang = "en") => `lang: ${lang}\ntempo: 60\nnotes: r:0.5 C4 E4 G3:2\nlyrics: ${lyrics}`;
writeFiles(folder, {
  "read.wav": wav,
  "labelled.wav": wav,
  "labelled.lab": labels,
  "en.yaml": song("[s A] tea moo"),
  "ja.yaml": song("さ てぃ む", "ja"),
  "zh.yaml": song("sa1 ti1 mu1", "zh"),
  "other.yaml": "notes: C4 C4 C4 C4 C4 C4 C4\nlyrics: oh we are long a-way now",
});

function sung(score, speech, ...flags) {
  const { status, stderr } = run("render", score, "--speech", speech, "-o", "out.wav", ...flags);
  expect(status, stderr).toBe(0);
  return readWav(readFileSync(join(folder, "out.wav"))).samples;
}

test.each([
  ["en.yaml", "read.wav"],
  ["ja.yaml", "read.wav"],
  ["zh.yaml", "read.wav"],
  ["en.yaml", "labelled.wav"],
])("%s is sung from %s in tune, with each vowel on its note", (score, speech) => {
  const samples = sung(score, speech, "--fluctuations", "none");
  for (const [sec, hz] of [
    [0.55, 261.63],
    [1.2, 261.63],
    [1.55, 329.63],
    [2.55, 196],
    [4.2, 196],
  ])
    expect(Math.abs(cents(measureF0(span(samples, sec, sec + 0.1)), hz))).toBeLessThan(8);
  const openness = (sec) =>
    bandDb(span(samples, sec, sec + 0.2), 650, 1500) - bandDb(span(samples, sec, sec + 0.2), 150, 500);
  expect(openness(0.8) - openness(1.8)).toBeGreaterThan(20);
});

test("the burst keeps its length before the vowel, and the level swings with the vibrato", () => {
  const samples = sung("en.yaml", "labelled.wav");
  const trebleDb = (fromSec) => bandDb(span(samples, fromSec, fromSec + 0.015), 5000, 15000);
  expect(trebleDb(1.5 - BURST_SEC + 0.005) - trebleDb(1.5 - BURST_SEC - 0.04)).toBeGreaterThan(20);
  const swingDb = (all) => {
    const levels = Array.from({ length: 12 }, (_, i) => db(rms(span(all, 3.5 + i / 60, 3.5 + i / 60 + 8 / 196))));
    return Math.max(...levels) - Math.min(...levels);
  };
  expect(swingDb(samples)).toBeGreaterThan(swingDb(sung("en.yaml", "labelled.wav", "--fluctuations", "none")) + 0.3);
});

test.each(["read.wav", "labelled.wav"])(
  "other lyrics than those of %s are refused, and the place is named",
  (speech) => {
    const { status, stderr } = run("render", "other.yaml", "--speech", speech, "-o", "no.wav");
    expect([status, stderr]).toEqual([1, expect.stringMatching(/do(es)? not match the lyrics.*"\w+"/)]);
  },
);

test("sequences are matched in order, around what only one has", () => {
  const match = (a, b) => alignSequences(a.length, b.length, (i, k) => (a[i] === b[k] ? 0 : 3), 4);
  expect(match("abxcdefghijkl", "abcdyefghijklm")).toEqual([0, 1, -1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12]);
  expect([match("", "ab"), match("ab", "")]).toEqual([[], [-1, -1]]);
});

import { expect, test } from "vitest";
import { coverageOf } from "../../src/bank/coverage.js";
import { openVoice } from "../../src/render/epr-engine.js";
import { bankOf } from "../../src/render/voice.js";
import { arpasingSet, BURST_SEC, build, englishBank, FORMANTS, LINES, sing, timed } from "../support/bank.js";

const HOP_SEC = 256 / 44100;
const built = await build(englishBank());
const firstTake = (voice) => bankOf(voice).index.takes[0].segments;
const middleFrame = (voice, { take, coreStart, coreEnd }) =>
  bankOf(voice)
    .take(take)
    .voicedFrame((coreStart + coreEnd) >> 1);

/** The true lengths of a line's phonemes, against those found. Silences and a first stop's closure have none. */
function worstLengthErrorSec(segments, line) {
  const sung = timed(line).slice(1, -1);
  expect(segments.length).toBe(sung.length + 2);
  return Math.max(...sung.map(([, sec], i) => Math.abs((segments[i + 1].end - segments[i + 1].start) * HOP_SEC - sec)));
}

test.each([-25, 25])("boundaries that oto.ini puts %i ms off are found from the signal", async (errorMs) => {
  const { voice } = await build(arpasingSet([LINES[0]], { errorMs }));
  expect(firstTake(voice).map(({ phoneme }) => phoneme)).toEqual(["sil", "s", "A", "t", "i", "m", "u", "sil"]);
  const [found, exact] = [firstTake(voice), firstTake(built.voice)];
  expect(worstLengthErrorSec(found, LINES[0])).toBeLessThan(0.021);
  expect(Math.abs(found[6].start - found[2].start - (exact[6].start - exact[2].start))).toBeLessThanOrEqual(2);
});

test("a stop's core is its closure, and ends just before the burst", () => {
  const stop = firstTake(built.voice)[3];
  expect(stop.hasBurst).toBe(true);
  expect(Math.abs((stop.end - stop.coreEnd) * HOP_SEC - BURST_SEC)).toBeLessThan(0.015);
});

test("a VCV bank marks only its vowels, and the consonants and the release are found", async () => {
  const line = "- aa s aa t iy m aa -";
  const { wav, startsSec } = sing(timed(line));
  const oto = ["- あ", "a さ", "a てぃ", "i ま"].map(
    (alias, i) => `x.wav=${alias},${1000 * startsSec[2 * i + 1] - 300},380,-600,300,100`,
  );
  const { voice, summary } = await build({ "x.wav": wav, "oto.ini": oto.join("\n") });
  expect([summary.style, voice.languages]).toEqual(["Japanese VCV", ["ja"]]);
  expect(worstLengthErrorSec(firstTake(voice), line)).toBeLessThan(0.025);
});

test("takes 10 dB apart come out at one level, with their formants in the right slots", () => {
  for (const segment of bankOf(built.voice).units().segmentsOf("A")) {
    const { levelDb, tract } = middleFrame(built.voice, segment);
    expect(Math.abs(levelDb + 20)).toBeLessThan(0.5);
    for (const i of [0, 1, 2]) expect(Math.abs(tract[i].frequencyHz / FORMANTS.aa[i] - 1)).toBeLessThan(0.05);
  }
});

test("the pitch is measured, whatever the folder and the suffix say", async () => {
  const { voice } = await build(arpasingSet([LINES[3]], { folder: "C5/", suffix: "C5", periodSamples: 300 }));
  expect(voice.range).toEqual({ lowestPitch: 50, highestPitch: 50 });
});

test("the voice carries its name, credit, terms and coverage, in fewer bytes than its WAVs", () => {
  expect(built.voice).toMatchObject({
    name: "Test Singer",
    credit: "The test suite",
    terms: "Free for any use.",
    languages: ["en"],
  });
  expect(coverageOf(bankOf(built.voice)).find(({ kind }) => kind === "vowel to vowel")).toMatchObject({
    recorded: 2,
    possible: 210,
  });
  expect(built.bytes.length).toBeLessThan(Object.values(englishBank()).reduce((sum, file) => sum + file.length, 0));
});

test("a broken or silent recording is left out with a warning, and a bank of nothing else is an error", async () => {
  const files = arpasingSet(LINES.slice(0, 3));
  const broken = { ...files, "A3/1.wav": files["A3/1.wav"].slice(0, 9000), "A3/2.wav": sing([["-", 2]]).wav };
  const warnings = [];
  const { summary } = await build(broken, { onWarning: (text) => warnings.push(text) });
  expect(summary).toMatchObject({ recordings: 1, skippedRecordings: 2 });
  expect(warnings).toEqual([
    expect.stringMatching(/1\.wav: the WAV is cut short/),
    expect.stringMatching(/2\.wav: no singing/),
  ]);
  await expect(build({ ...broken, "A3/0.wav": "" })).rejects.toThrow(/0\.wav: the file is empty/);
});

test("a voice cut or changed anywhere is refused, when opened or when the take is read", () => {
  const readAll = (bytes) => bankOf(openVoice(bytes, { fileName: "x.voice" })).check();
  expect(() => readAll(built.bytes)).not.toThrow();
  for (let at = 0; at < built.bytes.length; at = Math.ceil(1.3 * at + 1)) {
    expect(() => openVoice(built.bytes.subarray(0, at), { fileName: "x.voice" })).toThrow(/^x\.voice: /);
    expect(() => readAll(built.bytes.map((byte, i) => (i === at ? byte ^ 16 : byte)))).toThrow(/^x\.voice: /);
  }
});

import { expect, test } from "vitest";
import { deviationsOf, ruleAmounts } from "../../src/expression/rules.js";
import { finalRitard } from "../../src/expression/time-warp.js";
import { performed } from "../support/scores.js";

const OFF = ruleAmounts({}, true);
function legato(...sung) {
  let sec = 1;
  return sung.map(([pitch, ms]) => {
    sec += ms / 1000;
    return { pitch, lyric: "la", startSec: sec - ms / 1000, endSec: sec };
  });
}
const asked = (field, rules, ...sung) =>
  deviationsOf(legato(...sung), { ...OFF, ...rules }).map(
    (one) => Number((field.endsWith("Sec") ? 1000 * one[field] : one[field]).toFixed(2)) + 0,
  );

test("an octave is 3 dB louder and 4 cents sharper, in proportion to the amount", () => {
  expect(asked("levelDb", { highLoud: 1 }, [60, 500], [72, 500])).toEqual([-1.5, 1.5]);
  expect(asked("cents", { highSharp: 2 }, [60, 500], [72, 500])).toEqual([0, 8]);
});

test("duration contrast softens a 200 ms note, and shortens it only if onsets may move", () => {
  const notes = [
    [60, 700],
    [60, 200],
  ];
  const [long, short] = asked("levelDb", { durationContrast: 1 }, ...notes);
  expect(long - short).toBeCloseTo(0.825, 1);
  expect(Math.abs(long + short) / 2).toBeLessThan(0.25);
  expect(asked("extraSec", { durationContrast: 1 }, ...notes)).toEqual([0, 0]);
  expect(asked("extraSec", { durationContrast: 1, timing: 1 }, ...notes)).toEqual([0, -16.5]);
});

test("a note half as long as the one before gains 12 % from it", () => {
  expect(asked("extraSec", { doubleDuration: 1 }, [60, 500], [60, 250], [60, 500])).toEqual([-30, 30, 0]);
});

test("a rising run hurries, except for its top note", () => {
  expect(asked("extraSec", { fasterUphill: 1 }, [60, 300], [62, 300], [64, 300], [62, 300])).toEqual([-2, -2, 0, 0]);
});

test("a leap shifts time and is articulated, and so is a repeated note", () => {
  expect(asked("extraSec", { leapDuration: 1 }, [60, 500], [64, 500])).toEqual([-8.4, 8.4]);
  expect(asked("extraSec", { leapDuration: 1 }, [64, 500], [60, 500])).toEqual([4.8, -8.4]);
  expect(
    asked("pauseSec", { leapArticulation: 1, repetitionArticulation: 1 }, [60, 500], [72, 500], [72, 500]),
  ).toEqual([36, 35, 0]);
});

test("a phrase is softest and slowest at its ends, and a long note inside it is punctuated", () => {
  const even = Array(11).fill([60, 100]);
  const levelsDb = asked("levelDb", { phraseArch: 1 }, ...even);
  expect([levelsDb[3] - levelsDb[0], levelsDb[3] - levelsDb[10]].map((db) => db.toFixed(1))).toEqual(["1.5", "3.0"]);
  expect(asked("extraSec", { phraseArch: 1, timing: 1 }, ...even).filter((_, i) => i % 10 === 0)).toEqual([15, 30]);
  expect(asked("pauseSec", { punctuation: 1 }, [60, 300], [62, 700], [64, 300])).toEqual([0, 66, 0]);
});

test("the final ritard lengthens its span 1.4286 times", () => {
  expect([finalRitard(8.7, 10, 1), (finalRitard(10, 10, 1) - 8.7) / 1.3].map((value) => value.toFixed(4))).toEqual([
    "8.7000",
    "1.4286",
  ]);
});

test("by default no vowel leaves its beat, and the timing rules move them", async () => {
  const notes = legato([60, 500], [67, 250], [69, 500], [71, 500], [60, 900]).map((note) => [
    "[A]",
    note.pitch,
    note.startSec,
    note.endSec,
  ]);
  const onsets = async (options) =>
    (await performed(notes, options)).phonemes.slice(1, -1).map(({ startSec }) => Number(startSec.toFixed(6)));
  expect(await onsets({})).toEqual([1, 1.5, 1.75, 2.25, 2.75]);
  expect((await onsets({ rules: { timing: 1 } }))[4]).toBeGreaterThan(3.1);
  expect(await onsets({ rules: { timing: 1 }, plain: true })).toEqual([1, 1.5, 1.75, 2.25, 2.75]);
  await expect(onsets({ rules: { swing: 1 } })).rejects.toThrow('a rule is "swing"');
});

test("the singer breathes before a phrase where there is time, and not when plain", async () => {
  const notes = [
    ["[A]", 60, 1, 2],
    ["[A]", 60, 2.2, 3],
    ["[A]", 60, 3.45, 4],
  ];
  const breaths = (await performed(notes)).breaths.map(({ startSec, endSec }) => [
    startSec.toFixed(2),
    endSec.toFixed(2),
  ]);
  expect(breaths).toEqual([
    ["0.55", "0.95"],
    ["3.10", "3.40"],
  ]);
  expect((await performed(notes, { plain: true })).breaths).toEqual([]);
});

test("the roaring onset starts 11 semitones low, and coloratura swings once on a short note", async () => {
  expect(
    (await performed([["[A]", 60, 1, 2]], { rules: { roaringOnset: 1 }, fluctuations: ["scoop"] })).pitch[200],
  ).toBe(49);
  const { pitch } = await performed([["[A]", 60, 1, 1.2]], { rules: { coloratura: 1 }, fluctuations: ["vibrato"] });
  expect([pitch[209], pitch[229]]).toEqual([60.5, 59.5]);
});

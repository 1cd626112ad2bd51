import { expect, test } from "vitest";
import { seededRandom } from "../../src/dsp/random.js";
import { AS_RECORDED } from "../../src/epr/voice-quality.js";
import { render, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { bankOf } from "../../src/render/voice.js";
import { planFrames, stretchesOf } from "../../src/synthesis/units/frame-plans.js";
import { layOut } from "../../src/synthesis/units/layout.js";
import { toTargets } from "../../src/synthesis/units/targets.js";
import { acrossDropout } from "../../src/synthesis/units/time-map.js";
import { selectUnits } from "../../src/synthesis/units/unit-selection.js";
import { holdVowel, wander } from "../../src/synthesis/units/wander.js";
import { performed, scoreOf } from "../support/scores.js";
import { db, rms, span } from "../support/signals.js";

const bank = bankOf(await loadVoice("starter-low"));

/** Each sung phoneme, with the frames of the voice that lead during it. */
async function played(notes) {
  const micro = await performed(notes);
  const units = selectUnits(bank, toTargets(micro, bank).targets);
  const plans = [
    ...planFrames({
      stretches: stretchesOf(layOut(bank, units, seededRandom(0))),
      breaths: [],
      micro,
      overall: AS_RECORDED,
    }),
  ];
  return units
    .filter(({ phoneme }) => phoneme !== "sil")
    .map((unit) => ({
      ...unit,
      sources: plans.slice(unit.start, unit.end).flatMap(({ sources }) => sources.filter(({ weight }) => weight > 0.4)),
    }));
}

const within = ({ take, frame }, segment, from = segment.start) =>
  take === bank.take(segment.take) && frame >= from && frame < segment.end;
const sixteenths = "pick a strong tuck of spiced black strengths crisp test"
  .split(" ")
  .map((word, i) => [word, 48, 1 + i / 12, 1 + (i + 1) / 12]);

test.each([
  ["strengths on an 80 ms note", [["strengths", 48, 1, 1.08]]],
  [
    "the same between two others",
    [
      ["ah", 48, 0.5, 1],
      ["strengths", 48, 1, 1.08],
      ["ah", 48, 1.08, 2],
    ],
  ],
  ["sixteenths at 180 BPM", sixteenths],
])("in %s every phoneme is heard, every burst is played, and the vowels stay on the beat", async (_, notes) => {
  const units = await played(notes);
  for (const { head, tail, sources } of units) {
    expect(sources.some((one) => within(one, head.segment) || within(one, tail.segment))).toBe(true);
    if (tail.segment.hasBurst)
      expect(sources.some((one) => within(one, tail.segment, tail.segment.coreEnd + 1))).toBe(true);
  }
  const vowels = units.filter(({ phoneme }) => /^[AEIOV{@a]/.test(phoneme));
  expect(vowels.length).toBe(notes.length);
  for (const [i, { start }] of vowels.entries())
    expect(Math.abs((start * 256) / 44100 - notes[i][2])).toBeLessThan(0.025);
});

test("the stops that end a word are released, in a cluster too", async () => {
  const stops = (
    await played([
      ["act", 48, 1, 1.6],
      ["robbed", 48, 2, 2.6],
    ])
  ).filter(({ phoneme }) => /^[ktbd]$/.test(phoneme));
  expect(stops.map(({ tail }) => tail.segment.hasBurst)).toEqual([true, true, true, true]);
});

test("a held note keeps moving through its steady state, with no period", () => {
  const frames = wander({ start: 100, end: 200 }, 100, 1, 2070, seededRandom(0));
  expect(
    frames.every((frame, i) => frame >= 100 && frame < 200 && (i === 0 || Math.abs(frame - frames[i - 1]) === 1)),
  ).toBe(true);
  const repeats = (lag) =>
    frames.slice(lag).filter((frame, i) => Math.abs(frame - frames[i]) < 3).length / (frames.length - lag);
  expect(Math.max(...Array.from({ length: 1000 }, (_, i) => repeats(i + 10)))).toBeLessThan(0.35);
});

test("the short vowels of speech are held without a flutter, and long ones at their own speed", () => {
  const changes = (frames) => frames.filter((frame, i) => i > 0 && frame !== frames[i - 1]).length;
  expect(changes(holdVowel({ start: 0, end: 10 }, 0, 1, 200, seededRandom(0)))).toBe(49);
  expect(changes(holdVowel({ start: 0, end: 80 }, 0, 1, 200, seededRandom(0)))).toBe(199);
});

test.each(["starter-low", "starter-high"])("%s is at its level within 80 ms of a vowel's beat", async (name) => {
  const score = scoreOf(...["A", "i", "u", "E", "oU"].map((vowel, i) => [`[${vowel}]`, 55, 0.5 + 3 * i, 3 + 3 * i]));
  const samples = toSamples(await render(score, await loadVoice(name), { plain: true }));
  for (const { startSec } of score.tracks[0].notes)
    expect(db(rms(span(samples, startSec + 0.08, startSec + 0.11)))).toBeGreaterThan(-26);
});

test("a moment without voicing inside a vowel is bridged, and a real gap or the vowel's edge is not", () => {
  const pattern = "..vv...vv........vv.";
  const take = { isVoiced: (t) => pattern[t] === "v", isRecorded: (t) => pattern[t] !== "v" };
  const played = [1, 4, 5, 6, 9, 12, 19].map((t) => acrossDropout(take, t, { start: 0, end: 20 }));
  expect(played).toEqual([1, 3, 3, 7, 9, 12, 19]);
});

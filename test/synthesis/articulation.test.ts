// What the engine adds to recordings that lack it: aspiration, a diphthong's glide, and sounds of other languages.
import { expect, test } from "vitest";
import { render, toSamples } from "../../src/index.js";
import { bankOf } from "../../src/render/voice.js";
import { withAspiration } from "../../src/synthesis/units/aspiration.js";
import { formantRatiosAt, planFormants } from "../../src/synthesis/units/formant-plan.js";
import { build, englishBank, LINES, labelledSet } from "../support/bank.js";
import { scoreOf } from "../support/scores.js";
import { amplitudeAt, db, span } from "../support/signals.js";

const { voice } = await build(englishBank());

/** Three units of 20 frames, each recorded with a release of `releaseFrames`. */
function whispered(line, releaseFrames) {
  const tail = { segment: { coreEnd: 10, end: 10 + releaseFrames } };
  const units = line.split(" ").map((phoneme, i) => ({ phoneme, start: 20 * i, end: 20 * (i + 1), tail }));
  const [, stop, next] = withAspiration(units);
  expect(stop.end).toBe(next.start);
  return (40 - next.start) * (256 / 44.1);
}

test("a voiceless stop's release is made up to the voice onset time of its language", () => {
  const recordedMs = 2 * (256 / 44.1);
  const onsetsMs = ["n k oU", "a k a", "a k_h a"].map((line) => whispered(line, 2) + recordedMs);
  for (const [i, wantedMs] of [60, 30, 75].entries()) expect(Math.abs(onsetsMs[i] - wantedMs)).toBeLessThan(6);
});

test.each([
  ["after s", "s k oU", 2],
  ["that is voiced", "n g oU", 2],
  ["that is plain in Mandarin", "a g_0 a", 2],
  ["that was recorded with it", "n k oU", 12],
])("a stop %s gets no aspiration", (_, line, releaseFrames) => {
  expect(whispered(line, releaseFrames)).toBe(0);
});

test("a diphthong that was recorded as a plain vowel gets its glide, at the end alone", () => {
  const bank = bankOf(voice);
  const segment = { ...bank.units().segmentsOf("A")[0], phoneme: "aI" };
  const plan = planFormants([{ start: 0, end: 100, tail: { segment } }], 0, bank.take(segment.take), segment);
  expect(formantRatiosAt(plan, 50)).toEqual([1, 1, 1]);
  const [first, second] = formantRatiosAt(plan, 100);
  expect([first < 0.7, second > 1.3]).toEqual([true, true]);
});

test("a Japanese voice makes the vowel of cat by raising its second formant, unless it keeps its accent", async () => {
  const japanese = (await build(labelledSet(LINES, { aa: "a", iy: "i", uw: "u" }), { lang: "ja" })).voice;
  const frontnessDb = async (accent) => {
    const sound = await render(scoreOf(["[{]", 57, 0.2, 1]), japanese, { accent, fluctuations: [] });
    const held = span(toSamples(sound), 0.5, 0.8);
    // The singer's a has it at 1300 Hz, and the vowel of cat a third higher.
    return db(amplitudeAt(held, 1760) / amplitudeAt(held, 1320));
  };
  expect([(await frontnessDb(false)) > 0, (await frontnessDb(true)) < -6]).toEqual([true, true]);
});

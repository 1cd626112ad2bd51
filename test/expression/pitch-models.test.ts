import fc from "fast-check";
import { expect, test } from "vitest";
import { extentsOf, transitionAt, weightsFor } from "../../src/dsp/pitch-spline.js";
import { arrivalSec, SAITOU_PRESETS, saitouFiltered } from "../../src/expression/pitch/saitou.js";
import { render, toSamples } from "../../src/index.js";
import { build, englishBank } from "../support/bank.js";
import { at, find, part, performed, scoreOf } from "../support/scores.js";
import { cents, measureF0, span } from "../support/signals.js";

const step = Float32Array.from({ length: 1201 }, (_, ms) => (ms > 600 ? 1 : ms === 600 ? 0.5 : 0));
const parts = (names) => ({
  portamento: names.includes("o"),
  projection: names.includes("j"),
  preparation: names.includes("p"),
});
const response = (names, year = "2005") => saitouFiltered(step, 1, SAITOU_PRESETS[year], parts(names));
const msAt = (curve, value) => curve.findIndex((one) => one >= value) - 600;

test.each([
  ["oj", 0.1317, 107.4, 0, undefined, 37.9, 49.5],
  ["p", 0, undefined, 0.0596, -144.6, -48.1, 69.6],
  ["ojp", 0.0926, 69.1, 0.0558, -111, -11.9, 74.1],
])("a unit step through %s gives the reference values", (names, over, overMs, under, underMs, halfMs, riseMs) => {
  const curve = response(names);
  expect(Math.max(...curve) - 1).toBeCloseTo(over, names === "p" ? 2 : 3);
  expect(-Math.min(...curve)).toBeCloseTo(under, names === "oj" ? 2 : 3);
  if (overMs) expect(Math.abs(curve.indexOf(Math.max(...curve)) - 600 - overMs)).toBeLessThan(1);
  if (underMs) expect(Math.abs(curve.indexOf(Math.min(...curve)) - 600 - underMs)).toBeLessThan(1);
  expect(Math.abs(msAt(curve, 0.5) - halfMs)).toBeLessThan(1.1);
  expect(Math.abs(msAt(curve, 0.9) - msAt(curve, 0.1) - riseMs)).toBeLessThan(1.1);
});

test("the cascade has the reference course, and arrives 35 ms after its step", () => {
  for (const [i, value] of [-0.0525, 0.1148, 0.653, 1.0671, 1.0583].entries())
    expect(response("ojp")[500 + 50 * i]).toBeCloseTo(value, 2);
  expect(arrivalSec(SAITOU_PRESETS["2005"], parts("ojp"))).toBeCloseTo(0.035, 2);
});

test("the thesis's parameters give 14.8 % of overshoot and 3.8 % of preparation", () => {
  expect(Math.max(...response("oj", "2002"))).toBeCloseTo(1.148, 3);
  expect(Math.min(...response("p", "2002"))).toBeCloseTo(-0.038, 3);
});

test("portamento is the slide without the swing, and projection the swing without the slide", () => {
  expect(Math.max(...response("o"))).toBeCloseTo(1, 5);
  expect(msAt(response("o"), 0.5)).toBe(msAt(response("oj"), 0.5));
  expect(Math.max(...response("j"))).toBeCloseTo(1.1317, 3);
  expect(msAt(response("j"), 0.99)).toBe(1);
});

const { voice } = await build(englishBank());
async function sungCents(notes, fluctuations, fromSec, toSec) {
  const samples = toSamples(await render(scoreOf(...notes), voice, { pitchModel: "saitou", fluctuations }));
  return Array.from({ length: Math.round(200 * (toSec - fromSec)) }, (_, i) =>
    cents(measureF0(span(samples, fromSec + i / 200, fromSec + i / 200 + 0.025)), 220),
  );
}

test("in the audio of a rising fifth, overshoot alone is 13.2 % and preparation alone 6.0 %", async () => {
  const fifth = [
    ["[A]", 57, 0.2, 1],
    ["-", 64, 1, 1.8],
  ];
  expect(Math.abs(Math.max(...(await sungCents(fifth, ["overshoot"], 1, 1.2))) / 7 - 113.2)).toBeLessThan(1);
  expect(Math.abs(Math.min(...(await sungCents(fifth, ["preparation"], 0.7, 0.9))) / 7 + 6)).toBeLessThan(1);
});

test("in the audio, vibrato runs at 5.49 Hz", async () => {
  const curve = await sungCents([["[A]", 57, 0.2, 4.2]], ["vibrato"], 1, 4);
  const rises = curve.flatMap((value, i) =>
    value >= 0 && curve[i - 1] < 0 ? [(i - value / (value - curve[i - 1])) / 200] : [],
  );
  expect((rises.length - 1) / (rises.at(-1) - rises[0])).toBeCloseTo(5.49, 1);
});

test("a spline's weights are not its extents: the reference values", () => {
  const lengths = { leftSec: 0.1, rightSec: 0.1 };
  const extents = extentsOf(lengths, 200, { before: 20, after: 30 });
  expect([extents.before.toFixed(1), extents.after.toFixed(1)]).toEqual(["6.6", "10.9"]);
  const weights = weightsFor(lengths, 200, { before: 20, after: 30 });
  expect(weights.before).toBeCloseTo(50.74, 1);
  expect(weights.after).toBeCloseTo(69.18, 1);
});

test("the extents asked for are those measured on the curve", () => {
  const [ms, size] = [fc.integer({ min: 20, max: 350 }), fc.integer({ min: 0, max: 150 })];
  fc.assert(
    fc.property(ms, ms, fc.integer({ min: 0, max: 1200 }), size, size, (leftMs, rightMs, interval, before, after) => {
      const lengths = { leftSec: leftMs / 1000, rightSec: rightMs / 1000 };
      const weights = weightsFor(lengths, interval, { before, after });
      const curve = Array.from({ length: 3000 }, (_, i) => transitionAt(lengths, interval, weights, (i - 1500) / 4000));
      expect(Math.abs(Math.min(...curve) + before) + Math.abs(Math.max(...curve) - interval - after)).toBeLessThan(0.5);
    }),
    { numRuns: 200 },
  );
});

const SPLINE = { pitchModel: "spline", fluctuations: ["overshoot", "preparation"] };
const movingBetween = (pitch, fromSec, toSec) => {
  const moving = part(pitch, fromSec, toSec).flatMap((value, i, all) =>
    i > 0 && value !== all[i - 1] ? [fromSec + i / 200] : [],
  );
  return [moving[0], moving.at(-1)];
};

test("a spline rise starts with the first consonant, and a fall ends on the vowel", async () => {
  const micro = await performed(
    [
      ["[A]", 60, 0.2, 1],
      ["[l A]", 65, 1, 2],
      ["[m A]", 60, 2, 3],
    ],
    SPLINE,
  );
  expect(Math.abs(movingBetween(micro.pitch, 0.5, 1.5)[0] - find(micro, "l").startSec)).toBeLessThan(0.011);
  expect(Math.abs(movingBetween(micro.pitch, 1.5, 2.5)[1] - 2)).toBeLessThan(0.011);
  expect(Math.min(...part(micro.pitch, 0.5, 1.5))).toBeCloseTo(59.5, 1);
  expect(Math.max(...part(micro.pitch, 0.5, 1.5))).toBeCloseTo(65.55, 1);
});

test("transitions that would overlap are shortened, and the note between them is still reached", async () => {
  const { pitch } = await performed(
    [
      ["[A]", 60, 0.2, 1],
      ["-", 64, 1, 1.15],
      ["-", 60, 1.15, 2],
    ],
    SPLINE,
  );
  expect(Math.max(...pitch)).toBeCloseTo(64.44, 1);
  expect(Math.max(...pitch.map((value, i) => Math.abs(value - (pitch[i - 1] ?? value))))).toBeLessThan(0.8);
});

test("the spline model dips in a voiced stop, as a throat does", async () => {
  const micro = await performed(
    [
      ["[A]", 60, 0.2, 1],
      ["[d A]", 60, 1, 2],
    ],
    { pitchModel: "spline", fluctuations: ["fine"] },
  );
  expect(at(micro.pitch, (find(micro, "d").startSec + 1) / 2)).toBeLessThan(59.3);
});

test.each(["spline", "saitou"])("with no fluctuations, %s leaves the bare melody", async (pitchModel) => {
  const { pitch } = await performed(
    [
      ["la", 55, 0.3, 1],
      ["da", 72, 1, 2],
    ],
    { pitchModel, fluctuations: [] },
  );
  expect([new Set(pitch), at(pitch, 0.995), at(pitch, 1)]).toEqual([new Set([55, 72]), 55, 72]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { angleTurns, blendTurns, cosTurns } from "../../src/dsp/circle.js";
import { butterworth, filtered } from "../../src/dsp/filters.js";
import { solveSymmetric } from "../../src/dsp/linear-system.js";
import { sampleAt } from "../../src/dsp/sinc.js";
import { SinusoidBank } from "../../src/dsp/sinusoid-bank.js";
import { viterbiPath } from "../../src/dsp/viterbi.js";
import { amplitudeAt, db, peak, RATE, sine } from "../support/signals.js";

const between = (min, max) => fc.double({ min, max, noNaN: true });

test("the fast cosine and angle keep their stated errors", () => {
  fc.assert(
    fc.property(fc.integer({ min: -4990, max: 4990 }), fc.integer({ min: -500, max: 500 }), (step, whole) => {
      const angle = (2 * Math.PI * step) / 10000;
      expect(Math.abs(cosTurns(whole + step / 10000) - Math.cos(angle))).toBeLessThan(4e-4);
      expect(Math.abs(angleTurns(Math.cos(angle), Math.sin(angle)) - step / 10000)).toBeLessThan(4e-5);
    }),
  );
});

test("phases blend across the seam of the circle", () => {
  expect(blendTurns(0.45, -0.45, 0.5)).toBeCloseTo(0.5, 3);
});

test("a grain of the sinusoid bank is the windowed, gliding cosine, within -50 dB", () => {
  const bank = new SinusoidBank();
  fc.assert(
    fc.property(between(30, 21000), between(-2, 2), between(-1000, 1000), (hz, turns, glide) => {
      const grain = new Float64Array(512);
      bank.add(hz, 1, turns, glide);
      bank.mixInto(grain);
      const exact = (i) =>
        (1 - Math.abs(i - 256) / 256) *
        Math.cos(2 * Math.PI * ((hz * (i - 256)) / RATE + (glide / 2) * ((i - 256) / RATE) ** 2 + turns));
      expect(db(peak(grain.map((x, i) => x - exact(i))))).toBeLessThan(-50);
    }),
  );
});

test("a sinusoid up to 16 kHz is read between its samples within 0.2 dB", () => {
  fc.assert(
    fc.property(between(50, 16000), between(100, 300), (hz, position) => {
      const exact = Math.sin((2 * Math.PI * hz * position) / RATE);
      expect(Math.abs(sampleAt(sine(hz, 0.01, 1), position) - exact)).toBeLessThan(0.023);
    }),
  );
});

test.each(["low", "high"])("a Butterworth %s-pass is 3 dB down at its cutoff and 24 dB two octaves out", (pass) => {
  const gainDb = (hz) => db(amplitudeAt(filtered(sine(hz, 0.3, 1), butterworth(pass, 400)), hz));
  expect(gainDb(400)).toBeCloseTo(-3.01, 1);
  expect(gainDb(pass === "low" ? 1600 : 100)).toBeCloseTo(-24.1, 0);
});

test("a symmetric system is solved", () => {
  const vector = Float64Array.of(2, -5, 13);
  solveSymmetric(Float64Array.of(4, 1, 0, 1, 3, 0, 0, 0, 6.5), vector);
  expect([...vector].map((x) => Number(x.toFixed(9)))).toEqual([1, -2, 2]);
});

test("the cheapest path pays more for a choice to save on a link", () => {
  const choices = (a, b) => [
    { name: "a", cost: a },
    { name: "b", cost: b },
  ];
  const path = viterbiPath([choices(0, 3), choices(1, 0), choices(0, 3)], (from, to) =>
    from.name === to.name ? 0 : 2,
  );
  expect(path.map(({ name }) => name)).toEqual(["a", "a", "a"]);
});

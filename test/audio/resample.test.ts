import fc from "fast-check";
import { expect, test } from "vitest";
import { atRate, resample } from "../../src/audio/resample.js";
import { soundOf, toSamples } from "../../src/audio/sound.js";
import { withoutSimd } from "../../src/dsp/simd.js";
import { InputError } from "../../src/input/errors.js";
import { db, noise, peak, sine } from "../support/signals.js";

const rate = fc.oneof(fc.constantFrom(8000, 16000, 22050, 44100, 48000, 384000), fc.integer({ min: 8000, max: 96000 }));
const middle = (samples) => samples.subarray(0.1 * samples.length, 0.9 * samples.length);

test.each([8000, 16000, 48000, 384000])("resampling from %i Hz keeps length, level and timing", (rateHz) => {
  const samples = resample({ samples: sine(1000, 1, 0.5, rateHz), rateHz }, 44100);
  const ideal = sine(1000, 1);
  expect(samples.length).toBe(44100);
  expect(peak(samples.map((x, i) => x - ideal[i]).subarray(500, -500))).toBeLessThan(0.002);
});

test("a long sound at another rate has no seam or delay", () => {
  const converted = toSamples(atRate(soundOf(sine(1000, 3)), 48000));
  const ideal = sine(1000, 3, 0.5, 48000);
  expect(converted.length).toBe(ideal.length);
  expect(peak(converted.map((x, i) => x - ideal[i]).subarray(200, -200))).toBeLessThan(1e-4);
});

test("a sine in the pass band keeps its length, level and timing between any two rates", () => {
  fc.assert(
    fc.property(rate, rate, fc.double({ min: 0.01, max: 0.83, noNaN: true }), (fromHz, toHz, share) => {
      const hz = (share * Math.min(fromHz, toHz)) / 2;
      const samples = sine(hz, 0.25, 1, fromHz);
      const converted = resample({ samples, rateHz: fromHz }, toHz);
      const ideal = sine(hz, 0.3, 1, toHz);
      expect(converted.length).toBe(Math.round((samples.length * toHz) / fromHz));
      expect(peak(middle(converted.map((x, i) => x - ideal[i])))).toBeLessThan(1e-4);
    }),
    { numRuns: 25 },
  );
});

test.each([
  [48000, 44100, 22060],
  [96000, 44100, 30000],
  [44101, 16000, 8010],
])("from %i to %i Hz, a sine at %i Hz is removed and not folded back", (fromHz, toHz, hz) => {
  const converted = resample({ samples: sine(hz, 0.25, 1, fromHz), rateHz: fromHz }, toHz);
  expect(db(peak(middle(converted)))).toBeLessThan(-95);
});

test("the channels of a stereo sound stay apart, and every pass gives the same samples", () => {
  const sides = [noise(0.3, 0.1, 1), noise(0.3, 0.1, 2)];
  const both = Float32Array.from({ length: 2 * sides[0].length }, (_, i) => sides[i % 2][i >> 1]);
  const sound = atRate(soundOf(both, 44100, 2), 48000);
  for (const [side, samples] of sides.entries())
    expect(toSamples(sound).filter((_, i) => i % 2 === side)).toEqual(resample({ samples, rateHz: 44100 }, 48000));
});

test.each([0, Number.NaN, -44100, 1e9])("a program's sound at %d Hz is refused", (rateHz) => {
  expect(() => resample({ samples: new Float32Array(10), rateHz }, 44100)).toThrow(InputError);
});

test.each([
  [44100, 48000],
  [48000, 44100],
  [22050, 44100],
  [24000, 44100],
])("from %i to %i Hz the kernel gives what its twin does", (fromHz, toHz) => {
  const convert = () => toSamples(atRate(soundOf(noise(0.6, 0.1), fromHz, 2), toHz));
  const [fast, plain] = [convert(), withoutSimd(convert)];
  const errors = fast.map((x, i) => Math.abs(x - plain[i]));
  expect([errors.some(Boolean), errors.every((error) => error < 1e-6)]).toEqual([true, true]);
});

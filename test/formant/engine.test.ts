import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveSymmetric } from "../../src/dsp/linear-system.js";
import { withoutSimd } from "../../src/dsp/simd.js";
import { Resonator } from "../../src/formant/resonator.js";
import { formantVoice, render, toMicroScore, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { phoneme } from "../../src/phonetics/inventory.js";
import { find, scoreOf } from "../support/scores.js";
import { amplitudeAt, bandDb, cents, db, measureF0, noise, peak, RATE, rms, sine, span } from "../support/signals.js";

const BARE = { plain: true, fluctuations: [] };
const hzOf = (pitch) => 440 * 2 ** ((pitch - 69) / 12);

async function sung(name, notes, options = BARE) {
  const micro = await toMicroScore(scoreOf(...notes), formantVoice(name), options);
  return { micro, samples: toSamples(await render(micro, formantVoice(name), options)) };
}

/** The frequency of the strongest harmonic in a band. */
function strongestHz(samples, f0Hz, lowHz, highHz) {
  const harmonics = Array.from({ length: 80 }, (_, k) => k * f0Hz).filter((hz) => hz > lowHz && hz < highHz);
  return harmonics.reduce((best, hz) => (amplitudeAt(samples, hz) > amplitudeAt(samples, best) ? hz : best));
}

describe("a resonator", () => {
  test("is 3 dB down at the edges of its bandwidth", () => {
    const gainDb = (hz) => {
      const samples = Float64Array.from(sine(hz, 0.3));
      new Resonator(RATE).tune(2000, 100).resonate(samples);
      return db(rms(span(samples, 0.1, 0.3)));
    };
    expect((gainDb(1950) + gainDb(2050)) / 2 - gainDb(2000)).toBeCloseTo(-3, 1);
    expect(gainDb(20)).toBeCloseTo(db(0.5 / Math.SQRT2), 1);
  });

  test("is undone by its antiresonator", () => {
    fc.assert(
      fc.property(fc.integer({ min: 200, max: 9000 }), fc.integer({ min: 40, max: 900 }), (hz, widthHz) => {
        const original = noise(0.01, 0.3, hz);
        const samples = Float64Array.from(original);
        new Resonator(RATE).tune(hz, widthHz).resonate(samples);
        new Resonator(RATE).tune(hz, widthHz).antiresonate(samples);
        expect(peak(samples.map((sample, i) => sample - original[i]))).toBeLessThan(1e-8);
      }),
    );
  });
});

describe("the formant engine", () => {
  test.each([
    ["male", 43],
    ["male", 62],
    ["female", 57],
    ["female", 81],
  ])("%s sings note %i in tune, and at the level of a recorded voice", async (name, pitch) => {
    const held = span((await sung(name, [["[A]", pitch, 0.2, 1.2]])).samples, 0.5, 0.8);
    const recorded = await render(scoreOf(["[A]", 57, 0.2, 1.2]), await loadVoice("starter-high"), BARE);
    expect(Math.abs(cents(measureF0(held), hzOf(pitch)))).toBeLessThan(3);
    expect(Math.abs(db(rms(held) / rms(span(toSamples(recorded), 0.5, 0.8))))).toBeLessThan(1.5);
  });

  test("vowels lie in their corners of the vowel space, and a woman's formants are higher", async () => {
    const formants = async (name, vowel, boundaryHz) => {
      const held = span((await sung(name, [[`[${vowel}]`, 40, 0.2, 1.2]])).samples, 0.5, 0.9);
      return [strongestHz(held, hzOf(40), 200, boundaryHz), strongestHz(held, hzOf(40), boundaryHz, 2600)];
    };
    const [i, a, u] = [
      await formants("male", "i", 1000),
      await formants("male", "A", 950),
      await formants("male", "u", 650),
    ];
    // Men's means in Peterson and Barney 1952: i 270, 2290; A 730, 1090; u 300, 870.
    expect([i[0] < 400, i[1] > 1900, a[0] > 600, a[1] < 1350, u[0] < 420, u[1] < 1300]).not.toContain(false);
    expect((await formants("female", "A", 1050))[1]).toBeGreaterThan(1.06 * a[1]);
  });

  test("s hisses above S, a stop is silent before its burst, and a nasal is dark", async () => {
    const lyrics = ["[s A]", "[S A]", "[t A]", "[m A]"];
    const { micro, samples } = await sung(
      "male",
      lyrics.map((lyric, i) => [lyric, 48, 0.5 * (i + 1), 0.5 * (i + 2)]),
    );
    const inside = (symbol, from = 0.25, to = 0.75) => {
      const { startSec, endSec } = find(micro, symbol);
      return span(samples, startSec + from * (endSec - startSec), startSec + to * (endSec - startSec));
    };
    const tiltDb = (some) => bandDb(some, 5000, 9000) - bandDb(some, 2000, 3500);
    const darknessDb = (some) => db(amplitudeAt(some, 2 * hzOf(48)) / amplitudeAt(some, 6 * hzOf(48)));
    expect(tiltDb(inside("s"))).toBeGreaterThan(tiltDb(inside("S")) + 10);
    expect(db(rms(inside("t", 0.22, 0.32)) / rms(inside("t", 0.45, 0.7)))).toBeLessThan(-10);
    expect(darknessDb(inside("m"))).toBeGreaterThan(darknessDb(inside("A")) + 15);
  });

  test("formants that move fast make no burst, in breath or in voice", async () => {
    const { micro, samples } = await sung("female", [
      ["twin", 60, 0.5, 1],
      ["quar", 62, 1, 1.5],
      ["yaw", 62, 1.5, 2],
    ]);
    const vowel = rms(span(samples, 0.6, 0.75));
    const { startSec, endSec } = find(micro, "t");
    expect(rms(span(samples, startSec, endSec))).toBeLessThan(vowel / 3);
    for (let sec = 0.3; sec < 2; sec += 0.01) expect(rms(span(samples, sec, sec + 0.02))).toBeLessThan(1.5 * vowel);
  });

  test.each([
    ["ja", ["きゃ", "ふ", "ん", "っ", "ら", "つ"]],
    ["zh", ["zhi1", "xue2", "er4", "ci4", "qiong2", "ri4"]],
  ])("sings every sound of a line in %s", async (lang, lyrics) => {
    const notes = lyrics.map((lyric, i) => [lyric, 60, 0.5 * (i + 1), 0.5 * (i + 2)]);
    const { micro, samples } = await sung("female", notes, { ...BARE, lang });
    for (const { symbol, startSec, endSec } of micro.phonemes)
      if (["vowel", "fricative", "affricate", "nasal"].includes(phoneme(symbol).manner))
        expect(db(rms(span(samples, startSec, endSec))), symbol).toBeGreaterThan(-55);
    expect(peak(samples)).toBeLessThan(0.9);
  });

  test("is given the MicroScore of the voice that it stands in for", async () => {
    const [score, voice] = [scoreOf(["star", 60, 0.5, 2], ["light", 64, 2, 3]), await loadVoice("starter-high")];
    const options = { pitchModel: "spline", seed: 3 };
    expect(await toMicroScore(score, formantVoice("male", voice), options)).toEqual(
      await toMicroScore(score, voice, options),
    );
  });
});

/** Linear prediction by least squares, which is exact while the glottis is closed. */
function predictor(samples, order) {
  const [matrix, weights] = [new Float64Array(order * order), new Float64Array(order)];
  for (let n = order; n < samples.length; n++) {
    for (let i = 0; i < order; i++) {
      weights[i] += samples[n] * samples[n - 1 - i];
      for (let k = 0; k < order; k++) matrix[i * order + k] += samples[n - 1 - i] * samples[n - 1 - k];
    }
  }
  solveSymmetric(matrix, weights);
  const errors = samples
    .slice(order)
    .map((x, n) => weights.reduce((left, w, i) => left - w * samples[n + order - 1 - i], x));
  return { weights, error: rms(errors) / rms(samples) };
}

/** The predictor's poles, by the method of Durand and Kerner. */
function roots(weights) {
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const poles = Array.from(weights, (_, i) => [0.9 * Math.cos(i / 2 + 0.1), 0.9 * Math.sin(i / 2 + 0.1)]);
  for (let round = 0; round < 200; round++) {
    poles.forEach((z, i) => {
      const value = weights.reduce((sum, w) => times(sum, z).map((part, k) => (k ? part : part - w)), [1, 0]);
      const [c, d] = poles.reduce(
        (all, other, k) => (k === i ? all : times(all, [z[0] - other[0], z[1] - other[1]])),
        [1, 0],
      );
      poles[i] = times(value, [c, -d]).map((part, k) => z[k] - part / (c * c + d * d));
    });
  }
  return poles;
}

test("Saitou's stimulus has its six formants within 3 %", async () => {
  // A predictor of exactly the filter's order magnifies the kernel's rounding, which the twin does not have.
  const sound = await render(scoreOf(["la", 40, 0.2, 1.2]), formantVoice("saitou"), { plain: true, fluctuations: [] });
  const samples = withoutSimd(() => toSamples(sound));
  const period = span(samples, 0.6, 0.63).filter((_, i) => i % 2 === 0);
  const [{ weights }] = Array.from({ length: 280 }, (_, at) => predictor(period.subarray(at, at + 90), 12)).sort(
    (a, b) => a.error - b.error,
  );
  const polesHz = roots(weights)
    .map(([re, im]) => (Math.atan2(im, re) * RATE) / (4 * Math.PI))
    .filter((hz) => hz > 0)
    .sort((a, b) => a - b);
  expect(polesHz).toHaveLength(6);
  for (const [i, hz] of [800, 1200, 2500, 3500, 4500, 5500].entries())
    expect(Math.abs(polesHz[i] / hz - 1)).toBeLessThan(0.03);
  expect(Math.abs(cents(measureF0(span(samples, 0.5, 0.8)), hzOf(40)))).toBeLessThan(2);
});

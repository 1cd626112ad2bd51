import { expect, test } from "vitest";
import { decompose } from "../../src/analysis/decompose.js";
import { modelTake } from "../../src/analysis/model-take.js";
import { FrameMorph } from "../../src/epr/morph.js";
import { resonanceGain } from "../../src/epr/resonance.js";
import { fitSourceCurve, sourceLevelDb } from "../../src/epr/source-curve.js";
import { AS_RECORDED } from "../../src/epr/voice-quality.js";
import { db, tone, vowelShape } from "../support/signals.js";

test("a resonance falls as the paper's equation 3 does", () => {
  const resonance = { frequencyHz: 1500, bandwidthHz: 100, amplitude: 1 };
  const expected = { 0: 0, 50: -6.02, 100: -13.98, 200: -24.61, 500: -40.08, 1000: -52.05 };
  for (const [offsetHz, levelDb] of Object.entries(expected)) {
    for (const side of [-1, 1])
      expect(db(resonanceGain(resonance, 1500 + side * Number(offsetHz)))).toBeCloseTo(levelDb, 1);
  }
});

test("the source curve starts at its gain, falls by its depth, and is recovered from its own levels", () => {
  const curve = { gainDb: -12, slopeDepthDb: 45, slopePerHz: -4e-4 };
  expect([sourceLevelDb(curve, 0), sourceLevelDb(curve, 1e6)]).toEqual([-12, -57]);
  const frequenciesHz = Array.from({ length: 50 }, (_, i) => 200 * (i + 1));
  const fitted = fitSourceCurve(
    frequenciesHz,
    frequenciesHz.map((hz) => sourceLevelDb(curve, hz)),
  );
  expect(fitted.gainDb).toBeCloseTo(-12, 2);
  expect(fitted.slopeDepthDb).toBeCloseTo(45, 2);
});

const frameOf = (formantsHz) => modelTake(decompose(tone(100, 0.3, vowelShape(formantsHz)))).voicedFrame(26);

test("half way between two vowels there is one second formant, half way, and not two faint ones", () => {
  const morph = new FrameMorph();
  const [back, front] = [1200, 2000].map((f2) => ({ frame: frameOf([500, f2, 2700]), timbreShift: { terms: [] } }));
  morph.set(back, front, 0.5, { f0Hz: 100, quality: AS_RECORDED, effortDb: 0 });
  const levelDb = (hz) => db(morph.amplitudes[hz / 100 - 1]);
  expect(levelDb(1600) - Math.max(levelDb(1200), levelDb(2000))).toBeGreaterThan(10);
});

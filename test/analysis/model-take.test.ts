import fc from "fast-check";
import { expect, test } from "vitest";
import { decompose } from "../../src/analysis/decompose.js";
import { modelTake } from "../../src/analysis/model-take.js";
import { decodeTake, encodeTake } from "../../src/bank/take-codec.js";
import { spectralEnvelopeDb } from "../../src/epr/frame.js";
import { residualLevelsDb } from "../../src/epr/residual.js";
import { added, db, noise, rms, tone, vowelShape } from "../support/signals.js";

const VOWELS = {
  a: [730, 1090, 2440],
  e: [530, 1840, 2480],
  i: [300, 2290, 3010],
  o: [570, 840, 2410],
  u: [340, 870, 2240],
};
const cases = [110, 220].flatMap((f0Hz) => Object.keys(VOWELS).map((name) => [name, f0Hz]));

test.each(cases)("F1 and F2 of /%s/ at %i Hz are found within a twentieth, with no hint of the vowel", (name, f0Hz) => {
  const { tract } = modelTake(decompose(tone(f0Hz, 0.3, vowelShape(VOWELS[name])))).voicedFrame(26);
  for (const i of [0, 1]) expect(Math.abs(tract[i].frequencyHz / VOWELS[name][i] - 1)).toBeLessThan(0.05);
});

test("a stored frame gives back the sung harmonics within 0.5 dB", () => {
  fc.assert(
    fc.property(fc.integer({ min: 80, max: 900 }), fc.constantFrom(...Object.values(VOWELS)), (f0Hz, formantsHz) => {
      const shape = vowelShape(formantsHz);
      const frame = decodeTake(encodeTake(modelTake(decompose(tone(f0Hz, 0.2, shape))))).voicedFrame(17);
      const sung = Array.from({ length: Math.floor(7500 / f0Hz) }, (_, i) => db(shape((i + 1) * f0Hz)[0]));
      sung.forEach((levelDb, i) => {
        if (levelDb > Math.max(...sung) - 50)
          expect(Math.abs(spectralEnvelopeDb(frame, (i + 1) * frame.f0Hz) - levelDb)).toBeLessThan(0.5);
      });
    }),
    { numRuns: 20 },
  );
});

test("the harmonics and the residual each get their own gain and slope", () => {
  const fitted = (fall, noiseLevel) =>
    modelTake(
      decompose(
        added(
          tone(200, 0.3, (_, k) => [0.2 / k ** fall, 0], 16000),
          noise(0.3, noiseLevel),
        ),
      ),
    ).voicedFrame(26);
  const [bright, dark, breathy] = [fitted(1, 5e-4), fitted(1.5, 5e-4), fitted(1, 5e-3)];
  expect(dark.source.slopeDepthDb / bright.source.slopeDepthDb).toBeCloseTo(1.5, 1);
  expect(breathy.source.gainDb).toBeCloseTo(bright.source.gainDb, 0);
  // The gain is the curve at 0 Hz, where one frame of noise says least.
  expect(Math.abs(breathy.residual.source.gainDb - bright.residual.source.gainDb - 20)).toBeLessThan(4);
  const levelsDb = new Float64Array(64);
  residualLevelsDb(breathy, levelsDb);
  expect(Math.abs(levelsDb[61] + 46)).toBeLessThan(2);
});

test("unvoiced sound is stored as itself, with an error 40 dB down at any level", () => {
  for (const level of [0.2, 1e-4]) {
    const parts = decompose(noise(0.1, level));
    const grain = new Float64Array(512);
    decodeTake(encodeTake(modelTake(parts))).readGrain(8, grain);
    expect(db(rms(grain.map((x, i) => x - parts.residual[7 * 256 + i])) / level)).toBeLessThan(-40);
  }
});

// A soprano's harmonics lie too far apart to show the formants, so the phoneme has to say where to look.
test.each([
  ["a", 600],
  ["o", 520],
  ["e", 660],
])("with the phoneme's prior, F1 and F2 of /%s/ at %i Hz are found within an eighth", (name, f0Hz) => {
  const sungHz = VOWELS[name].map((hz) => 1.16 * hz);
  const whole = { start: 0, end: 52 };
  const hint = { ...whole, steady: whole, usualHz: VOWELS[name].map((hz) => 0.96 * hz) };
  const { tract } = modelTake(decompose(tone(f0Hz, 0.3, vowelShape(sungHz))), [hint]).voicedFrame(26);
  for (const i of [0, 1]) expect(Math.abs(tract[i].frequencyHz / sungHz[i] - 1)).toBeLessThan(0.125);
});

// The parts of the engine that a perfect singer does not put to work.
import { expect, test } from "vitest";
import { decompose } from "../../src/analysis/decompose.js";
import { modelTake } from "../../src/analysis/model-take.js";
import { toSamples } from "../../src/audio/sound.js";
import { decodeTake, encodeTake } from "../../src/bank/take-codec.js";
import { withoutSimd } from "../../src/dsp/simd.js";
import { AS_RECORDED } from "../../src/epr/voice-quality.js";
import { synthesize } from "../../src/synthesis/engine/synthesize.js";
import { resynthesize } from "../../src/synthesis/resynthesize.js";
import { added, amplitudeAt, bandDb, db, noise, RATE, rms, span, tone, vowelShape } from "../support/signals.js";

const stored = (samples) => decodeTake(encodeTake(modelTake(decompose(samples))));
const PATHS = [
  ["the kernels", (work) => work()],
  ["their twins", withoutSimd],
];

/** A second of sound from the frame or the blend that `sourcesAt` gives for each hop. */
function sung(sourcesAt, { residual = new Int8Array(0), f0Hz = 200, quality = {} } = {}) {
  const plans = Array.from({ length: 175 }, (_, t) => ({
    sources: sourcesAt(t).map(([take, weight = 1]) => ({ take, frame: 25, backwards: false, weight })),
    f0Hz,
    quality: { ...AS_RECORDED, ...quality },
    gainDb: 0,
    effortDb: 0,
  }));
  return toSamples(synthesize(() => plans, { residual, seed: 0, lengthSamples: RATE, stored: true }));
}

test.each(PATHS)("in %s a harmonic survives a cut between takes that have it in opposite phases", (_, on) => {
  const [one, other] = [0, Math.PI].map((phase) => stored(tone(200, 0.3, (_, k) => [0.2 / k, k === 3 ? phase : 0])));
  const samples = on(() => sung((t) => [[t < 86 ? one : other]]));
  const levelsDb = Array.from({ length: 40 }, (_, i) =>
    db(amplitudeAt(span(samples, 0.45 + i / 400, 0.47 + i / 400), 600)),
  );
  // Crossed at once, the two would cancel.
  expect(Math.min(...levelsDb) - db(0.2 / 3)).toBeGreaterThan(-1);
});

const breathy = stored(added(tone(200, 0.3, undefined, 2000), noise(0.3, 0.01)));

test.each(PATHS)("in %s the breath noise is made of the singer's own residual", (_, on) => {
  // A real one is flat. This one has a null at 11,025 Hz, by which it can be recognised.
  const residual = Int8Array.from(noise(0.5, 15));
  const marked = residual.map((x, i) => x + (residual[i - 2] ?? 0));
  const notchDb = (given) => {
    const samples = on(() => sung(() => [[breathy]], { residual: given }));
    return bandDb(samples, 10850, 10950) - bandDb(samples, 4850, 4950);
  };
  expect(notchDb(marked) - notchDb(residual)).toBeLessThan(-12);
});

test.each(PATHS)("in %s the breath noise is pulsed at the sung pitch, not the recorded one", (_, on) => {
  const samples = on(() => sung(() => [[breathy]], { f0Hz: 150 }));
  const treble = [1, 2, 3, 4].reduce((signal) => signal.map((x, i) => x - (signal[i - 1] ?? 0)), samples);
  const power = span(treble, 0.1, 0.9).map((x) => x * x);
  const depthAt = (hz) => amplitudeAt(power, hz) / rms(span(treble, 0.1, 0.9)) ** 2;
  expect(depthAt(150)).toBeGreaterThan(0.6);
  expect(depthAt(200)).toBeLessThan(0.2);
});

test.each(PATHS)("in %s a blend of two vowels has one formant between theirs, not two faint ones", (_, on) => {
  const [one, other] = [1300, 1900].map((f2Hz) => stored(tone(100, 0.3, vowelShape([500, f2Hz, 2700]))));
  const samples = on(() =>
    sung(
      () => [
        [one, 0.5],
        [other, 0.5],
      ],
      { f0Hz: 100 },
    ),
  );
  const levelDb = (hz) => db(amplitudeAt(span(samples, 0.3, 0.7), hz));
  expect(levelDb(1600) - Math.max(levelDb(1300), levelDb(1900))).toBeGreaterThan(8);
});

test("resynth goes through the stored format, and so through the kernels", async () => {
  const sound = await resynthesize({ samples: tone(125, 0.4, vowelShape([700, 1500, 2700])), rateHz: RATE });
  const [fast, plain] = [toSamples(sound), withoutSimd(() => toSamples(sound))];
  // The kernels read only stored frames, and differ from their twins by rounding.
  const errorDb = db(rms(fast.map((sample, i) => sample - plain[i])) / rms(plain));
  expect(errorDb).toBeLessThan(-50);
  expect(errorDb).toBeGreaterThan(-200);
});

test("one frame of hiss that is held for long does not buzz at the frame rate", () => {
  const hiss = stored(noise(0.3, 0.05));
  const samples = sung(() => [[hiss]]);
  const oneHopLater = samples.reduce((sum, x, i) => sum + x * (samples[i + 256] ?? 0), 0);
  expect(Math.abs(oneHopLater / (samples.length * rms(samples) ** 2))).toBeLessThan(0.3);
});

test.each(PATHS)("in %s a copy's glottal pulses lie at the original's", async (_, on) => {
  for (const delay of [0, 90, 180]) {
    const samples = tone(125, 0.4, vowelShape([700, 1500, 2700])).subarray(delay);
    const sound = await resynthesize({ samples, rateHz: RATE });
    const [own, copy] = [samples, on(() => toSamples(sound))].map((signal) => span(signal, 0.1, 0.3));
    // Out of step the difference would be 3 dB stronger than the sound.
    expect(db(rms(copy.map((sample, i) => sample - own[i])) / rms(own))).toBeLessThan(-6);
  }
});

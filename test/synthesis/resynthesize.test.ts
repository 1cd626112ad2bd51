import fc from "fast-check";
import { expect, test } from "vitest";
import { toSamples } from "../../src/audio/sound.js";
import { resynthesize } from "../../src/synthesis/resynthesize.js";
import {
  added,
  amplitudeAt,
  bandDb,
  cents,
  db,
  joined,
  measureF0,
  noise,
  peak,
  rms,
  silence,
  span,
  tone,
  vowelShape,
} from "../support/signals.js";

const again = async (samples, options) => toSamples(await resynthesize({ samples, rateHz: 44100 }, options));
const shape = vowelShape([700, 1500, 2700]);
const vowel = tone(125, 0.6, shape);

function strongestHz(samples, f0Hz, fromHz, toHz) {
  const harmonics = Array.from({ length: 60 }, (_, i) => (i + 1) * f0Hz).filter((hz) => hz > fromHz && hz < toHz);
  return harmonics.reduce((best, hz) => (amplitudeAt(samples, hz) > amplitudeAt(samples, best) ? hz : best));
}

test("unchanged, the engine gives back each harmonic within 0.5 dB", async () => {
  const out = span(await again(vowel), 0.1, 0.5);
  for (let hz = 125; hz < 5000; hz += 125) expect(Math.abs(db(amplitudeAt(out, hz) / shape(hz)[0]))).toBeLessThan(0.5);
});

test.each([-7, 5])(
  "moved by %i semitones, the pitch follows and the formants and the level stay",
  async (transpose) => {
    const out = span(await again(vowel, { transpose }), 0.2, 0.4);
    const f0Hz = 125 * 2 ** (transpose / 12);
    expect(Math.abs(cents(measureF0(out), f0Hz))).toBeLessThan(2);
    expect(Math.abs(strongestHz(out, f0Hz, 1100, 2200) - 1500)).toBeLessThan(0.6 * f0Hz);
    expect(Math.abs(db(rms(out) / rms(vowel)))).toBeLessThan(0.5);
  },
);

test("gender moves the formants and leaves the pitch", async () => {
  const out = span(await again(vowel, { gender: 0.9 }), 0.2, 0.4);
  expect(strongestHz(out, 125, 1100, 2200)).toBe(1750);
  expect(Math.abs(cents(measureF0(out), 125))).toBeLessThan(2);
});

test("breath noise keeps its level, between the harmonics of the new pitch", async () => {
  const breathy = added(tone(220, 1, undefined, 3000), noise(1, 0.005));
  const out = span(await again(breathy, { transpose: 3 }), 0.1, 0.9);
  const pieces = (samples) =>
    [0, 1, 2, 3, 4, 5].map((i) => 10 ** (bandDb(span(samples, 0.1 * i, 0.1 * i + 0.2), 5000, 12000) / 20));
  // The engine takes 1.5 dB off, for what the fit of a real voice's harmonics leaves in the residual.
  expect(Math.abs(db(rms(pieces(out)) / rms(pieces(breathy))) + 1.5)).toBeLessThan(1);
});

test("unvoiced sound is the recording itself, at any transposition", async () => {
  const hiss = noise(0.3, 0.05).map((x, i, all) => x - (all[i - 1] ?? 0));
  const out = await again(hiss, { transpose: 7 });
  expect(
    db(
      rms(
        span(
          out.map((x, i) => x - hiss[i]),
          0.02,
          0.28,
        ),
      ) / rms(hiss),
    ),
  ).toBeLessThan(-38);
});

test("stretching lengthens the vowel and plays the burst once", async () => {
  const burst = noise(0.003, 0.25);
  const out = await again(joined(silence(0.1), burst, silence(0.1), vowel), { stretch: 3 });
  expect(out.length).toBe(3 * (2 * 4410 + burst.length + vowel.length));
  const energy = (samples) => rms(samples) ** 2 * samples.length;
  expect(energy(span(out, 0, 0.45)) / energy(burst)).toBeCloseTo(1, 1);
  expect(Math.abs(cents(measureF0(span(out, 1.5, 1.6)), 125))).toBeLessThan(2);
});

test("any short sound, however changed, comes out finite, unclipped and of the right length", async () => {
  const sounds = fc.oneof(
    fc.float32Array({ min: -1, max: 1, noNaN: true, minLength: 1, maxLength: 3000 }),
    fc.integer({ min: 40, max: 3000 }).map((hz) => tone(hz, 0.08).map((x) => Math.sign(x))),
    fc.constant(silence(0.05)),
  );
  const options = fc.record({
    transpose: fc.integer({ min: -36, max: 36 }),
    stretch: fc.constantFrom(0.1, 0.7, 1, 4),
    gender: fc.constantFrom(-1, 0, 1),
  });
  await fc.assert(
    fc.asyncProperty(sounds, options, async (samples, chosen) => {
      const out = await again(samples, chosen);
      expect(out.length).toBe(Math.max(1, Math.round(samples.length * chosen.stretch)));
      expect(peak(out)).toBeLessThan(0.98);
    }),
  );
});

test("the high harmonics of a quick glide keep their level", async () => {
  // Five octaves a second. Grains of a steady pitch would disagree where they overlap, and partly cancel.
  const glide = tone(
    (sec) => 150 * 32 ** sec,
    0.3,
    (_, k) => [k === 1 ? 0.2 : k > 20 && k < 36 ? 0.01 : 0, 0],
    16000,
  );
  const treble = (samples) => [1, 2].reduce((signal) => signal.map((x, i) => x - (signal[i - 1] ?? 0)), samples);
  const [before, after] = [glide, await again(glide)].map((samples) => rms(span(treble(samples), 0.15, 0.25)));
  expect(Math.abs(db(after / before))).toBeLessThan(0.6);
});

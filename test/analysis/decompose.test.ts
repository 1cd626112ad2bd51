import fc from "fast-check";
import { expect, test } from "vitest";
import { decompose } from "../../src/analysis/decompose.js";
import { residualExcitation } from "../../src/analysis/excitation.js";
import { trackPitch } from "../../src/analysis/pitch.js";
import { findTransients } from "../../src/analysis/transients.js";
import {
  added,
  amplitudeAt,
  bandDb,
  cents,
  db,
  joined,
  noise,
  RATE,
  rms,
  silence,
  sine,
  span,
  tone,
  vowelShape,
} from "../support/signals.js";

const HOP_SEC = 256 / RATE;
const inner = (frames) => [...frames.entries()].slice(10, -12);

function worstCents(samples, f0At) {
  return Math.max(
    ...inner(decompose(samples).frames).map(([t, frame]) => Math.abs(cents(frame?.f0Hz ?? 1, f0At(t * HOP_SEC)))),
  );
}

test.each([60, 82.4, 110, 220, 440, 987.8, 1400])("a steady %f Hz is measured within 2 cents", (hz) => {
  expect(worstCents(tone(hz, 0.4), () => hz)).toBeLessThan(2);
});

test("any pitch of any vowel, in breath noise, is measured within 2 cents", () => {
  const formants = fc.tuple(
    fc.integer({ min: 300, max: 850 }),
    fc.integer({ min: 1000, max: 2300 }),
    fc.constant(2700),
  );
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 5400 }), formants, (centsUp, formantsHz) => {
      const hz = 61 * 2 ** (centsUp / 1200);
      const vowel = tone(hz, 0.25, vowelShape(formantsHz));
      expect(worstCents(added(vowel, noise(0.25, rms(vowel) / 100)), () => hz)).toBeLessThan(2);
    }),
    { numRuns: 25 },
  );
});

test("a wide vibrato is followed within 4 cents", () => {
  const f0At = (sec) => 300 * 2 ** (Math.sin(2 * Math.PI * 5.5 * sec) / 12);
  expect(worstCents(tone(f0At, 0.6), f0At)).toBeLessThan(4);
});

test("a glide over three octaves has no octave jump", () => {
  const f0At = (sec) => 100 * 8 ** (sec / 1.5);
  expect(worstCents(tone(f0At, 1.5, vowelShape([700, 1200, 2600])), f0At)).toBeLessThan(20);
});

test.each([
  ["a second harmonic 15 dB over the rest", (_, k) => [k === 2 ? 0.28 : 0.05 / k, k]],
  ["no fundamental at all", (_, k) => [k === 1 ? 0 : 0.2 / k, 0]],
])("%s does not change the octave", (_, shape) => {
  expect(worstCents(tone(180, 0.4, shape), () => 180)).toBeLessThan(2);
});

test("voicing starts and ends within two frames of the tone, and noise and silence are unvoiced", () => {
  const { frames } = decompose(joined(noise(0.2, 0.03), tone(200, 0.3), silence(0.2)));
  const voiced = frames.flatMap((frame, t) => (frame ? [t * HOP_SEC] : []));
  expect(Math.abs(voiced[0] - 0.2)).toBeLessThan(2 * HOP_SEC);
  expect(Math.abs(voiced.at(-1) - 0.5)).toBeLessThan(2 * HOP_SEC);
});

test("each harmonic's level is measured within 0.1 dB, and its phase against the fundamental's within 2 degrees", () => {
  const frame = decompose(tone(150, 0.4, (_, k) => [0.2 / k, 0.05 * k * k])).frames[35];
  for (let k = 1; k <= 40; k++) {
    expect(Math.abs(db(frame.amplitudes[k - 1] / (0.2 / k)))).toBeLessThan(0.1);
    const error = frame.phaseTurns[k - 1] - k * frame.phaseTurns[0] - (0.05 * (k * k - k)) / (2 * Math.PI);
    expect(Math.abs(error - Math.round(error)) * 360).toBeLessThan(2);
  }
});

test("the residual of a pure voice is 45 dB down, and that of a breathy one is its breath", () => {
  const voice = tone(
    (sec) => 220 + 5 * Math.sin(30 * sec),
    0.8,
    (_, k) => [k < 30 ? 0.2 / k : 0, 0],
  );
  expect(db(rms(span(decompose(voice).residual, 0.1, 0.7)) / rms(voice))).toBeLessThan(-45);
  const { frames } = decompose(added(tone(220, 0.8, undefined, 2000), noise(0.8, 0.01)));
  const densities = inner(frames).flatMap(([, frame]) => [...frame.noise.subarray(22, 55)].map(Math.sqrt));
  // About a fifth of the noise lies where harmonics are sought, and stays with them.
  expect(Math.abs(db(rms(densities) / 0.01) + 0.9)).toBeLessThan(0.7);
});

test("a burst is found within 3 ms, and the pulses of a low voice are not taken for bursts", () => {
  const found = findTransients(added(joined(silence(0.1), noise(0.01, 0.2), silence(0.1)), noise(0.21, 0.001, 2)));
  expect(found.map(({ frame }) => Math.abs(frame * HOP_SEC - 0.1) < 0.003)).toEqual([true]);
  expect(findTransients(tone(65, 0.5, vowelShape([700, 1200, 2600]))).filter(({ frame }) => frame > 5)).toEqual([]);
});

test("the residual excitation is flat, and has lost the pulses of its pitch", () => {
  const pulsed = noise(1.2, 0.02).map(
    (x, i, all) => (x + 0.9 * (all[i - 1] ?? 0)) * (1 + Math.cos((2 * Math.PI * 110 * i) / RATE)),
  );
  const excitation = Float32Array.from(residualExcitation(decompose(added(tone(110, 1.2), pulsed))));
  expect(Math.abs(bandDb(excitation, 1000, 4000) - bandDb(excitation, 15000, 20000))).toBeLessThan(2);
  const power = excitation.map((x) => x * x);
  // The noise that went in has a depth of 1.33.
  expect(amplitudeAt(power, 110) / rms(excitation) ** 2).toBeLessThan(0.2);
});

// Creak: every second pulse is weak, so for a while the sound repeats best at half its pitch.
const creaky = (sec, fromSec, toSec, depth) =>
  tone(200, sec).map((x, i) =>
    i > fromSec * RATE && i < toSec * RATE ? x * (1 + depth * Math.cos((Math.PI * 200 * i) / RATE + 0.5)) : x,
  );

test("a creaky syllable of its own stays in the octave of the clear ones around it", () => {
  const samples = joined(tone(200, 0.3), silence(0.1), creaky(0.06, 0, 1, 0.4), silence(0.1), tone(200, 0.3));
  expect(Math.abs(cents(trackPitch(samples)[Math.round(0.43 / HOP_SEC)], 200))).toBeLessThan(50);
});

test("a moment of creak inside a note does not drop it an octave", () => {
  const lowestHz = Math.min(...trackPitch(creaky(0.4, 0.17, 0.23, 0.65)).subarray(10, 58));
  expect(Math.abs(cents(lowestHz, 200))).toBeLessThan(100);
});

test("mains hum 60 dB under the singer is not taken for a voice", () => {
  const samples = added(
    joined(tone(110, 0.3), silence(0.4)),
    tone(100, 0.7).map((x) => x / 1000),
  );
  expect(Math.max(...trackPitch(samples).subarray(65))).toBe(0);
});

test("phases are measured from the glottal pulse, wherever in the period the recording starts", () => {
  const { phaseTurns } = decompose(tone(150, 0.4, (_, k) => [0.2 / k, 2 * k])).frames[35];
  expect(Math.max(...phaseTurns.subarray(0, 30).map(Math.abs))).toBeLessThan(0.02);
});

test("a burst in the middle of voicing is left whole in the residual", () => {
  const burst = joined(silence(0.2), noise(0.003, 0.2), silence(0.197));
  const { residual } = decompose(added(tone(110, 0.4, undefined, 1000), burst));
  const lost = span(residual, 0.19, 0.21).map((x, i) => x - span(burst, 0.19, 0.21)[i]);
  // The twentieth of it that lies under 1.2 kHz stays with the harmonics.
  expect(db(rms(lost) / rms(span(burst, 0.19, 0.21)))).toBeLessThan(-12);
});

test("rumble under the voice is taken out", () => {
  const { residual } = decompose(added(tone(200, 0.6), sine(8, 0.6, 0.1)));
  expect(db(rms(span(residual, 0.15, 0.45)) / 0.07)).toBeLessThan(-30);
});

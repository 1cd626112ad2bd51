// The SIMD kernels against their twins in TypeScript.
import fc from "fast-check";
import { expect, test } from "vitest";
import { decompose } from "../../src/analysis/decompose.js";
import { modelTake } from "../../src/analysis/model-take.js";
import { soundOf } from "../../src/audio/sound.js";
import { simd, withoutSimd } from "../../src/dsp/simd.js";
import { render, toSamples, toWav } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { arpasingSet, build, LINES } from "../support/bank.js";
import { scoreOf } from "../support/scores.js";
import { added, cents, db, noise, rms, tone, vowelShape } from "../support/signals.js";

const layered = await build({
  ...arpasingSet(LINES),
  ...arpasingSet(LINES, { folder: "E4/", suffix: "E4", periodSamples: 134, tiltDb: 4 }),
});
const VOICES = { starter: await loadVoice("starter-low"), layered: layered.voice };
const song = (pitch) => scoreOf(["sing", pitch, 0.5, 0.9], ["to", pitch + 5, 0.9, 1.2], ["me", pitch - 2, 1.2, 2]);

test("the kernels load", () => expect(simd()).toBeDefined());

test.each([
  ["starter", 40, {}],
  ["starter", 57, { gender: 0.8, opening: -0.5, brightness: 0.6 }],
  ["starter", 79, { breathiness: 1, hoarseness: 0.5 }],
  ["starter", 57, { whisper: 0.7, gender: -1 }],
  ["layered", 59, {}],
])("the %s voice at %i with %j sounds the same on both paths", async (name, pitch, options) => {
  const sound = await render(song(pitch), VOICES[name], options);
  const [fast, plain] = [toSamples(sound), withoutSimd(() => toSamples(sound))];
  const errorDb = db(rms(fast.map((sample, i) => sample - plain[i])) / rms(plain));
  // Single precision and short polynomials leave a difference, so none at all would mean one path ran twice.
  expect(errorDb).toBeLessThan(-50);
  expect(errorDb).toBeGreaterThan(-200);
});

test("sounds that are read in turns do not disturb each other", async () => {
  const sounds = [await render(song(50), VOICES.starter), await render(song(64), VOICES.layered)];
  const alone = sounds.map((sound) => [...sound.blocks()]);
  const readers = sounds.map((sound) => sound.blocks());
  for (const i of alone[0].keys())
    for (const [k, reader] of readers.entries())
      expect(Buffer.from(reader.next().value.buffer).equals(Buffer.from(alone[k][i].buffer))).toBe(true);
});

test("analysis finds the same harmonics and resonances on both paths", () => {
  const samples = added(
    tone((sec) => 200 + 10 * Math.sin(30 * sec), 0.5, vowelShape([700, 1200, 2600])),
    noise(0.5, 0.0003),
  );
  const analyse = () => {
    const parts = decompose(samples);
    return { harmonics: parts.frames[40], frame: modelTake(parts).voicedFrame(40) };
  };
  const [fast, plain] = [analyse(), withoutSimd(analyse)];
  expect(Math.abs(cents(fast.frame.f0Hz, plain.frame.f0Hz))).toBeLessThan(0.1);
  for (let k = 0; k < 20; k++)
    expect(Math.abs(db(fast.harmonics.amplitudes[k] / plain.harmonics.amplitudes[k]))).toBeLessThan(0.05);
  for (const [i, { frequencyHz }] of fast.frame.tract.entries())
    expect(Math.abs(cents(frequencyHz, plain.frame.tract[i].frequencyHz))).toBeLessThan(10);
});

test("16-bit samples are rounded and clipped to the same bytes on both paths", () => {
  fc.assert(
    fc.property(fc.float32Array({ min: -2, max: 2, noNaN: true, minLength: 1, maxLength: 40 }), (samples) => {
      expect(toWav(soundOf(samples))).toEqual(withoutSimd(() => toWav(soundOf(samples))));
    }),
  );
});

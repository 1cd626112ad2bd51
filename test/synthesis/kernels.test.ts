// The SIMD kernels against their twins in TypeScript.
import fc from "fast-check";
import { expect, test } from "vitest";
import { decompose } from "../../src/analysis/decompose.js";
import { fitEpr, SIMD_FIT } from "../../src/analysis/epr-fit.js";
import { modelTake } from "../../src/analysis/model-take.js";
import { soundOf } from "../../src/audio/sound.js";
import { decodeFrame, encodeFrame } from "../../src/bank/frame-codec.js";
import { decodeTake, encodeTake } from "../../src/bank/take-codec.js";
import { simd, withoutSimd } from "../../src/dsp/simd.js";
import { spectralEnvelopeDb } from "../../src/epr/frame.js";
import { residualLevelsDb } from "../../src/epr/residual.js";
import { AS_RECORDED } from "../../src/epr/voice-quality.js";
import { render, toSamples, toWav } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { synthesize } from "../../src/synthesis/engine/synthesize.js";
import { planFrames } from "../../src/synthesis/units/frame-plans.js";
import { spanWriter } from "../../src/synthesis/units/span-writer.js";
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
  ["layered", 66, { style: "pop", brightness: -0.7 }],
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

test("any frame is stored the same on both paths, to within a step of rounding", () => {
  const levels = (length) => fc.array(fc.integer({ min: -110, max: -10 }), { minLength: length, maxLength: length });
  const frames = fc
    .integer({ min: 2, max: 200 })
    .chain((count) =>
      fc.tuple(fc.integer({ min: 60, max: Math.min(1400, Math.floor(16000 / count)) }), levels(count), levels(64)),
    );
  const formants = [600, 1400, 2600, 3500, 4400.5, 80, 100, 150, 200, 250].map(Math.log);
  fc.assert(
    fc.property(frames, ([f0Hz, harmonicsDb, noiseDb]) => {
      const amplitudes = Float32Array.from(harmonicsDb, (level) => 10 ** (level / 20));
      const noise = Float32Array.from(noiseDb, (level) => 10 ** ((level / 8 - 70) / 10));
      const frame = { f0Hz, amplitudes, phaseTurns: amplitudes.map((_, i) => ((0.37 * i) % 1) - 0.5), noise };
      const [fast, plain] = [SIMD_FIT()(frame, formants).slice(), encodeFrame(fitEpr(frame, formants))].map((bytes) =>
        decodeFrame(new DataView(bytes.buffer), 0),
      );
      expect(fast.phaseTurns).toEqual(plain.phaseTurns);
      for (let k = 1; k <= amplitudes.length; k++)
        expect(Math.abs(spectralEnvelopeDb(fast, k * f0Hz) - spectralEnvelopeDb(plain, k * f0Hz))).toBeLessThan(0.7);
      for (const [i, { amplitude }] of fast.tract.entries())
        expect(Math.abs(db(amplitude / plain.tract[i].amplitude))).toBeLessThan(0.1);
      const [fastDb, plainDb] = [new Float64Array(64), new Float64Array(64)];
      residualLevelsDb(fast, fastDb);
      residualLevelsDb(plain, plainDb);
      // A value that falls just the other side of a step moves a few bands by that step.
      expect(rms(fastDb.map((level, band) => level - plainDb[band]))).toBeLessThan(1);
    }),
  );
});

test("a long note that is squeezed into a few frames overflows a batch, and is still sung the same", async () => {
  const samples = added(tone(90, 12, vowelShape([700, 1200, 2600])), noise(12, 0.0003));
  const take = decodeTake(encodeTake(modelTake(decompose(samples))));
  const span = {
    take,
    frames: Array.from({ length: 100 }, (_, i) => 20 * i + 10),
    origin: 0,
    join: { start: 0, end: 0 },
  };
  const micro = { pitch: Float32Array.of(50), levelDb: Float32Array.of(0), quality: {} };
  const laidOut = { stretches: [{ start: 0, end: 100, from: span }], breaths: [], micro, overall: AS_RECORDED };
  const counts = [];
  const frameWriter = () => {
    const write = spanWriter(laidOut);
    return (batch, first, count) => write(batch, first, counts[counts.push(count) - 1]);
  };
  const sound = synthesize(() => planFrames(laidOut), {
    residual: new Int8Array(0),
    seed: 0,
    lengthSamples: 25000,
    stored: true,
    frameWriter,
  });
  const [fast, plain] = [toSamples(sound), withoutSimd(() => toSamples(sound))];
  expect(counts[1]).toBe(counts[0] / 2);
  expect(db(rms(fast.map((sample, i) => sample - plain[i])) / rms(plain))).toBeLessThan(-50);
});

test("16-bit samples are rounded and clipped to the same bytes on both paths", () => {
  fc.assert(
    fc.property(fc.float32Array({ min: -2, max: 2, noNaN: true, minLength: 1, maxLength: 40 }), (samples) => {
      expect(toWav(soundOf(samples))).toEqual(withoutSimd(() => toWav(soundOf(samples))));
    }),
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { formantVoice, render, toMicroScore, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { BEND_MODES, CONTROL_RANGES, GESTURE_TYPES } from "../../src/score/controls.js";
import { expectSafe, FUZZ_RUNS } from "../support/mutations.js";
import { scoreOf } from "../support/scores.js";

const VOICES = {
  low: await loadVoice("starter-low"),
  high: await loadVoice("starter-high"),
  formant: formantVoice("male"),
};
const LYRICS = [
  "la",
  "strengths",
  "-",
  "",
  "a-",
  "beautiful day",
  "さ",
  "っ",
  "ん",
  "[s]",
  "[t]",
  "[m]",
  "[sil]",
  "ma3",
  "zhuang4",
];

/** The ends of a range are where faults lie. */
const within = ([min, max]) => fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true }));
const envelope = (range) =>
  fc.oneof(within(range), fc.array(fc.tuple(within([0, 1]), within(range)), { minLength: 1, maxLength: 3 }));
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const { loudness, transpose: _, vibratoDepth, vibratoRate, ...curves } = CONTROL_RANGES;
const shaped = (name) => some({ type: fc.constantFrom(...GESTURE_TYPES[name]), duration: within([0, 1]) });
const controls = some({
  ...Object.fromEntries(Object.entries(curves).map(([name, range]) => [name, envelope(range)])),
  ...Object.fromEntries(["attack", "release", "transition"].map((name) => [name, shaped(name)])),
  loudness: within(loudness),
  bendMode: fc.constantFrom(...BEND_MODES),
  breath: fc.boolean(),
  vibrato: some({
    type: fc.constantFrom(...GESTURE_TYPES.vibrato),
    depth: envelope(vibratoDepth),
    rate: envelope(vibratoRate),
  }),
});
const note = fc.tuple(
  fc.constantFrom(...LYRICS),
  within([12, 108]),
  fc.constantFrom(0, 0, 0.001, 0.05, 0.4),
  within([0.0001, 0.6]),
  controls,
);
const options = some({
  style: fc.constantFrom("pop", "classical", "choir"),
  pitchModel: fc.constantFrom("saitou", "spline"),
  plain: fc.boolean(),
  unison: fc.constant(2),
  excitation: fc.constant("pulses"),
  gender: within([-1, 1]),
  rules: some({
    clynes: within([0, 3]),
    coloratura: within([0, 3]),
    roaringOnset: within([0, 3]),
    highLoud: within([0, 3]),
  }),
});

test.each(Object.keys(VOICES))("any valid score comes out finite, unclipped and as long as it is: %s", async (name) => {
  const property = fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 5 }), options, async (notes, chosen) => {
    let sec = 0;
    const timed = notes.map(([lyric, pitch, restSec, lengthSec, own]) => {
      const startSec = sec + restSec;
      sec = startSec + lengthSec;
      return [lyric, pitch, startSec, sec, own];
    });
    const sound = await render(scoreOf(...timed), VOICES[name], chosen);
    const samples = toSamples(sound);
    expectSafe(samples);
    expect([...sound.blocks()].reduce((length, block) => length + block.length, 0)).toBe(samples.length);
    // Closing consonants may run into the rest, the sound has 0.2 s to die away, and the last note may be staccato.
    expect(sound.lengthSamples / 44100).toBeLessThan(sec + 1.2);
    expect(sound.lengthSamples / 44100).toBeGreaterThan(timed.at(-1)[2] + 0.15);
  });
  await fc.assert(property, { numRuns: Math.ceil(FUZZ_RUNS / 2) });
});

test.each([
  [{ pitch: Float32Array.of(60, Number.NaN) }, /pitch\[1\] is NaN/],
  [{ levelDb: new Float32Array(0) }, /levelDb needs/],
  [{ phonemes: [{ symbol: "A", startSec: 0, endSec: 3e7 }] }, /phonemes\[0\].endSec/],
  [{ phonemes: [{ symbol: "%", startSec: 0, endSec: 1 }] }, /not a SAMPA symbol/],
  [{ quality: { warmth: Float32Array.of(1) } }, /"warmth"/],
])("a program's MicroScore is checked as a file's is: %#", async (change, cause) => {
  const micro = await toMicroScore(scoreOf(["la", 60, 0.2, 0.6]), VOICES.high);
  await expect(render({ ...micro, ...change }, VOICES.high)).rejects.toThrow(cause);
});

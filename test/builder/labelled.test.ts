import fc from "fast-check";
import { expect, test } from "vitest";
import { resample } from "../../src/audio/resample.js";
import { soundOf, toSamples } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { bandEdgeHz } from "../../src/builder/band-extension.js";
import { hasTimes, readLab } from "../../src/builder/labelled/lab.js";
import { planVoice } from "../../src/builder/plan-voice.js";
import { HOP_SEC } from "../../src/dsp/frame-grid.js";
import { InputError, render } from "../../src/index.js";
import { bankOf } from "../../src/render/voice.js";
import { readWav } from "../support/audio-files.js";
import { build, LINES, labelledSet, sourceOf } from "../support/bank.js";
import { scoreOf } from "../support/scores.js";
import { amplitudeAt, bandDb, db, noise, rms, span } from "../support/signals.js";

async function labelsOf(lab, warn = () => {}) {
  const plan = await planVoice(sourceOf({ "x.lab": lab, "x.wav": "" }), { warn });
  return [plan.style, plan.takes[0].labels.map(({ phoneme }) => phoneme).join(" ")];
}
const evenly = (symbols, step = 2e6) =>
  symbols
    .split(" ")
    .map((symbol, i) => `${i * step} ${(i + 1) * step} ${symbol}`)
    .join("\r\n");

test.each([
  ["pau HH AH0 L OW1 pau", "ARPAbet labels", "sil h @ l oU sil"],
  ["sil pau k i cl t U N br sh a sil", "Japanese labels", "sil k' i t M N\\ sil sil S a sil"],
  ["sil t w I N k @ l sil", "SAMPA labels", "sil t w I N k @ l sil"],
  ["p@xx^xx-pau+s=a_xx/A:1-2+3 c@xx^pau-s+a=xx v@pau^s-a+xx=xx", "Japanese labels", "sil s a"],
])("%s is read", async (symbols, style, phonemes) => {
  expect(await labelsOf(evenly(symbols))).toEqual([style, phonemes]);
});

test.each([
  ["in the middle", 1, ["sil", "s", "A", "sil"]],
  ["on the last line", 2, ["sil", "s", "A"]],
])("a label's end that is days too late, %s, costs no sound", async (_, row, phonemes) => {
  const files = labelledSet([phonemes.length === 4 ? "- s aa -" : "- s aa"]);
  const rows = files["0.lab"].split("\n");
  const lab = rows.with(row, rows[row].replace(/ \d+ /, " 9999999999999 ")).join("\n");
  const { segments } = bankOf((await build({ ...files, "0.lab": lab })).voice).index.takes[0];
  expect(segments.map(({ phoneme }) => phoneme)).toEqual(phonemes);
  expect(segments[2].start * HOP_SEC - segments[1].start * HOP_SEC).toBeCloseTo(0.12, 1);
});

test("times in seconds mean the same as times in units of 100 ns", async () => {
  const planOf = (step) =>
    planVoice(sourceOf({ "x.lab": evenly("pau s aa", step), "x.wav": "" }), { lang: "en", warn: () => {} });
  expect(await planOf(0.25)).toEqual(await planOf(2.5e6));
});

test.each([
  "0.3,0.42,s",
  "0,3;0,42;s",
  '"0.3"\t"0.42"\t"s"',
  '"0,3","0,42","s"',
  "０.３ ０.４２ s",
  "```\n0.3 0.42 s\n```",
])("the label %j is an s from 0.3 to 0.42 s", (text) => {
  expect(hasTimes(text)).toBe(true);
  expect(readLab(text)).toMatchObject({ lines: [{ startSec: 0.3, endSec: 0.42, symbol: "s" }], faults: [] });
});

test("an odd line or symbol costs a warning with its line number", async () => {
  const warnings = [];
  expect((await labelsOf(`${evenly("s aa xyz iy")}\n9 1 t`, (text) => warnings.push(text)))[1]).toBe("s A i");
  expect(warnings).toEqual([expect.stringContaining('x.lab:5: "9 1 t"'), expect.stringContaining('x.lab:3: "xyz"')]);
});

const files = labelledSet(LINES.slice(0, 2));

test("labels at any times give a voice or our own error", async () => {
  const row = fc.tuple(fc.nat(2600), fc.nat(700), fc.constantFrom("pau", "aa", "t", "s", "m", "ay"));
  await fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 8 }), (rows) => {
      const lab = rows
        .map(([startMs, ms, symbol]) => `${startMs / 1000} ${(startMs + ms) / 1000} ${symbol}`)
        .join("\n");
      return build({ "0.wav": files["0.wav"], "0.lab": lab }).then(
        async ({ voice }) => toSamples(await render(scoreOf(["stamp", 57, 0.2, 0.6]), voice)).every(Number.isFinite),
        (error) => error instanceof InputError,
      );
    }),
    { numRuns: 25 },
  );
});

async function sungFromSpeech(options) {
  const narrow = { ...files };
  for (const name of ["0.wav", "1.wav"])
    narrow[name] = toWav(soundOf(resample(readWav(files[name], name), 16000), 16000));
  const { voice } = await build(narrow, options);
  const samples = toSamples(await render(scoreOf(["[s A]", 57, 0.3, 0.8]), voice, { plain: true, fluctuations: [] }));
  return { hiss: span(samples, 0.21, 0.28), vowel: span(samples, 0.4, 0.65) };
}
const plain = await sungFromSpeech({});

test("band extension carries hiss and harmonics above 8 kHz, and leaves what is below", async () => {
  const { hiss, vowel } = await sungFromSpeech({ extendBand: true });
  const fallDb = (samples) => bandDb(samples, 5200, 6800) - bandDb(samples, 9000, 12000);
  expect(fallDb(plain.hiss)).toBeGreaterThan(35);
  expect(Math.abs(fallDb(hiss) - 9)).toBeLessThan(5);
  expect(db(amplitudeAt(vowel, 41 * 220) / amplitudeAt(vowel, 41.5 * 220))).toBeGreaterThan(10);
  expect(Math.abs(bandDb(vowel, 220, 40 * 110) - bandDb(plain.vowel, 220, 40 * 110))).toBeLessThan(0.3);
});

test("the edge of the band is found in a recording that was resampled upwards, and none in a full one", () => {
  const raised = resample({ samples: noise(0.5, 0.1), rateHz: 16000 }, 44100);
  expect(Math.abs(bandEdgeHz(raised, 44100) - 7000)).toBeLessThan(1000);
  expect(bandEdgeHz(noise(0.5, 0.1), 44100)).toBeGreaterThan(18000);
});

test("the singer's formant is 12 dB near 3 kHz, and the level stays", async () => {
  const { vowel } = await sungFromSpeech({ singersFormant: true });
  const liftDb = (hz) => db(amplitudeAt(vowel, hz) / amplitudeAt(plain.vowel, hz));
  expect(Math.abs(liftDb(3300) - liftDb(880) - 12)).toBeLessThan(1);
  expect(Math.abs(liftDb(4400) - liftDb(880))).toBeLessThan(1);
  expect(Math.abs(db(rms(vowel) / rms(plain.vowel)))).toBeLessThan(0.5);
});

// Files as a release stored them. The samples are never rewritten: a new version of a format gets a new folder.
import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { readSymbolTable } from "../../src/builder/symbols.js";
import { readScript } from "../../src/builder/unlabelled/script-file.js";
import { parseMicroScore } from "../../src/expression/micro-file.js";
import { render, toMicroScore, toSamples } from "../../src/index.js";
import { resultsOf } from "../../src/listening/results.js";
import { loadDictionary, loadScore, loadStyle, loadVoice } from "../../src/node/index.js";
import { loadComparison } from "../../src/node/servers/listening-server.js";
import { catalogue } from "../../src/node/voices/catalogue.js";
import { sourceOf } from "../../src/node/voices/sources.js";
import { bankOf } from "../../src/render/voice.js";
import { rows } from "../support/score-files.js";
import { find, part, scoreOf } from "../support/scores.js";
import { amplitudeAt, bandDb, cents, db, measureF0, rms, span } from "../support/signals.js";

const FOLDER = "test/samples/version-1";
const voice = await loadVoice(`${FOLDER}/singer.voice`);
const failOnWarning = (text) => expect.fail(text);

test.each([1, 2, 3])(
  "a voice of version %i keeps its credit, and sings its hiss and its vowels' formants",
  async (version) => {
    const voice = await loadVoice(`test/samples/version-${version}/singer.voice`);
    expect(voice).toMatchObject({ name: "Stored Singer", credit: "The test suite", terms: "Free for any use." });
    bankOf(voice).check();
    const score = scoreOf(["[s A]", 57, 0.6, 1.1], ["[t i]", 57, 1.1, 1.6]);
    const samples = toSamples(await render(score, voice, { fluctuations: [] }));
    const secondFormantDb = (sec) =>
      db(amplitudeAt(span(samples, sec, sec + 0.15), 1320) / amplitudeAt(span(samples, sec, sec + 0.15), 2420));
    expect([secondFormantDb(0.75) > 10, secondFormantDb(1.25) < -10]).toEqual([true, true]);
    expect(
      bandDb(span(samples, 0.51, 0.58), 9000, 15000) - bandDb(span(samples, 0.51, 0.58), 200, 1500),
    ).toBeGreaterThan(20);
    expect(db(rms(span(samples, 0.25, 0.35)))).toBeGreaterThan(-60);
  },
);

test("a score keeps its notes, controls and settings", async () => {
  const { tracks, ...song } = await loadScore(`${FOLDER}/score.yaml`, { onWarning: failOnWarning });
  expect(song).toMatchObject({ title: "Stored", lang: "en", style: "pop", rules: { phraseArch: 2 }, meter: [3, 4] });
  expect(tracks).toMatchObject([{ name: "Lead", levelDb: -3, pan: -0.5 }, { mute: true }]);
  expect(rows(tracks[0])).toEqual([
    ["see-", 57, 0.5, 1],
    ["saw", 59, 1, 1.25],
    ["-", 60, 1.25, 1.5],
    ["tea", 59.5, 1.5, 2],
    ["[m A]", 57, 2, 3],
    ["ah", 55, 3, 4],
  ]);
  expect(tracks[0].notes.slice(3)).toMatchObject([
    { loudness: 0.6, phonemes: "t i", breath: true, attack: { type: "soft", duration: 0.2 } },
    {
      fermata: true,
      bend: [
        [0, -50],
        [1, 0],
      ],
      bendMode: "replace",
      dynamics: 0.9,
    },
    { vibrato: { depth: 40, rate: 6 }, gender: 0.2, transpose: 12, voice: "me", colour: "normal" },
  ]);
});

test("a score of version 2 keeps its bars, its backing and its strokes", async () => {
  expect(await loadScore("test/samples/version-2/score.yaml", { onWarning: failOnWarning })).toMatchObject({
    lang: "la",
    pickupBeats: 1,
    engine: "formant",
    dictionary: { pacem: "p a tS e m" },
    meters: [{ beat: 4, meter: [2, 4] }],
    backing: { file: "band.wav", offsetSec: -0.25, levelDb: -6 },
    tracks: [
      {
        notes: [
          { lyric: "pa-", phonemeShiftsSec: [0, 0.02], phonemeLevelsDb: [6] },
          { endSec: 2, bend: 50, bendSpans: [[0.25, 0.5]] },
        ],
      },
    ],
  });
});

test("a style keeps its vibrato and its consonants' lengths", async () => {
  const style = await loadStyle(`${FOLDER}/singer.style`);
  const micro = await toMicroScore(scoreOf(["[m A]", 60, 0.5, 2.5]), voice, { style, fluctuations: ["vibrato"] });
  expect(Math.max(...part(micro.pitch, 1, 2))).toBeCloseTo(60.8, 1);
  expect(find(micro, "m").startSec).toBeCloseTo(0.35);
});

test("a MicroScore is sung at its pitch", async () => {
  const samples = toSamples(await render(parseMicroScore(readFileSync(`${FOLDER}/micro.json`), "micro.json"), voice));
  expect(Math.abs(cents(measureF0(span(samples, 0.65, 0.8)), 261.63))).toBeLessThan(3);
});

test("a listening test keeps every answer", async () => {
  const { conditions, answers } = await loadComparison(FOLDER, failOnWarning);
  expect(conditions.map(({ file }) => file)).toEqual(["epr.wav", "formant.wav"]);
  expect(answers.map(({ score }) => score)).toEqual([1, -2, 1, 0, 2, -2, 1, -1, 3, -2, 1, -2]);
  expect(resultsOf(answers, {}).abx).toMatchObject([{ correct: 3 }]);
});

test("a table of symbols keeps its entries", () => {
  const { symbols } = readSymbolTable(readFileSync(`${FOLDER}/symbols.txt`), "symbols.txt");
  expect(Object.fromEntries(symbols)).toEqual({ R: ["x"], an: ["A", "N"] });
});

test("a dictionary, a recording script and a catalogue keep their entries", async () => {
  expect(await loadDictionary(`${FOLDER}/dictionary.txt`)).toEqual({ saw: "s O", 桜: "さくら", 长: "chang2" });
  expect(readScript(readFileSync(`${FOLDER}/script.json`), "script.json").lines).toMatchObject([
    { name: "001", pitch: 57, words: [{ syllables: [{ onset: ["s"], nucleus: "A" }] }] },
  ]);
  vi.stubEnv("CANTILENA_CATALOGUE", `${FOLDER}/catalogue.json`);
  expect(catalogue()).toMatchObject([{ name: "tones", terms: "Free for any use." }]);
});

test("an installed voice keeps where it was built from", () => {
  vi.stubEnv("CANTILENA_HOME", FOLDER);
  expect(sourceOf("singer")).toBe("test/samples");
});

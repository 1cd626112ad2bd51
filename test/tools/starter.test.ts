import { statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/dsp/random.js";
import { render, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { bankOf } from "../../src/render/voice.js";
import { linesFor, pairsIn, wantedPairs } from "../../tools/starter/script.js";
import { spell } from "../../tools/starter/spelling.js";
import { scoreOf } from "../support/scores.js";
import { bandDb, cents, measureF0, span } from "../support/signals.js";

const shareOf = (language, has) =>
  [...wantedPairs(language)].reduce((sum, [pair, share]) => sum + share * has(pair), 0);

test("the Japanese script holds nine tenths of the language's transitions", () => {
  const lines = linesFor("ja", wantedPairs("ja").keys(), 4, seededRandom(0));
  const said = new Set(lines.flatMap(({ syllables }) => pairsIn(["sil", ...syllables.flat(), "sil"])));
  expect(shareOf("ja", (pair) => said.has(pair))).toBeGreaterThan(0.9);
});

test.each([
  [
    "en",
    [
      ["T", "I", "N"],
      ["dZ", "OI"],
    ],
    "$θˈɪŋ ʤˈY?$",
  ],
  [
    "ja",
    [
      ["ts", "M"],
      ["k'", "i"],
    ],
    "$ʦɨːkʲiː?$",
  ],
  ["zh", [["s`", "7", "N"]], "$ʂə→ŋ?$"],
])("%s is spelled in the model's alphabet", (language, syllables, signs) => {
  expect(
    spell({ language, syllables })
      .tokens.map(({ sign }) => sign)
      .join(""),
  ).toBe(signs);
});

test("the two voices fit in 40 MB", () => {
  expect(statSync("voices/starter-high.voice").size + statSync("voices/starter-low.voice").size).toBeLessThan(40e6);
});

describe.each([
  ["starter-high", 64, 329.63],
  ["starter-low", 45, 110],
])("%s", async (name, pitch, hz) => {
  const voice = await loadVoice(name);

  test("credits its origin", () => {
    expect(voice.credit).toMatch(/Kokoro/);
  });

  test.each(["en", "ja", "zh"])("has recordings of most of the transitions of %s", (language) => {
    const units = bankOf(voice).units();
    expect(shareOf(language, (pair) => units.articulations(...pair.split(" ")).length > 0)).toBeGreaterThan(0.85);
  });

  test.each(["saw", "さ", "sa1"])("sings %s in tune, with hiss above 8 kHz", async (lyric) => {
    const samples = toSamples(await render(scoreOf([lyric, pitch, 0.3, 1]), voice, { fluctuations: [], tones: false }));
    expect(Math.abs(cents(measureF0(span(samples, 0.5, 0.7)), hz))).toBeLessThan(5);
    expect(bandDb(span(samples, 0.21, 0.27), 5000, 7000) - bandDb(span(samples, 0.21, 0.27), 9000, 12000)).toBeLessThan(
      20,
    );
  });
});

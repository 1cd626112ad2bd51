import { readFileSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { coverageOf } from "../../src/bank/coverage.js";
import { render, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { scriptLines } from "../../tools/starter/speak.js";
import { scoreOf } from "../support/scores.js";
import { bandDb, cents, measureF0, span } from "../support/signals.js";

const VOWELS = "aa ae ah ao aw ay eh er ey ih iy ow oy uh uw".split(" ");
const CONSONANTS = "b ch d dh f g hh jh k l m n ng p r s sh t th v w y z zh".split(" ");
const without = (symbols, pattern) => symbols.filter((symbol) => !pattern.test(symbol));

test("the script has every articulation of English, and holds every vowel", () => {
  const lines = scriptLines(readFileSync("voicedb/starter-script.txt", "utf8"));
  const said = lines.map((line) => ` pau ${line.replace(/hold |1|- /g, "")} pau `).join("");
  const [opening, closing] = [without(CONSONANTS, /ng/), without(CONSONANTS, /hh|w|y/)];
  const kinds = [
    [CONSONANTS, VOWELS],
    [VOWELS, CONSONANTS],
    [closing, opening],
    [without(VOWELS, /ae|eh|ih|uh/), VOWELS],
    [["pau"], [...opening, ...VOWELS]],
    [[...closing, ...VOWELS], ["pau"]],
  ];
  const wanted = kinds.flatMap(([lefts, rights]) =>
    lefts.flatMap((left) => rights.map((right) => ` ${left} ${right} `)),
  );
  expect(wanted.filter((pair) => !said.includes(pair))).toEqual([]);
  expect(VOWELS.filter((vowel) => !lines.includes(`hold ${vowel}1`))).toEqual([]);
});

test("the two voices fit in 25 MB", () => {
  expect(statSync("voices/starter-high.voice").size + statSync("voices/starter-low.voice").size).toBeLessThan(25e6);
});

describe.each([
  ["starter-high", 64, 329.63],
  ["starter-low", 45, 110],
])("%s", async (name, pitch, hz) => {
  const voice = await loadVoice(name);

  test("keeps nearly all that the script says, and credits its origin", () => {
    for (const { recorded, possible } of coverageOf(voice).slice(0, 2))
      expect(recorded / possible).toBeGreaterThan(0.97);
    expect(voice.credit).toContain("Carnegie Mellon");
  });

  test.each(["saw", "さ"])("sings %s in tune, with hiss above 8 kHz", async (lyric) => {
    const samples = toSamples(await render(scoreOf([lyric, pitch, 0.3, 1]), voice, { fluctuations: [] }));
    expect(Math.abs(cents(measureF0(span(samples, 0.5, 0.7)), hz))).toBeLessThan(5);
    expect(bandDb(span(samples, 0.21, 0.27), 5000, 7000) - bandDb(span(samples, 0.21, 0.27), 9000, 12000)).toBeLessThan(
      20,
    );
  });
});

// Needs CANTILENA_CORPUS: the folder of the recordings that docs/quality.md lists.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decompose } from "../../src/analysis/decompose.js";
import { readScore } from "../../src/index.js";
import { readWav } from "../support/audio-files.js";
import { commandIn, scratchFolder } from "../support/command.js";
import { corpusCopy, EVERY } from "../support/corpus.js";
import { cents, db, measureF0, peak, rms, span } from "../support/signals.js";

const corpus = process.env.CANTILENA_CORPUS;
if (!corpus) throw new Error("Set CANTILENA_CORPUS to the folder of real recordings.");
const folder = scratchFolder();
const cantilena = commandIn(folder);
const samplesOf = (path) => readWav(readFileSync(path), path).samples;

test("F0 agrees with vocadito's reference track within 50 cents on 97 % of frames", () => {
  const { frames } = decompose(samplesOf(join(corpus, "clips/vocadito_1.wav")));
  const rows = readFileSync(join(corpus, "clips/vocadito_1_f0.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(",").map(Number));
  const voiced = rows
    .filter(([, hz]) => hz > 0)
    .map(([sec, hz]) => [frames[Math.round((sec * 44100) / 256)]?.f0Hz, hz]);
  const both = voiced.filter(([ours]) => ours);
  expect(both.length / voiced.length).toBeGreaterThan(0.95);
  expect(both.filter(([ours, hz]) => Math.abs(cents(ours, hz)) < 50).length / both.length).toBeGreaterThan(0.97);
});

describe.each([
  ["milk-en", "ARPAsing", "Xepheris", [57, 57]],
  ["kumi-ja", "Japanese VCV", "Cubialpha", [57, 74]],
  ["kumi-zh", "Mandarin CVVC", "Cubialpha", [62, 62]],
  ["erithacus-ja", "Japanese CV", "Erithacus Project", [48, 54]],
])("%s", (name, style, author, [lowest, highest]) => {
  const voice = join(folder, `${name}.voice`);

  test("builds without a warning, into a voice smaller than its WAVs", () => {
    const bank = corpusCopy(name, folder);
    const run = cantilena("build", bank, "-o", voice, "--strict");
    expect(run.stdout + run.stderr).toContain(`${style}, `);
    const wavs = readdirSync(bank, { recursive: true }).filter((path) => path.endsWith(".wav"));
    expect(statSync(voice).size).toBeLessThan(wavs.reduce((sum, path) => sum + statSync(join(bank, path)).size, 0));
    const { credit, range } = JSON.parse(cantilena("inspect", voice, "--json").stdout);
    expect(credit).toContain(author);
    expect(Math.max(Math.abs(range.lowestPitch - lowest), Math.abs(range.highestPitch - highest))).toBeLessThanOrEqual(
      1,
    );
  });

  test.each(["twinkle", "sakura"])("sings every note of %s in tune and at full voice", async (song) => {
    const path = join(process.cwd(), `examples/${song}.yaml`);
    expect(cantilena("render", path, "-v", voice, "-o", "song.wav", "--strict", "--plain").status).toBe(0);
    const samples = samplesOf(join(folder, "song.wav"));
    expect(peak(samples)).toBeLessThan(0.98);
    for (const { pitch, startSec, endSec, lyric } of (await readScore(readFileSync(path))).tracks[0].notes) {
      const held = span(samples, 0.7 * startSec + 0.3 * endSec, 0.7 * startSec + 0.3 * endSec + 0.06);
      expect(Math.abs(cents(measureF0(held), 440 * 2 ** ((pitch - 69) / 12)))).toBeLessThan(50);
      // A hum is a little under the vowels.
      expect(Math.abs(db(rms(held)) + 20.5)).toBeLessThan(lyric === "ん" ? 6 : 3.5);
    }
  });
});

test("labelled songs build into a voice that sings in tune", () => {
  const songs = corpusCopy("pjs", folder);
  expect(cantilena("build", songs, "-o", "pjs.voice").stdout).toContain(
    `Japanese labels, ${Math.ceil(30 / EVERY)} recordings`,
  );
  cantilena(
    "render",
    join(process.cwd(), "examples/sakura.yaml"),
    "-v",
    "pjs.voice",
    "-o",
    "pjs.wav",
    "--transpose",
    "-12",
  );
  expect(Math.abs(cents(measureF0(span(samplesOf(join(folder, "pjs.wav")), 0.9, 1)), 146.83))).toBeLessThan(30);
});

test("a style is learned from full-context labels, and sung", () => {
  expect(cantilena("style", "learn", join(corpus, "nit-song070"), "-o", "nit.style").stdout).toMatch(
    /\d\d transitions/,
  );
  // This singer's vibrato is a semitone deep, so it is left out of a check of the tuning.
  cantilena(
    "render",
    join(process.cwd(), "examples/sakura.yaml"),
    "--style",
    "nit.style",
    "--fluctuations",
    "overshoot,scoop",
    "-o",
    "nit.wav",
  );
  expect(Math.abs(cents(measureF0(span(samplesOf(join(folder, "nit.wav")), 1.05, 1.2)), 293.66))).toBeLessThan(40);
});

// What becomes of a bank's sets and odd recordings, in the sound.
import { expect, test } from "vitest";
import { soundOf, toSamples } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { describeBuild } from "../../src/cli/build-summary.js";
import { render } from "../../src/index.js";
import { bankOf } from "../../src/render/voice.js";
import { readWav } from "../support/audio-files.js";
import { arpasingSet, build, englishBank, LINES, sing, timed } from "../support/bank.js";
import { scoreOf } from "../support/scores.js";
import { amplitudeAt, bandDb, db, RATE, rms, span } from "../support/signals.js";

const sung = async (voice, lyric, controls, options) =>
  toSamples(
    await render(scoreOf([lyric, 57, 0.5, 1.3, controls]), voice, { plain: true, fluctuations: [], ...options }),
  );
const slopeDb = (samples) => db(amplitudeAt(span(samples, 0.7, 1.1), 2860) / amplitudeAt(span(samples, 0.7, 1.1), 880));

test.each([
  [-4, "soft", 0.3],
  [4, "loud", 1],
])("a set S that is tilted by %i dB an octave is %s, and serves a loudness of %f", async (tiltDb, role, loudness) => {
  const { voice, summary } = await build({
    ...arpasingSet(LINES),
    ...arpasingSet(LINES, { folder: "2/", suffix: "S", tiltDb }),
  });
  expect(summary.folders[0].sets).toEqual([{ name: "S", role }]);
  const [normal, served, asked] = await Promise.all(
    [{}, { loudness }, { colour: "S" }].map((one) => sung(voice, "[A]", one)),
  );
  expect(Math.abs(slopeDb(served) - slopeDb(normal) - Math.log2(2860 / 880) * tiltDb)).toBeLessThan(1.5);
  expect(Math.abs(slopeDb(asked) - slopeDb(served))).toBeLessThan(1);
});

test("a set that is named loud and is dull serves no loud notes, with a warning", async () => {
  const warnings = [];
  const files = { ...arpasingSet(LINES), ...arpasingSet(LINES, { folder: "Power/", suffix: "", tiltDb: -5 }) };
  const { summary } = await build(files, { onWarning: (text) => warnings.push(text) });
  expect([summary.folders[1].sets, warnings]).toEqual([
    [{ name: "power", role: "colour" }],
    [expect.stringContaining("duller")],
  ]);
});

test("a folder of special sounds stays out of the voice, and the summary accounts for every line", async () => {
  const fry = Object.fromEntries(
    ["aa", "iy", "uw", "aa_iy", "iy_aa"].map((name) => [`x/${name}.wav`, sing(timed("- aa -")).wav]),
  );
  const files = {
    ...arpasingSet(LINES),
    ...fry,
    "x/oto.ini": Object.keys(fry)
      .map((path) => `${path.slice(2)}='aa,300,0,-300,0,0`)
      .join("\n"),
  };
  files["A3/oto.ini"] += "\n0.wav=zork,0,0,0,0,0\ngone.wav=aa,0,0,0,0,0\n0.wav=aa,420,0,-300,0,0";
  expect(describeBuild("a", (await build(files)).summary)).toBe(`a: ARPAsing, 4 recordings.
  A3/: ARPAsing; English; the normal voice
    26 lines: 23 used, 1 second names, 1 faulty, 1 not understood, such as "zork"
  x/: No known style
    5 lines: 0 used, 5 special sounds`);
});

test("a consonant that was recorded alone, however faintly, is sung at its usual level", async () => {
  const take = (name, gain) =>
    sing(
      [
        ["-", 0.3],
        [name, 0.6],
        ["-", 0.3],
      ],
      { gain },
    ).wav;
  const oto = "s.wav=s,300,100,-600,500,0\naa.wav=aa,350,100,-500,0,0";
  const { voice, summary } = await build(
    { "s.wav": take("s", 0.1), "aa.wav": take("aa", 1), "oto.ini": oto },
    { onWarning: expect.fail },
  );
  const samples = await sung(voice, "[s A]");
  expect(summary.style).toBe("English C+V");
  expect(Math.abs(db(rms(span(samples, 0.43, 0.47)) / rms(span(samples, 0.7, 1))) + 9)).toBeLessThan(3);
});

test("a CV alias that is cut from a string does not open with the syllable before", async () => {
  const { wav, startsSec } = sing(timed("- iy s aa -"));
  const { voice } = await build({ "a.wav": wav, "oto.ini": `a.wav=さ,${1000 * startsSec[3] - 190},250,-600,190,0` });
  const samples = await sung(voice, "さ");
  expect(bankOf(voice).units().articulations("sil", "s")).toEqual([]);
  expect(bandDb(span(samples, 0.3, 0.46), 150, 1200) - bandDb(span(samples, 0.7, 0.86), 150, 1200)).toBeLessThan(-30);
});

test("a stop whose burst is missing loses to one from another context", async () => {
  const files = { ...englishBank(), ...arpasingSet(["- aa t uw -"], { folder: "more/" }) };
  const [{ samples }, endSec] = [readWav(files["more/0.wav"]), sing(timed("- aa t uw -")).startsSec[3]];
  samples.fill(0, Math.round((endSec - 0.1) * RATE), Math.round(endSec * RATE));
  const { voice } = await build({ ...files, "more/0.wav": toWav(soundOf(samples)) });
  const burstDb = async (lyric) => bandDb(span(await sung(voice, lyric), 0.4, 0.5), 8000, 16000);
  expect(await burstDb("[t u]")).toBeGreaterThan((await burstDb("[t i]")) - 3);
});

test("Git LFS pointers are named as such", async () => {
  const pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n";
  await expect(build({ "a.wav": pointer, "oto.ini": "a.wav=あ,0,0,0,0,0" })).rejects.toThrow(
    /Git LFS pointer.*git lfs pull/,
  );
});

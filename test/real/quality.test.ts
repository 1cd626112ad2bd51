// Needs CANTILENA_CORPUS, and Debian's praat, pocketsphinx and pocketsphinx-en-us.
import { join } from "node:path";
import { expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { smoothness } from "../../tools/quality/joins.js";
import { qualityReport, scratchFolder, writeFiles } from "../support/command.js";
import { added, joined, noise, tone } from "../support/signals.js";

const folder = scratchFolder();

test("the join measures see a planted click and a planted step, and none in a clean tone", () => {
  const clean = added(
    tone(200, 2, (_, k) => [0.2 / k ** 2, 0]),
    noise(2, 0.0002),
  );
  const measured = (samples) => {
    writeFiles(folder, { "sound.wav": toWav(soundOf(samples)) });
    return smoothness(folder, 0.2, 1.8);
  };
  expect(Math.max(...Object.values(measured(clean)))).toBeLessThan(2);
  expect(measured(joined(clean.subarray(0, 44100), clean.subarray(44188))).clickDb).toBeGreaterThan(10);
  expect(measured(clean.map((x, i) => (i > 44100 ? x / 2 : x))).stepDb).toBeCloseTo(5.5, 0);
});

test.each(["starter-high", "starter-low"])("%s is in tune, even, smooth and mostly understood", (name) => {
  const figures = qualityReport(name);
  expect(figures["notes missed"]).toBe(0);
  expect(figures["level spread, dB"]).toBeLessThan(2);
  expect(Math.max(figures["legato: level step, dB"], figures["held: level step, dB"])).toBeLessThan(4.5);
  expect(figures["words recognised, %"]).toBeGreaterThan(55);
});

test("real singing comes back from a transposition within 4.5 dB", () => {
  expect(qualityReport(join(process.env.CANTILENA_CORPUS, "clips/vignesh.wav"))["spectral error, dB"]).toBeLessThan(
    4.5,
  );
});

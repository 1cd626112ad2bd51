import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { toneFactor } from "../../src/expression/pitch/tones.js";
import { render, toSamples } from "../../src/index.js";
import { loadVoice, measureTones } from "../../src/node/index.js";
import { scratchFolder, writeFiles } from "../support/command.js";
import { performed, scoreOf } from "../support/scores.js";
import { cents, joined, measureF0, span, tone } from "../support/signals.js";

const folder = scratchFolder();

/** Equations 1 to 16 as the paper prints them, in seconds and Hz. */
function printed(t, s, e, F, a) {
  const first = t <= (s + e) / 2;
  const up = ((2 * a * F) / (e - s)) * t + F * (1 - (a * (e + s)) / (e - s));
  const down = ((-2 * a * F) / (e - s)) * t + F * (1 + (a * (e + s)) / (e - s));
  const bowl = (k, centre) => ((k * a * F) / (e - s) ** 2) * (t - centre) ** 2 + (1 - a) * F;
  return [
    [(1 + a) * F, up, bowl(8, (s + e) / 2), down],
    [
      F,
      ((a * F) / (e - s)) * t + F * (1 - (a * s) / (e - s)),
      bowl(4, (s + e) / 2),
      ((-a * F) / (e - s)) * t + F * (1 + (a * s) / (e - s)),
    ],
    [F, first ? F : up, first ? F : bowl(25, (3 * s + 7 * e) / 10), first ? F : down],
    [F, first ? up : F, first ? bowl(25, (7 * s + 3 * e) / 10) : F, first ? down : F],
  ];
}

test("the four models are the paper's equations 1 to 16", () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
  fc.assert(
    fc.property(
      hundredths(0, 100),
      hundredths(0, 900),
      hundredths(10, 300),
      hundredths(0, 10),
      (x, s, length, rate) => {
        const ours = [1, 2, 3, 4].map((model) => [1, 2, 3, 4].map((one) => 220 * toneFactor(one, x, { model, rate })));
        expect(ours).toEqual(
          printed(s + x * length, s, s + length, 220, rate).map((row) => row.map((hz) => expect.closeTo(hz, 6))),
        );
      },
    ),
  );
});

test("the default is the paper's optimum, and the neutral tone is level", () => {
  const at = (one, x) => Number((1200 * Math.log2(toneFactor(one, x, {}))).toFixed(1));
  expect([at(1, 0.2), at(2, 0.4), at(2, 1), at(3, 0), at(3, 0.3), at(3, 0.8), at(4, 0), at(4, 0.6), at(5, 0)]).toEqual([
    0, 0, 25.8, 21.5, -17.4, 0, 25.8, 0, 0,
  ]);
});

test.each(["saitou", "spline"])(
  "in audio under the %s model, tones 2 and 4 stand 18 cents over tone 1",
  async (pitchModel) => {
    const voice = await loadVoice("starter-high");
    const f0Hz = async (lyric, position, options) => {
      const sung = toSamples(await render(scoreOf([lyric, 57, 0.5, 2.5]), voice, { pitchModel, ...options }));
      return measureF0(span(sung, 0.47 + 2 * position, 0.53 + 2 * position));
    };
    for (const [lyric, position] of [
      ["ma2", 0.85],
      ["ma4", 0.15],
    ]) {
      const level = await f0Hz("ma1", position);
      expect(Math.abs(cents(await f0Hz(lyric, position), level) - 18)).toBeLessThan(4);
      expect(await f0Hz(lyric, position, { tones: false })).toBe(level);
    }
  },
);

test("tones make no jump at the boundary of two notes", async () => {
  const { pitch } = await performed(
    [
      ["ma2", 60, 0.5, 1],
      ["ma2", 60, 1, 1.5],
      ["ma4", 60, 1.5, 2],
    ],
    { fluctuations: [] },
  );
  expect(Math.max(...pitch) - 60).toBeGreaterThan(0.2);
  expect(Math.max(...pitch.slice(1).map((value, i) => Math.abs(value - pitch[i])))).toBeLessThan(0.03);
});

test.each([
  [
    "0 0.6 ma1\n0.6 1.2 ma2",
    [
      ["ma1", 1],
      ["ma2", 2],
    ],
  ],
  [
    "0 0.1 m\n0.1 0.5 a\n0.5 0.6 n\n0.6 0.7 d_0\n0.7 1.2 a",
    [
      ["m a n", undefined],
      ["d_0 a", undefined],
    ],
  ],
])("the changing rate is the highest F0 over the median, in each syllable", async (labels, syllables) => {
  writeFiles(folder, { "a.wav": toWav(soundOf(joined(tone(200, 1), tone(210, 0.2)))), "a.lab": labels });
  const rates = await measureTones(join(folder, "a.wav"));
  expect(rates.map(({ syllable, tone: one }) => [syllable, one])).toEqual(syllables);
  expect(rates.map(({ changingRate }) => changingRate)).toEqual([expect.closeTo(0, 2), expect.closeTo(0.05, 2)]);
});

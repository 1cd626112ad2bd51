import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { kWeighting, loudnessLufs } from "../../src/listening/loudness.js";
import { matched } from "../../src/listening/stimuli.js";
import { readWav } from "../support/audio-files.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { cents, joined, measureF0, peak, RATE, silence, sine, span, tone, vowelShape } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);
const stimulus = (path) => readWav(readFileSync(join(folder, `${path}.wav`))).samples;
const centsAt = (samples, sec) => cents(measureF0(span(samples, sec - 0.02, sec + 0.02)), 220);
const between = (samples, fromSec, toSec) =>
  Array.from({ length: 12 }, (_, i) => centsAt(samples, fromSec + ((toSec - fromSec) * i) / 11));
const spread = (values) => Math.max(...values) - Math.min(...values);

describe("loudness", () => {
  test("the filters at 48 kHz are those of BS.1770", () => {
    const [shelf, high] = kWeighting(48000);
    expect([shelf.b0, shelf.b1, shelf.b2, shelf.a1, shelf.a2, high.a1, high.a2]).toEqual(
      [
        1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585, -1.99004745483398,
        0.99007225036621,
      ].map((value) => expect.closeTo(value, 8)),
    );
  });

  test.each([44100, 48000])("a full-scale tone of 997 Hz reads -3.01 at %i Hz", (rateHz) => {
    expect(loudnessLufs(sine(997, 2, 1, rateHz), rateHz)).toBeCloseTo(-3.01, 1);
  });

  test("the gates leave out silence and soft stretches, as in EBU Tech 3341's fourth case", () => {
    const parts = [
      [-72, 10],
      [-36, 10],
      [-23, 60],
      [-36, 10],
      [-72, 10],
    ].map(([db, sec]) => sine(1000, sec, 10 ** (db / 20)));
    // That case is in stereo, which reads 3.01 more.
    expect(Math.abs(loudnessLufs(joined(...parts), RATE) + 3.01 + 23)).toBeLessThan(0.1);
  });

  test("a peak lowers all stimuli alike, and silence is refused", () => {
    const spiky = sine(300, 1, 0.01);
    spiky[9000] = 0.9;
    const [one, other] = matched([
      { name: "spiky", samples: spiky },
      { name: "plain", samples: sine(3000, 1, 0.5) },
    ]);
    expect(peak(one.samples)).toBeLessThan(0.9);
    expect(loudnessLufs(one.samples, RATE)).toBeCloseTo(loudnessLufs(other.samples, RATE), 2);
    expect(() => matched([one, { name: "mute", samples: silence(1) }])).toThrow(/"mute" is silent/);
  });
});

/** A3 then D4, with a dip before the change, an overshoot after it, and a vibrato from 1.9 s. */
function sungCents(sec) {
  const bump = (centreSec, widthSec) =>
    Math.abs(sec - centreSec) < widthSec ? Math.cos((Math.PI * (sec - centreSec)) / (2 * widthSec)) ** 2 : 0;
  const step = 500 * Math.min(1, Math.max(0, (sec - 1.15) / 0.1));
  return (
    step -
    70 * bump(1.08, 0.07) +
    80 * bump(1.32, 0.07) +
    (sec > 1.9 ? 50 * Math.sin(2 * Math.PI * 6 * (sec - 1.9)) : 0)
  );
}

const sung = tone((sec) => 220 * 2 ** (sungCents(sec + 0.2) / 1200), 2.5, vowelShape([800, 1300, 2800]));
writeFiles(folder, {
  "two.yaml": "title: <b>Two</b>\ntempo: 60\nnotes: r:0.2 A3 D4:1.5\nlyrics: ah ah\n",
  "short.yaml": "tempo: 60\nnotes: r:0.8 A3:0.4 D4:1.5\nlyrics: ah ah\n",
  "sung.wav": toWav(soundOf(joined(silence(0.2), sung, silence(0.2)))),
});

describe("compare", () => {
  test("sets the engines against each other at one loudness, with a page that needs no other file", () => {
    expect(run("compare", "two.yaml", "-o", "engines").status).toBe(0);
    for (const name of ["epr", "formant"]) expect(loudnessLufs(stimulus(`engines/${name}`), RATE)).toBeCloseTo(-23, 1);
    expect(Math.abs(centsAt(stimulus("engines/epr"), 2.2) - centsAt(stimulus("engines/formant"), 2.2))).toBeLessThan(4);
    const report = readFileSync(join(folder, "engines/report.html"), "utf8");
    expect(report).not.toMatch(/(src|href)="(?!data:)|<b>/);
  });

  test("each SYN condition adds its own fluctuation and no other", () => {
    expect(run("compare", "short.yaml", "-o", "syn", "--preset", "syn", "--formant-voice", "saitou").stderr).toBe("");
    const has = (name) => {
      const samples = stimulus(`syn/SYN-${name}`);
      return [
        Math.max(...between(samples, 1.23, 1.45)) > 530,
        Math.min(...between(samples, 0.95, 1.17)) < -15,
        spread(between(samples, 2.2, 2.4)) > 20,
      ]
        .map(Number)
        .join("");
    };
    expect(["BASE", "OS", "PRE", "VB", "ALL"].map(has)).toEqual(["000", "100", "010", "001", "111"]);
  });

  test.each(["epr", "formant"])("each removal takes one fluctuation out of a recording, through %s", (engine) => {
    const { stderr } = run(
      "compare",
      "two.yaml",
      "-o",
      engine,
      "--preset",
      "removal",
      "--recording",
      "sung.wav",
      "--engine",
      engine,
    );
    expect(stderr).toBe("");
    const has = (name) => {
      const samples = stimulus(`${engine}/${name}`);
      return [centsAt(samples, 1.32) > 540, centsAt(samples, 1.08) < -40, spread(between(samples, 2.2, 2.4)) > 70]
        .map(Number)
        .join("");
    };
    expect(["NORMAL", "NO-OS", "NO-PRE", "NO-VIB"].map(has)).toEqual(["111", "011", "101", "110"]);
    const [normal, smooth] = ["NORMAL", "SMS"].map((name) => spread(between(stimulus(`${engine}/${name}`), 2.2, 2.4)));
    // A vibrato at 6 Hz lies just beyond the 5 Hz where smoothing takes 3 dB.
    expect(smooth / normal).toBeLessThan(Math.SQRT1_2);
  });

  test("the SYN set keeps a recording's sound and replaces its F0", () => {
    expect(run("compare", "two.yaml", "-o", "own", "--preset", "syn", "--recording", "sung.wav").stderr).toBe("");
    for (const value of between(stimulus("own/SYN-BASE"), 1.3, 2.4)) expect(Math.abs(value - 500)).toBeLessThan(5);
  });

  test("a recording of other notes is refused with the transposition that would fit", () => {
    expect(run("compare", "two.yaml", "-o", "no", "--recording", "sung.wav", "--transpose", "12").stderr).toMatch(
      /does not sing the score's notes. Try --transpose 0/,
    );
  });
});

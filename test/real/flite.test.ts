// Needs the system's Flite. The compiled tools are tested, since the WebAssembly build runs in a child process.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installedFlite, portableFlite } from "../../build/tools/starter/flite.js";
import { speakScript } from "../../build/tools/starter/speak.js";
import { readWav } from "../support/audio-files.js";
import { scratchFolder } from "../support/command.js";
import { db, rms } from "../support/signals.js";

const { voices } = JSON.parse(readFileSync("voicedb/starter-voices.json", "utf8"));
/** The builds draw different noise, so the treble's level needs many hisses to settle. */
const LINES = ["aa", "iy", "uw", "ey", "ow", "er"].map((vowel) =>
  ["s", "sh", "z", "f", "m", "ch"].map((consonant) => `${consonant} ${vowel}1 s`).join(" - "),
);

test.each(voices)("both builds of Flite give $speaker the same timing, level and treble", async (speaker) => {
  const takes = [];
  for (const flite of [installedFlite([speaker.speaker]), portableFlite()]) {
    const folder = scratchFolder();
    await speakScript(flite, LINES, speaker, folder);
    const { samples } = readWav(readFileSync(join(folder, "000.wav")), "000.wav");
    takes.push({ samples, labels: readFileSync(join(folder, "000.lab"), "utf8") });
  }
  const [installed, portable] = takes;
  expect(portable.labels).toBe(installed.labels);
  // Differences of neighbouring samples stress the treble.
  const slope = (samples) => samples.subarray(1).map((sample, i) => sample - samples[i]);
  expect(db(rms(portable.samples) / rms(installed.samples))).toBeCloseTo(0, 0);
  expect(db(rms(slope(portable.samples)) / rms(slope(installed.samples)))).toBeCloseTo(0, 0);
});

test("the system's Flite is passed over when it lacks a speaker", () => {
  expect(installedFlite(["slt", "nobody"])).toBeUndefined();
});

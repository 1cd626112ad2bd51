import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readWavChannels } from "../../src/audio/read-wav.js";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { toMicroScore } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { find, scoreOf } from "../support/scores.js";

const folder = scratchFolder();
const run = commandIn(folder);
const hum = (hz, rateHz) =>
  Float32Array.from({ length: 3 * rateHz }, (_, i) => 0.2 * Math.sin((2 * Math.PI * hz * i) / rateHz));
writeFiles(folder, {
  "choir.yaml":
    "tracks:\n  - {name: ../Alto, notes: 'A4:2', lyrics: ah}\n  - {name: Piano, notes: 'F#4:2'}\n  - {name: Bass, notes: 'r C3:2', lyrics: ah}\n",
  "backing.wav": toWav(soundOf(hum(97, 22050), 22050)),
  "words.txt": "ah\t[u]\n",
});

function channelsOf(name) {
  const { channels, rateHz } = readWavChannels(readFileSync(join(folder, name)), name);
  return channels.map((samples) => ({ samples, rateHz }));
}

function sung(...flags) {
  const { status, stderr } = run(
    "render",
    "choir.yaml",
    "-o",
    "out.wav",
    "--plain",
    "--fluctuations",
    "none",
    ...flags,
  );
  expect(status, stderr).toBe(0);
  return channelsOf("out.wav");
}

/** Of the sinusoid at `hz`, from 0.6 to 0.9 s. */
function levelDb({ samples, rateHz }, hz) {
  let [real, imaginary] = [0, 0];
  const count = 0.3 * rateHz;
  for (let i = 0; i < count; i++) {
    const value = samples[2 * count + i] * Math.sin((Math.PI * i) / count) ** 2;
    real += value * Math.cos((2 * Math.PI * hz * i) / rateHz);
    imaginary += value * Math.sin((2 * Math.PI * hz * i) / rateHz);
  }
  return 20 * Math.log10((4 * Math.hypot(real, imaginary)) / count + 1e-9);
}
const [ALTO, PIANO, BASS] = [440, 370, 130.81];

test("parts with lyrics are spread in stereo, and the accompaniment is not sung", () => {
  const [left, right] = sung();
  expect(levelDb(left, ALTO) - levelDb(right, ALTO)).toBeGreaterThan(8);
  expect(levelDb(right, BASS) - levelDb(left, BASS)).toBeGreaterThan(8);
  expect(levelDb(left, PIANO)).toBeLessThan(levelDb(left, ALTO) - 30);
  const [onlyLeft, silent] = sung("--part", "1:pan=-1,level=-12", "--part", "3:pan=-1,voice=starter-high");
  expect(silent.samples.every((sample) => sample === 0)).toBe(true);
  // From 0.6 of the way to all the way left is 0.4 dB.
  expect(levelDb(onlyLeft, ALTO) - levelDb(left, ALTO)).toBeCloseTo(-11.6, 0);
});

test("stems hold one part each, are equally long, and stay in their folder", () => {
  expect(run("render", "choir.yaml", "--stems", "stems", "--fluctuations", "none").status).toBe(0);
  expect(readdirSync(join(folder, "stems"))).toEqual(["1-Alto.wav", "2-Bass.wav"]);
  const [[alto], [bass]] = ["1-Alto", "2-Bass"].map((name) => channelsOf(`stems/${name}.wav`));
  expect(alto.samples.length).toBe(bass.samples.length);
  expect(levelDb(alto, ALTO) - levelDb(bass, ALTO)).toBeGreaterThan(30);
});

test("a section is as loud as a soloist, and its singers differ", () => {
  const [[solo], [left, right]] = [sung("--track", "1"), sung("--track", "1", "--unison", "5")];
  const product = (a, b) => a.samples.reduce((total, value, i) => total + value * (b.samples[i] ?? 0), 0);
  expect(Math.abs(10 * Math.log10(product(left, left) / product(solo, solo)))).toBeLessThan(3);
  expect(product(left, right) / Math.sqrt(product(left, left) * product(right, right))).toBeLessThan(0.95);
});

test.each([
  ["48000", "24"],
  ["44100", "32"],
])("at %s Hz and %s bits the voice and the backing keep their pitch and level", (rate, bits) => {
  const [[plain], [mixed]] = [
    sung("--track", "1"),
    sung("--track", "1", "--rate", rate, "--bits", bits, "--backing", "backing.wav"),
  ];
  expect([mixed.rateHz, readFileSync(join(folder, "out.wav")).readUInt16LE(34), mixed.samples.length]).toEqual([
    +rate,
    +bits,
    3 * rate,
  ]);
  expect(levelDb(mixed, ALTO)).toBeCloseTo(levelDb(plain, ALTO), 1);
  expect(levelDb(mixed, 97)).toBeCloseTo(20 * Math.log10(0.2), 1);
});

test("a part without lyrics and a part far out of range draw a note", () => {
  const { status, stderr } = run(
    "render",
    "choir.yaml",
    "-o",
    "out.wav",
    "--track",
    "2",
    "-v",
    "starter-low",
    "--transpose",
    "6",
    "--strict",
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/note: .*singing "la"/);
  expect(stderr).toMatch(/note: Piano lies \d+ semitones above the range of starter-low. Try transposing it by -24/);
});

test("convert writes what inspect reads, and a dictionary changes the sound", () => {
  const inspected = (...words) => JSON.parse(run("inspect", "--json", ...words).stdout).tracks;
  for (const name of ["a.yaml", "a.mid", "a.ustx"]) {
    expect(run("convert", "choir.yaml", "-o", name).status).toBe(0);
    expect(inspected(name)).toEqual(inspected("choir.yaml"));
  }
  expect(run("convert", "choir.yaml", "-o", "a.pdf").stderr).toMatch(/\.yaml, \.mid or \.ustx/);
  expect(run("convert", "choir.yaml", "-o", "choir.yaml").stderr).toMatch(/would replace an input/);
  expect(inspected("choir.yaml", "--dictionary", "words.txt")[0].notes[0].phonemes).toEqual(["u"]);
});

test("a fermata is held only with timing rules, and then by every part", async () => {
  const voice = await loadVoice("starter-high");
  const [lead, other] = [{}, { fermata: true }].map(
    (marks) => scoreOf(["[A]", 60, 0, 1, marks], ["[i]", 60, 1, 2]).tracks[0],
  );
  const startSec = async (rules) => find(await toMicroScore({ tracks: [lead, other] }, voice, { rules }), "i").startSec;
  expect(await startSec({})).toBe(1);
  expect(await startSec({ timing: 1, finalRitard: 0 })).toBeCloseTo(2, 1);
});

test("a breath mark ends its note early, and is breathed", async () => {
  const micro = await toMicroScore(
    scoreOf(["[A]", 60, 0, 2, { breath: true }], ["[i]", 60, 2, 3]),
    await loadVoice("starter-high"),
  );
  expect([find(micro, "A").endSec, find(micro, "i").startSec, micro.breaths.length]).toEqual([1.5, 2, 1]);
});

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { soundOf, toSamples } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { launcherFor } from "../../src/node/resampler/install.js";
import { analyseRecording } from "../../src/resampler/analyse.js";
import { decodeAnalysed } from "../../src/resampler/analysed.js";
import { readFlags } from "../../src/resampler/flags.js";
import { singPiece } from "../../src/resampler/piece.js";
import { readBend, readRequest } from "../../src/resampler/request.js";
import { readWav } from "../support/audio-files.js";
import { commandIn, environmentFor, scratchFolder, writeFiles } from "../support/command.js";
import {
  bandDb,
  cents,
  db,
  joined,
  measureF0,
  noise,
  peak,
  rms,
  silence,
  span,
  tone,
  vowelShape,
} from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);
// A hiss from 200 to 300 ms, and then a vowel at 200 Hz until 800 ms.
const WAV = toWav(
  soundOf(joined(silence(0.2), noise(0.1, 0.01), tone(200, 0.5, vowelShape([800, 1300, 2800])), silence(0.2))),
);
const analysed = decodeAnalysed(await analyseRecording(WAV, "sa.wav"));
const USUAL = {
  note: "A3",
  velocity: 100,
  flags: "",
  offset: 200,
  length: 800,
  consonant: 150,
  cutoff: -550,
  volume: 100,
  modulation: 0,
  tempo: "!120",
  bend: "",
};
const wordsOf = (changes) => Object.values({ ...USUAL, ...changes }).map(String);
const piece = (changes) => toSamples(singPiece(analysed, readRequest(wordsOf(changes))));
const centsAt = (samples, sec) => cents(measureF0(span(samples, sec - 0.04, sec + 0.04)), 220);

test("a bend is read in two's complement, with its repeats", () => {
  expect(readBend("84#2#93//AA#3#AjBkf/gA")).toEqual([-200, -200, -200, -137, -1, 0, 0, 0, 0, 35, 100, 2047, -2048]);
});

test("flags are told apart by their longest names, the first wins, and both hosts' defaults change nothing", () => {
  expect(readFlags("Mt20Md50t-7gw30g-5t9/e")).toMatchObject({
    detuneCents: -7,
    hold: "stretch",
    quality: { brightness: 0.2, hoarseness: 0.3, gender: 0.2 },
  });
  expect([readFlags("g0B0H0P86"), readFlags("B50Y100")]).toEqual([readFlags(""), readFlags("")]);
});

test("the pitch is the note, the bend at its tempo and the detuning, and the bend ends at 0", () => {
  const samples = piece({ flags: "t50", tempo: "0Q60", bend: "DI#47#" });
  expect([centsAt(samples, 0.35), centsAt(samples, 0.65)]).toEqual([expect.closeTo(250, -1), expect.closeTo(50, -1)]);
});

test.each([
  [0, 0.2],
  [100, 0.1],
  [200, 0.05],
])("at velocity %i the vowel starts after %f s", (velocity, sec) => {
  const samples = piece({ velocity });
  expect(samples.findIndex((x) => Math.abs(x) > peak(samples) / 2) / 44100).toBeCloseTo(sec, 1.5);
});

test("P100 puts the peak at half of full scale, and the volume acts after that", () => {
  expect([100, 50].map((volume) => peak(piece({ flags: "P100", volume })))).toEqual([
    expect.closeTo(0.5, 2),
    expect.closeTo(0.25, 2),
  ]);
});

test("g moves the formants and not the pitch", () => {
  const [plain, large] = ["", "g50"].map((flags) => span(piece({ flags, note: "A2" }), 0.3, 0.6));
  const lowDb = (samples) => bandDb(samples, 1850, 2100) - bandDb(samples, 2650, 2950);
  expect([lowDb(plain) < -5, lowDb(large) > 5, Math.round(measureF0(large))]).toEqual([true, true, 110]);
});

test.each(["", "e", "Me"])(
  "with the flags '%s' a long note holds its level to the end, though the region has silence",
  (flags) => {
    const samples = piece({ flags, length: 6000, cutoff: flags === "e" ? -550 : -780 });
    const levelsDb = Array.from({ length: 53 }, (_, i) => db(rms(span(samples, 0.5 + i / 10, 0.6 + i / 10))));
    expect(Math.max(...levelsDb) - Math.min(...levelsDb)).toBeLessThan(2);
  },
);

test("any region and any flags give a piece of the asked length, and one outside the file still sings", () => {
  const ms = fc.integer({ min: -1500, max: 1500 });
  const flags = fc
    .array(
      fc.tuple(
        fc.constantFrom("g", "B", "t", "Mt", "Mv", "Mo", "MG", "P", "Me", "e"),
        fc.integer({ min: -300, max: 300 }),
      ),
    )
    .map((all) => all.flat().join(""));
  fc.assert(
    fc.property(
      fc.record({
        offset: ms,
        consonant: ms,
        cutoff: ms,
        flags,
        note: fc.constantFrom("C-1", "C4", "G9"),
        velocity: fc.nat(200),
        modulation: fc.nat(200),
      }),
      (changes) => {
        const samples = piece({ ...changes, length: 300 });
        expect([samples.length, peak(samples) < 1]).toEqual([13230, true]);
      },
    ),
  );
  for (const changes of [{ offset: 5000 }, { cutoff: 5000 }])
    expect(Math.abs(centsAt(piece(changes), 0.4))).toBeLessThan(10);
});

test("the launcher sings with no PATH, a damaged cache changes nothing, and a failure leaves no file", () => {
  writeFiles(folder, { "-歌 a.wav": WAV, "bad.wav": "RIFF" });
  run("resampler", "install", "it's here");
  const call = (input, output) =>
    execFileSync(join(folder, "it's here/cantilena.sh"), [input, output, ...wordsOf()], {
      cwd: folder,
      env: { ...environmentFor(folder), PATH: "" },
      stdio: "pipe",
    });
  call("-歌 a.wav", "first.wav");
  const cache = join(folder, "home/cache/resampler");
  const entry = join(cache, readdirSync(cache)[0]);
  writeFileSync(entry, readFileSync(entry).fill(7, 100, 9000));
  for (const name of ["second.wav", "third.wav"]) call("-歌 a.wav", name);
  const [first, ...others] = ["first", "second", "third"].map((name) => readFileSync(join(folder, `${name}.wav`)));
  expect(others.map((bytes) => bytes.equals(first))).toEqual([true, true]);
  expect(Math.abs(centsAt(readWav(first).samples, 0.5))).toBeLessThan(5);
  expect(() => call("bad.wav", "none.wav")).toThrow(/error: bad.wav/);
  expect([
    run("resampler", "-歌 a.wav", "nul", "100", "100", "GN", "0", "50").status,
    ...["none.wav", "nul"].map((name) => existsSync(join(folder, name))),
  ]).toEqual([0, false, false]);
  expect(parse(readFileSync(join(folder, "it's here/cantilena.yaml"), "utf8")).expressions.tens).toMatchObject({
    abbr: "tens",
    flag: "Mt",
  });
  expect(launcherFor(["C:\\100% a\\node.exe"], "win32").text).toContain('@"C:\\100%% a\\node.exe" resampler %*\r\n');
});

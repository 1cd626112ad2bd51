import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { toSamples } from "../../src/index.js";
import { checkFileName, replaceFile } from "../../src/node/files/replace-file.js";
import { loadSound } from "../../src/node/index.js";
import { scoreOfLine } from "../../src/score/one-line.js";
import { commandIn, environmentFor, MAIN, scratchFolder, writeFiles } from "../support/command.js";
import { rows } from "../support/score-files.js";
import { amplitudeAt, cents, db, measureF0, span } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);
const SONG = "tempo: 120\nnotes: r A3:2 E4:2\nlyrics: la la\n";
const bytesOf = (name) => readFileSync(join(folder, name));
const samplesOf = async (name) => toSamples(await loadSound(join(folder, name)));
const isAt = (samples, sec, hz) => Math.abs(cents(measureF0(span(samples, sec - 0.1, sec + 0.1)), hz)) < 30;
const runWith = ({ env, input }, ...words) =>
  spawnSync(process.execPath, [MAIN, ...words], {
    cwd: folder,
    encoding: "utf8",
    input,
    env: { ...environmentFor(folder), ...env },
  });
writeFiles(folder, {
  "song.yaml": SONG,
  "keep.cjs": 'process.stdin.pipe(require("fs").createWriteStream("played.wav"))',
});
run("render", "song.yaml", "-o", "song.wav");

test("whole words are given out to the notes by their syllables", async () => {
  const { tracks } = await scoreOfLine("twinkle little star", "C4 C4 G4 G4 A4:2", { onWarning: expect.fail });
  expect(rows(tracks[0]).map(([lyric]) => lyric)).toEqual(["twinkle", "+", "little", "+", "star"]);
});

test("without an output the sound goes to the player, and without a player the error says what to do", async () => {
  const env = { CANTILENA_PLAYER: `"${process.execPath}" keep.cjs` };
  expect(runWith({ env }, "sing", "hello", "--notes", "A3:2 E4:2")).toMatchObject({ status: 0, stderr: "" });
  const samples = await samplesOf("played.wav");
  expect([isAt(samples, 0.7, 220), isAt(samples, 1.75, 329.63)]).toEqual([true, true]);
  expect(run("render", "song.yaml")).toMatchObject({ status: 1, stderr: expect.stringContaining("-o song.wav") });
});

test("standard input is a score, --tempo retimes it, and --from and --to cut it", async () => {
  runWith({ input: SONG }, "render", "-", "-o", "piped.wav");
  expect(bytesOf("piped.wav").equals(bytesOf("song.wav"))).toBe(true);
  run("render", "song.yaml", "--tempo", "60", "-o", "slow.wav");
  expect([isAt(await samplesOf("slow.wav"), 2.2, 220), isAt(await samplesOf("slow.wav"), 4, 329.63)]).toEqual([
    true,
    true,
  ]);
  run("render", "song.yaml", "--from", "1", "--to", "0:02", "-o", "cut.wav");
  const [cut, whole] = [await samplesOf("cut.wav"), await samplesOf("song.wav")];
  expect([cut.length, span(cut, 0.1, 0.11)]).toEqual([44100, span(whole, 1.1, 1.11)]);
  expect(run("render", "song.yaml", "--from", "9", "-o", "cut.wav").status).toBe(1);
});

test("a pattern is expanded, and brackets in it are no wildcards", () => {
  writeFiles(folder, { "in [1]/a.yaml": SONG, "in [1]/b.yaml": SONG, "in [1]/c.txt": "" });
  run("render", "in [1]/?.y*", "-o", "sung");
  expect(readdirSync(join(folder, "sung"))).toEqual(["a.wav", "b.wav"]);
  expect(run("render", "*.mid", "-o", "sung").stderr).toContain("no file matches");
});

test("a FLAC holds the WAV's samples, an MP3 its notes, and other endings are refused", async () => {
  for (const name of ["song.flac", "song.MP3"])
    expect(run("render", "song.yaml", "-o", name)).toMatchObject({ status: 0, stderr: "" });
  const [wav, flac, mp3] = await Promise.all(["song.wav", "song.flac", "song.MP3"].map(samplesOf));
  expect([bytesOf("song.flac").toString("latin1", 0, 4), bytesOf("song.MP3")[0], flac.length]).toEqual([
    "fLaC",
    255,
    wav.length,
  ]);
  expect(flac.every((x, i) => Math.abs(x - wav[i]) < 2 ** -15)).toBe(true);
  expect([isAt(mp3, 1, 220), isAt(mp3, 2, 329.63)]).toEqual([true, true]);
  expect(run("render", "song.yaml", "-o", "song.ogg").stderr).toContain(".wav, .flac or .mp3");
});

test("each rehearsal mix has its own part in front", async () => {
  const track = (name, note) => `  - { name: ${name}, notes: "${note}:3", lyrics: ah }\n`;
  writeFiles(folder, { "duet.yaml": `tracks:\n${track("Alto", "A3")}${track("Top", "D#4")}` });
  run("render", "duet.yaml", "--rehearsal", "practice", "--fluctuations", "none");
  const leadDb = async (name) => {
    const middle = span(
      (await samplesOf(`practice/${name}.wav`)).map((x, i, all) => x + all[i ^ 1]).filter((_, i) => i % 2),
      0.4,
      1.2,
    );
    return db(amplitudeAt(middle, 220) / amplitudeAt(middle, 311.13));
  };
  expect((await leadDb("1-Alto")) - (await leadDb("2-Top"))).toBeCloseTo(26, -1);
});

test("a damaged code cache is passed over", () => {
  const cache = join(folder, "home/cache/code");
  const paths = readdirSync(cache).map((name) => join(cache, name));
  for (const path of paths) writeFileSync(path, readFileSync(path).fill(200, 64));
  run("render", "song.yaml", "-o", "again.wav");
  expect([paths.length > 0, bytesOf("again.wav").equals(bytesOf("song.wav"))]).toEqual([true, true]);
});

test.each([
  ["a few notes", "notes: C4\nlyrics: la\n"],
  ["a song", `notes: ${"C4 r:9 ".repeat(8)}\nlyrics: ${"la ".repeat(8)}\n`],
])("the code cache that %s leaves is used by the next run, whatever flags V8 was given", (name, score) => {
  const home = join(folder, name);
  const stamps = () => {
    const { stderr } = runWith({ env: { CANTILENA_HOME: home } }, "render", "cached.yaml", "-o", "cached.wav");
    expect(String(stderr)).not.toMatch(/flag|illegal/);
    return readdirSync(join(home, "cache/code")).map((entry) => statSync(join(home, "cache/code", entry)).mtimeMs);
  };
  writeFiles(folder, { "cached.yaml": score });
  expect(stamps()).toEqual(stamps());
});

test("the first release's path to the command still runs it", () => {
  const { stdout } = spawnSync(process.execPath, [MAIN.replace(/cjs$/, "js"), "--version"], { encoding: "utf8" });
  expect(stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});

test("on Windows a device's name is refused, and a file that is held is tried again and else left beside the new one", async () => {
  for (const name of ["con", "C:\\a\\NUL.wav", "com1.x.wav", "a:b:c.wav"])
    expect(() => checkFileName(name, "win32")).toThrow("Windows");
  for (const name of ["concert.wav", "C:\\a.wav", "com10"]) checkFileName(name, "win32");
  const [temporary, path] = ["new.tmp", "held.wav"].map((name) => join(folder, name));
  const replace = (text, refusals) => {
    writeFiles(folder, { "new.tmp": text });
    return replaceFile(temporary, path, "win32", (from, to) => {
      if (to === path && refusals-- > 0) throw Object.assign(new Error(), { code: "EBUSY" });
      renameSync(from, to);
    });
  };
  await replace("first", 2);
  await expect(replace("second", 99)).rejects.toThrow("held 2.wav");
  expect(["held.wav", "held 2.wav"].map((name) => String(bytesOf(name)))).toEqual(["first", "second"]);
});

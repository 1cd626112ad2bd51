import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { englishBank } from "../support/bank.js";
import { commandIn, MAIN, scratchFolder, writeFiles } from "../support/command.js";

// Workers start from compiled files.
const built = (path) => import(pathToFileURL(resolve("dist", path)).href);
const { render, toSamples } = await built("index.js");
const { buildVoice, loadScore, loadVoice, saveWav } = await built("node/index.js");
const { PASSAGE_POOL } = await built("node/threads/passage-threads.js");

const folder = scratchFolder();
const [run, at] = [commandIn(folder), (name) => join(folder, name)];
const song = (phrases) =>
  `notes: ${Array.from({ length: phrases }, (_, i) => `r ${55 + (i % 9)} 60:2 ${57 + (i % 5)}`).join(" ")}\nlyrics: ${"sing to me ".repeat(phrases)}\n`;
writeFiles(folder, { "a.yaml": song(1), "b.yaml": song(2), "bad.yaml": "notes: H9\n", "long.yaml": song(120) });
writeFiles(at("bank"), englishBank());
const voice = await loadVoice("starter-high");

test("worker threads sing the same samples", async () => {
  const score = await loadScore(at("long.yaml"));
  const sung = async (threads) => Buffer.from(toSamples(await render(score, voice, { threads })).buffer);
  const alone = await sung(1);
  expect(PASSAGE_POOL.rings().playedByWorkers).toBe(0);
  // A worker that is slow to start is not waited for.
  while (PASSAGE_POOL.rings().playedByWorkers < 200) expect((await sung(3)).equals(alone)).toBe(true);
});

test("several scores go to a folder, and one that fails does not stop the others", () => {
  const { status, stderr } = run("render", "a.yaml", "bad.yaml", "b.yaml", "-o", "sung");
  expect([status, readdirSync(at("sung"))]).toEqual([1, ["a.wav", "b.wav"]]);
  expect(stderr).toMatch(/error: bad\.yaml:1.*\n(.*\n)*error: 1 of the 3 scores/);
  run("render", "b.yaml", "-o", "b.wav");
  expect(readFileSync(at("sung/b.wav")).equals(readFileSync(at("b.wav")))).toBe(true);
  expect(run("render", "a.yaml", "b.yaml", "-o", "one.wav").status).toBe(2);
});

test("standard output gets the bytes that a file gets, and a reader may leave early", () => {
  run("render", "a.yaml", "-o", "a.wav");
  const { stdout } = spawnSync(process.execPath, [MAIN, "render", at("a.yaml"), "-o", "-"]);
  expect(stdout.equals(readFileSync(at("a.wav")))).toBe(true);
  const pipeline = [
    "-o",
    "pipefail",
    "-c",
    '"$@" | head -c 4',
    "bash",
    process.execPath,
    MAIN,
    "render",
    at("long.yaml"),
    "-o",
    "-",
  ];
  expect(spawnSync("bash", pipeline, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "RIFF" });
});

test("progress runs to the end of the song, and an abort leaves no file", async () => {
  const seen = [];
  await saveWav(at("told.wav"), await render(await loadScore(at("b.yaml")), voice), {
    onProgress: (...told) => seen.push(told),
  });
  expect([seen[0], seen.at(-1)]).toEqual([
    [0, 6],
    [6, 6],
  ]);
  const stop = new AbortController();
  const sound = await render(await loadScore(at("long.yaml")), voice, { signal: stop.signal });
  const saving = saveWav(at("stopped.wav"), sound, { onProgress: (sec) => sec > 10 && stop.abort() });
  await expect(saving).rejects.toMatchObject({ name: "AbortError" });
  expect(readdirSync(folder).filter((name) => name.includes("stopped"))).toEqual([]);
});

test.each([1, 2])("a build on %i threads stops at an abort, and writes nothing", async (threads) => {
  const stop = new AbortController();
  const building = buildVoice(at("bank"), at("stopped.voice"), {
    threads,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  await expect(building).rejects.toMatchObject({ name: "AbortError" });
  expect(existsSync(at("stopped.voice"))).toBe(false);
});

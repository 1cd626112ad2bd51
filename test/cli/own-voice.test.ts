import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { soundOf, toSamples } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { render } from "../../src/index.js";
import { loadScore, loadVoice, saveWav } from "../../src/node/index.js";
import { readWav } from "../support/audio-files.js";
import { arpasingSet, LINES, sing, timed } from "../support/bank.js";
import { commandIn, environmentFor, MAIN, scratchFolder, writeFiles } from "../support/command.js";
import { added, cents, measureF0, noise, span } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);
const textOf = (name) => readFileSync(join(folder, name), "utf8");

test("the 5-minute script, sung by one voice, builds from the audio alone into a voice that sings in tune", async () => {
  const { stdout } = run("script", "--lang", "en", "--minutes", "5", "-o", "takes");
  const [lines, minutes, , share] = stdout.trim().split("\n").at(-2).trim().split(/\s+/).map(Number);
  expect([Math.round(minutes), share > 85]).toEqual([5, true]);
  const singer = await loadVoice("starter-high");
  for (const name of readdirSync(join(folder, "takes/guides")).filter((one) => one.endsWith(".yaml")))
    await saveWav(
      join(folder, "takes", name.replace("yaml", "wav")),
      await render(await loadScore(join(folder, "takes/guides", name)), singer),
    );
  const built = run("build", "takes", "-o", "me.voice", "--no-cache");
  expect(Number(/a script, (\d+) recordings/.exec(built.stdout)?.[1]), built.stderr).toBeGreaterThanOrEqual(lines - 1);
  const score = await loadScore("examples/twinkle.yaml");
  const sung = toSamples(await render(score, await loadVoice(join(folder, "me.voice")), { fluctuations: [] }));
  for (const { pitch, startSec } of score.tracks[0].notes)
    expect(
      Math.abs(cents(measureF0(span(sung, startSec + 0.12, startSec + 0.22)), 440 * 2 ** ((pitch - 69) / 12))),
    ).toBeLessThan(15);
}, 300_000);

test.each(["ja", "zh"])(
  "the %s script's guide counts in and gives the chosen note, and no other script replaces it",
  (lang) => {
    expect(run("script", "--lang", lang, "--minutes", "1", "--pitch", "D3", "-o", lang).status).toBe(0);
    const { samples, rateHz } = readWav(readFileSync(join(folder, lang, "guides/001.wav")));
    const crossings = samples
      .subarray(1.9 * rateHz, 2.3 * rateHz)
      .filter((x, i, all) => x > 0 && all[i - 1] <= 0).length;
    expect(Math.abs(crossings / 0.4 - 146.8)).toBeLessThan(3);
    expect(textOf(`${lang}/script.txt`)).toMatch(/^001 {2}\S+( \S+){6}\n +\(D3\./m);
    expect(run("script", "--lang", "en", "-o", lang).stderr).toMatch(/has another script/);
  },
);

test("align writes one label for each symbol, and keeps a label file that is there", () => {
  const { wav, startsSec } = sing(timed("- s aa t iy -"));
  writeFiles(folder, {
    "in/a.wav": wav,
    "in/a.txt": "pau s a t i pau",
    "in/b.wav": wav,
    "in/b.txt": "s a t i",
    "out/b.lab": "mine",
  });
  expect(run("align", "in", "-o", "out", "--lang", "ja", "--phonemes").stdout).toMatch(
    /1 label files written, 1 already there/,
  );
  const rows = textOf("out/a.lab")
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  expect(rows.map(([, , symbol]) => symbol).join(" ")).toBe("pau s a t i pau");
  for (const [i, [start]] of rows.entries()) expect(Math.abs(start / 1e7 - startsSec[i])).toBeLessThan(0.02);
  expect(textOf("out/b.lab")).toBe("mine");
});

const bank = arpasingSet([...LINES, ...LINES, ...LINES]);
const altered = (path, change) => toWav(soundOf(change(readWav(bank[path]).samples)));

test("a rebuild analyses only what changed, and gives the voice that a fresh build gives", () => {
  writeFiles(join(folder, "bank"), bank);
  expect(run("build", "bank", "-o", "a.voice").stdout).not.toMatch(/unchanged/);
  writeFiles(join(folder, "bank"), { "A3/3.wav": altered("A3/3.wav", (samples) => samples.map((x) => x / 2)) });
  expect(run("build", "bank", "-o", "a.voice").stdout).toMatch(/12 recordings. 11 were unchanged/);
  run("build", "bank", "-o", "b.voice", "--no-cache");
  expect(readFileSync(join(folder, "a.voice")).equals(readFileSync(join(folder, "b.voice")))).toBe(true);
});

test("a build that is killed goes on where it stopped", async () => {
  writeFiles(join(folder, "other"), bank);
  const own = join(folder, "killed");
  const child = spawn(process.execPath, [MAIN, "build", "other", "-o", "c.voice", "--threads", "1"], {
    cwd: folder,
    env: environmentFor(own),
  });
  const kept = () =>
    existsSync(join(own, "home")) ? readdirSync(join(own, "home"), { recursive: true }).length - 3 : 0;
  while (kept() < 3) await setTimeout(5);
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(commandIn(own)("build", "../other", "-o", "c.voice").stdout).toMatch(/12 recordings. \d+ were unchanged/);
});

test("the report names the clipped, the noisy and the flat take, and keeps a name as text", () => {
  writeFiles(join(folder, "poor"), {
    ...bank,
    "character.txt": "name=<script>alert(1)</script>",
    "A3/0.wav": altered("A3/0.wav", (samples) => samples.map((x) => 12 * x)),
    "A3/2.wav": altered("A3/2.wav", (samples) => added(samples, noise(5, 0.006))),
    "A3/4.wav": sing(timed(LINES[0]), { periodSamples: 212 }).wav,
  });
  expect(run("build", "poor", "-o", "d.voice", "--report", "report.html").status).toBe(0);
  const page = textOf("report.html");
  const retakes = [...page.split("Record again")[1].matchAll(/<td>(A3[^<]*)<\/td><td><\/td><td>([^<]*)/g)].map(
    ([, path, why]) => `${path} ${why}`,
  );
  expect(retakes.sort()).toEqual(["A3/0.wav Clipped", "A3/2.wav Noisy", "A3/4.wav Off pitch"]);
  expect([page.match(/<audio/g).length, page.match(/data:image\/png/g).length]).toEqual([3, 3]);
  expect(page).toContain("[n d]");
  expect(page).not.toMatch(/<script|(src|href)="(?!data:)/);
});

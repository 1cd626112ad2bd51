import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { readWav } from "../support/audio-files.js";
import { englishBank } from "../support/bank.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import {
  answer,
  choose,
  click,
  downloaded,
  dragPixels,
  drop,
  dropOnly,
  field,
  look,
  openEditor,
  ready,
  savedTracks,
  shownRows,
} from "../support/editor.js";
import { bandDb, cents, joined, measureF0, silence, span, tone } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);

test("a unit is picked from the grid, and a dragged resonance is heard where it was dropped", async () => {
  const page = await openEditor(folder);
  await page.evaluate(() => {
    AudioBufferSourceNode.prototype.start = function () {
      window.heard = [...this.buffer.getChannelData(0)];
    };
    AudioBufferSourceNode.prototype.stop = () => {};
  });
  const heard = async () => {
    const samples = Float32Array.from(await (await page.waitForFunction(() => window.heard)).jsonValue());
    await page.evaluate(() => (window.heard = undefined));
    return samples;
  };
  await click(page, "Voice");
  await page.locator('.grid [title^="m → A:"]').click();
  await page.getByRole("button", { name: /^Play/ }).first().click();
  const before = await heard();
  const handle = page.locator(".handle").nth(1);
  const { x, y, width, height } = await handle.boundingBox();
  const fromHz = Number(await handle.getAttribute("data-hz"));
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 60, y + height / 2, { steps: 4 });
  await page.mouse.up();
  const after = await heard();
  const toHz = Number(await handle.getAttribute("data-hz"));
  await look(page, "voice");
  expect(toHz).toBeGreaterThan(fromHz + 300);
  const riseDb = (hz) => bandDb(after, hz - 150, hz + 150) - bandDb(before, hz - 150, hz + 150);
  expect(riseDb(toHz) - riseDb(fromHz)).toBeGreaterThan(6);
});

test("a dropped bank shows its terms and is installed, and a dragged boundary is saved as a label", async () => {
  const page = await openEditor(folder);
  const files = { ...englishBank(), "readme.txt": "Not for advertising." };
  await dropOnly(
    page,
    "Zipped.zip",
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]))),
  );
  await page.locator("dialog", { hasText: "Not for advertising." }).waitFor();
  await look(page, "install");
  await answer(page, "Accept and install", { Name: "zipped" });
  await page.getByText("zipped is installed").waitFor({ timeout: 60_000 });
  await click(page, "Voice");
  await field(page, "Voice").selectOption("zipped");
  await page.locator("pre", { hasText: "Not for advertising." }).waitFor({ state: "attached" });
  await page.locator('.grid [title^="m → A:"]').click();
  const boundaryX = async () => (await page.locator(".boundary").boundingBox()).x;
  const { x, y, width, height } = await page.locator(".boundary").boundingBox();
  await dragPixels(page, [x + width / 2, y + height / 2], [x + width / 2 + 40, y + height / 2]);
  expect(await boundaryX()).toBeGreaterThan(x + 20);
  await look(page, "boundary");
  const built = () => {
    const paths = readdirSync(folder, { recursive: true });
    return [
      paths.filter((path) => path.endsWith(".lab")).length,
      readFileSync(
        join(
          folder,
          paths.find((path) => path.endsWith("zipped.voice")),
        ),
      ).toString("base64"),
    ];
  };
  const [, before] = built();
  await Promise.all([page.waitForResponse(/boundary/), page.getByRole("button", { name: /rebuild/i }).click()]);
  const [labels, after] = built();
  expect([labels, after === before]).toEqual([1, false]);
});

/** Chromium reads the file anew whenever a page opens the microphone. */
const withMicrophone = (file) => ({
  args: [
    "--use-fake-device-for-media-stream",
    "--use-fake-ui-for-media-stream",
    `--use-file-for-fake-audio-capture=${join(folder, file)}%noloop`,
  ],
});

test("a track follows a take that is dropped on it, and one that is sung", async () => {
  writeFiles(folder, {
    "guide.yaml": "notes: r:2 A3:2 C4:2\nlyrics: may sun",
    "empty.yaml": "notes: r:20 C4\nlyrics: la",
  });
  run("render", "guide.yaml", "-o", "guide.wav");
  const page = await openEditor(folder, ["empty.yaml"], withMicrophone("guide.wav"));
  await dropOnly(page.locator(".track button").first(), "guide.wav", readFileSync(join(folder, "guide.wav")));
  await answer(page, "Follow on the grid", { Lyrics: "may sun" });
  await page.getByText("2 notes follow").waitFor();
  expect((await shownRows(page)).map((row) => row.slice(0, 3))).toEqual([
    ["may", 57, 1],
    ["sun", 60, 2],
    ["la", 60, 10],
  ]);
  await page.keyboard.press("Control+z");
  await choose(page, "Edit", "Sing a take…");
  await page.locator("#time", { hasText: /^0:0[4-9]/ }).waitFor();
  await answer(page, "Done");
  await answer(page, "Follow", { Lyrics: "may sun" });
  await page.getByText("notes follow your take").waitFor();
  const sung = (await shownRows(page)).filter(([lyric]) => lyric !== "-");
  expect(sung.map((row) => row.slice(0, 2))).toEqual([
    ["may", 57],
    ["sun", 60],
    ["la", 60],
  ]);
  expect(Math.abs(sung[1][2] - 2)).toBeLessThan(0.8);
});

test("takes from the microphone become a voice that sings the open song", async () => {
  const page = await openEditor(folder, ["--recordings", "takes"], withMicrophone("microphone.wav"));
  const track = (notes) => `  - lines:\n      - { notes: ${notes}, lyrics: ah }\n`;
  await drop(page, "ah.yaml", `tempo: 120\ntracks:\n${track("r A3:3")}${track("r:5 A3")}`);
  writeFiles(folder, { "microphone.wav": toWav(soundOf(silence(1))) });
  await page.evaluate(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => (window.stream = await open(wanted));
  });
  await click(page, "Record");
  await page.getByText("Make a voice of your own").waitFor();
  await look(page, "setup");
  await click(page, "Start");
  await page.waitForFunction(() => window.stream);
  expect(await page.evaluate(() => window.stream.getAudioTracks()[0].getSettings())).toMatchObject({
    echoCancellation: false,
    noiseSuppression: false,
    autoGainControl: false,
  });
  const take = async (name, samples) => {
    await click(page, "Song");
    writeFiles(folder, { "microphone.wav": toWav(soundOf(joined(silence(0.5), samples))) });
    await page.evaluate(() => (window.stream = undefined));
    await page.locator("nav").getByText("Record").click();
    await page.waitForFunction(() => window.stream);
    await page.locator(".lines button", { hasText: name }).click();
    await page.keyboard.press("Space");
    await page.locator(".running").waitFor();
    await page.locator("#pitch", { hasText: /[A-G]/ }).waitFor();
    if (name === "002") await look(page, "record");
    return page.locator("#verdict", { hasText: `Take ${name}` }).textContent();
  };
  const shouted = tone(330, 4).map((x) => Math.max(-1, Math.min(1, 9 * x)));
  expect(await take("001", shouted)).toMatch(/clip.*(pitch|semitones)/is);
  writeFiles(folder, { "takes/001.lab": "0 10000000 sil\n" });
  for (const name of ["001", "002"]) {
    run("render", `takes/guides/${name}.yaml`, "-v", "starter-high", "-o", "sung.wav");
    expect(await take(name, readWav(readFileSync(join(folder, "sung.wav"))).samples)).toContain("No clipping");
  }
  expect(["001.wav.old", "001.lab"].map((name) => existsSync(join(folder, "takes", name)))).toEqual([true, false]);
  // This take passes the booth's checks, and is not its line.
  expect(await take("003", readWav(readFileSync(join(folder, "sung.wav"))).samples.slice(0, 110_000))).toContain("003");
  await click(page, "Build and sing");
  await page.getByRole("button", { name: "Stop", exact: true }).waitFor({ timeout: 90_000 });
  await ready(page);
  expect(await page.getByLabel("Voice", { exact: true }).inputValue()).toBe("my-voice");
  expect((await savedTracks(page)).map(({ notes }) => notes[0].voice)).toEqual(["my-voice", undefined]);
  const { samples } = readWav(await downloaded(page, "Export WAV"));
  expect(Math.abs(cents(measureF0(span(samples, 0.9, 1.3)), 220))).toBeLessThan(30);
  expect(run("build", "takes", "-o", "same.voice").status).toBe(0);
  await page.reload();
  await page.locator("nav").getByText("Record").click();
  await page.locator(".lines .faulty[title]", { hasText: "003" }).waitFor();
  expect(await page.locator(".lines .recorded").count()).toBe(2);
});

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { readWav } from "../support/audio-files.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { click, downloaded, drop, look, openEditor, ready } from "../support/editor.js";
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

/** Chromium reads the file anew whenever a page opens the microphone. */
const withMicrophone = (file) => ({
  args: [
    "--use-fake-device-for-media-stream",
    "--use-fake-ui-for-media-stream",
    `--use-file-for-fake-audio-capture=${join(folder, file)}%noloop`,
  ],
});

test("takes from the microphone become a voice that sings the open song", async () => {
  const page = await openEditor(folder, ["--recordings", "takes"], withMicrophone("microphone.wav"));
  await drop(page, "ah.yaml", "tempo: 120\nlines:\n  - notes: r A3:3\n    lyrics: ah\n");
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
  for (const name of ["001", "002"]) {
    run("render", `takes/guides/${name}.yaml`, "-v", "starter-high", "-o", "sung.wav");
    expect(await take(name, readWav(readFileSync(join(folder, "sung.wav"))).samples)).toContain("No clipping");
  }
  expect(existsSync(join(folder, "takes", "001.wav.old"))).toBe(true);
  await click(page, "Build and sing");
  await page.getByRole("button", { name: "Stop", exact: true }).waitFor({ timeout: 90_000 });
  await ready(page);
  expect(await page.getByLabel("Voice", { exact: true }).inputValue()).toBe("my-voice");
  const { samples } = readWav(await downloaded(page, "Export WAV"));
  expect(Math.abs(cents(measureF0(span(samples, 0.9, 1.3)), 220))).toBeLessThan(30);
  expect(run("build", "takes", "-o", "same.voice").status).toBe(0);
});

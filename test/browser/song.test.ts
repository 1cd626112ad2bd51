import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readWav } from "../support/audio-files.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import {
  centsOff,
  click,
  downloaded,
  drag,
  drop,
  exported,
  line,
  look,
  openEditor,
  ready,
  savedTracks,
  spot,
} from "../support/editor.js";
import { musicXml, rows, xmlLyric, xmlNote } from "../support/score-files.js";
import { rms } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);

test("a MusicXML file gets a new lyric and pitch, and exports as the command line sings it", async () => {
  const page = await openEditor(folder);
  await look(page, "song");
  const notes = ["C4", "D4", "E4"].map((name) => xmlNote(name, 2, xmlLyric("la")));
  await drop(page, "three.musicxml", musicXml([xmlNote("r") + notes.join("")]));
  await page.mouse.dblclick(...(await spot(page, 4, 62)));
  await page.keyboard.type("moon\n");
  await drag(page, [4, 62], [4, 67]);
  const [wav, yaml] = [await downloaded(page, "Export WAV"), await downloaded(page, "Export YAML")];
  const { samples } = readWav(wav);
  expect([centsOff(samples, 1, 261.63), centsOff(samples, 2, 392)].map((off) => off < 30)).toEqual([true, true]);
  writeFiles(folder, { "saved.yaml": yaml });
  expect(JSON.parse(run("inspect", "saved.yaml", "--json").stdout).tracks[0].notes[1].lyric).toBe("moon");
  run("render", "saved.yaml", "-o", "saved.wav");
  const theirs = readWav(readFileSync(join(folder, "saved.wav"))).samples;
  // Chromium's and Node's Math functions differ in the last bit.
  expect(rms(theirs.map((x, i) => x - samples[i]))).toBeLessThan(rms(theirs) / 1000);
  await click(page, "Formant");
  const formant = await exported(page);
  expect(centsOff(formant, 2, 392)).toBeLessThan(30);
  expect(rms(formant.map((x, i) => x - samples[i]))).toBeGreaterThan(rms(samples) / 2);
});

test("notes are added, resized, selected, copied and deleted, and the work outlives a reload", async () => {
  const page = await openEditor(folder, [], { permissions: ["clipboard-read", "clipboard-write"] });
  const notes = async () => rows((await savedTracks(page))[0]);
  await drop(page, "two.yaml", line("r C4 D4", "la la"));
  await page.mouse.dblclick(...(await spot(page, 3.1, 64)));
  await drag(page, [3.97, 64], [4.97, 64]);
  await drag(page, [0.5, 58], [2.5, 63]);
  await page.evaluate(() => navigator.clipboard.writeText("hel-lo world"));
  await page.keyboard.press("Control+v");
  await page.keyboard.press("Control+c");
  await page.mouse.click(...(await spot(page, 6, 60)));
  await page.keyboard.press("Control+v");
  const all = [
    ["hel-", 60, 0.5, 1],
    ["lo", 62, 1, 1.5],
    ["world", 64, 1.5, 2.5],
    ["hel-", 60, 3, 3.5],
    ["lo", 62, 3.5, 4],
    ["world", 64, 4, 5],
  ];
  expect(await notes()).toEqual(all);
  await page.keyboard.press("Delete");
  expect(await notes()).toEqual(all.slice(0, 3));
  for (const keys of ["Control+z", "Control+y", "Control+z"]) await page.keyboard.press(keys);
  await page.reload();
  await ready(page);
  expect(await notes()).toEqual(all);
});

test("drawn pitch and typed phonemes are sung, and Save writes the opened file", async () => {
  writeFiles(folder, { "own.yaml": line("r C4:4", "la") });
  const page = await openEditor(folder, ["own.yaml"]);
  await page.mouse.click(...(await spot(page, 2, 60)));
  await page.getByLabel("Phonemes").fill("m u");
  await page.keyboard.press("Enter");
  await ready(page);
  await click(page, "Pitch");
  await drag(page, [3, 63], [4.8, 63]);
  await ready(page);
  await look(page, "note");
  await click(page, "Save");
  await page.getByText("Saved own.yaml").waitFor();
  expect(run("inspect", "own.yaml").stdout).toContain("m u");
  const samples = await exported(page);
  expect([centsOff(samples, 1.1, 261.63), centsOff(samples, 2, 311.13)].map((off) => off < 30)).toEqual([true, true]);
});

test("Space plays from the cursor, and an edit sings only its own phrase again", async () => {
  const page = await openEditor(folder);
  await drop(page, "phrases.yaml", line("r C4 r:2 D4 r:2 E4", "one two three"));
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    const numbers = new Map();
    AudioBufferSourceNode.prototype.start = function (...times) {
      window.played.push(numbers.set(this.buffer, numbers.get(this.buffer) ?? numbers.size).get(this.buffer));
      start.apply(this, times);
    };
  });
  const play = async () => {
    await page.evaluate(() => (window.played = []));
    for (const _ of ["play", "stop"]) await page.keyboard.press("Space");
    return page.evaluate(() => window.played);
  };
  expect(await play()).toEqual([0, 1, 2]);
  await page.mouse.dblclick(...(await spot(page, 4.5, 62)));
  await page.keyboard.type("too\t\n");
  await page.mouse.dblclick(...(await spot(page, 4.5, 62)));
  await page.keyboard.type("tea\n");
  await ready(page);
  expect(await play()).toEqual([0, 3, 2]);
  await page.mouse.click(...(await spot(page, 6.5, 60)));
  expect(await play()).toEqual([2]);
});

test("mute and solo choose the tracks that sound", async () => {
  const page = await openEditor(folder);
  const part = (name) => [xmlNote(name, 3, xmlLyric("ah"))];
  await drop(page, "duet.musicxml", musicXml(part("A3"), part("E4")));
  await page.getByLabel("Solo Part 2").click();
  expect(centsOff(await exported(page), 0.7, 329.63)).toBeLessThan(30);
  await page.getByLabel("Solo Part 2").click();
  await page.getByLabel("Mute Part 2").click();
  expect(centsOff(await exported(page), 0.7, 220)).toBeLessThan(30);
});

test("a warning leads to its note, and kanji and Mandarin are read offline", async () => {
  const page = await openEditor(folder);
  await drop(page, "odd.yaml", line("r C4 D4", "la zqxblorf"));
  await page.locator(".messages button", { hasText: "zqxblorf" }).click();
  expect(await page.getByLabel("Lyric", { exact: true }).inputValue()).toBe("zqxblorf");
  for (const [name, score, sampa] of [
    ["ja.yaml", line("r C4 D4", "桜 の"), "s a k M 4 a"],
    ["zh.yaml", `lang: zh\n${line("r C4 D4", "妈 妈")}`, "m a"],
  ]) {
    await drop(page, name, score);
    await page.mouse.click(...(await spot(page, 1.5, 60)));
    expect(await page.getByLabel("Phonemes").getAttribute("placeholder")).toBe(sampa);
  }
});

test("a draft that the first release kept is restored", async () => {
  const page = await openEditor(folder);
  const draft = readFileSync("test/samples/version-1/draft.json", "utf8");
  await page.addInitScript((text) => localStorage.setItem("cantilena-draft ", text), draft);
  await page.reload();
  await page.locator(".file", { hasText: "draft.yaml" }).waitFor();
  expect(rows((await savedTracks(page))[0])).toEqual([["kept", 62, 0.5, 1.5]]);
});

test("a draft of version 2 is offered, and opens", async () => {
  const page = await openEditor(folder);
  const draft = { ...JSON.parse(readFileSync("test/samples/version-2/draft.json", "utf8")), folder };
  await page.evaluate((text) => localStorage.setItem("cantilena-draft-2 first", text), JSON.stringify(draft));
  await page.keyboard.press("Control+o");
  await page.locator("dialog button", { hasText: "second.yaml" }).click();
  await page.locator(".file", { hasText: "second.yaml" }).waitFor();
  expect(rows((await savedTracks(page))[0])).toEqual([["too", 64, 0.5, 1]]);
});

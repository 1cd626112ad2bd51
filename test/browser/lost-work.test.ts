import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPage, served } from "../support/browser.js";
import { scratchFolder, writeFiles } from "../support/command.js";
import {
  answer,
  centsOff,
  choose,
  click,
  drag,
  drop,
  exported,
  field,
  line,
  openEditor,
  pick,
  ready,
  savedTracks,
  shownRows,
  spot,
} from "../support/editor.js";
import { valueIn } from "../support/score-files.js";

const folder = scratchFolder();
const onDisk = (name) => readFileSync(join(folder, name), "utf8");
const lyrics = async (page) => (await shownRows(page)).map(([lyric]) => lyric);
const THREE = line("r C4 D4 E4", "one two three");

function opened(name, text, options) {
  writeFiles(folder, { [name]: text });
  return openEditor(folder, [name], options);
}

async function retype(page, beat, pitch, keys) {
  await page.mouse.dblclick(...(await spot(page, beat, pitch)));
  await page.keyboard.type(keys);
}

test("the page follows a file that has no edits, and asks before it saves over one that changed", async () => {
  const page = await opened("shared.yaml", THREE);
  writeFiles(folder, { "shared.yaml": THREE.replace("two", "too") });
  await expect.poll(() => lyrics(page), { timeout: 10_000 }).toEqual(["one", "too", "three"]);
  await retype(page, 1.5, 60, "mine\n");
  writeFiles(folder, { "shared.yaml": THREE.replace("three", "theirs") });
  await click(page, "Save");
  await answer(page, "Save under another name");
  await answer(page, "Save", { "File name": "mine" });
  await page.getByText("Saved mine.yaml").waitFor();
  expect([onDisk("shared.yaml"), onDisk("mine.yaml")]).toEqual([
    THREE.replace("three", "theirs"),
    THREE.replace("one two", "mine too"),
  ]);
});

test("each document and each tab keeps its own draft and history", async () => {
  writeFiles(folder, { "first.yaml": THREE, "second.yaml": line("r C4", "other") });
  const [url] = (await served(folder, "editor", "first.yaml", "--no-open", "--port", "0")).urls;
  const page = await newPage();
  const tabs = [page, await page.context().newPage()];
  for (const tab of tabs) {
    await tab.goto(url);
    await tab.locator(".file", { hasText: "first.yaml" }).waitFor();
  }
  for (const [i, tab] of tabs.entries()) await retype(tab, 1.5, 60, `${["left", "right"][i]}\n`);
  const open = async (name) => {
    await choose(page, "File", "Open…");
    await answer(page, name);
    await page.locator(".file", { hasText: name }).waitFor();
  };
  await open("second.yaml");
  await page.keyboard.press("Control+z");
  expect(await lyrics(page)).toEqual(["other"]);
  await open("first.yaml");
  await tabs[1].reload();
  await tabs[1].getByText("first.yaml · edited").waitFor();
  expect([(await lyrics(page))[0], (await lyrics(tabs[1]))[0]]).toEqual(["left", "right"]);
});

test("Ctrl+S in a lyric field saves that lyric and the engine, and keeps the comments and bar marks", async () => {
  const text =
    "# For Sunday\ntempo: 120 # not too fast\nlines:\n  - notes: r C4 D4 E4 | F4:4\n    lyrics: one two three four\n";
  const page = await opened("hand.yaml", text);
  await click(page, "Formant");
  await retype(page, 2.5, 62, "too");
  await page.keyboard.press("Control+s");
  await page.getByText("Saved hand.yaml").waitFor();
  expect(onDisk("hand.yaml")).toContain("engine: formant\n");
  expect(onDisk("hand.yaml").replace("engine: formant\n", "")).toBe(text.replace("two", "too"));
});

test("arrow keys pass over notes, and a note inside a long one leaves its tail and takes the track's controls", async () => {
  const page = await opened("arrows.yaml", `breathiness: 0.4\n${line("r C4 D4 E4:3", "one two three")}`);
  await pick(page, 1.5, 60);
  for (let step = 0; step < 20; step++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Escape");
  await page.mouse.dblclick(...(await spot(page, 4.1, 67)));
  expect(await shownRows(page)).toEqual([
    ["two", 62, 1, 1.5],
    ["three", 64, 1.5, 2],
    ["-", 67, 2, 2.5],
    ["-", 64, 2.5, 3],
    ["one", 60, 3, 3.5],
  ]);
  expect((await savedTracks(page))[0].notes.map(({ breathiness }) => breathiness)).toEqual(Array(5).fill(0.4));
});

test("a step of the track's slider keeps the differences between its notes", async () => {
  const note = (loudness) => `  - { pitch: C4, beats: 1, lyric: la, loudness: ${loudness} }\n`;
  const page = await opened("marks.yaml", `notes:\n${note(0.2)}${note(0.8)}`);
  await field(page, "Loudness").press("ArrowRight");
  expect((await savedTracks(page))[0].notes.map(({ loudness }) => loudness)).toEqual([0.25, 0.85]);
});

test("typed words stay on their note, pasted ones run on past the last, and an IME's Enter ends nothing", async () => {
  const page = await opened("words.yaml", THREE, { permissions: ["clipboard-read", "clipboard-write"] });
  await retype(page, 1.5, 60, "read[r eh d]\n");
  await retype(page, 2.5, 62, "of the");
  await field(page, "Lyric of this note").dispatchEvent("keydown", { key: "Enter", keyCode: 229, isComposing: false });
  await field(page, "Lyric of this note").press("Enter");
  expect(await lyrics(page)).toEqual(["read[r eh d]", "of the", "three"]);
  await pick(page, 3.5, 64);
  await page.evaluate(() => navigator.clipboard.writeText("far a-way"));
  await page.keyboard.press("Control+v");
  expect((await lyrics(page)).slice(2)).toEqual(["far", "a-", "way"]);
});

test("without the server, Save downloads the song and says why", async () => {
  writeFiles(folder, { "alone.yaml": THREE });
  const { child, urls } = await served(folder, "editor", "alone.yaml", "--no-open", "--port", "0");
  const page = await newPage();
  await page.goto(urls[0]);
  await page.locator(".file", { hasText: "alone.yaml" }).waitFor();
  await ready(page);
  await retype(page, 1.5, 60, "kept\n");
  await new Promise((done) => child.once("exit", done).kill());
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Save")]);
  expect(readFileSync(await download.path(), "utf8")).toBe(THREE.replace("one", "kept"));
  await page.getByText(/not running.*download/).waitFor();
});

test("a bad lyric leaves the other tracks singing", async () => {
  const track = (name, pitch) => `  - name: ${name}\n    lines:\n      - { notes: r ${pitch}:3, lyrics: ah }\n`;
  const page = await opened("bad.yaml", `tempo: 120\ntracks:\n${track("Lead", "C4")}${track("Low", "A3")}`);
  await retype(page, 2, 60, "[qq zz]\n");
  await ready(page);
  await page.locator(".messages", { hasText: "qq" }).waitFor();
  await page.evaluate(() => {
    window.played = 0;
    AudioBufferSourceNode.prototype.start = () => window.played++;
    AudioBufferSourceNode.prototype.stop = () => {};
  });
  await click(page, "Play");
  expect(await page.evaluate(() => window.played)).toBeGreaterThan(0);
});

test("under the timing rule a stroke lies on its note, and the rest of the note keeps its vibrato", async () => {
  const page = await openEditor(folder);
  await drop(page, "rule.yaml", `rules: { timing: 2 }\n${line("r C4 D4 E4 r F4:4", "la la la la")}`);
  await click(page, "Pitch");
  await drag(page, [5.2, 68], [6.8, 68]);
  const note = (await savedTracks(page))[0].notes[3];
  expect(note.bendSpans).toEqual([[expect.closeTo(0.05, 1), expect.closeTo(0.45, 1)]]);
  expect(valueIn(note, "bend", 0.25)).toBeCloseTo(300, -1);
  const samples = await exported(page);
  const secs = Array.from({ length: 20 }, (_, i) => 2.5 + i / 10);
  expect([415.3, 349.23].map((hz) => secs.some((sec) => centsOff(samples, sec, hz) < 30))).toEqual([true, true]);
});

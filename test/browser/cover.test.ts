import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { seededRandom } from "../../src/dsp/random.js";
import { readScore } from "../../src/score/read-score.js";
import { readWav } from "../support/audio-files.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import {
  answer,
  centsOff,
  choose,
  click,
  downloaded,
  drag,
  dragPixels,
  drop,
  dropOnly,
  exported,
  field,
  laneSpot,
  line,
  look,
  openEditor,
  pick,
  ready,
  savedTracks,
  shownRows,
  shownScore,
  spot,
} from "../support/editor.js";
import { rows } from "../support/score-files.js";
import { amplitudeAt, bandDb, rms, span, tone } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);
const [VOICE_LANE_PX, BACKING_LANE_PX, PHONEME_LANE_PX] = [62, 44, 28];
const db = (samples, fromSec, toSec) => 20 * Math.log10(rms(span(samples, fromSec, toSec)));

test("a cover is made from a MIDI file, and each edit is in its sound", async () => {
  writeFiles(folder, { "tune.yaml": line("r C4:2 D4:2 r E4:3", "la la ah") });
  run("convert", "tune.yaml", "-o", "tune.mid");
  const page = await openEditor(folder, ["tune.mid"]);
  await dropOnly(page, "band.wav", toWav(soundOf(tone(55, 6).map((x) => x / 4))));
  await field(page, "Offset, s").fill("0.25");
  await page.keyboard.press("Enter");
  await page.mouse.dblclick(...(await spot(page, 4, 62)));
  await page.keyboard.type("sun\n");
  await ready(page);
  const plain = readWav(Object.values(unzipSync(await downloaded(page, "Export stems")))[0]).samples;
  const lanesPx = BACKING_LANE_PX + VOICE_LANE_PX;
  await dragPixels(page, await laneSpot(page, 3, lanesPx + 14), await laneSpot(page, 3.4, lanesPx + 14));
  await field(page, "Lane").selectOption("loudness");
  await dragPixels(
    page,
    await laneSpot(page, 6, lanesPx + PHONEME_LANE_PX + 12),
    await laneSpot(page, 9, lanesPx + PHONEME_LANE_PX + 88),
  );
  await page.mouse.click(...(await spot(page, 2, 60)), { button: "right" });
  await page.getByRole("menuitem", { name: "Split" }).click();
  await page.keyboard.press("Escape");
  await drag(page, [2.5, 60], [2.5, 65]);
  await choose(page, "Edit", "Duplicate the track");
  await choose(page, "Edit", "Transpose…");
  await answer(page, "Transpose", { Semitones: "-8" });
  await field(page, "Voice").selectOption("starter-low");
  await ready(page);
  await look(page, "cover");
  await click(page, "Save");
  await answer(page, "Save", { "File name": "cover" });
  await page.getByText("Saved cover.yaml").waitFor();

  const again = await openEditor(folder, ["cover.yaml"]);
  const stems = Object.values(unzipSync(await downloaded(again, "Export stems")));
  const [lead, harmony] = stems.map((bytes) => readWav(bytes).samples);
  expect(
    [centsOff(lead, 0.75, 261.63), centsOff(lead, 1.22, 349.23), centsOff(harmony, 0.75, 164.81)].map(
      (off) => off < 40,
    ),
  ).toEqual([true, true, true]);
  const hissDb = (samples, sec) =>
    bandDb(span(samples, sec - 0.04, sec + 0.04), 5000, 10_000) -
    bandDb(span(samples, sec - 0.04, sec + 0.04), 200, 1200);
  expect([hissDb(plain, 1.45) > 0, hissDb(plain, 1.62) < -15, hissDb(lead, 1.62) > 0]).toEqual([true, true, true]);
  const swellDb = (samples) => db(samples, 4, 4.3) - db(samples, 3.1, 3.4);
  expect(swellDb(lead) - swellDb(plain)).toBeGreaterThan(6);
  expect((await savedTracks(again))[1].notes[0].voice).toBe("starter-low");
  const mix = await exported(again);
  expect([0, 0.3, 5.5].map((sec) => amplitudeAt(span(mix, sec, sec + 0.2), 55) > 0.02)).toEqual([false, true, true]);
  run("render", "cover.yaml", "-o", "cover.wav");
  const theirs = readWav(readFileSync(join(folder, "cover.wav"))).samples;
  expect(rms(theirs.map((x, i) => x - mix[i]))).toBeLessThan(rms(theirs) / 1000);
  for (const format of ["MIDI", "USTX"]) {
    const { tracks } = await readScore(await downloaded(again, `Export ${format}`));
    expect(rows(tracks[1]).map(([, pitch]) => pitch)).toEqual([52, 57, 54, 56]);
  }
});

test("random edits, undone, give back the first score", async () => {
  const page = await openEditor(folder);
  const text = line("r C4 D4:2 E4 r F4:2", "one two three four");
  await drop(page, "random.yaml", text);
  const random = seededRandom(20);
  const oneOf = (all) => all[Math.floor(random() * all.length)];
  const place = () => [1 + 7 * random(), oneOf([60, 62, 64, 65])];
  const keys = [
    "s",
    "j",
    "q",
    "g",
    "d",
    "Delete",
    "ArrowUp",
    "ArrowLeft",
    "Shift+ArrowRight",
    "Control+a",
    "1",
    "1",
    "2",
    "3",
    "4",
    "5",
  ];
  for (let step = 0; step < 40; step++) {
    await (random() < 0.5 ? drag(page, place(), place()) : pick(page, ...place()));
    await page.keyboard.press(oneOf(keys));
  }
  const undone = async (key) => {
    for (let step = 0; step < 80; step++) await page.keyboard.press(key);
    return String(await downloaded(page, "Export YAML"));
  };
  const last = await undone("Escape");
  expect([last === text, await undone("Control+z"), await undone("Control+y")]).toEqual([false, text, last]);
});

test("to hear an edit, as little is sent to be sung in a song of 1,000 notes as in one of 20", async () => {
  const page = await openEditor(folder);
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...more) {
      window.sent?.push([message.path[0], message.argumentList[0]?.value?.tracks?.[0].notes.length]);
      postMessage.call(this, message, ...more);
    };
  });
  for (const phrases of [5, 250]) {
    await drop(
      page,
      `${phrases}.yaml`,
      line("r C4:0.5 D4:0.5 E4:0.5 D4:0.5 ".repeat(phrases), "la ".repeat(4 * phrases)),
    );
    await pick(page, 4.25, 60);
    await page.evaluate(() => (window.sent = []));
    await page.keyboard.press(phrases > 5 ? "ArrowUp" : "ArrowDown");
    await page.waitForFunction(() => window.sent.length >= 2);
    expect((await page.evaluate(() => window.sent)).slice(0, 2)).toEqual([
      ["performExcerpt", 4],
      ["singNext", undefined],
    ]);
    await ready(page);
  }
});

test("markers, vibrato handles, the lyric dialog and the dictionary are stored in the score", async () => {
  const page = await openEditor(folder);
  await drop(page, "more.yaml", line("r C4:3 D4:2", "la la"));
  await pick(page, 2, 60);
  const [[endX, y], [, top]] = [await spot(page, 4, 60), await spot(page, 0, 108.5)];
  await page.mouse.move(endX, y + 52);
  for (
    let upPx = 0;
    upPx < 30 && (await page.locator(".scroller canvas").evaluate(({ style }) => style.cursor)) !== "move";
    upPx += 3
  )
    await page.mouse.move(endX, y + 52 - upPx);
  await page.mouse.down();
  await page.mouse.move(endX, y + 52 - 30, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press("Escape");
  await choose(page, "Edit", "Lyrics…");
  await look(page, "lyrics");
  await answer(page, "Apply", { Lyrics: "zor-ba" });
  await page.getByText("Title, meter, dictionary and rules").click();
  await click(page, "0 words…");
  await answer(page, "Apply", { Dictionary: "zorba  m u n i" });
  await page.getByText("1 words…").waitFor();
  const scrollTop = await page.locator(".scroller").evaluate((box) => box.scrollTop);
  await page.mouse.dblclick(endX, top + scrollTop - 12);
  await answer(page, "Set", { Tempo: "60", Meter: "3/4" });
  await ready(page);
  const score = await shownScore(page);
  expect([rows(score.tracks[0])[1], score.meters]).toEqual([["ba", 62, 2, 4], [{ beat: 4, meter: [3, 4] }]]);
  expect(Math.max(...score.tracks[0].notes[0].vibrato.depth.map(([, cents]) => cents))).toBeCloseTo(100, -1);
  await pick(page, 5, 62);
  expect(await field(page, "Phonemes").getAttribute("placeholder")).toBe("n i");
  await page.keyboard.press("?");
  await look(page, "help");
});

test("a pickup is before bar 1, and a MIDI keyboard enters notes at the cursor", async () => {
  const page = await openEditor(folder);
  await drop(page, "pickup.abc", "X:1\nM:3/4\nL:1/4\nK:C\nC | D E F | G3 |\nw: one two three four five\n");
  await pick(page, 4, 70);
  expect(await page.textContent("#time")).toMatch(/ 2\.1$/);
  await choose(page, "File", "New");
  await page.evaluate(() => {
    window.keys = {};
    navigator.requestMIDIAccess = async () => ({ inputs: new Map([["keys", window.keys]]) });
  });
  await choose(page, "Edit", "Use a MIDI keyboard");
  await page.getByText("Keys now add notes").waitFor();
  await page.evaluate(() =>
    [
      [0x90, 60, 90],
      [0x90, 60, 0],
      [0x91, 67, 90],
    ].map((data) => window.keys.onmidimessage({ data })),
  );
  expect(await shownRows(page)).toEqual([
    ["la", 60, 0, 0.5],
    ["la", 67, 0.5, 1],
  ]);
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { soundOf } from "../../src/audio/sound.js";
import { render, toMicroScore, toSamples, toWav } from "../../src/index.js";
import { transcribeGuide } from "../../src/learning/guide/transcribe-guide.js";
import { loadScore, loadVoice } from "../../src/node/index.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { rows } from "../support/score-files.js";
import { at, find, part } from "../support/scores.js";
import { silence } from "../support/signals.js";

const folder = scratchFolder();
const voice = await loadVoice("starter-low");
// A late, soft first note with a long s, a melisma, and a last note that is 35 cents flat under its vibrato.
const notes = [
  { lyric: "sum-", pitch: 57, startSec: 0.54, endSec: 1, loudness: 0.4, phonemeShiftsSec: [-0.12] },
  { lyric: "mer", pitch: 60, startSec: 1, endSec: 1.5 },
  { lyric: "-", pitch: 62, startSec: 1.5, endSec: 2 },
  { lyric: "sky", pitch: 64, startSec: 2.5, endSec: 4, bend: -35, vibrato: { depth: 50, rate: 5.5 } },
];
const song = { tracks: [{ name: "Singer", notes }] };
const [original, audio] = [
  await toMicroScore(song, voice),
  { samples: toSamples(await render(song, voice)), rateHz: 44100 },
];
const follow = (options) => transcribeGuide(audio, "take.wav", { lyrics: "Summer sky!", ...options });
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

test("the command writes the notes, and the score has the guide's timing, pitch and dynamics in another voice", async () => {
  writeFiles(folder, { "take.wav": toWav(soundOf(audio.samples)), "words.txt": "\ufeffSummer\r\nsky!\r\n" });
  expect(commandIn(folder)("transcribe", "take.wav", "--lyrics", "words.txt", "-o", "song.yaml")).toMatchObject({
    status: 0,
    stderr: "",
  });
  const score = await loadScore(join(folder, "song.yaml"));
  expect(rows(score.tracks[0]).map((row) => row.slice(0, 2))).toEqual([
    ["Summer", 57],
    ["+", 60],
    ["-", 62],
    ["sky!", 64],
  ]);
  const copy = await toMicroScore(score, await loadVoice("starter-high"));
  for (const symbol of ["s", "V", "aI"])
    expect(find(copy, symbol).startSec).toBeCloseTo(find(original, symbol).startSec, 1);
  for (const sec of [0.7, 1.2, 1.8, 3.2, 3.3, 3.4])
    expect(Math.abs(at(copy.pitch, sec) - at(original.pitch, sec))).toBeLessThan(0.15);
  expect(at(copy.levelDb, 1.75) - at(copy.levelDb, 0.7)).toBeGreaterThan(3);
});

test("tuning takes the flatness away and keeps the vibrato", async () => {
  const held = part((await toMicroScore(await follow({ tune: 1 }), voice)).pitch, 3.1, 3.64);
  expect([Math.abs(mean(held) - 64) < 0.08, Math.max(...held) - Math.min(...held) > 0.7]).toEqual([true, true]);
});

test("a tempo puts the notes on its grid, and the vowel stays late", async () => {
  const score = await follow({ tempoBpm: 60 });
  expect(score.tracks[0].notes.map(({ startSec }) => startSec)).toEqual([0.5, 1, 1.5, 2.5]);
  const [onGrid, free] = [await toMicroScore(score, voice), await toMicroScore(await follow(), voice)];
  expect(find(onGrid, "V").startSec).toBeCloseTo(find(free, "V").startSec, 2);
});

test("without lyrics the notes are on la, wrong lyrics are said, and silence is refused", async () => {
  expect(rows((await follow({ lyrics: undefined })).tracks[0]).map((row) => row.slice(0, 2))).toEqual(
    [57, 60, 62, 64].map((pitch) => ["la", pitch]),
  );
  const warnings = [];
  await follow({
    lyrics: "we wish you a merry christmas and a happy new year",
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([expect.stringContaining("may not match")]);
  await expect(transcribeGuide({ samples: silence(1), rateHz: 44100 }, "a.wav", {})).rejects.toThrow("no singing");
});

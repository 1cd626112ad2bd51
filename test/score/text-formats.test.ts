import { expect, test } from "vitest";
import { readScore } from "../../src/score/read-score.js";
import { notesIn, readAloud, rows, SAMPLES, sungIn } from "../support/score-files.js";

test.each(["abc", "ultrastar"])("%s gives the song's notes and times", async (format) => {
  expect((await readScore(SAMPLES[format], { onWarning: expect.fail })).tracks.map(rows)).toEqual([
    [
      ["さ", 60, 0.5, 1],
      ["く", 62, 1, 2],
    ],
  ]);
});

const TUNE = "X:1\nT:Round\nM:3/4\nL:1/4\nQ:1/4=60\nK:G\n|:D|F- F/ (G/ A):|\nw: a- way * far_\nw: and then * home_\n";

test("ABC has its key, ties, melismas and pickup, and a verse for each time through a repeat", async () => {
  const score = await readScore(TUNE);
  expect(score).toMatchObject({ title: "Round", meter: [3, 4], pickupBeats: 1 });
  expect(rows(score.tracks[0]).slice(0, 5)).toEqual([
    ["a-", 62, 0, 1],
    ["way", 66, 1, 2.5],
    ["far", 67, 2.5, 3],
    ["", 69, 3, 4],
    ["and", 62, 4, 5],
  ]);
  expect((await notesIn(TUNE, { verse: 2 }))[0].lyric).toBe("and");
});

test("UltraStar has words by its spaces, held vowels, relative times and duets", async () => {
  const text = `#BPM:300,0\n#GAP:1000\n#RELATIVE:yes\n#P2:Ann\nP1\n: 0 4 0 Hel\n: 4 4 2 lo\n: 8 4 4  ni\n: 12 4 5 ~ght\n- 18 20\n: 0 4 7 air\nP2\n: 0 4 -5 oh\nE\n`;
  expect(await sungIn(text)).toEqual(["h @", "l oU", "n aI t", "", "E r"]);
  expect(await sungIn(text.replaceAll("\n", "  \r\n"))).toEqual(await sungIn(text));
  const { tracks } = await readAloud(text);
  expect([rows(tracks[0])[4], tracks[1].name, rows(tracks[1])]).toEqual([
    ["air", 67, 2, 2.2],
    "Ann",
    [["oh", 55, 1, 1.2]],
  ]);
});

test.each([
  ["a.s5p", '{"version":7,"tempo":[{"position":0,"beatPerMinute":120}],"tracks":[]}', "Synthesizer V"],
  ["a.acep", '{"compressMethod":"zstd","content":"AA"}', "ACE Studio"],
  ["a.txt", '[{"offset":0,"ph_seq":"a","note_seq":"C4"}]', "DiffSinger"],
  ["a.ppsf", "PPSF\0\0\x01", "Piapro"],
  ["a.tssln", "TSSolution\0\x01", "VoiSona"],
  ["a.dv", "SHARPKEY\x05\0", "DeepVocal"],
  ["a.vvproj", '{"appVersion":"0.20.0","song":{"tracks":[]}}', "VOICEVOX"],
  ["a.ly", '\\version "2.24"\n\\header { title = "A" }\n{ c d e }', "LilyPond"],
])("%s is named as another program's, with a way to convert it", async (fileName, text, program) => {
  await expect(readScore(text, { fileName })).rejects.toThrow(new RegExp(`${program}.*(LibreSVIP|MusicXML)`));
});

test.each(["M:4/9999999999", "Q:1/0=60"])("ABC with %s is refused before abcjs runs out of memory", (field) =>
  expect(readScore(`X:1\nK:C\nC [${field}] D|\n`)).rejects.toThrow("cannot be a length"),
);

import fc from "fast-check";
import { expect, test } from "vitest";
import { readScore } from "../../src/score/read-score.js";
import { writeScore } from "../../src/score/write-score.js";
import {
  controllerAt,
  encoded,
  notesIn,
  rows,
  SAMPLES,
  sungIn,
  textAt,
  ust,
  ustx,
  valueIn,
  vsqx,
} from "../support/score-files.js";
import { lyricAt, midiOf, noteAt } from "../support/scores.js";

const WITH_TEMPO_MAPS = Object.keys(SAMPLES).filter((format) => !/abc|ultrastar/.test(format));

test.each(WITH_TEMPO_MAPS)("%s gives the song's notes, tempo, bend and level", async (format) => {
  const score = await readScore(SAMPLES[format], { onWarning: expect.fail });
  expect(score.tracks.map(rows)).toEqual([
    [
      ["さ", 60, 0.5, 1],
      ["く", 62, 1, 2],
    ],
  ]);
  expect(score.tempos).toEqual([
    { beat: 0, bpm: 120 },
    { beat: 2, bpm: 60 },
  ]);
  expect(await sungIn(SAMPLES[format])).toEqual(["s a", "k M"]);
  const [first, second] = score.tracks[0].notes;
  expect([valueIn(first, "bend", 0.5), first.loudness ?? 0.7]).toEqual([0, expect.closeTo(0.7, 2)]);
  if (!/^(musicxml|mxl)$/.test(format)) expect(valueIn(second, "bend", 0.5)).toBeCloseTo(100, 0);
  if (format !== "ufdata")
    expect(second.loudness * valueIn({ dynamics: 1, ...second }, "dynamics", 0.5)).toBeCloseTo(0.4, 2);
});

test.each([
  ["utf-8", "さくら"],
  ["shift_jis", "さくら"],
  ["gbk", "明月光"],
  ["latin1", "éöß"],
])("MIDI lyrics in %s need no declaration", async (encoding, text) => {
  const encode = (letter) =>
    /utf|latin/.test(encoding) ? Buffer.from(`l${letter}`, encoding) : encoded(letter, encoding);
  const notes = await notesIn(
    midiOf([...text].flatMap((letter, i) => [lyricAt(480 * i, encode(letter)), ...noteAt(480 * i, 480, 60)])),
  );
  expect(notes.map(({ lyric }) => lyric.at(-1)).join("")).toBe(text);
});

test("karaoke text finds the melody and not the bass, and leaves out headers and comments", async () => {
  const line = (pitch, channel) => [0, 1, 2, 3, 4].flatMap((i) => noteAt(480 * i, 480, pitch, channel));
  const words = ["\\Twin", "kle", " lit", "tle", "/star"].map((text, i) => textAt(480 * i, text));
  const score = await readScore(
    midiOf(
      [textAt(0, "@TTwinkle"), textAt(0, "by nobody"), ...words],
      [textAt(0, "Bass"), ...line(36, 1)],
      line(67, 2),
    ),
  );
  expect(score.title).toBe("Twinkle");
  expect(
    score.tracks.map(({ notes }) =>
      notes
        .map(({ lyric }) => lyric)
        .join(" ")
        .trim(),
    ),
  ).toEqual(["", "Twin- kle lit- tle star"]);
});

test("two lyrics on one tick are both sung, unless they are the same", async () => {
  const file = midiOf([
    lyricAt(0, "of "),
    lyricAt(0, "the "),
    lyricAt(480, "sea "),
    lyricAt(480, "sea "),
    ...noteAt(0, 481, 60),
    ...noteAt(480, 480, 62),
    ...noteAt(480, 480, 55),
  ]);
  expect(rows({ notes: await notesIn(file) })).toEqual([
    ["of the", 60, 0, 0.5],
    ["sea", 62, 0.5, 1],
  ]);
  expect(await sungIn(file)).toEqual(["V v D @", "s i"]);
});

test("the MIDI bend range is followed", async () => {
  const range = [controllerAt(0, 101, 0), controllerAt(0, 100, 0), controllerAt(0, 6, 12)];
  const [note] = await notesIn(
    midiOf([...range, [240, { type: "pitchBend", channel: 0, value: -4096 }], ...noteAt(0, 480, 60)]),
  );
  expect([0.4, 0.6].map((position) => valueIn(note, "bend", position))).toEqual([0, -600]);
});

test("a UST's lyrics are read whatever code page its paths are in", async () => {
  const [head, tail] = ust(["Length=480|Lyric=さ|NoteNum=60"], "Tempo=120\r\nVoiceDir=@").split("@");
  const file = Buffer.concat([Buffer.from(head), encoded("中文音源目录名称", "gbk"), encoded(tail, "shift_jis")]);
  expect(await sungIn(file)).toEqual(["s a"]);
});

test.each([
  ["- さ_B3,a くC#4,u R,息,?ら↑,r", ["s a", "k M", "4 a"]],
  ["- sa,a ku,u ra,a -", ["s a", "k M", "4 a"]],
  ["morning,+~,+", ["m O r", "", "n I N"]],
])("the UST lyrics %s are sung as words", async (lyrics, sung) => {
  const file = ust(lyrics.split(",").map((lyric) => `Length=480|NoteNum=60|Lyric=${lyric}`));
  const [track] = (await readScore(file)).tracks;
  expect(track.notes).toHaveLength(3);
  expect(await sungIn(file)).toEqual(sung);
});

test("a UST's glide leaves the note before, and its vibrato has the written depth and period", async () => {
  const [first, second] = await notesIn(
    ust([
      "Length=480|Lyric=あ|NoteNum=60",
      "Length=960|Lyric=あ|NoteNum=62|PBS=-30;0|PBW=60,90|PBY=4|VBR=50,200,30,0,0,0,0",
    ]),
  );
  const centsAt = (ms) => valueIn(second, "bend", ms / 1000);
  expect([first.bendMode, valueIn(first, "bend", 0.9)]).toEqual(["replace", 0]);
  // Half way through a 240-cent rise, then its peak, its end, and a crest and a trough of the vibrato.
  const expected = [-80, 40, 0, 30, -30];
  for (const [i, ms] of [0, 30, 130, 550, 650].entries()) expect(Math.abs(centsAt(ms) - expected[i])).toBeLessThan(2);
  expect(valueIn(first, "bend", 1)).toBeGreaterThan(100);
});

test("a track that nobody has tuned is left to the pitch model", async () => {
  const notes = await notesIn(
    ustx(["lyric: no", "lyric: 1, pitch: {data: [{x: -40, y: -20}, {x: 40, y: 0}], snap_first: true}"]),
  );
  expect(notes.map(({ lyric, bend, bendMode }) => [lyric, bend, bendMode])).toEqual([
    ["no", undefined, undefined],
    ["1", undefined, undefined],
  ]);
});

test("hints and locked phonemes win over the dictionary", async () => {
  expect(
    await sungIn(ustx(['lyric: "read[r eh d]"', 'lyric: "[t ah m aa t ow]"', "lyric: +", "lyric: +~", "lyric: +"])),
  ).toEqual(["r E d", "t V", "m A", "", "t oU"]);
  expect(await sungIn(ustx(['lyric: "x[k @ t]"'], { phonemizer: "EnglishVCCVPhonemizer" }))).toEqual(["k { t"]);
  expect(await sungIn(vsqx(4, ['<p lock="1">a</p>', "<p>g M</p>"]))).toEqual(["a", "g M"]);
});

test("a METRIX event alters the sounding note, and takes Bonada's parameters", async () => {
  const [note] = await notesIn(
    'begin\nt0 v Transposition:2\nt1 v Pitch:G4 Duration:t00:00:02 Loudness:p Lyric:"lu" AttackType:soft VibratoDepth:(0(0)2(80))\nt2 v Loudness:f\nend',
  );
  expect(note).toMatchObject({
    transpose: 2,
    attack: { type: "soft" },
    vibrato: {
      depth: [
        [0, 0],
        [1, 80],
      ],
    },
  });
  expect([0.4, 0.9].map((position) => note.loudness * valueIn(note, "dynamics", position))).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(0.8),
  ]);
  await expect(readScore("begin\nt0 v Pitch:H4\nend", { fileName: "a" })).rejects.toThrow(
    'a:2: "H4" is not a value of Pitch',
  );
});

const lyric = fc.constantFrom(
  "a-",
  "maz-",
  "ing",
  "-",
  "",
  "no",
  "'tis",
  "さ",
  "さく",
  "[t w I n]",
  "of the",
  "R",
  "1",
  "#1",
  'say "hi"',
  "a: b",
  "+",
);
const randomScore = fc
  .tuple(
    fc.array(fc.tuple(lyric, fc.integer({ min: 40, max: 80 }), fc.nat(2), fc.constantFrom(1, 2, 3, 4, 12)), {
      maxLength: 24,
    }),
    fc.integer({ min: 40, max: 200 }),
    fc.integer({ min: 1, max: 20 }),
  )
  .map(([notes, bpm, beat]) => {
    const items = [["go", 60, 0, 6], ...notes].flatMap(([text, pitch, rest, sixths]) => [
      ...(rest ? [`r:${rest}/4`] : []),
      { pitch, beats: `${sixths}/6`, lyric: text },
    ]);
    return JSON.stringify(
      {
        tempo: 97.5,
        meter: "3/4",
        tempos: [[beat / 2, bpm]],
        tracks: [
          { name: "Alto", notes: items },
          { name: "Bass", notes: "C3", lyrics: "low" },
        ],
      },
      undefined,
      1,
    );
  });

test.each(["yaml", "midi", "ustx"])("a round trip through %s keeps notes, lyrics and tempo", async (format) => {
  await fc.assert(
    fc.asyncProperty(randomScore, async (text) => {
      const score = await readScore(text);
      const back = await readScore(await writeScore(score, format));
      const near = (track) =>
        track.notes.map((note) => [
          format === "midi" ? note.lyric || "-" : note.lyric,
          note.pitch,
          expect.closeTo(note.startSec, 3),
          expect.closeTo(note.endSec, 3),
        ]);
      expect(
        back.tracks.map(({ notes }) => notes.map((note) => [note.lyric, note.pitch, note.startSec, note.endSec])),
      ).toEqual(score.tracks.map(near));
      expect([back.tempos, back.meter, back.tracks[0].name]).toEqual([score.tempos, [3, 4], "Alto"]);
    }),
  );
});

test.each(["yaml", "midi", "ustx"])("%s keeps a bend and a swell", async (format) => {
  const score = await readScore(
    "notes: [{pitch: C4, lyric: la, loudness: 0.9, dynamics: [[0, 0.5], [1, 1]], bend: [[0, -100], [1, 100]], fermata: yes}]",
  );
  const warnings = [];
  const [note] = await notesIn(await writeScore(score, format, { onWarning: (text) => warnings.push(text) }));
  expect(Math.abs(valueIn(note, "bend", 0.75) - 50)).toBeLessThan(5);
  expect(note.loudness * valueIn(note, "dynamics", 0.5)).toBeCloseTo(0.675, 1);
  expect(warnings).toEqual(format === "yaml" ? [] : [expect.stringContaining("without fermata")]);
});

test("USTX is written with each word whole, as OpenUtau reads it", async () => {
  const text = new TextDecoder().decode(
    await writeScore(await readScore("notes: C4 C4 C4 C4 C4\nlyrics: a-maz- - ing [g r eI s]"), "ustx"),
  );
  expect([...text.matchAll(/ lyric: "?([^"\n]*)/g)].map(([, one]) => one)).toEqual([
    "amazing",
    "+",
    "+~",
    "+",
    "[g r ey s]",
  ]);
});

import { expect, test } from "vitest";
import { readScore } from "../../src/score/read-score.js";
import { writeScore } from "../../src/score/write-score.js";
import {
  encoded,
  musicXml,
  notesIn,
  readAloud,
  rows,
  SAMPLES,
  sungIn,
  valueIn,
  xmlDirection,
  xmlLyric,
  xmlNote,
} from "../support/score-files.js";

const tie = (type) => `<tie type="${type}"/>`;
const repeat = (direction, times = "") =>
  `<barline><repeat direction="${direction}" ${times && `times="${times}"`}/></barline>`;
const ending = (number, bar) =>
  `<barline><ending number="${number}" type="start"/></barline>${bar}<barline><ending number="${number}" type="stop"/></barline>`;
const words = (text) => xmlDirection(`<words>${text}</words>`);
const [A, B, C, D, E] = [..."ABCDE"].map((step) => xmlNote(`${step}4`));
const rowsOf = async (...bars) => rows({ notes: await notesIn(musicXml(bars)) });

test.each([
  ["a repeat from the start", [A, B + repeat("backward"), C], "ABABC"],
  ["three times", [A, repeat("forward") + B + repeat("backward", 3), C], "ABBBC"],
  ["two repeats in a row", [A + repeat("backward"), B + repeat("backward")], "AABB"],
  ["endings", [A, ending("1", B + repeat("backward")), ending("2", C), D + repeat("backward")], "ABACDD"],
  ["an ending for two passes", [A, ending("1, 2", B + repeat("backward")), ending("3", C)], "ABABAC"],
  [
    "three endings",
    [A, ending("1", B + repeat("backward")), ending("2", C + repeat("backward")), ending("3", D)],
    "ABACAD",
  ],
  ["a first ending alone", [A, ending("1", B + repeat("backward")), C], "ABAC"],
  ["D.C. al Fine", [`${A + repeat("backward")}<sound fine="yes"/>`, `${B}<sound dacapo="yes"/>`], "AABA"],
  [
    "D.S. al Coda in words",
    [A, xmlDirection("<segno/>") + B + words("To Coda"), C + words("D.S. al Coda"), xmlDirection("<coda/>") + D],
    "ABCBD",
  ],
  ["two coda signs", [A + xmlDirection("<coda/>"), B + words("D.C. al Coda"), xmlDirection("<coda/>") + C], "ABAC"],
  [
    "D.C. through endings",
    [A, ending("1", B + repeat("backward")), ending("2", C), D + words("Fine"), E + words("D.C. al Fine")],
    "ABACDEACD",
  ],
  [
    "an ending that only D.S. reaches",
    [xmlDirection("<segno/>") + A, ending("1", B + repeat("backward")), ending("2", C + words("D.S.")), ending("3", D)],
    "ABACAD",
  ],
  ["an ending whose bracket stops early", [A, ending("1", B), C + repeat("backward"), ending("2", D)], "ABCAD"],
  [
    "a repeat that is taken after the jump",
    [
      A + repeat("backward").replace("<repeat", '<repeat after-jump="yes"'),
      B + words("Fine"),
      C + words("D.C. al Fine"),
    ],
    "AABCAAB",
  ],
  [
    "a jump on the second time only",
    [A, `${B}<sound tocoda="c" time-only="2"/>`, C + repeat("backward"), D, `<sound coda="c"/>${E}`],
    "ABCABE",
  ],
])("%s is unrolled", async (_, bars, order) => {
  const notes = await notesIn(musicXml(bars));
  expect(notes.map(({ pitch }) => "C.D.E....A.B"[pitch - 60]).join("")).toBe(order);
  expect(notes.at(-1).endSec).toBe(order.length / 2);
});

test("endless repeats are refused", async () => {
  await expect(readScore(musicXml([A + repeat("backward", 1e9)]))).rejects.toThrow(/repeats unroll to more than/);
});

test("each pass has its verse, a refrain is sung on all, and one verse can be picked", async () => {
  const sung = (...texts) =>
    xmlNote("C4", 1, texts.map((text, i) => (text ? xmlLyric(text, "single", i + 1) : "")).join(""));
  const refrain = ["sing", "a", "long", "now"].map((word) => sung(word)).join("");
  const file = musicXml([
    sung("one", "two") + sung("and") + sung("day", "night"),
    refrain,
    ending("1", sung("on") + repeat("backward")),
    ending("2", sung("end")),
  ]);
  const line = async (verse) => (await notesIn(file, { verse })).map(({ lyric }) => lyric || "_").join(" ");
  expect(await line()).toBe("one and day sing a long now on two _ night sing a long now end");
  expect(await line(2)).toBe("two _ night sing a long now on two _ night sing a long now end");
  await expect(line(3)).rejects.toThrow("there is no verse 3: the score has 2");
});

test("a slur inside a word is a melisma, and the word is pronounced whole", async () => {
  const bar =
    xmlNote("C4", 1, xmlLyric("a", "begin")) +
    xmlNote("D4", 1, xmlLyric("maz", "middle")) +
    E +
    xmlNote("D4", 1, xmlLyric("ing", "end"));
  expect(await sungIn(musicXml([bar]))).toEqual(["@", "m eI", "", "z I N"]);
});

test("an elision puts two words on a note", async () => {
  const lyric = "<lyric><text>to</text><elision/><syllabic>begin</syllabic><text>a</text></lyric>";
  expect(await sungIn(musicXml([xmlNote("C4", 1, lyric) + xmlNote("C4", 1, xmlLyric("dore", "end"))]))).toEqual([
    "t u @",
    "d O r",
  ]);
});

test("ties merge across a pickup's bar line, and one that never ends swallows nothing", async () => {
  expect(await rowsOf(xmlNote("C4", 1, tie("start")), xmlNote("C4", 2, tie("stop") + tie("start")) + C + D)).toEqual([
    ["", 60, 0, 1.5],
    ["", 60, 1.5, 2],
    ["", 62, 2, 2.5],
  ]);
});

test("tuplets, chords and a transposing part sound as they should", async () => {
  const tenor =
    "<attributes><transpose><chromatic>-2</chromatic><octave-change>-1</octave-change></transpose></attributes>";
  expect(
    await rowsOf(
      tenor + xmlNote("C4", 2 / 3, xmlLyric("la")) + xmlNote("E4", 2 / 3, "<chord/>") + xmlNote("D4", 4 / 3),
    ),
  ).toEqual([
    ["la", 50, 0, 0.333],
    ["", 48, 0.333, 1],
  ]);
});

test("a grace note takes the start of its note, and the syllable", async () => {
  expect(await rowsOf(xmlNote("D4", 0, "<grace/>") + xmlNote("C4", 1, xmlLyric("la")))).toEqual([
    ["la", 62, 0, 0.09],
    ["", 60, 0.09, 0.5],
  ]);
});

test("each voice on a staff is a track", async () => {
  const { tracks } = await readScore(
    musicXml([`${E + E}<backup><duration>12</duration></backup>${xmlNote("C4", 2, "<voice>2</voice>")}`]),
  );
  expect(tracks.map(rows)).toEqual([
    [
      ["", 64, 0, 0.5],
      ["", 64, 0.5, 1],
    ],
    [["", 60, 0, 1]],
  ]);
});

test("a metronome mark in any part sets the tempo, and a repeat returns to its own", async () => {
  const dotted = xmlDirection(
    "<metronome><beat-unit>quarter</beat-unit><beat-unit-dot/><per-minute>c. 40</per-minute></metronome>",
  );
  const notes = await notesIn(musicXml([A + B + repeat("backward")], [A + dotted + B]));
  expect(notes.map(({ endSec }) => endSec)).toEqual([0.5, 1.5, 2, 3]);
});

test("a hairpin leads from one dynamic to the next, and articulations become controls", async () => {
  const marked = (marks) => xmlNote("C4", 1, `<notations>${marks}</notations>`);
  const bar = [
    xmlDirection("<dynamics><p/></dynamics>"),
    xmlDirection('<wedge type="crescendo"/>'),
    xmlNote("C4", 4),
    xmlDirection('<wedge type="stop"/>'),
    xmlDirection("<dynamics><ff/></dynamics>"),
    marked("<articulations><staccato/><accent/></articulations>"),
    marked("<fermata/><articulations><breath-mark/></articulations>"),
  ];
  const [swell, short, held] = await notesIn(musicXml([bar.join("")]));
  expect([0, 0.5, 1].map((position) => swell.loudness * valueIn(swell, "dynamics", position))).toEqual(
    [0.5, 0.7, 0.9].map((level) => expect.closeTo(level)),
  );
  expect(short).toMatchObject({ loudness: 0.9, attack: { type: "sharp" }, transition: { type: "staccato" } });
  expect(held).toMatchObject({ fermata: true, breath: true });
});

test("UTF-16, a declared legacy encoding and the timewise form give the same notes", async () => {
  const text = SAMPLES.musicxml;
  const timewise = text
    .replace(/(<part id="P0">)(<measure[^>]*>)(.*)<\/measure><\/part>/, "$2$1$3</part></measure>")
    .replaceAll("score-partwise", "score-timewise");
  const files = [
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
    encoded(text.replace("UTF-8", "Shift_JIS"), "shift_jis"),
    encoded(text.replace("UTF-8", "EUC-JP"), "euc-jp"),
    text.replace("さ", "&#x3055;"),
    timewise,
  ];
  for (const file of files) expect(await notesIn(file)).toEqual(await notesIn(text));
});

test("a cut file is an error, and a declared entity is never expanded", async () => {
  await expect(readScore(SAMPLES.musicxml.slice(0, -30))).rejects.toThrow(/cut short or damaged/);
  const file = musicXml([xmlNote("C4", 1, xmlLyric("&b;"))]).replace(
    'dtd">',
    'dtd" [<!ENTITY a "la"><!ENTITY b "&a;&a;">]>',
  );
  expect((await notesIn(file))[0].lyric).toBe("&b;");
});

test.each([
  ["♩ = 75", 75, []],
  ["♩. = c. 40", 60, []],
  ["Andante con moto", 80, [expect.stringContaining('"Andante con moto" as 80')]],
  ["dolce", 120, [expect.stringContaining("no tempo")]],
])("the words %j give a tempo of %i", async (text, bpm, said) => {
  expect(await readAloud(musicXml([words(text) + A]))).toMatchObject({ tempos: [{ beat: 0, bpm }], said });
});

test("a sound's offset delays its tempo", async () => {
  const [, second] = await notesIn(musicXml([`<sound tempo="60"><offset>6</offset></sound>${A}${B}`]));
  expect([second.startSec, second.endSec]).toEqual([0.5, 1.5]);
});

test.each(["yaml", "midi", "ustx"])("a pickup and a change of meter are kept, also through %s", async (format) => {
  const time = (beats) => `<attributes><time><beats>${beats}</beats><beat-type>4</beat-type></time></attributes>`;
  const score = await readScore(musicXml([time(3) + A, B + B + B, time(2) + C + C, D + D]));
  const barring = { meter: [3, 4], pickupBeats: 1, meters: [{ beat: 4, meter: [2, 4] }] };
  expect([score, await readScore(await writeScore(score, format))]).toMatchObject([barring, barring]);
});

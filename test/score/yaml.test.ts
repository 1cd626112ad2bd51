import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, readScore } from "../../src/index.js";
import { phonemesOf } from "../../src/phonetics/syllable.js";
import { scoreJsonSchema } from "../../src/score/formats/yaml/schema.js";
import { sungNotes } from "../../src/score/sung-notes.js";

const read = (text, onWarning) => readScore(text, { fileName: "x.yaml", onWarning });
const notesOf = async (text, track = 0) => (await read(text)).tracks[track].notes.map(({ where: _, ...note }) => note);
const CLEAN = "tempo: 60\nlines:\n  - notes: C#4 r:1/2 Db4:1.5 60\n    lyrics: no - more\n";

test("names, beats, rests and lyrics become notes", async () => {
  expect(await notesOf(CLEAN)).toEqual([
    { pitch: 61, startSec: 0, endSec: 1, lyric: "no" },
    { pitch: 61, startSec: 1.5, endSec: 3, lyric: "-" },
    { pitch: 60, startSec: 3, endSec: 4, lyric: "more" },
  ]);
});

test.each([
  ["UTF-16 and CRLF", Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["tabs", CLEAN.replace("  - notes", "\t- notes").replace("    lyrics", "\t  lyrics")],
  ["a tab for every two spaces", CLEAN.replaceAll("  ", "\t")],
  ["a code fence", `\`\`\`yaml\n${CLEAN}\`\`\`\n`],
  ["lower case and a flat sign", CLEAN.replace("C#4", "c#4").replace("Db4", "D♭4")],
  ["a decimal comma", CLEAN.replace("1.5", "1,5")],
  [
    "the long form",
    "tempo: 60\nnotes:\n- {pitch: C#4, lyric: no}\n- r:0.5\n- pitch: 61\n  beats: 3/2\n  lyric: -\n- C4\nlyrics: more",
  ],
  [
    "a bare hyphen in braces",
    "tempo: 60\nnotes: [C#4, 'r:0.5', {pitch: Db4, lyric: -, beats: 1.5}, C4]\nlyrics: no more",
  ],
])("%s reads as the clean file", async (_, text) => {
  expect(await notesOf(text)).toEqual(await notesOf(CLEAN));
});

test.each([
  ["Twin-kle, star!", ["Twin-", "kle,", "star!"]],
  ["[t w I n] - [k { t]", ["[t w I n]", "-", "[k { t]"]],
  ["きゃっー", ["きゃ", "っ", "ー"]],
  ["'Tis said: no", ["'Tis", "said:", "no"]],
])("the lyrics %s need no quotes", async (lyrics, expected) => {
  expect((await notesOf(`notes: C4 C4 C4\nlyrics: ${lyrics}`)).map(({ lyric }) => lyric)).toEqual(expected);
});

test("controls pass from song to track to line to note, and a line's tempo holds for every track", async () => {
  const text = `
loudness: 0.5
vibrato: {rate: 6}
tracks:
  - lines:
      - notes: C4
      - {tempo: 60, vibrato: {depth: 20}, notes: [{pitch: C4, loudness: 1, bend: [[0, -50], [1, 0]]}]}
  - notes: C3:2`;
  expect((await notesOf(text))[1]).toMatchObject({
    loudness: 1,
    vibrato: { rate: 6, depth: 20 },
    bend: [
      [0, -50],
      [1, 0],
    ],
  });
  expect((await notesOf(text, 1))[0]).toMatchObject({ loudness: 0.5, endSec: 1.5 });
});

test.each([
  ["tempo: 90\nnotes: C4 H4", 'x.yaml:2: "H4" is not a note'],
  ["notes: C4:0", 'x.yaml:1: "0" is not a length'],
  ["notes: C4\ntempo: fast", 'x.yaml:2: tempo is "fast", but must be a number from 1 to 1000'],
  ["lines:\n  - notes: C4\n    lyircs: la", 'x.yaml:3: "lyircs" is not a key here'],
  ["notes:\n  - C4\n  - {pitch: C4, loudness: 3}", 'x.yaml:3: loudness is "3", but must be a number from 0 to 1'],
  ["lines:\n  - lyrics: la", 'x.yaml:2: "notes" is missing'],
  ["version: 3\nstaves: []", 'x.yaml:1: the score has format version "3"'],
  ["notes: [C4, D4", "x.yaml:1: this is not valid YAML"],
  ["title: Nothing", "x.yaml: the score has no notes"],
  ["notes: C4:99999", "ends after the limit of 3 hours"],
  ["Dear Sir,", "x.yaml: this is not a"],
  [" \n", "x.yaml: the file is empty"],
])("%j is refused with its line and cause", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("too few or too many syllables cost a warning", async () => {
  const warnings = [];
  await read("notes: C4\nlyrics: oh no", (text) => warnings.push(text));
  expect(warnings).toEqual([expect.stringContaining('x.yaml:2: 2 syllables for 1 notes; "no" not sung')]);
});

test("a cut or changed score gives a score or our own error", async () => {
  const edits = fc.array(fc.tuple(fc.nat(CLEAN.length), fc.constantFrom(..."[]{}:-&*!|>'\"#\n 0,?%")), {
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(edits, fc.nat(20), (changes, cut) => {
      const text = changes.reduce((soFar, [at, mark]) => soFar.slice(0, at) + mark + soFar.slice(at), CLEAN);
      return read(text.slice(0, text.length - cut)).then(
        (score) => score.tracks.length > 0,
        (error) => error instanceof InputError,
      );
    }),
    { numRuns: 1000 },
  );
});

test.each(["twinkle", "sakura"])(
  "the example %s is the same song in SAMPA, and neither draws a warning",
  async (name) => {
    const warn = (text) => expect.fail(text);
    const sung = async (file) => {
      const notes = await sungNotes((await read(readFileSync(`examples/${file}.yaml`), warn)).tracks[0], { warn });
      return notes.map(({ pitch, startSec, syllables }) => [pitch, startSec, phonemesOf(syllables)]);
    };
    expect(await sung(`${name}-sampa`)).toEqual(await sung(name));
  },
);

test("the published JSON Schema is the reader's", () => {
  expect(readFileSync("docs/score.schema.json", "utf8")).toBe(scoreJsonSchema());
});

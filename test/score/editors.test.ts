// What was drawn in other editors, with the meaning that those editors give it.
import { expect, test } from "vitest";
import { readScore } from "../../src/score/read-score.js";
import { writeScore } from "../../src/score/write-score.js";
import {
  BLICKS,
  notesIn,
  pitchIn,
  readAloud,
  rows,
  SAMPLES,
  sungIn,
  ust,
  ustx,
  valueIn,
  zipOf,
} from "../support/score-files.js";

const svpNote = (beat, lyrics, more) => ({ onset: beat * BLICKS, duration: 2 * BLICKS, pitch: 60, lyrics, ...more });
const svp = (group, reference = {}, main = {}) =>
  JSON.stringify({
    time: { tempo: [{ position: 0, bpm: 60 }] },
    library: [{ uuid: "g", notes: [svpNote(1, "la")], ...group }],
    tracks: [{ mainGroup: { notes: [], ...main }, groups: [{ groupID: "g", ...reference }] }],
  });
const swing = (pitchAt, fromSec, toSec) => {
  const pitches = Array.from({ length: 200 * (toSec - fromSec) }, (_, i) => pitchAt(fromSec + i / 200));
  return Math.max(...pitches) - Math.min(...pitches);
};

test.each(["ccs", "ufdata"])(
  "an absolute curve in %s is the whole F0, with no glide or vibrato of ours",
  async (format) => {
    const pitchAt = await pitchIn(SAMPLES[format]);
    expect(pitchAt(1.1)).toBeCloseTo(63, 1);
    expect(swing(pitchAt, 1.06, 1.9)).toBeLessThan(0.02);
  },
);

test("SVP: what is muted, cropped or a breath is not sung", async () => {
  const notes = [svpNote(0, "a"), svpNote(2, "br2"), svpNote(4, "b", { attributes: { muted: true } }), svpNote(6, "c")];
  const cropped = svp(
    { notes: [...notes, svpNote(8, "d")] },
    { blickAbsoluteBegin: BLICKS, blickAbsoluteEnd: 7 * BLICKS },
  );
  expect(rows({ notes: await notesIn(cropped) })).toEqual([
    ["a", 60, 1, 2],
    ["c", 60, 6, 7],
  ]);
  await expect(readScore(svp({}, { mute: true }))).rejects.toThrow("no notes");
});

test("SVP: a pitch control is the pitch where it is drawn, and the main group's curve adds to a group's", async () => {
  const drawn = await pitchIn(svp({ pitchControls: [{ pos: 2 * BLICKS, pitch: 63, points: [0, 0, BLICKS / 2, 0] }] }));
  expect([drawn(1.25), drawn(2.25)]).toEqual([expect.closeTo(60, 0), expect.closeTo(63, 1)]);
  const delta = (cents) => ({ parameters: { pitchDelta: { points: [0, cents, 9 * BLICKS, cents] } } });
  expect(valueIn((await notesIn(svp(delta(30), {}, delta(100))))[0], "bend", 0.5)).toBe(130);
});

test("SVP: the vibrato's envelope scales it, and the voice's settings reach the notes", async () => {
  const scaled = (factor) => pitchIn(svp({ parameters: { vibratoEnv: { points: [0, factor, 9 * BLICKS, factor] } } }));
  expect(swing(await scaled(0), 2, 2.7)).toBeLessThan(0.25);
  expect(swing(await scaled(2), 2, 2.7)).toBeGreaterThan(1.8);
  expect(await notesIn(svp({}, { voice: { paramGender: 0.5, paramTension: 0.25 } }))).toMatchObject([
    { gender: -0.5, brightness: 0.25 },
  ]);
});

test("SVP: a group's language holds, with Mandarin's phonemes", async () => {
  const inLanguage = (language, ...note) => sungIn(svp({ notes: [svpNote(1, ...note)] }, { database: { language } }));
  expect(await inLanguage("english", "shine")).toEqual(["S aI n"]);
  expect(await inLanguage("japanese", "shine")).toEqual(["S i n e"]);
  expect(await inLanguage("mandarin", "la", { phonemes: "ts`h a" })).toEqual(["ts`_h a"]);
});

test("VPR: direct pitches are the pitch", async () => {
  const directPitches = [0, 240, 480].map((pos) => ({ pos, value: 200 }));
  const notes = [{ lyric: "la", number: 60, pos: 0, duration: 960, directPitches }];
  const masterTrack = { tempo: { events: [{ pos: 0, value: 6000 }] } };
  const file = zipOf({ "sequence.json": JSON.stringify({ masterTrack, tracks: [{ parts: [{ pos: 480, notes }] }] }) });
  expect((await pitchIn(file))(1.5)).toBeCloseTo(62, 1);
});

const BOTH_MODES = `Length=1920|Lyric=あ|NoteNum=60|PBStart=0|PitchBend=${Array(96).fill(200)}|PBS=0;-10|PBW=400,10|PBY=-10|VBR=30,200,80`;

test.each([
  ["True", 59, true],
  ["False", 62, false],
])("UST: with Mode2=%s the pitch starts at %i", async (mode2, start, vibrates) => {
  const pitchAt = await pitchIn(ust(["Length=480|Lyric=R|NoteNum=60", BOTH_MODES], `Tempo=120\r\nMode2=${mode2}`));
  expect([pitchAt(0.75), pitchAt(1.5)]).toEqual([expect.closeTo(start, 1), expect.closeTo(60, 1)]);
  expect(swing(pitchAt, 2, 2.4) > 1).toBe(vibrates);
});

test.each([
  ["g0B0H0P86", { pitch: 60 }],
  ["t-30", { pitch: 59.7 }],
  ["g10", { pitch: 60, gender: -0.4 }],
  ["B0", { pitch: 60, breathiness: -1 }],
])("UST: the flags %s give %o", async (flags, controls) => {
  const [{ pitch, gender, breathiness }] = await notesIn(ust([`Length=480|Lyric=あ|NoteNum=60|Flags=${flags}`]), {
    onWarning: expect.fail,
  });
  expect({ pitch, gender, breathiness }).toEqual(controls);
});

test("UST: links and suffixes are no words", async () => {
  const notes = ["- か", "a s", "さPower", "a ん"].map((lyric) => `Length=480|Lyric=${lyric}|NoteNum=60`);
  expect(await sungIn(ust(notes))).toEqual(["k a", "", "s a", "N\\"]);
});

test("what changes the sound and is not sung is named, once", async () => {
  const note = "Length=480|Lyric=あ|NoteNum=60|Flags=Mt30|Velocity=150";
  expect((await readAloud(ust([note, note]))).said).toEqual([
    "score: the file also holds what is not sung: the flag Mt; consonant velocity.",
  ]);
});

test("USTX: a note's gender and breath, a fader that is off, and a backing", async () => {
  const text = ustx(["lyric: あ, phoneme_expressions: [{abbr: gen, value: -10}, {abbr: bre, value: 30}]"]);
  const score = await readScore(
    `${text.replace("Default}", "Default, volume: -24}, {volume: -6}")}wave_parts: [{track_no: 1, position: 480, relative_path: band.wav}]`,
  );
  expect(score).toMatchObject({
    backing: { file: "band.wav", offsetSec: 0.5, levelDb: -6 },
    tracks: [{ mute: true, notes: [{ gender: 0.4, breathiness: 0.3 }] }],
  });
});

test("USTX: a pitch point beyond its note bends the next", async () => {
  const points = "[{x: 0, y: 0, shape: l}, {x: 500, y: 0, shape: l}, {x: 800, y: 20, shape: l}, {x: 1400, y: 0}]";
  const pitchAt = await pitchIn(ustx([`lyric: あ, pitch: {data: ${points}, snap_first: false}`, "lyric: い"]));
  expect(pitchAt(1.3)).toBeCloseTo(64, 0);
});

test.each([
  ["notes: C4 D4 E4 F4\nlyrics: 空 - は、 ー", "JapaneseVCV", ["そ", "ら", "わ", "+~"]],
  ["notes: C4 D4 r E4\nlyrics: Oh, night! -", "Arpasing", ["oh", "night[n ay]", "[ay t]"]],
  ["notes: C4 D4\nlyrics: nǐ hǎo。", "ChineseCVVC", ["ni", "hao"]],
])("%j is written for OpenUtau's %s phonemizer, and read back", async (yaml, phonemizer, lyrics) => {
  const score = await readScore(yaml);
  const text = new TextDecoder().decode(await writeScore(score, "ustx"));
  expect(text).toContain(`${phonemizer}Phonemizer`);
  expect([...text.matchAll(/ lyric: "?([^"\n]*)/g)].map(([, one]) => one)).toEqual(lyrics);
  expect(await sungIn(text)).toEqual(await sungIn(yaml));
});

test("a gender of a quarter octave is written as a genc of 25", async () => {
  const bytes = await writeScore(await readScore("notes: C4\nlyrics: la\ngender: 1"), "ustx");
  expect(new TextDecoder().decode(bytes)).toMatch(/ys:\s+- -25\b[^a]*abbr: genc/);
});

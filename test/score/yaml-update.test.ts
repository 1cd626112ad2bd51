// Saving an edit into a hand-written score.
import fc from "fast-check";
import { expect, test } from "vitest";
import { updatedYamlScore } from "../../src/score/formats/yaml/update.js";
import { readScore } from "../../src/score/read-score.js";
import { rows } from "../support/score-files.js";

const SONG = `# My song
title: Grace   # working title
tempo: 120
loudness: 0.6

lines:
  # The opening
  - notes: r G3 | Bb3:2 E4:1/2 C4:1/2 | E4:2
    lyrics: A-ma-zing - grace,
  - tempo: 80
    notes:
      - D4   # a breath here
      - { pitch: C4, beats: 3, vibrato: { depth: 50 } }
    lyrics: [h aU] sweet
`;
const OTHERS = [
  "notes: C4 D4 | E4:2\nlyrics: さくら\n# end",
  "tracks:\n- name: A\n  notes: |\n    C4 D4 |\n    E4 F4 |\n  lyrics: >\n    one two\n    three four\n# second\n- {name: B, notes: [C3:2, {pitch: G3, lyric: oh}], lyrics: la}\n",
  'vibrato: wide\nnotes: "C4, D4, E4"  # end\n',
];
const score = await readScore(SONG);
const withNote = (song, at, changes, track = 0) => ({
  ...song,
  tracks: song.tracks.with(track, {
    ...song.tracks[track],
    notes: song.tracks[track].notes.flatMap((note, i) => (i !== at ? note : changes ? { ...note, ...changes } : [])),
  }),
});
const withAll = (song, changes) => song.tracks[0].notes.reduce((all, _, i) => withNote(all, i, changes), song);

test.each([
  ["nothing", score, "", ""],
  ["a pitch", withNote(score, 2, { pitch: 65 }), "E4:1/2", "F4:1/2"],
  ["a lyric", withNote(score, 4, { lyric: "place," }), "grace,", "place,"],
  ["a length", withNote(score, 1, { endSec: 1.5 }), "Bb3:2", "Bb3 r"],
  ["the title", { ...score, title: "Place" }, "Grace ", "Place "],
  ["every note's loudness", withAll(score, { loudness: 0.8 }), "0.6", "0.8"],
  ["every note's voice", withAll(score, { voice: "me" }), "lines:", "voice: me\nlines:"],
])("a change of %s touches only that", (_, edited, before, after) => {
  expect(updatedYamlScore(SONG, edited)).toEqual({ text: SONG.replace(before, after), isRewritten: false });
});

test("a score whose edit cannot be fitted in keeps its comments", async () => {
  const text = "# top\nlines:\n  - &a {notes: C4 D4, lyrics: la la}  # twice\n  - *a\n";
  const edited = withNote(await readScore(text), 0, { pitch: 70 });
  const saved = updatedYamlScore(text, edited);
  expect(saved).toEqual({ text: expect.stringMatching(/^# top\n# twice\n/), isRewritten: true });
  expect(rows((await readScore(saved.text)).tracks[0])).toEqual(rows(edited.tracks[0]));
});

const EDITS = [
  (song, at) => withNote(song, at, { pitch: 71 }),
  (song, at) => withNote(song, at, { lyric: "it's" }),
  (song, at) => withNote(song, at, { lyric: "of the" }),
  (song, at) => withNote(song, at, { lyric: "-" }),
  (song, at) => withNote(song, at, { loudness: undefined, vibrato: undefined }),
  (song, at) =>
    withNote(song, at, {
      gender: [
        [0, 0],
        [1, 0.5],
      ],
      phonemeShiftsSec: [-0.02],
    }),
  (song, at) => (song.tracks[0].notes.length > 1 ? withNote(song, at) : song),
  (song, at) => {
    const [note, next] = song.tracks[0].notes.slice(at);
    return next
      ? withNote(withNote(song, at + 1), at, { endSec: next.endSec })
      : withNote(song, at, { endSec: note.endSec + 1 });
  },
  (song) => ({
    ...song,
    tracks: [...song.tracks, { name: "New", pan: 0.5, notes: [{ lyric: "oo", pitch: 50, startSec: 1, endSec: 2 }] }],
  }),
  (song) => ({ ...song, tracks: song.tracks.length > 1 ? song.tracks.slice(1) : song.tracks }),
  (song) => ({ ...song, tempos: [{ beat: 0, bpm: 60 }], backing: { file: "a: b.wav" }, dictionary: { la: "l A" } }),
];

test.each([SONG, ...OTHERS])("any edits are saved in place, with every comment: %j", async (text) => {
  const first = await readScore(text);
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...EDITS.keys()), fc.nat()), { maxLength: 5 }), (steps) => {
      const edited = steps.reduce((song, [edit, at]) => EDITS[edit](song, at % song.tracks[0].notes.length), first);
      const saved = updatedYamlScore(text, edited);
      expect(saved.isRewritten).toBe(false);
      // A track that is removed takes its comments along.
      const removes = steps.some(([edit]) => edit === 9);
      for (const comment of removes ? [] : text.match(/#.*/g)) expect(saved.text).toContain(comment);
    }),
  );
});

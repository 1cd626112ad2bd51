import { expect, test } from "vitest";
import { musicXml, readAloud, sungIn, textAt, xmlLyric, xmlNote } from "../support/score-files.js";
import { lyricAt, midiOf, noteAt, tempoAt } from "../support/scores.js";

const TEMPO = '<sound tempo="120"/>';
const part = (name, ...bars) => Object.assign(bars, { name });
const line = (pitch, words, number) =>
  words
    .split(" ")
    .map((word) => xmlNote(pitch, 1, word === "_" ? "" : xmlLyric(word, "single", number)))
    .join("");
const lyricsOf = ({ tracks }) => tracks.map(({ notes }) => notes.map(({ lyric }) => lyric || "_").join(" "));
const soprano = part("Soprano", TEMPO + line("G4", "all praise to thee"));

test("vocal parts take the words by time, with their own melismas, and instruments do not", async () => {
  const score = await readAloud(
    musicXml(
      soprano,
      part("Alto", xmlNote("E4", 0.5) + xmlNote("D4", 0.5) + line("E4", "_ _ _")),
      part("Tenor", xmlNote("C4", 2) + line("C4", "_ _")),
      part("Bass", line("C3", "_ _ _ _")),
      part("Violin", line("G4", "_ _ _ _")),
    ),
  );
  expect(lyricsOf(score)).toEqual([
    "all praise to thee",
    "all _ praise to thee",
    "all praise to thee",
    "all praise to thee",
    "_ _ _ _",
  ]);
  expect(score.said).toEqual(["score: the words of Soprano are also sung by Alto; Tenor; Bass."]);
});

test.each(["R.H. _ _ _", "1 2 3 4", "Am G7 C F"])("the text %j does not make a piano sing", async (text) => {
  const score = await readAloud(musicXml(soprano, part("Piano", line("C3", text))));
  expect(lyricsOf(score)[1]).toBe("_ _ _ _");
  expect(score.said).toEqual([expect.stringMatching(/Piano has the text .*not sung/)]);
});

test("a voice whose words are on the second line is sung", async () => {
  const lower = line("C4", "we bow to you", 2).replaceAll("</duration>", "</duration><voice>2</voice>");
  const score = await readAloud(musicXml([`${soprano[0]}<backup><duration>24</duration></backup>${lower}`]));
  expect(lyricsOf(score)).toEqual(["all praise to thee", "we bow to you"]);
});

test("a small note keeps its word", async () => {
  const cue = xmlNote("A4", 1, xmlLyric("my")).replace("<pitch>", "<cue/><pitch>");
  expect(lyricsOf(await readAloud(musicXml([line("G4", "oh") + cue + line("G4", "love")])))).toEqual(["oh my love"]);
});

test("verses that are left out are named, and all of them can be had", async () => {
  const verses = (...words) => xmlNote("C4", 2, words.map((word, i) => xmlLyric(word, "single", i + 1)).join(""));
  const file = musicXml([TEMPO + verses("one", "two", "three") + verses("day", "nights", "years")]);
  expect((await readAloud(file)).said).toEqual([expect.stringMatching(/verses 2.*3 are not sung. --verse all/)]);
  const all = await readAloud(file, { verse: "all" });
  expect([lyricsOf(all), all.said, all.tracks[0].notes[5].endSec]).toEqual([["one day two nights three years"], [], 6]);
});

const WORDS = ["sing ", "we ", "now ", "loud "];
const played = (name, pitch, channel, ...more) => [
  [0, { type: "trackName", meta: true, text: name }],
  ...WORDS.flatMap((_, i) => noteAt(480 * i, 480, pitch + (i % (channel + 2)), channel)),
  ...more,
];
const lyrics = WORDS.map((word, i) => lyricAt(480 * i, word));

test("a choir in a MIDI file shares its words too", async () => {
  const file = midiOf(
    [tempoAt(0, 120)],
    played("Soprano", 69, 0, ...lyrics),
    played("Alto", 64, 1),
    played("Organ", 50, 2),
  );
  expect(lyricsOf(await readAloud(file))).toEqual(["sing we now loud", "sing we now loud", "_ _ _ _"]);
});

test.each([
  ["in brackets", WORDS.map((word, i) => lyricAt(480 * i, `[${["Am", "G7", "F", "E"][i]}]${word}`))],
  ["after a percent sign", [...lyrics, lyricAt(0, "%Am"), lyricAt(960, "%G/B")]],
  ["as text events", [...lyrics, textAt(0, "Am"), textAt(960, "G7")]],
])("chords %s are not sung", async (_, events) => {
  expect(await sungIn(midiOf(played("Lead", 60, 0, ...events)))).toEqual(["s I N", "w i", "n aU", "l aU d"]);
});

test("ruby text is sung in place of its kanji", async () => {
  const events = ["空(そ", "ら)", "の", "雲[くも]"].map((text, i) => lyricAt(480 * i, text));
  expect(await sungIn(midiOf(played("Lead", 60, 0, ...events)))).toEqual(["s o", "4 a", "n o", "k M m o"]);
});

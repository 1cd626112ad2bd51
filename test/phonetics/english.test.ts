import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dictionaryReadings } from "../../src/phonetics/english.js";
import { starred, sung, warningsOf } from "../support/lyrics.js";

test.each([
  ["long may we *live", "l I v"],
  ["like a *live wire", "l aI v"],
  ["all our *lives", "l aI v z"],
  ["she *lives a- lone", "l I v z"],
  ["my *tears fall down", "t I r z"],
  ["it *tears me a- part", "t E r z"],
  ["they will *tear it down", "t E r"],
  ["the *wind is cold", "w I n d"],
  ["we *wind the clock", "w aI n d"],
  ["*lead me home", "l i d"],
  ["a heart of *lead", "l E d"],
  ["I can *read your mind", "r i d"],
  ["I have *read your let- ter", "r E d"],
  ["*close your eyes", "k l oU z"],
  ["stay *close to me", "k l oU s"],
  ["an o- pen *wound", "w u n d"],
  ["she *wound up here", "w aU n d"],
  ["we *bow be- fore him", "b aU"],
  ["his *bow and ar- row", "b oU"],
  ["it is no *use", "j u s"],
  ["you *use my name", "j u z"],
  ["a snow white *dove", "d V v"],
  ["he *dove in- to it", "d oU v"],
  ["a- cross the *de- sert", "d E z 3` t"],
  ["do not *de- sert me", "d I z 3` t"],
  ["here is your *pre- sent", "p r E z @ n t"],
])("in %j the word is sung %s", async (line, phonemes) => {
  expect(await starred(line)).toBe(phonemes);
});

test.each([
  ["and", "{ n d"],
  ["of", "V v"],
  ["to", "t u"],
  ["an", "{ n"],
])("on a long note %j is %s", async (word, phonemes) => {
  expect(await starred(`sea *${word} sky`, { lengthSec: 1 })).toBe(phonemes);
});

test.each([
  ["Sav-,iour", "s eI,v j 3`"],
  ["know-,eth", "n oU,@ T"],
  ["li-,eth", "l aI,@ T"],
  ["dost", "d V s t"],
  ["smite", "s m aI t"],
  ["splen-,dour", "s p l E n,d 3`"],
  ["ba,da,doo", "b A,d A,d u"],
  ["just,1,more", "dZ V s t,w V n,m O r"],
  ["moon-,lit", "m u n,l I t"],
  ["wand'-,ring", "w A n,d r I N"],
])("%s is sung as %s, with no warning", async (line, phonemes) => {
  expect(await sung(line, { warn: expect.fail })).toBe(phonemes);
});

test.each(["beau-,teous", "sha-,dow-,less", "rose-,leaves", "sleep-,est", "un-,seal'd", "sweet-,ness-,es"])(
  "%s is made from words of the dictionary",
  async (line) => {
    expect(await warningsOf(line)).toEqual([]);
  },
);

test("the readings that were not chosen are offered, note by note", async () => {
  const offered = [];
  await sung("the,de-,sert", { onOtherReadings: (readings) => offered.push(...readings) });
  expect(offered).toContainEqual([
    { note: 1, phonemes: "d I" },
    { note: 2, phonemes: "z 3` t" },
  ]);
});

test.each([
  ["[her],eyes", "h 3`,aI z"],
  ["[6.] Sing,on", "s I N,A n"],
  ["1 & 2. Sing,on", "s I N,A n"],
  ["sing —,on", "s I N,A n"],
  ["Chorus: sing,on", "s I N,A n"],
])("the marks in %j are not sung, and glue no words", async (line, phonemes) => {
  expect(await sung(line, { warn: expect.fail })).toBe(phonemes);
});

test("the search in the dictionary finds its first, last and longest lines, and a sample of the others", async () => {
  const lines = readFileSync("generated/dictionary.txt", "latin1").trimEnd().split("\n");
  const sample = lines.filter((line, i) => i % 41 === 0 || i === lines.length - 1 || line.length > 100);
  for (const [word, readings] of sample.map((line) => line.split("\t"))) {
    const counts = [word, `${word}qq`].map(async (one) => (await dictionaryReadings(one)).length);
    expect([word, ...(await Promise.all(counts))]).toEqual([word, readings.split("|").length, 0]);
  }
});

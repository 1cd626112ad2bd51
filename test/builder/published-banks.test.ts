// Banks as their makers write them.
import { expect, test } from "vitest";
import { readCharacter } from "../../src/builder/character.js";
import { readSymbolTable } from "../../src/builder/symbols.js";
import { readOto } from "../../src/builder/utau/oto.js";
import { sourceOf } from "../support/bank.js";
import { folderOf, planOf } from "../support/oto.js";
import { encoded } from "../support/score-files.js";

const pairs = (firsts, seconds, gap = "") =>
  firsts.split(" ").flatMap((a) => seconds.split(" ").map((b) => a + gap + b));
const ROMAJI = pairs("k s t n m", "a i u e o");
const VCCV = pairs("b d g k p t s m", "a e i o u A E I O @ 3 8");
const FRENCH = [
  ...pairs("b d f g j k l m n p R s t v w z Z S", "a e E i o O u y 2 9 a~ o~ e~"),
  ...pairs("a e E i o O u", "b d f g k l m n p R s t", " "),
];
/** One recording, with each alias at its preutterance and a region that goes on for `heldMs`. */
const oneTake = (...lines) => ({
  "_.wav": "",
  "oto.ini": lines.map(([alias, ms, heldMs = 300]) => `_.wav=${alias},${ms - 100},0,${-100 - heldMs},100,0`).join("\n"),
});

test("each oto.ini has its own style, and each language its own normal voice", async () => {
  const japanese = folderOf(
    ROMAJI.map((alias) => `${alias}_JP`),
    "ja/",
  );
  const { languages, style, read, warnings } = await planOf([], { ...folderOf(VCCV, "en/"), ...japanese });
  expect([languages, style, warnings]).toEqual([["en", "ja"], "English VCCV and Japanese CV", []]);
  expect(read.slice(VCCV.length, VCCV.length + 5)).toEqual(["sil k a", "sil k' i", "sil k M", "sil k e", "sil k o"]);
});

test("one oto.ini may hold two languages", async () => {
  const kana = [..."あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほ"];
  const { languages, accounts } = await planOf([...pairs("b d k s t m", "aa iy uw ey ow eh", " "), ...kana]);
  expect([languages, accounts[0].used]).toEqual([["en", "ja"], 66]);
});

test("a small folder that two styles can read is in the style of the rest", async () => {
  const { languages } = await planOf([], {
    ...folderOf(pairs("zh ch d t", "ang eng ou ai"), "main/"),
    ...folderOf(["ma", "na"], "more/"),
  });
  expect(languages).toEqual(["zh"]);
});

test("a French bank is not taken for English in silence, and builds with a table of its symbols", async () => {
  const said = await planOf(FRENCH).then(
    ({ warnings }) => warnings[0],
    ({ message }) => message,
  );
  expect(said).toMatch(/such as "\w.*symbols\.txt/);
  const same = "b d f g j k l m n p s t v w z Z S a e E i o O u y".split(" ").map((one) => `${one} ${one}`);
  const table = ["# version 1", ...same, "R x", "2 7", "9 3`", "a~ A N", "o~ o N", "e~ { N"].join("\n");
  const { read, warnings } = await planOf(FRENCH, {}, { symbols: readSymbolTable(Buffer.from(table), "t") });
  expect([warnings, read.length]).toEqual([[], FRENCH.length]);
  expect(["Ra~", "E R", "t2"].map((alias) => read[FRENCH.indexOf(alias)])).toEqual(["x A N", "E x", "t 7"]);
});

test.each([
  ["R ʁ", 't:1: "ʁ" is not a SAMPA symbol'],
  ["a a\nR", 't:2: "R" has no SAMPA'],
  ["a a\na A", 't:2: "a" is listed twice'],
  ["# version 2\na a", "format version 2"],
])("the table %j is refused", (text, message) => {
  expect(() => readSymbolTable(Buffer.from(text), "t")).toThrow(message);
});

test("a sound that is aliased for both VCV and CVVC is kept once, with its context", async () => {
  const files = oneTake(
    ["- s", 880, 80],
    ["さ", 1020],
    ["- さ", 1000],
    ["a k", 1380, 80],
    ["き", 1500],
    ["a き", 1500],
    ["i t", 1900, 80],
    ["と", 2000],
  );
  const { read, accounts } = await planOf([], files);
  expect([read, accounts[0].secondNames]).toEqual([["sil s a, a k' i, i t, t o"], 4]);
});

test("`a n` is ん where it is held, and the link where な follows", async () => {
  const files = oneTake(["- ka", 500], ["a n", 1000], ["n s", 1400, 80], ["sa", 1500], ["a n", 1920, 70], ["na", 2000]);
  expect((await planOf([], files)).read).toEqual(["sil k a, a N\\, N\\ s, s a, a n, n a"]);
});

test.each([
  ["-あ,aん,ek,- s,- てゃ,- でょ,- きぃ,e t,o m", "sil a,a N\\,e k,sil s,sil t' a,sil d' o,sil k' i,e t,o m"],
  ["i,u,in,ing,zhang,qian", "i,u,i n,i N,dz`_0 A N,ts\\_h j E n"],
  ["s,f,t,aa,- iy,uw -,-ae", "s,f,t,A,sil i,u sil,sil {"],
])("%s are read", async (aliases, phonemes) => {
  expect((await planOf(aliases.split(","))).read).toEqual(phonemes.split(","));
});

test("in VCCV the preutterance marks the consonant after a vowel's own r, l or nasal", async () => {
  const { takes } = await planOf(["&m b", "0r b", "9l b", "1ng b", "Ank b", "art", "am", "est"]);
  expect(takes.map(({ units: [{ before, after }] }) => `${before.join(" ")}|${after}`).join(",")).toBe(
    "{ m|b,O r|b,O l|b,I N|b,eI N k|b,A r|t,A|m,E|s",
  );
});

test("a folder's name tells its set, unless the whole bank is in it", async () => {
  const sets = { Normal: "", Soft: "S", "03 power": "", Whisper: "" };
  const files = Object.entries(sets).map(([name, suffix]) => folderOf([`a か${suffix}`], `Strong Girl/${name}/`));
  expect((await planOf([], Object.assign({}, ...files))).read).toEqual([
    "a k a loud (power)",
    "a k a",
    "a k a soft (S)",
    "a k a (whisper)",
  ]);
});

test.each(["gbk", "latin1", "big5"])("Shift-JIS names that were unzipped as %s are found", async (encoding) => {
  const garbled = new TextDecoder(encoding).decode(encoded("_かソ.wav", "shift_jis"));
  const oto = encoded("_かソ.wav=- か,100,0,-300,80,0", "shift_jis");
  expect((await planOf([], { [garbled]: "", "oto.ini": oto })).takes).toMatchObject([{ path: garbled }]);
});

test("a sixth number is passed over, unless the file has decimal commas", () => {
  const read = (text) => readOto(Buffer.from(text)).lines.map(({ preutteranceMs }) => preutteranceMs);
  expect(read("a.wav=a,10,20,-300,40,5,1")).toEqual([40]);
  expect(read("a.wav=a,10,5,20,-300,40,5\nb.wav=b,10,5,20,5,-300,40,5")).toEqual([]);
});

test("a subbank's prefix may be null", async () => {
  const yaml = "subbanks:\n- {color: null, prefix: null, suffix: _lo}\n- {color: husky, prefix: ~, suffix: _H}";
  expect(await planOf(["a か_lo", "a か_H"], { "character.yaml": yaml })).toMatchObject({
    read: ["a k a", "a k a (husky)"],
    warnings: [],
  });
});

test("the credit names each person once, and takes no address from the GPL", async () => {
  const files = {
    "character.txt": "author=Ann Lee\nvoice=ann lee",
    LICENSE: "GNU GENERAL PUBLIC LICENSE <https://fsf.org/>",
  };
  expect((await readCharacter(sourceOf(files))).credit).toBe("Ann Lee");
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/input/errors.js";
import { readDictionary } from "../../src/phonetics/dictionary.js";
import { lookUpEnglish } from "../../src/phonetics/english.js";
import { isPhoneme } from "../../src/phonetics/inventory.js";
import { pronounce } from "../../src/phonetics/lyrics.js";
import { standInFor } from "../../src/phonetics/mapping.js";
import { sung, warningsOf } from "../support/lyrics.js";

test.each([
  ["twin-,kle", "t w I N,k @ l"],
  ["Won-,der!", "w V n,d 3`"],
  ["a-,maz-,-,ing", "@,m eI,,z I N"],
  ["morning,+~,+", "m O r,,n I N"],
  ["wonderful", "w V n d 3` f @ l"],
  ["ni-,ght", "n aI t,"],
  ["don’t", "d oU n t"],
  ["night,/-", "n aI,aI t"],
  ["[t w I n],[k @U l]", "t w I n,k oU l"],
  ["[bh e t],[i:]", "b E t,i"],
  ["[s a],[k u],[r e]", "s a,k M,4 e"],
  ["さ,きゃ,ふぁ,てぃ,ん,を", "s a,k' a,p\\ a,t i,N\\,o"],
  ["シ,ｶﾞ,か\u3099,ー,にゃー", "S i,g a,g a,,J a"],
  ["ぜ,っ,たい", "z e,,t a i"],
  ["sa,ku,ra,shi,tsu,n", "s a,k M,4 a,S i,ts M,N\\"],
  ["sa-,ku-,ra,konnichiwa,kō,ji,me", "s a,k M,4 a,k o n J i tS i w a,k o,dZ i,m e"],
  ["no,go", "n oU,g oU"],
  ["heav'n,ev-,ery,fire", "h E v n,E v,r i,f aI r"],
  ["heav-,en,ev-,'ry,fi-,re", "h E,v @ n,E v,r i,f aI,3`"],
  ["glo-,rious,pow’r,bless-,ed", "g l O r,j @ s,p aU r,b l E,s I d"],
  ["every-,thing", "E v r i,T I N"],
  ["a-,ma-,a-,zing", "@,m eI,,z I N"],
  ["1. “Lov-,in’,O'ER,(2) reign-,eth", "l V,v I n,O r,r eI,n @ T"],
  ["21,3rd,1999", "t w E n t i w V n,T 3` d,n aI n t i n n aI n t i n aI n"],
  ["do,re,mi,fa,sol,la,ti,do", "d oU,r eI,m i,f A,s oU l,l A,t i,d oU"],
  ["do,you", "d u,j u"],
  ["tra-,la-,la,the,end", "t r A,l A,l A,D i,E n d"],
  ["ぜ,っ,た,い", "z e,,t a,i"],
  ["さ,ん,ぽ,ん,た,ん,か,ん,あ,ん,/ば", "s a,m,p o,n,t a,N,k a,N\\,a,N\\,b a"],
  ["東,京,の,空,-,は,歌,う", "t o M,k' o M,n o,s o,4 a,w a,M t a,M"],
  ["本気(まじ),で,3,回", "m a dZ i,d e,s a N,k a i"],
  ["Loveソング", "l V v s o N g M"],
  ["さ,love", "s a,l V v"],
])("%s is sung as %s", async (line, phonemes) => {
  expect(await sung(line)).toBe(phonemes);
});

test("the voice settles lyrics that could be either language, and an option overrides it", async () => {
  expect(await sung("no,[e]", { voiceLanguage: "ja" })).toBe("n o,e");
  expect(await sung("no,[e]", { voiceLanguage: "ja", language: "en" })).toBe("n oU,E");
});

test("an unknown word is sung by rule, with one warning", async () => {
  const warnings = [];
  expect(await sung("blork,blork", { warn: (text) => warnings.push(text) })).toBe("b l O r k,b l O r k");
  expect(warnings).toEqual(['note 1: "blork" is not in the dictionary; singing [b l O r k].']);
});

test("a wrong symbol or an unknown script costs its own note, and a warning that names it", async () => {
  expect(await sung("see,[twIn],사랑,me")).toBe("s i,l A,l A,m i");
  expect(await warningsOf("see,[twIn],사랑,me")).toEqual([
    expect.stringContaining('note 2: "twIn" is not a SAMPA symbol'),
    expect.stringMatching(/note 3: cannot sing "사랑", which is Korean.*SAMPA/),
  ]);
  await expect(sung("사랑", { mustBeExact: true })).rejects.toThrow(InputError);
});

test("the dictionary finds its first and last words, and no others", async () => {
  expect(await lookUpEnglish("'bout")).toEqual(["b", "aU", "t"]);
  expect(await lookUpEnglish("zywicki")).toEqual(["z", "I", "w", "I", "k", "i"]);
  expect([await lookUpEnglish("zzzz"), await lookUpEnglish("''")]).toEqual([undefined, undefined]);
});

test("any lyrics give phonemes of the inventory, or our own error", async () => {
  const lyric = fc.string({ unit: fc.constantFrom(..."aeiknstyh'-+[] &(.愛ぁっんーきゃゔ1é"), maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(fc.array(lyric, { minLength: 1, maxLength: 4 }), (texts) =>
      sung(texts.join(",")).then(
        (line) => line.split(/[, ]+/).filter(Boolean).every(isPhoneme) && line[0] !== ",",
        (error) => error instanceof InputError,
      ),
    ),
    { numRuns: 500 },
  );
});

test("each language's sounds stand in for the other's", () => {
  const japanese = new Set("sil a i M e o N\\ k s t n 4 j w b z".split(" "));
  const english = new Set("sil A i u E O V eI oU k s t n l r j d".split(" "));
  const inJapanese = (symbol) =>
    Object.values(standInFor(symbol, "a", japanese))
      .join(" ")
      .trim();
  const inEnglish = (symbol, next = "a") =>
    Object.values(standInFor(symbol, next, english))
      .join(" ")
      .trim();
  expect(["aI", "oU", "E", "l", "T"].map(inJapanese)).toEqual(["a i", "o M", "e", "4", "s"]);
  expect(["a", "e", "o", "M", "k'", "ts", "N\\"].map((symbol) => inEnglish(symbol))).toEqual([
    "A",
    "E",
    "O",
    "u",
    "k j",
    "t s",
    "n",
  ]);
  expect(inEnglish("k'", "i")).toBe("k");
});

test("a dictionary wins, in SAMPA, ARPAbet or kana", async () => {
  const text = "\ufeff# version 1\r\nRead\t[r E d]\r\ntomato  T AH0 M AA1 T OW2\r\n宇宙 = そら\r\n사랑 s a 4 a N\r\n";
  const dictionary = readDictionary(Buffer.from(text), "words.txt");
  expect(await sung("read,to-,ma-,to,宇,宙,の,사랑", { dictionary })).toBe("r E d,t @,m A,t oU,s o,4 a,n o,s a 4 a N");
  expect(() => readDictionary(Buffer.from("\nread r EE d"), "words.txt")).toThrow('words.txt:2: "EE" is not a SAMPA');
});

test("a Japanese voice sings ん with its own recording of it, wherever it is made", () => {
  expect(standInFor("m", "b", new Set(["a", "m", "b", "N\\"])).first).toBe("N\\");
  expect(standInFor("m", "a", new Set(["a", "m", "b", "N\\"])).first).toBe("m");
});

const tonesOf = async (line, options) => {
  const lyrics = line
    .split(" ")
    .map((text) => ({ text: text.replace("/", ""), where: "", afterRest: text[0] === "/" }));
  return (await pronounce(lyrics, { warn: expect.fail, ...options }))
    .flat()
    .map(({ tone }) => tone ?? "-")
    .join("");
};

test.each([
  ["银,行,行,走", "j i n,x A N,s\\ i N,dz_0 oU"],
  ["音,樂,長,大", "j i n,H E,dz`_0 A N,d_0 a"],
  ["nü3,nv3,nu:3,lüè,jù", "n y,n y,n y,l H E,dz\\_0 y"],
  [
    "zhi,zi,xiong,qian,yuan,er,bo,gui,liu,lun,weng",
    "dz`_0 i`,dz_0 i\\,s\\ j U N,ts\\_h j E n,H E n,3`,b_0 w o,g_0 w eI,l j oU,l w @ n,w 7 N",
  ],
  ["xī'ān,+,xiān,fāngàn,+", "s\\ i,a n,s\\ j E n,f a n,g_0 a n"],
  ["我,love,你们", "w o,l V v,n i m @ n"],
  ["桜", "s a k M 4 a"],
])("in Mandarin or not, %s is sung as %s", async (line, phonemes) => {
  expect(await sung(line)).toBe(phonemes);
});

test("a third tone rises before another, but not across a rest", async () => {
  expect(await tonesOf("你 好 /我 /很 好 的")).toBe("233235");
  expect(await tonesOf("nǐ hǎo ma5 ma")).toBe("235-");
  expect(await tonesOf("一 个 不 是")).toBe("2424");
});

test("--lang settles characters that could be Japanese, and a dictionary their reading", async () => {
  expect(await sung("山", { voiceLanguage: "ja" })).toBe("j a m a");
  expect(await sung("山", { voiceLanguage: "ja", language: "zh" })).toBe("s` a n");
  expect(await sung("我,的,爱", { dictionary: { 的: "di4" } })).toBe("w o,d_0 i,aI");
});

test("an English voice keeps Mandarin's contrast of aspiration", () => {
  const english = new Set("sil A i u p b t d s z tS dZ S".split(" "));
  const sing = (symbol) =>
    Object.values(standInFor(symbol, "a", english))
      .join(" ")
      .trim();
  expect(["b_0", "p_h", "dz`_0", "ts\\_h", "ts_h", "s\\"].map(sing)).toEqual(["b", "p", "dZ", "tS", "t s", "S"]);
});

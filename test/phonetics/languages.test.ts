import { expect, test } from "vitest";
import { starred, sung, warningsOf } from "../support/lyrics.js";

test.each([
  ["la", "A-,gnus,De-,i,do-,na,no-,bis,pa-,cem", "A,J u s,d E,i,d O,n A,n O,b i s,p A,tS E m"],
  ["la", "glo-,ri-,a,in,ex-,cel-,sis,De-,o", "g l O,4 i,A,i n,E k,S E l,s i s,d E,O"],
  ["it", "che,dol-,ce,not-,te,nel,mio,cuo-,re", "k E,d O l,tS E,n O,t E,n E l,m j O,k w O,4 E"],
  ["es", "que,la,no-,che,es,muy,be-,lla,ni-,ña", "k E,l A,n O,tS E,E s,m w i,b E,j A,n i,J A"],
])("%s is sung by its spelling, whether it is stated or not: %s", async (language, line, phonemes) => {
  expect(await sung(line, { language, warn: expect.fail })).toBe(phonemes);
  expect(await sung(line, { warn: expect.fail })).toBe(phonemes);
});

test.each([
  ["German", "Der,Mond,ist,auf-,ge-,gan-,gen,die,gold-,nen,Stern-,lein,pran-,gen,und,schwei-,gen"],
  ["French", "Au,clair,de,la,lu-,ne,mon,a-,mi,prê-,te,moi,ta,plu-,me,pour,un,mot"],
])("%s draws one warning, which names it", async (name, line) => {
  expect(await warningsOf(line)).toEqual([expect.stringContaining(`in ${name}`)]);
});

test("a short English line that could be romaji is English, with any voice", async () => {
  for (const voiceLanguage of ["en", "ja"])
    expect(await sung("Make,me,more,time,to,go", { voiceLanguage })).toBe("m eI k,m i,m O r,t aI m,t u,g oU");
});

test("a stated language wins", async () => {
  expect(await sung("Make,me,more", { language: "ja" })).toBe("m a k e,m e,m o 4 e");
});

test.each([
  ["慢 慢 *地 走", "d_0 7"],
  ["大 *地", "d_0 i"],
  ["唱 *得 好", "d_0 7"],
  ["我 *得 走 了", "d_0 eI"],
  ["我 *还 在", "x aI"],
  ["*还 给 你", "x w a n"],
  ["忘 不 *了", "l j aU"],
  ["走 *了", "l 7"],
  ["慢 慢 *长 大", "dz`_0 A N"],
  ["路 很 *长", "ts`_h A N"],
  ["睡 不 *着", "dz`_0 aU"],
  ["看 *着 你", "dz`_0 7"],
  ["古 首， *都 在", "d_0 oU"],
])("in %s the character is sung %s", async (line, phonemes) => {
  expect(await starred(line, { language: "zh" })).toBe(phonemes);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { readOto } from "../../src/builder/utau/oto.js";
import { labelsFromOto } from "../../src/builder/utau/oto-labels.js";
import { planOf } from "../support/oto.js";

test("ARPAsing aliases lose their take numbers and pitch suffixes", async () => {
  const { style, read } = await planOf(["l iy5A3", "- shA3", "ng -2A3", "aa sF#4", "dh axWC5"]);
  expect(style).toBe("ARPAsing");
  expect(read).toEqual(["l i", "sil S", "N sil", "A s", "D @ (W)"]);
});

test("VCV aliases are read with sets that prefix.map does not list", async () => {
  const { style, read } = await planOf(["- あSD5", "a きゃA3", "n ふぁ", "u んS", "i R_low", "o ヴぇ2F"], {
    "prefix.map": "C4\t\tA3\r\nC1\t\t_low",
  });
  expect(style).toBe("Japanese VCV");
  expect(read).toEqual(["sil a loud (S)", "a k' a", "N\\ p\\ a", "M N\\ loud (S)", "i sil", "o v e (F)"]);
});

test("CV aliases in kana and in romaji mean the same", async () => {
  const [kana, romaji] = [
    await planOf(["か", "し", "つ", "ん", "りょ", "あ"]),
    await planOf(["ka", "shi", "tsu", "n", "ryo", "a"]),
  ];
  expect(kana.read).toEqual(["sil k a", "sil S i", "sil ts M", "sil N\\", "sil 4' o", "sil a"]);
  expect([romaji.style, romaji.read]).toEqual(["Japanese CV", kana.read]);
});

test("special sounds are skipped and counted", async () => {
  const english = await planOf([...Array(60).fill("k aaA3"), "aa_A3", "aa RA3", "ay ・eyA3", "_aaA3"]);
  const japanese = await planOf([...Array(9).fill("a かA3"), "n'A3", "a'A3", "息", "あ!A3"]);
  expect([english, japanese].map(({ accounts }) => accounts[0].specialSounds)).toEqual([4, 4]);
});

test("of two aliases for one place, the one in the file's name is what was sung", async () => {
  const oto = "ささ.wav=a つぁ,100,0,-500,300,0\nささ.wav=a さ,100,0,-500,300,0";
  expect((await planOf([], { "ささ.wav": "", "oto.ini": oto })).read).toEqual(["a s a"]);
});

test("odd lines cost a warning each, and no line reaches outside the bank", async () => {
  const oto = [
    "SUB\\KA.WAV=か,1,2,3,4,5",
    "sub/ka.wav=き,800_H,2,3,4,5",
    "nonsense",
    "gone.wav=く",
    "../../sub/ka.wav=け",
  ];
  const { read, warnings, accounts } = await planOf([], { "sub/ka.wav": "", "oto.ini": oto.join("\n") });
  expect([read, accounts[0].faulty]).toEqual([["sil k a"], 4]);
  expect(warnings[0]).toBe('bank/oto.ini:2: "800_H" is not a number; skipping the line.');
});

test("a bank in no style that we know is refused, with examples", async () => {
  await expect(planOf(["가", "나", "다"])).rejects.toThrow(/bank: aliases such as "가"/);
});

test("an empty alias is the file's name, and Shift-JIS is decoded before backslashes are looked at", () => {
  // The second byte of ソ is a backslash.
  const { lines } = readOto(Uint8Array.of(0x83, 0x5c, ...Buffer.from(".wav=,10")));
  expect(lines).toEqual([
    { lineNumber: 1, fileName: "ソ.wav", alias: "ソ", offsetMs: 10, cutoffMs: 0, preutteranceMs: 0 },
  ]);
});

test("the cutoff counts from the end of the file, or from the offset when negative", () => {
  const endSec = (cutoffSec) =>
    labelsFromOto([{ before: ["k"], after: "a", offsetSec: 0.1, preutteranceSec: 0.08, cutoffSec }], 2).at(-1).endSec;
  expect([endSec(-0.5), endSec(0.5), endSec(-9)]).toEqual([0.6, 1.5, 2]);
});

test("whatever the numbers, labels run forwards, do not overlap and keep to the recording", () => {
  const sec = (min, max) =>
    fc
      .oneof({ arbitrary: fc.integer({ min, max }), weight: 6 }, { arbitrary: fc.constantFrom(-1e9, 1e9), weight: 1 })
      .map((ms) => ms / 1000);
  const unit = fc.record({
    before: fc.constantFrom([], ["sil"], ["a"], ["a", "k"], ["sil", "k", "w"]),
    after: fc.constantFrom("a", "k", "sil"),
    offsetSec: sec(-100, 2200),
    preutteranceSec: sec(-50, 400),
    cutoffSec: sec(-900, 2500),
  });
  fc.assert(
    fc.property(fc.array(unit, { maxLength: 8 }), (units) =>
      labelsFromOto(units, 2).every(
        ({ startSec, endSec }, i, all) => startSec >= (all[i - 1]?.endSec ?? -1) && endSec >= startSec && endSec < 2.1,
      ),
    ),
    { numRuns: 1000 },
  );
});

test.each([
  [
    "English VCCV",
    "-ka,_ro,I m,Ag-,6-,kt-,n y,1ng,-kl,sha2,th3_C4,Ai,swEA3",
    "sil k A,r u,aI m,eI g sil,U sil,k t sil,n j,I N,sil k l,S A,T 3`,eI I,s w i",
  ],
  [
    "English X-SAMPA CVVC",
    "rI,dZaI,{ tS,s p-,- D@,V N-,k3,oU-_F4",
    "r I,dZ aI,{ tS,s p sil,sil D @,V N sil,k 3`,oU sil",
  ],
  ["Japanese CVVC", "- か,a s,さ,i ly,n b,a あ,a R,a n", "sil k a,a s,s a,i 4',N\\ b,a a,a sil,a n"],
  ["Mandarin CV", "ba,xiong,nv,zhi2,lve_D4", "b_0 a,s\\ j U N,n y,dz`_0 i`,l H E"],
  ["Mandarin CVVC", "- tang,ang g,e an,en0 shw,ir ny,ang R", "sil t_h A N,A N g_0,7 a n,E n s`,i` n,A N sil"],
])("%s aliases are read", async (name, aliases, phonemes) => {
  const { style, read } = await planOf(aliases.split(","));
  expect([style, read]).toEqual([name, phonemes.split(",")]);
});

test("presamp.ini says what a Mandarin bank's classes stand for", async () => {
  const presamp = "[VOWEL]\r\nan=an=bian,yan=100\r\nzz=zz=zz-,zi,ci=100\r\n[CONSONANT]\r\nqq=qq,qia,qian=1";
  const { read } = await planOf(["an qq", "zz b", "bian"], { "presamp.ini": presamp });
  expect(read).toEqual(["E n ts\\_h", "i\\ b_0", "b_0 j E n"]);
});

test("subbanks name the colours, and win over prefix.map", async () => {
  const yaml =
    "\ufeffsubbanks:\n- {color: '', prefix: '', suffix: _low}\n- {color: soft, prefix: '', suffix: _S}\n- {color: '', prefix: ↑, suffix: ''}";
  const { read } = await planOf(["a か_low", "a か_S", "↑a か"], { "character.yaml": yaml, "prefix.map": "C4\t\t_S" });
  expect(read).toEqual(["a k a", "a k a soft (soft)", "a k a"]);
});

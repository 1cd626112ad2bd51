import fc from "fast-check";
import { expect, test } from "vitest";
import { alignTakes, whereItDeparts } from "../../src/builder/align/align.js";
import { observe } from "../../src/builder/align/observations.js";
import { RunningTotals } from "../../src/builder/align/running-totals.js";
import { bestStateRuns } from "../../src/builder/align/search.js";
import { detectLabelSet } from "../../src/builder/labelled/label-sets.js";
import { readLabels } from "../../src/builder/recordings.js";
import { fromSymbols, syllablesInName } from "../../src/builder/unlabelled/texts.js";
import { bankOf } from "../../src/render/voice.js";
import { readWav } from "../support/audio-files.js";
import { build, FORMANTS, LINES, sing, timed } from "../support/bank.js";
import { joined, silence, tone, vowelShape } from "../support/signals.js";

const ARPABET = detectLabelSet(["aa", "iy"]);
const transcript = (line) => fromSymbols(line.split(" "), "", ARPABET);
const heard = (wav) => observe(readWav(wav).samples);

test("one take alone is aligned to within 20 ms, whatever its lengths", () => {
  const length = fc.integer({ min: 20, max: 90 }).map((hundredths) => hundredths / 100);
  fc.assert(
    fc.property(
      fc.array(length, { minLength: 4, maxLength: 4 }),
      fc.constantFrom(130, 200, 400),
      ([a, b, c, d], periodSamples) => {
        const phonemes = [
          ["-", a],
          ["s", 0.14],
          ["aa", b],
          ["t", 0.1],
          ["iy", c],
          ["m", 0.09],
          ["aa", d],
          ["-", 0.3],
        ];
        const { wav, startsSec } = sing(phonemes, { periodSamples });
        const [{ items, doubt }] = alignTakes([heard(wav)], [transcript("- s aa t iy m aa -")]);
        expect(Math.max(...items.map(({ startSec }, i) => Math.abs(startSec - startsSec[i])))).toBeLessThan(0.02);
        expect(doubt).toBeLessThan(1);
      },
    ),
    { numRuns: 12 },
  );
});

const startsOf = (phonemes, written, singer) =>
  alignTakes([heard(sing(phonemes, singer).wav)], [written])[0].items.map(({ startSec }) => startSec);
const oneLongVowel = [
  ["-", 0.3],
  ["aa", 1.2],
  ["-", 0.3],
];

test("a vowel that is sung three times with no sign of it is divided evenly", () => {
  const [, , second, third] = startsOf(oneLongVowel, transcript("- aa aa aa -"));
  expect(Math.max(Math.abs(second - 0.7), Math.abs(third - 1.1))).toBeLessThan(0.08);
});

test("a known time draws such a boundary to itself", () => {
  const { items } = transcript("- aa aa -");
  const second = items.findLastIndex(({ phoneme }) => phoneme === "A");
  const anchored = items.map((item, i) => (i === second ? { ...item, nearSec: 0.7 } : item));
  expect(Math.abs(startsOf(oneLongVowel, { items: anchored })[2] - 0.7)).toBeLessThan(0.06);
});

test("a repeated vowel starts where the note changes", () => {
  const shape = vowelShape(FORMANTS.aa);
  const samples = joined(
    silence(0.3),
    tone((sec) => (sec < 0.48 ? 200 : 224), 1.2, shape),
    silence(0.3),
  );
  const [{ items }] = alignTakes([observe(samples)], [transcript("- aa aa -")]);
  expect(Math.abs(items[2].startSec - 0.78)).toBeLessThan(0.04);
});

test("the models learn a singer whose vowel is not the textbook's", () => {
  // This singer's "ao" is [u], which the starting models find more like the "uh" that follows it in the last take.
  const lesson = heard(sing(timed("- s uw t aa s uw -")).wav);
  const last = heard(
    sing([
      ["-", 0.3],
      ["uw", 0.7],
      ["aa", 0.3],
      ["-", 0.3],
    ]).wav,
  );
  const taught = [...Array(4).fill(transcript("- s ao t uh s ao -")), transcript("- ao uh -")];
  const { items } = alignTakes([...Array(4).fill(lesson), last], taught)[4];
  expect(Math.abs(items[2].startSec - 1)).toBeLessThan(0.03);
  expect(Math.max(items[1].misfit, items[2].misfit)).toBeLessThan(0.1);
});

test("a take with more in it than its text is doubted, and the place is named", () => {
  const [alignment] = alignTakes([heard(sing(timed("- s aa - m iy s uw t aa -")).wav)], [transcript("s aa")]);
  expect(alignment.doubt).toBeGreaterThan(1);
  expect(whereItDeparts(alignment)).toMatch(/\d\.\d s$/);
});

test("the search finds planted boundaries in a chain of a thousand, and skips what is optional and absent", () => {
  const lengths = Array.from({ length: 1000 }, (_, i) => (i % 7 === 3 ? 0 : 8 + ((i * 37) % 23)));
  const kinds = lengths.flatMap((length, i) => Array(length).fill(i % 5));
  const totals = [0, 1, 2, 3, 4].map(
    (kind) => new RunningTotals(Float32Array.from(kinds, (one) => Number(one !== kind))),
  );
  const states = lengths.map((length, i) => ({
    totals: totals[i % 5],
    usualFrames: 18,
    optional: length === 0,
    lengthCost: (frames) => Math.log(frames / 18) ** 2 / 4,
    entryCost: () => 0,
  }));
  expect(bestStateRuns(states, kinds.length).map(({ start, end }) => end - start)).toEqual(lengths.filter(Boolean));
  expect(bestStateRuns(states, 100)).toBeUndefined();
});

const TEXTS = ["saw tea moo", "[t A s i t]", "m aa m iy s", "ah e ah"];
const takes = () =>
  Object.fromEntries(
    LINES.flatMap((line, i) => [
      [`${i}.wav`, sing(timed(line)).wav],
      [`${i}.txt`, TEXTS[i]],
    ]),
  );
const phonemesIn = (voice, take) =>
  bankOf(voice)
    .index.takes[take].segments.map(({ phoneme }) => phoneme)
    .join(" ");

test("recordings with words or phonemes beside them build, and one with the wrong words is left out", async () => {
  const warnings = [];
  const files = { ...takes(), "4.wav": takes()["3.wav"], "4.txt": "sits, sets, stops", "5.wav": takes()["3.wav"] };
  const { voice, summary } = await build(files, { onWarning: (text) => warnings.push(text) });
  expect([summary.style, summary.recordings, summary.skippedRecordings]).toEqual(["Aligned from texts", 4, 1]);
  expect([0, 1, 2].map((take) => phonemesIn(voice, take))).toEqual([
    "sil s O t i m u sil",
    "sil t A s i t sil",
    "sil m A m i s sil",
  ]);
  expect(warnings).toEqual([
    expect.stringContaining("nothing says what is sung in 5.wav"),
    expect.stringMatching(/4\.wav: it does not match its text/),
  ]);
});

const SPANS = [
  [0, 0.3, ""],
  [0.3, 0.75, "u"],
  [0.75, 1.2, "i"],
  [1.2, 1.65, "A"],
  [1.65, 1.95, ""],
];
const LABELS = {
  "3.lab": SPANS.map(
    ([start, end, symbol]) => `${Math.round(start * 1e7)} ${Math.round(end * 1e7)} ${symbol || "sil"}`,
  ).join("\n"),
  "labels/3.txt": SPANS.map(([start, end, symbol]) =>
    `${start}\t${end}\t${symbol || "pau"}\r\n\\\t100\t200\r\n`.replaceAll(".", ","),
  ).join(""),
  "3.TextGrid": Buffer.from(
    `\ufeffFile type = "ooTextFile"\nObject class = "TextGrid"\nxmin = 0\nxmax = 1.95\ntiers? <exists>\nsize = 2\nitem []:\n item [1]:\n class = "IntervalTier"\n name = "words"\n xmin = 0\n xmax = 1.95\n intervals: size = 1\n 0 1.95 "say ""hi"""\n item [2]:\n class = "IntervalTier"\n name = "phones"\n xmin = 0\n xmax = 1.95\n intervals: size = 5\n${SPANS.map(([start, end, symbol], i) => `intervals [${i + 1}]:\n xmin = ${start}\n xmax = ${end}\n text = "${symbol}"\n`).join("")}`,
    "utf16le",
  ),
};

test.each(Object.keys(LABELS))("a corrected label in %s wins over the aligner", async (path) => {
  const { voice } = await build({ ...takes(), [path]: LABELS[path] });
  const take = bankOf(voice).index.takes.findIndex(({ name }) => name === "3.wav");
  expect(phonemesIn(voice, take)).toBe("sil u i A sil");
});

test("any cut of a label file gives lines that run forwards, or faults", () => {
  const texts = Object.values(LABELS).map((content) => content.toString("utf16le"));
  fc.assert(
    fc.property(fc.constantFrom(...texts), fc.nat(900), fc.nat(40), (text, at, gone) =>
      readLabels(text.slice(0, at) + text.slice(at + gone)).lines.every(({ startSec, endSec }) => endSec > startSec),
    ),
    { numRuns: 300 },
  );
});

test.each([
  ["_かかきか_A3", "ja", "かかきか"],
  ["ああい_a-a-i", "ja", "ああい"],
  ["ka-kya-n2", "ja", "ka kya n"],
  ["_ba_xiong", "zh", "ba xiong"],
  ["k_ae_t", "en", "[k { t]"],
  ["take1", "ja", undefined],
  ["007", "zh", undefined],
])("the name %s holds %s syllables: %s", (name, language, syllables) => {
  expect(syllablesInName(name, language)).toBe(syllables);
});

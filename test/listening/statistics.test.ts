import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { answerLine, answersToCsv, readAnswerLines, readAnswersCsv } from "../../src/listening/answer-files.js";
import { guessingChance, resultsOf } from "../../src/listening/results.js";
import { resultsPage } from "../../src/listening/results-page.js";
import { scheffe } from "../../src/listening/scheffe.js";
import { trialsFor, trialsLeft } from "../../src/listening/trials.js";

const PAIRS = ["AB", "AC", "BC", "BA", "CA", "CB"];
const JUDGES = [
  [1, 2, 1, 0, -2, -1],
  [2, 3, 0, -1, -2, -1],
  [0, 2, 2, -1, -1, 0],
];
const answersIn = (columns) =>
  JUDGES.flatMap((scores, k) =>
    scores
      .slice(0, columns)
      .map((score, i) => ({ test: "scheffe", listener: `J${k}`, first: PAIRS[i][0], second: PAIRS[i][1], score })),
  );
const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));
const bytes = (text) => new TextEncoder().encode(text);

describe("Scheffé's method", () => {
  test("Ura's variation gives the worked example", () => {
    const { variation, scale, effects, yardstick } = scheffe(answersIn(6));
    expect(variation).toBe("ura");
    expect(scale.map(({ value }) => value)).toEqual(near([0.9444, 0, -0.9444]));
    expect(effects.map(({ squares }) => squares)).toEqual(near([32.111, 2.556, 0.222, 0.889, 0.111, 4.111]));
    expect(effects.map(({ freedom }) => freedom)).toEqual([2, 4, 1, 1, 2, 8]);
    expect([effects[0].f, 1000 * effects[0].p, yardstick]).toEqual(near([31.24, 0.17, 0.683], 2));
  });

  test("so does Haga's", () => {
    const { scale, effects, yardstick } = scheffe(answersIn(3), "haga");
    expect(scale.map(({ value }) => value)).toEqual(near([1.111, 0, -1.111]));
    expect(effects.map(({ squares }) => squares)).toEqual(near([22.222, 0.111, 4.667]));
    expect([effects[0].f, 10 * effects[0].p, yardstick]).toEqual(near([14.29, 0.052, 1.276], 2));
  });

  test("Nakaya's takes the listeners' differences out of Haga's error", () => {
    const { variation, effects } = scheffe(answersIn(3));
    // The judges' leads are (3, 0, -3), (5, -2, -3) and (2, 2, -4), whose squares add up to 80.
    expect(variation).toBe("nakaya");
    expect(effects.map(({ squares }) => squares)).toEqual(near([22.222, 80 / 3 - 22.222, 0.111, 0.222]));
    expect(effects.at(-1).freedom).toBe(2);
  });

  test("a listener who stopped half way is left out", () => {
    const half = { test: "scheffe", listener: "late", first: "A", second: "C", score: -3 };
    expect(scheffe([...answersIn(6), half])).toEqual({ ...scheffe(answersIn(6)), leftOut: 1 });
  });
});

test("ABX needs 9 of 10, 12 of 16, 15 of 20 or 26 of 40", () => {
  expect(guessingChance(12, 16)).toBeCloseTo(0.0384, 4);
  for (const [correct, trials] of [
    [9, 10],
    [12, 16],
    [15, 20],
    [26, 40],
  ])
    expect([guessingChance(correct, trials) < 0.05, guessingChance(correct - 1, trials) < 0.05]).toEqual([true, false]);
});

test("CMOS undoes the order, and gives the worked interval", () => {
  const answers = [1, 0.5, 0, 1.5, -0.5, 1, 0.5, 1].flatMap((mean, i) => [
    { test: "cmos", listener: `L${i}`, first: "new", second: "old", score: Math.ceil(mean) },
    { test: "cmos", listener: `L${i}`, first: "old", second: "new", score: -Math.floor(mean) },
  ]);
  expect(resultsOf(answers, { reference: "old" }).cmos).toEqual([
    {
      condition: "new",
      against: "old",
      listeners: 8,
      mean: 0.625,
      margin: expect.closeTo(0.536, 3),
      p: expect.closeTo(0.028, 3),
      test: "t",
    },
  ]);
});

describe("trials", () => {
  const conditions = ["a", "b", "c"];

  test.each([
    ["scheffe", 6, 1],
    ["abx", 12, 4],
    ["cmos", 4, 2],
  ])("%s has each of its %i arrangements equally often", (kind, arrangements, repeats) => {
    const keys = trialsFor({ test: kind, conditions }, "one").map((trial) => JSON.stringify(trial));
    expect([...new Set(keys)].map((key) => keys.filter((other) => other === key).length)).toEqual(
      Array(arrangements).fill(repeats),
    );
  });

  test("the order follows the seed and the listener, and a test can go on under another seed", () => {
    const order = (seed, name) => trialsFor({ test: "abx", conditions, seed }, name);
    expect(order(1, "one")).toEqual(order(1, "one"));
    expect(order(1, "one")).not.toEqual(order(2, "one"));
    expect(order(1, "one")).not.toEqual(order(1, "two"));
    const done = order(1, "one").slice(0, 10);
    const sorted = (trials) => trials.map((trial) => JSON.stringify(trial)).sort();
    expect(sorted([...done, ...trialsLeft(order(2, "one"), done)])).toEqual(sorted(order(1, "one")));
  });
});

describe("answers in files", () => {
  const by = (listener) => [{ test: "cmos", listener, first: "a", second: "b", score: -2 }];

  test("any name comes back from the CSV", () => {
    const names = fc
      .string({ unit: fc.constantFrom(..."=+-@'\",;\n#a歌 "), minLength: 1 })
      .filter((name) => name === name.trim());
    fc.assert(
      fc.property(
        names,
        (name) => void expect(readAnswersCsv(bytes(answersToCsv(by(name))), "a.csv")).toEqual(by(name)),
      ),
    );
  });

  test("a name is no formula in the CSV, a score stays a number, and a condition is no markup", () => {
    expect(answersToCsv(by("=1+1"))).toMatch(/cmos,"?'=1\+1"?,a,b,,-2/);
    expect(
      resultsPage(
        resultsOf(answersIn(6).map((one) => ({ ...one, first: `<i>${one.first}`, second: `<i>${one.second}` }))),
      ),
    ).not.toContain("<i>");
  });

  test("a spreadsheet's table is read: a title, semicolons, other headings, empty rows and UTF-16", () => {
    const text = "\ufeffSecond test;;;\r\nJudge;A;B;Rating\r\nJ0; A ;B;1,0\r\n;;;\r\nJ0;A;C;+2\r\n";
    expect(readAnswersCsv(Buffer.from(text, "utf16le"), "a.csv")).toEqual(answersIn(2).slice(0, 2));
  });

  test("a bad score is refused with its line", () => {
    expect(() => readAnswersCsv(bytes("listener,first,second,score\nJ,a,b,1\nJ,b,a,7\n"), "a.csv")).toThrow(
      /a.csv:3: the score is "7"/,
    );
  });

  test("a line cut short by a crash costs only itself, and a later version is refused", () => {
    const [line, warnings] = [answerLine(by("one")[0]), []];
    expect(readAnswerLines(bytes(line + line.slice(0, 30) + line), "a", (text) => warnings.push(text))).toHaveLength(2);
    expect(warnings).toHaveLength(1);
    expect(() => readAnswerLines(bytes(line.replace(":1,", ":2,")), "a", () => {})).toThrow(/version 2/);
  });
});

describe("two conditions", () => {
  const preferenceIn = (pairs) =>
    scheffe(
      pairs.flatMap(([one, other], k) => [
        { test: "scheffe", listener: `L${k}`, first: "A", second: "B", score: one },
        { test: "scheffe", listener: `L${k}`, first: "B", second: "A", score: -other },
      ]),
    ).preference;

  test("give the effect, the interval and the p of SciPy's ttest_1samp on the listeners' means", () => {
    const { condition, mean, margin, p } = preferenceIn([
      [2, 2],
      [0, 2],
      [1, 2],
      [-1, 0],
      [1, 1],
      [1, 0],
      [3, 2],
      [1, -1],
    ]);
    expect([condition, mean, margin, p]).toEqual(["A", ...near([1, 0.836021, 0.025464], 5)]);
  });

  test("give the p of SciPy's binomtest for 40 unanimous listeners", () => {
    expect(1e12 * preferenceIn(Array(40).fill([2, 2])).p).toBeCloseTo(1.818989, 5);
  });
});

// Unit selection on made-up indexes, in which two takes differ in just one way.
import { expect, test } from "vitest";
import { UnitIndex } from "../../src/bank/units.js";
import { selectUnits } from "../../src/synthesis/units/unit-selection.js";

const FRAMES = 40;

function take(line, changes = {}, loud = false) {
  const segments = line.split(" ").map((phoneme, i) => {
    const { tiltDb = 0, ...own } = { ...changes.all, ...changes[phoneme] };
    const spectrumDb = Int8Array.from({ length: 13 }, (_, band) => -30 + tiltDb * (band - 6));
    const [start, end] = [FRAMES * i, FRAMES * (i + 1)];
    const usual = { pitch: 60, hasBurst: phoneme === "t", afterBreak: false };
    return { phoneme, start, coreStart: start + 5, coreEnd: end - 5, end, spectrumDb, ...usual, ...own };
  });
  return { segments, loud, colour: "" };
}

/** The takes that the head and the tail of each sung phoneme come from. */
function chosen(takes, line, wanted = {}) {
  const index = new UnitIndex(takes, "");
  const targets = line.split(" ").map((phoneme, i) => ({
    phoneme,
    start: FRAMES * i,
    end: FRAMES * (i + 1),
    pitch: 60,
    levelDb: 0,
    colour: "",
    ...wanted,
  }));
  return selectUnits({ units: () => index }, targets)
    .filter(({ phoneme }) => phoneme !== "sil")
    .flatMap(({ head, tail }) => [head.segment.take, tail.segment.take]);
}

test.each([
  [52, 0],
  [67, 1],
])("note %i is sung from the take that is nearest in pitch", (pitch, nearest) => {
  const takes = [53, 65].map((own) => take("sil m A sil", { all: { pitch: own } }));
  expect(chosen(takes, "sil m A sil", { pitch })).toEqual(Array(4).fill(nearest));
});

test("a run from one take wins over two pieces that are each a little nearer in pitch", () => {
  const takes = [take("sil m A s"), take("n A sil"), take("sil m A sil", { all: { pitch: 60.5 } })];
  expect(chosen(takes, "sil m A sil")).toEqual([2, 2, 2, 2]);
});

test("where a join is unavoidable, it is made between the vowels that are most alike", () => {
  const ending = (tiltDb) => take("n A sil", { A: { tiltDb } });
  const takes = [
    take("sil m A s", { A: { tiltDb: 0.5 } }),
    ending(-0.5),
    ending(0.5),
    take("n A s", { A: { tiltDb: -0.5 } }),
  ];
  expect(chosen(takes, "sil m A sil")).toEqual([0, 0, 0, 2]);
});

test("a loud note is sung from the loud take, and a normal one is not", () => {
  const takes = [take("sil m A sil"), take("sil m A sil", {}, true)];
  expect([0, 6].map((levelDb) => chosen(takes, "sil m A sil", { levelDb })[2])).toEqual([0, 1]);
});

test("a stop that was recorded with its burst wins over one without", () => {
  const takes = [take("sil t A sil", { t: { hasBurst: false } }), take("sil t A sil")];
  expect(chosen(takes, "sil t A sil")[1]).toBe(1);
});

test("a take whose vowel is unlike all the others of its kind is passed over", () => {
  const takes = [take("sil m A sil", { A: { tiltDb: 4 } }), take("sil m A sil"), take("sil m A sil")];
  expect(chosen(takes, "sil m A sil")).not.toContain(0);
});

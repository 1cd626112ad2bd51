import { expect, test } from "vitest";
import { gridLines } from "../../src/score/bar-lines.js";

test("bars are counted from the end of the pickup, and anew at a change of meter", () => {
  const barring = { meter: [3, 4], pickupBeats: 1, meters: [{ beat: 7, meter: [3, 8] }] };
  expect(
    gridLines(barring, 0, 9)
      .map(({ beat, bar }) => (bar ? `${beat}|${bar}` : beat))
      .join(" "),
  ).toBe("0 1|1 2 3 4|2 5 6 7|3 7.5 8 8.5|4");
  expect(gridLines(barring, 9.75, 10.25)).toEqual([{ beat: 10, bar: 5, isBeat: true }]);
});

import { expect, test } from "vitest";
import { toSamples } from "../../src/index.js";
import { bankOf } from "../../src/render/voice.js";
import { audition, changedFrame, timbreShiftFor } from "../../src/synthesis/audition.js";
import { build, englishBank, FORMANTS } from "../support/bank.js";
import { amplitudeAt, db, span } from "../support/signals.js";

const bank = bankOf((await build(englishBank())).voice);
const [segment] = bank.units().articulations("A", "t");
const frame = bank.take(segment.take).voicedFrame((segment.coreStart + segment.coreEnd) >> 1);
const HARMONICS_HZ = [5, 6, 7, 8, 9].map((k) => 220.5 * k);
const strongestHz = (levelOf) => HARMONICS_HZ.toSorted((a, b) => levelOf(b) - levelOf(a))[0];

test("a dragged resonance is heard where it is drawn", () => {
  const changes = [undefined, { ratio: 1764 / FORMANTS.aa[1], gainDb: 0 }];
  const [before, after] = [undefined, timbreShiftFor(frame, changes)].map((timbreShift) =>
    span(toSamples(audition(bank, segment, timbreShift)), 0.15, 0.3),
  );
  const { harmonicsDb } = changedFrame(frame, changes);
  const drawnDb = (hz) => harmonicsDb[Math.round(hz / 220.5) - 1];
  expect([before, after].map((samples) => strongestHz((hz) => amplitudeAt(samples, hz)))).toEqual([1323, 1764]);
  expect(Math.abs(db(amplitudeAt(after, 1764)) - drawnDb(1764))).toBeLessThan(1.5);
});

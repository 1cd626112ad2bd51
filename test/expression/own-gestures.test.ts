import { expect, test } from "vitest";
import { NO_TEMPLATES } from "../../src/epr/gestures.js";
import { DEFAULT_TEMPLATES } from "../../src/expression/default-templates.js";
import { perform } from "../../src/expression/perform.js";
import { placedNotes } from "../../src/expression/place-notes.js";
import { part, scoreOf } from "../support/scores.js";

const notes = await placedNotes(scoreOf(["ah", 60, 0.5, 1.5], ["-", 65, 1.5, 5.5]).tracks[0], {});
const pitchWith = (own, options) =>
  perform(notes, options, { templatesOf: () => ({ ...NO_TEMPLATES, ...own }) }).micro.pitch;

test.each([4.5, 7])("by default the vibrato has the singer's own rate of %f Hz", (rateHz) => {
  const vibrato = { normal: { ...DEFAULT_TEMPLATES.vibrato.normal, rateHz } };
  const held = part(pitchWith({ vibrato }, { fluctuations: ["vibrato"] }), 2.6, 4.6);
  const rises = held.filter((pitch, i) => held[i - 1] < 65 && pitch >= 65).length;
  expect(Math.abs(rises - 2 * rateHz)).toBeLessThanOrEqual(1);
});

test("by default a leap overshoots as the singer's legato does, and a preset overrides that", () => {
  const overshoot = (overshootShare, saitouPreset) => {
    const transition = { legato: { ...DEFAULT_TEMPLATES.transition.legato, overshootShare } };
    return (
      (Math.max(...pitchWith({ transition }, { fluctuations: ["overshoot", "preparation"], saitouPreset })) - 65) / 5
    );
  };
  expect(Math.abs(overshoot(0.02) - 0.02)).toBeLessThan(0.015);
  expect(Math.abs(overshoot(0.15) - 0.15)).toBeLessThan(0.04);
  expect(overshoot(0.02, "2005")).toBe(overshoot(0.15, "2005"));
});

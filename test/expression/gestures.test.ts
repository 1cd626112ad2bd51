import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ATTACK_TYPES, RELEASE_TYPES, TRANSITION_TYPES, VIBRATO_TYPES } from "../../src/epr/gestures.js";
import { microScoreToJson, parseMicroScore } from "../../src/expression/micro-file.js";
import { InputError, readScore } from "../../src/index.js";
import { at, part, performed } from "../support/scores.js";

describe.each(["saitou", "spline"])("under the %s model", (pitchModel) => {
  const options = { pitchModel, fluctuations: ["overshoot", "preparation"] };
  const one = (controls) => performed([["[A]", 60, 1, 3, controls]], options);
  const two = (controls) =>
    performed(
      [
        ["[A]", 60, 1, 2, controls],
        ["[A]", 65, 2, 3],
      ],
      options,
    );

  test("a soft attack comes from below and fades in, a high one from above, and a sharp one is accented", async () => {
    const [normal, soft, high, sharp] = await Promise.all(
      ["normal", "soft", "high", "sharp"].map((type) => one({ attack: { type } })),
    );
    expect([at(soft.pitch, 1), at(high.pitch, 1), at(soft.pitch, 1.3)]).toEqual([58.5, 61.5, 60]);
    expect(at(normal.levelDb, 1.08) - at(soft.levelDb, 1.08)).toBeGreaterThan(8);
    expect(at(sharp.levelDb, 1.02) - at(normal.levelDb, 1.02)).toBeGreaterThan(6);
  });

  test("a duration of 0.75 doubles an attack", async () => {
    const [usual, long] = [
      await one({ attack: { type: "soft" } }),
      await one({ attack: { type: "soft", duration: 0.75 } }),
    ];
    expect(at(long.pitch, 1.2)).toBeCloseTo(at(usual.pitch, 1.1), 2);
  });

  test("a soft release sinks and fades, and a high one flicks up", async () => {
    const [normal, soft, high] = await Promise.all(RELEASE_TYPES.map((type) => one({ release: { type } })));
    expect([at(soft.pitch, 3), at(high.pitch, 3)]).toEqual([59, 62]);
    expect(at(normal.levelDb, 2.85) - at(soft.levelDb, 2.85)).toBeGreaterThan(8);
  });

  test("staccato leaves a silence, and marcato an accent and a dip", async () => {
    const [legato, staccato, marcato] = await Promise.all(
      ["legato", "staccato", "marcato"].map((type) => two({ transition: { type } })),
    );
    expect(staccato.phonemes[2]).toMatchObject({ symbol: "sil", startSec: 1.5, endSec: 2 });
    expect(at(marcato.levelDb, 1.01) - at(legato.levelDb, 1.01)).toBeCloseTo(5, 0);
    expect(at(marcato.levelDb, 1.97) - at(legato.levelDb, 1.97)).toBeCloseTo(-9, 0);
  });

  test("portamento slides to arrive on the beat, and glissando stops on each semitone", async () => {
    const [slide, stairs] = await Promise.all(["portamento", "glissando"].map((type) => two({ transition: { type } })));
    expect([at(slide.pitch, 1.5), at(slide.pitch, 2)]).toEqual([60, 65]);
    expect(at(slide.pitch, 1.78)).toBeCloseTo(62.5, 1);
    for (const pitch of [61, 62, 63, 64])
      expect(stairs.pitch.filter((value) => value === pitch).length).toBeGreaterThan(8);
  });

  test("a drawn curve adds to the model, or takes its place", async () => {
    const sung = async (controls) => (await performed([["[A]", 60, 1, 3, controls]], { pitchModel })).pitch;
    const [model, added, replaced] = [
      await sung({}),
      await sung({ bend: 50 }),
      await sung({ bend: 50, bendMode: "replace" }),
    ];
    expect(at(added, 2.2) - at(model, 2.2)).toBeCloseTo(0.5, 2);
    expect(new Set(part(replaced, 1, 3))).toEqual(new Set([60.5]));
  });

  test("any mix of gestures, rules and styles gives a finite curve without leaps", async () => {
    const shaped = (types) =>
      fc.option(fc.record({ type: fc.constantFrom(...types), duration: fc.constantFrom(0, 0.5, 1) }), {
        nil: undefined,
      });
    const controls = fc.record({
      attack: shaped(ATTACK_TYPES),
      release: shaped(RELEASE_TYPES),
      transition: shaped(TRANSITION_TYPES),
      vibrato: fc.record({ type: fc.constantFrom(...VIBRATO_TYPES) }),
    });
    const note = fc.tuple(
      fc.constantFrom("la", "strengths", "-", "[s]"),
      fc.integer({ min: 58, max: 63 }),
      fc.constantFrom(0.15, 0.3, 1),
      controls,
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(note, { minLength: 1, maxLength: 6 }),
        fc.constantFrom(undefined, "pop"),
        fc.constantFrom(0, 3),
        async (drawn, style, timing) => {
          let sec = 0.5;
          const notes = drawn.map(([lyric, pitch, lengthSec, set]) => {
            sec += lengthSec;
            return [lyric, pitch, sec - lengthSec, sec, set];
          });
          const micro = await performed(notes, { pitchModel, style, rules: { timing } });
          expect(
            micro.levelDb.every((db) => Math.abs(db) < 60) && micro.pitch.every((pitch) => pitch > 52 && pitch < 69),
          ).toBe(true);
          expect(parseMicroScore(microScoreToJson(micro), "x.json").pitch).toEqual(micro.pitch);
        },
      ),
    );
  });
});

test("vibrato has types, and moves level and brightness in step with the pitch", async () => {
  const sung = (type, options) =>
    performed([["[A]", 60, 0, 3, { vibrato: { type } }]], { fluctuations: ["vibrato"], ...options });
  const [none, wide] = [await sung("none"), await sung("wide")];
  const top = wide.pitch.indexOf(Math.max(...wide.pitch));
  expect([Math.max(...none.pitch), wide.pitch[top]]).toEqual([60, 60.75]);
  expect(wide.levelDb[top] - none.levelDb[top]).toBeCloseTo(1.5, 1);
  expect(12 * wide.quality.brightness[top]).toBeCloseTo(1.125, 1);
  expect(new Set((await sung("wide", { plain: true })).levelDb)).toEqual(new Set([0]));
});

test("the YAML score sets gestures by type alone or in full, at any level", async () => {
  const text =
    "attack: soft\ntranspose: -2\nrules: {timing: 1}\nnotes: [{pitch: C4, attack: {duration: 0.8}, vibrato: wide, voice: alto}]";
  const score = await readScore(text);
  expect(score.rules).toEqual({ timing: 1 });
  expect(score.tracks[0].notes[0]).toMatchObject({
    attack: { type: "soft", duration: 0.8 },
    vibrato: { type: "wide" },
    transpose: -2,
    voice: "alto",
  });
  await expect(readScore("notes: C4\nattack: hard")).rejects.toThrow(
    'score:2: attack is "hard", but must be one of normal, sharp, soft, high',
  );
});

test("an edited MicroScore is checked, and a changed one gives a performance or our own error", async () => {
  const json = microScoreToJson(await performed([["see", 60, 0.2, 0.3]]));
  const edited = (from, to) => () => parseMicroScore(json.replace(from, to), "x.json");
  expect(edited('"symbol":"i"', '"symbol":"ee"')).toThrow('x.json: phonemes[2]: "ee" is not a SAMPA symbol');
  expect(edited('"startSec":0.2,', '"startSec":0.1,')).toThrow("x.json: phonemes[2]: it runs from 0.1");
  expect(edited('"version": 1', '"version": 2')).toThrow("format version 2");
  expect(parseMicroScore(Buffer.from(`\ufeff${json}`, "utf16le"), "x.json").phonemes).toHaveLength(4);
  fc.assert(
    fc.property(fc.nat(600), fc.constantFrom(...'-9e,"[]{} '), (place, mark) => {
      try {
        return parseMicroScore(json.slice(0, place) + mark + json.slice(place), "x.json").pitch.every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 400 },
  );
});

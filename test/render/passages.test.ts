import { expect, test } from "vitest";
import { readScore, toMicroScore, toSamples, writeScore } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { onThisThread } from "../../src/render/engine.js";
import { passagesOf } from "../../src/render/passages.js";
import { performScore, render } from "../../src/render/render.js";
import { engineOf, voiceWith } from "../../src/render/voice.js";
import { scoreOf } from "../support/scores.js";
import { span } from "../support/signals.js";

const voice = await loadVoice("starter-high");
const song = (...middle) =>
  scoreOf(["see", 60, 0.5, 1], ["me", 62, 1, 2], ...middle, ["go", 59, 5, 6], ["now", 60, 6, 7]);

test.each([undefined, "pop"])("an edit changes its own phrase and no other, in the style %s", async (style) => {
  const edits = [
    [["far", 60, 3, 4]],
    [
      ["star", 61, 3, 3.5],
      ["light", 59, 3.5, 4],
    ],
  ];
  const [before, after] = await Promise.all(
    edits.map(async (notes) => toSamples(await render(song(...notes), voice, { style }))),
  );
  const same = (fromSec, toSec) =>
    span(before, fromSec, toSec).every((sample, i) => sample === span(after, fromSec, toSec)[i]);
  expect([same(0, 2.1), same(3, 4), same(4.7, 7)]).toEqual([true, false, true]);
});

test("passages start in the rests, hold their own breath, and can be sung in any order", async () => {
  const score = song(["far", 60, 3, 4]);
  const passages = [...passagesOf(await toMicroScore(score, voice), 0)];
  expect(passages.map(({ startSec, micro }) => [Math.ceil(startSec + 0.001), micro.breaths.length]).slice(1)).toEqual([
    [3, 1],
    [5, 1],
  ]);
  const backwards = (jobs) =>
    [...onThisThread(engineOf(voice))([...jobs].reverse())]
      .map(({ startSec, sound }) => {
        const samples = toSamples(sound);
        return { startSec, sound: { ...sound, blocks: () => [samples] } };
      })
      .reverse();
  const whole = await render(score, voiceWith(voice, { ...engineOf(voice), onThreads: () => backwards }));
  expect(Buffer.from(toSamples(whole).buffer).equals(Buffer.from(toSamples(await render(score, voice)).buffer))).toBe(
    true,
  );
});

test("muting a part does not change another's performance", async () => {
  const [track] = song().tracks;
  const pitchOfSecond = async (mute) =>
    (await performScore({ tracks: [{ ...track, mute }, { ...track }] }, voice, {})).at(-1).singers[0].micro.pitch;
  expect(await pitchOfSecond(true)).toEqual(await pitchOfSecond(false));
});

test("a score's style is kept in YAML and is sung, unless another is asked for", async () => {
  const styled = await readScore(await writeScore({ ...song(), style: "classical" }, "yaml"));
  expect((await toMicroScore(styled, voice)).pitch).toEqual(
    (await toMicroScore(song(), voice, { style: "classical" })).pitch,
  );
  expect((await toMicroScore(styled, voice, { style: "pop" })).pitch).toEqual(
    (await toMicroScore(song(), voice, { style: "pop" })).pitch,
  );
});

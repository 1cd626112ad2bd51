import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { toMicroScore } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { PASSAGE_POOL, threadsFor } from "../../src/node/threads/passage-threads.js";
import { turnsOf } from "../../src/render/sing.js";
import { engineOf } from "../../src/render/voice.js";
import { scoreOf } from "../support/scores.js";

test("the number of threads follows from the call, whatever was sung before it", () => {
  const song = { songSec: 180, singingSec: 180 };
  expect(Array.from({ length: 5 }, () => threadsFor(song, 8))).toEqual([1, 1, 1, 1, 1]);
  const choir = { songSec: 180, singingSec: 4 * 180 };
  expect([threadsFor(choir, 8), threadsFor(choir, 1), threadsFor({ ...song, threads: 3 }, 8)]).toEqual([2, 1, 3]);
  expect(threadsFor({ songSec: 7200, singingSec: 7200 }, 8)).toBe(1);
});

test("a worker's error is reported, and its passages are still sung", async () => {
  const voice = await loadVoice("starter-high");
  const micro = await toMicroScore(scoreOf(...[0, 2, 4, 6].map((sec) => ["la", 60, sec + 0.5, sec + 1])), voice);
  const [turn] = turnsOf(micro, voice, {});
  const warnings = [];
  process.on("warning", (warning) => warnings.push(warning));
  // A path that is no string makes the worker throw, as a fault in its code would.
  while (warnings.length === 0) {
    expect([...PASSAGE_POOL.sing(turn.jobs(), engineOf(voice), 1, { voicePath: {}, checksum: 0 })]).toHaveLength(4);
    await setImmediate();
  }
  expect(warnings[0]).toMatchObject({
    name: "CantilenaWarning",
    message: expect.stringMatching(/worker thread failed/),
  });
});

import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { render, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { BatchRings } from "../../src/node/threads/batch-rings.js";
import { PassagePool, threadedEngine, threadsFor } from "../../src/node/threads/passage-threads.js";
import { bankOf, voiceWith } from "../../src/render/voice.js";
import { BATCH_PLAYER } from "../../src/synthesis/engine/batch-player.js";
import { scoreOf } from "../support/scores.js";

const voice = await loadVoice("starter-high");
// The rests are so short that each passage starts before the last has died away.
const score = scoreOf(...[0, 1, 2, 3, 4].map((i) => ["sing", 60 + i, 0.5 + 2 * i, 2.2 + 2 * i]));
const bytesOf = (sound) => Buffer.from(toSamples(sound).buffer);
const alone = bytesOf(await render(score, voice, { threads: 1 }));
const through = (pool, options) =>
  render(score, voiceWith(voice, threadedEngine(bankOf(voice), pool)), { threads: 2, ...options });
const idlePool = () => Object.assign(new PassagePool(), { startWorkers() {} });

test("the number of threads follows from the call, whatever was sung before it", () => {
  expect(Array.from({ length: 5 }, () => threadsFor({ songSec: 10, singingSec: 10 }, 8))).toEqual([1, 1, 1, 1, 1]);
  const song = { songSec: 180, singingSec: 180 };
  expect(threadsFor({ songSec: 7200, singingSec: 7200 }, 8)).toBe(1);
  expect([threadsFor(song, 8), threadsFor(song, 1), threadsFor({ ...song, threads: 3 }, 8)]).toEqual([2, 1, 3]);
});

test.each([
  ["fails", "data:text/javascript,throw new Error('a fault')", /worker thread failed.*a fault/],
  ["cannot start", "node:nothing", /worker thread failed.*scheme/],
])("a worker that %s is reported, and its passages are still sung", async (_, script, message) => {
  const warnings = [];
  process.on("warning", (warning) => warnings.push(warning));
  const pool = new PassagePool(new URL(script));
  expect(bytesOf(await through(pool)).equals(alone)).toBe(true);
  while (warnings.length === 0) await setImmediate();
  expect(warnings[0]).toMatchObject({
    name: "CantilenaWarning",
    message: expect.stringMatching(message),
  });
});

test("a batch that a worker took and never finished is played all the same", async () => {
  const pool = idlePool();
  const slots = new BatchRings(pool.rings().memory).addRing();
  const player = BATCH_PLAYER();
  let taken = 0;
  const dying = {
    ...player,
    play() {
      taken++;
      throw new Error("The worker has stopped.");
    },
  };
  pool.rings().callWorkers = () => {
    const slot = taken < 3 && slots.find(({ isPlayable }) => isPlayable);
    if (slot) expect(() => slot.tryToPlay(dying)).toThrow("stopped");
  };
  expect([bytesOf(await through(pool)).equals(alone), taken]).toEqual([true, 3]);
});

test("sounds that are left half read, more than there are rings, do not disturb the next", async () => {
  const pool = idlePool();
  const sound = await through(pool);
  const begun = Array.from({ length: 20 }, () => sound.blocks()[Symbol.iterator]());
  for (const blocks of begun) blocks.next();
  expect(bytesOf(sound).equals(alone)).toBe(true);
  const rest = Buffer.concat([...begun[0]].map((block) => Buffer.from(block.buffer)));
  expect(rest.equals(alone.subarray(alone.length - rest.length))).toBe(true);
});

test("a section, whose singers take turns at the kernels, is the same through the rings", async () => {
  const direct = await render(score, voice, { threads: 1, unison: 3 });
  expect(bytesOf(await through(idlePool(), { unison: 3 })).equals(bytesOf(direct))).toBe(true);
});

test("passages that are read last to first keep their own sound, in its order", async () => {
  const samplesOf = async (threads, inOrder) => {
    const engine = threadedEngine(bankOf(voice), idlePool());
    const heard = [];
    const onThreads = (workload, choices) => (jobs) => {
      const passages = [...engine.onThreads(workload, choices)(jobs)];
      heard.push(...inOrder(inOrder(passages).map(({ sound }) => bytesOf(sound))));
      return [].values();
    };
    const long = scoreOf(["sing", 62, 0.5, 6], ["on", 64, 8, 14]);
    toSamples(await render(long, voiceWith(voice, { ...engine, onThreads }), { threads }));
    return heard;
  };
  const [direct, backwards] = [await samplesOf(1, (all) => all), await samplesOf(2, (all) => all.toReversed())];
  expect(backwards.map((bytes, i) => bytes.equals(direct[i]))).toEqual([true, true]);
});

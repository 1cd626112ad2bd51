import { expect, test } from "vitest";
import { formantVoice, render, toSamples } from "../../src/index.js";
import { loadVoice } from "../../src/node/index.js";
import { scoreOf } from "../support/scores.js";

const score = scoreOf(["sing", 60, 0.3, 0.8]);
const sung = async (voice, options) => Buffer.from(toSamples(await render(score, voice, options)).buffer);

/** As the stores of Vue and Solid do, it wraps every object that is read through it. */
const reactive = (target) =>
  new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver);
      return typeof value === "object" && value !== null ? reactive(value) : value;
    },
  });

test.each([
  ["recorded", () => loadVoice("starter-high")],
  ["formant", () => formantVoice()],
])("a %s voice sings the same when it is copied, or held in a reactive store", async (_, open) => {
  const voice = await open();
  const own = await sung(voice);
  expect(own.some(Boolean)).toBe(true);
  expect((await sung({ ...voice })).equals(own)).toBe(true);
  expect((await sung(reactive(voice))).equals(own)).toBe(true);
});

test("a renamed copy goes by its new name in messages", async () => {
  const notices = [];
  const alto = { ...(await loadVoice("starter-high")), name: "Alto" };
  await sung(alto, { transpose: 36, onNotice: (text) => notices.push(text) });
  expect(notices.join()).toMatch(/above the range of Alto/);
});

test("a voice's description goes through JSON and structuredClone, and then says that it cannot sing", async () => {
  const voice = await loadVoice("starter-high");
  const description = structuredClone(voice);
  expect(JSON.parse(JSON.stringify(voice))).toEqual(description);
  expect(Object.keys(description).sort().join(" ")).toBe("colours credit languages name phonemes range terms");
  await expect(sung(description)).rejects.toThrow("This is not an open voice");
});

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readAudio, toMono } from "../../src/audio/read-audio.js";
import { InputError } from "../../src/input/errors.js";
import { amplitudeAt, peak, sine, span } from "../support/signals.js";

// Each sample is 0.1 s of silence and 0.4 s of a sine at 440 Hz, as the flac and lame encoders wrote them.
const sample = (ending) => readFileSync(`test/samples/tone.${ending}`);

test.each(["flac", "mp3"])("%s gives the tone at its time, length and level", async (ending) => {
  const { samples, rateHz } = await readAudio(sample(ending), "a");
  expect([rateHz, samples.length]).toEqual([44100, 22050]);
  expect(peak(span(samples, 0, 0.09))).toBeLessThan(0.02);
  expect(amplitudeAt(span(samples, 0.11, 0.45), 440)).toBeCloseTo(0.49, 1);
});

test.each(["flac", "mp3"])("a damaged %s gives sound or our own error", async (ending) => {
  const whole = sample(ending);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length), fc.nat(60), fc.nat(255), (length, at, byte) =>
      readAudio(whole.map((old, i) => (i === at ? byte : old)).subarray(0, length), "a").then(
        ({ samples }) => samples.every(Number.isFinite),
        (error) => error instanceof InputError || Promise.reject(error),
      ),
    ),
  );
});

test("a cut FLAC is refused", async () => {
  await expect(readAudio(sample("flac").subarray(0, 4000), "a.flac")).rejects.toThrow("a.flac: the FLAC is cut short");
});

test("a silent or an inverted channel leaves the voice as it is", () => {
  const voice = sine(441, 0.1);
  for (const other of [voice.map(() => 0), voice.map((x) => -x), voice.map(() => 0.4)]) {
    const { samples } = toMono({ channels: [voice, other], rateHz: 44100 });
    expect(peak(samples.map((x, i) => Math.abs(x) - Math.abs(voice[i])))).toBeLessThan(1e-4);
  }
});

test("a FLAC behind an ID3 tag is the same sound", async () => {
  const tag = Buffer.concat([Buffer.from("ID3\x04\0\0\0\0\x01\x02", "latin1"), Buffer.alloc(130, 0xff)]);
  expect(await readAudio(Buffer.concat([tag, sample("flac")]), "a")).toEqual(await readAudio(sample("flac"), "a"));
});

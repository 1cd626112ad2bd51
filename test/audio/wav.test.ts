import fc from "fast-check";
import { expect, test } from "vitest";
import wavefile from "wavefile";
import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { InputError } from "../../src/input/errors.js";
import { readWav } from "../support/audio-files.js";
import { peak, sine } from "../support/signals.js";

const wave = sine(440, 0.01);
const worstError = (a, b) => peak(a.map((x, i) => x - b[i]));

function saved(depth, channels) {
  const wav = new wavefile.WaveFile();
  const scale = { 8: 2 ** 7, 16: 2 ** 15, 24: 2 ** 23, 32: 2 ** 31 }[depth];
  const values = [...wave].map((x) => (scale ? Math.round(x * scale) + (depth === "8" ? 128 : 0) : x));
  wav.fromScratch(channels, 48000, depth, Array(channels).fill(values));
  return wav.toBuffer();
}

test.each(["8", "16", "24", "32", "32f", "64"])("a stereo WAV of depth %s gives the same wave", (depth) => {
  const { samples, rateHz } = readWav(saved(depth, 2), "x.wav");
  expect([rateHz, samples.length]).toEqual([48000, wave.length]);
  expect(worstError(samples, wave)).toBeLessThan(depth === "8" ? 1 / 255 : 1 / 65000);
});

test("extensible float is read as float", () => {
  const wav = new wavefile.WaveFile(saved("32f", 1));
  Object.assign(wav.fmt, { audioFormat: 0xfffe, chunkSize: 40, cbSize: 22, validBitsPerSample: 32, dwChannelMask: 4 });
  wav.fmt.subformat = [3, 0x100000, 0xaa000080, 0x719b3800];
  expect(readWav(wav.toBuffer(), "x.wav").samples).toEqual(wave);
});

test("what we write is read back within half a step", () => {
  expect(worstError(readWav(toWav(soundOf(wave)), "x.wav").samples, wave)).toBeLessThanOrEqual(1 / 65536);
});

test("a WAV written to a pipe, with no length in its header, is read whole", () => {
  const bytes = toWav(soundOf(wave)).fill(0xff, 4, 8).fill(0xff, 40, 44);
  expect(readWav(bytes, "x.wav").samples.length).toBe(wave.length);
});

test("a WAV cut anywhere is refused by name", () => {
  const whole = saved("16", 1);
  for (let length = 0; length < whole.length; length += length < 60 ? 1 : 37) {
    expect(() => readWav(whole.slice(0, length), "take.wav")).toThrow(/^take\.wav: /);
  }
});

test("a damaged header gives finite sound or our own error", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(43), fc.nat(255)), { maxLength: 4 }), (changes) => {
      const bytes = saved("16", 1);
      for (const [at, value] of changes) bytes[at] = value;
      try {
        return readWav(bytes, "x.wav").samples.every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 500 },
  );
});

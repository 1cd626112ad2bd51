import fc from "fast-check";
import { expect, test } from "vitest";
import wavefile from "wavefile";
import { readSound } from "../../src/audio/read-audio.js";
import { soundOf, toSamples } from "../../src/audio/sound.js";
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

test("a WAV that is cut short is refused by name", () => {
  const whole = saved("16", 1);
  for (let length = 0; length < 0.9 * whole.length; length += length < 60 ? 1 : 37) {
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

/** A WAV around sound that is already encoded. */
function wrapped(tag, channels, bits, blockBytes, data, statedSamples) {
  const head = Buffer.alloc(56);
  head.write("RIFF....WAVEfmt \x10\0\0\0................fact\x04\0\0\0....data", "latin1");
  for (const [at, value] of Object.entries({ 20: tag, 22: channels, 32: blockBytes, 34: bits }))
    head.writeUInt16LE(value, +at);
  for (const [at, value] of Object.entries({ 4: 48 + data.length, 24: 8000, 44: statedSamples, 52: data.length }))
    head.writeUInt32LE(value, +at);
  return Buffer.concat([head, Buffer.from(data)]);
}
const decodedAs = async (bytes) => [...toSamples(await readSound(bytes, "x.wav"))].map((x) => x * 32768 + 0);

// The values are those of the tables of ITU-T G.711, in 16 bits.
test.each([
  ["µ-law", 7, [0xff, 0x80, 0x00, 0xef], [0, 32124, -32124, 132]],
  ["A-law", 6, [0xd5, 0xaa, 0x2a, 0x55], [8, 32256, -32256, -8]],
])("%s gives the standard's values, in mono and in stereo", async (_, tag, codes, values) => {
  for (const channels of [1, 2]) expect(await decodedAs(wrapped(tag, channels, 8, channels, codes, 0))).toEqual(values);
});

test("IMA ADPCM gives every sample once, of each channel and of the last block too", async () => {
  // At the smallest step size the code 1 adds 1 and the code 9 takes 1 away, and both leave the step size as it is.
  const start = (value) => [value, 0, 0, 0];
  const [up, down] = [Array(4).fill(0x11), Array(4).fill(0x99)];
  const ramp = (from, step, count) => Array.from({ length: count }, (_, i) => from + step * i);
  const mono = wrapped(17, 1, 4, 8, [...start(10), ...up, ...start(50), ...down], 15);
  expect(await decodedAs(mono)).toEqual([...ramp(10, 1, 9), ...ramp(50, -1, 6)]);
  const stereo = await decodedAs(wrapped(17, 2, 4, 16, [...start(10), ...start(90), ...up, ...down], 0));
  expect(stereo).toEqual(ramp(10, 1, 9).flatMap((left, i) => [left, 90 - i]));
});

test("ADPCM that is decoded in several pieces loses and repeats no sample between them", async () => {
  // Each block of 505 samples holds its own number.
  const data = Buffer.alloc(256 * 8300);
  for (let block = 0; block < 8300; block++) data.writeInt16LE(block, 256 * block);
  const samples = toSamples(await readSound(wrapped(17, 1, 4, 256, data, 0), "x.wav"));
  expect([samples.length, samples.every((sample, i) => 32768 * sample === Math.floor(i / 505))]).toEqual([
    505 * 8300,
    true,
  ]);
});

test("damaged ADPCM gives finite sound or our own error", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.nat(3),
      fc.nat(40),
      fc.uint8Array({ maxLength: 100 }),
      fc.nat(300),
      (channels, block, data, stated) =>
        decodedAs(wrapped(17, channels, 4, block, data, stated)).then(
          (samples) => samples.every(Number.isFinite),
          (error) => error instanceof InputError || Promise.reject(error),
        ),
    ),
    { numRuns: 500 },
  );
});

const plain = Buffer.from(toWav(soundOf(wave)));
const withSize = (bytes) => {
  const copy = Buffer.from(plain);
  copy.writeUInt32LE(bytes, 40);
  return copy;
};

test.each([0, 2 * wave.length + 8, 2 * wave.length + 44])(
  "a streamed WAV that states %i bytes is read whole",
  (size) => {
    expect(readWav(withSize(size)).samples).toEqual(readWav(plain).samples);
  },
);

test.each(["RF64", "BW64"])("%s takes its size from ds64, and not what follows the sound", (magic) => {
  const sizes = Buffer.alloc(36);
  sizes.write("ds64\x1c", "latin1");
  sizes.writeBigUInt64LE(BigInt(2 * wave.length), 16);
  const tail = Buffer.from(`LIST\x40\0\0\0${"\x7f".repeat(64)}`, "latin1");
  const head = Buffer.from(`${magic}\xff\xff\xff\xffWAVE`, "latin1");
  const bytes = Buffer.concat([head, sizes, withSize(0xffffffff).subarray(12), tail]);
  expect(readWav(bytes).samples).toEqual(readWav(plain).samples);
});

test.each([
  ["top", 256],
  ["bottom", 1],
])("24 bits at the %s of 4 bytes give the wave", (_, shift) => {
  const head = withSize(4 * wave.length).subarray(0, 44);
  head.writeUInt16LE(4, 32);
  head.writeUInt16LE(24, 34);
  const sound = Int32Array.from(wave, (x) => Math.round(x * 2 ** 23) * shift);
  expect(worstError(readWav(Buffer.concat([head, Buffer.from(sound.buffer)])).samples, wave)).toBeLessThan(1e-6);
});

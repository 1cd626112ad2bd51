import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { seekable } from "../../src/audio/recording-bytes.js";
import { soundOf } from "../../src/audio/sound.js";
import { spooled } from "../../src/audio/spool.js";
import { InputError, toSamples, toWav } from "../../src/index.js";
import { memorySource } from "../../src/input/bytes.js";
import { diskSpool } from "../../src/node/files/disk-spool.js";
import { loadSound } from "../../src/node/index.js";
import { flacOf, readWav } from "../support/audio-files.js";
import { scratchFolder } from "../support/command.js";

const folder = scratchFolder();
afterEach(() => vi.unstubAllEnvs());
/** Each sample says where it lies. It is several of the decoder's pieces long. */
const COUNTING = Float32Array.from({ length: 2 * 700_000 }, (_, i) => i / 2 ** 21);
const WAV = toWav(soundOf(COUNTING, 8000, 2), { bits: 32 });

test("any part of a recording comes back from memory and from the disk, where it leaves no file", async () => {
  vi.stubEnv("TMPDIR", folder);
  const { read, lengthSamples } = await spooled(memorySource(WAV, "a.wav"), diskSpool(2 ** 21));
  expect([lengthSamples, readdirSync(folder)]).toEqual([700_000, []]);
  fc.assert(
    fc.property(fc.nat(720_000), fc.nat(400_000), (start, count) => {
      for (const [channel, samples] of read(start, start + count).entries()) {
        expect(samples).toHaveLength(Math.max(0, Math.min(count, lengthSamples - start)));
        expect(samples.every((sample, i) => sample === COUNTING[2 * (start + i) + channel])).toBe(true);
      }
    }),
    { numRuns: 30 },
  );
});

test("a temporary folder that cannot be written is named", async () => {
  vi.stubEnv("TMPDIR", join(folder, "absent"));
  const error = await spooled(memorySource(WAV, "a.wav"), diskSpool(0)).catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([
    true,
    expect.stringMatching(/absent, where a long recording/),
  ]);
});

test("a sound that has been loaded does not need its file", async () => {
  const path = join(folder, "gone.wav");
  writeFileSync(path, WAV);
  const sound = await loadSound(path);
  rmSync(path);
  expect(Buffer.from(toSamples(sound).buffer).equals(Buffer.from(COUNTING.buffer))).toBe(true);
});

test("an excerpt of a FLAC holds exactly those seconds, and the file is read in small pieces", async () => {
  const samples = Float32Array.from({ length: 11 * 44100 }, (_, i) => ((i % 30011) + 0.5) / 32767);
  const source = memorySource(flacOf(samples), "a.flac");
  const reads = [];
  const recording = await seekable({ ...source, read: (at, count) => source.read(at, reads[reads.push(count) - 1]) });
  const cut = readWav(recording.cut({ startSec: 2, endSec: 9 })).samples;
  expect([recording.lengthSec, cut.length]).toEqual([11, 7 * 44100]);
  expect(cut.every((sample, i) => Math.abs(32767.5 * sample - ((i + 88200) % 30011)) < 0.5)).toBe(true);
  expect(Math.max(...reads)).toBeLessThan(source.byteLength / 3);
});

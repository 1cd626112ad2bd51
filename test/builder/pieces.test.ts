import { expect, test } from "vitest";
import { readAudio } from "../../src/audio/read-audio.js";
import { seekable } from "../../src/audio/recording-bytes.js";
import { soundOf } from "../../src/audio/sound.js";
import { observeTakes } from "../../src/builder/align/measure-takes.js";
import { observe } from "../../src/builder/align/observations.js";
import { runJob } from "../../src/builder/jobs.js";
import { inPieces } from "../../src/builder/pieces.js";
import { toWav } from "../../src/index.js";
import { memorySource } from "../../src/input/bytes.js";
import { bankOf } from "../../src/render/voice.js";
import { readWav } from "../support/audio-files.js";
import { build, sing, timed } from "../support/bank.js";
import { joined, silence } from "../support/signals.js";

test("an excerpt of a WAV holds exactly those seconds, and no more of the file is read", async () => {
  const samples = Float32Array.from({ length: 2 * 8000 * 100 }, (_, i) => (i >> 1) / 2 ** 21);
  const source = memorySource(toWav(soundOf(samples, 8000, 2), { bits: 24 }), "long.wav");
  let readBytes = 0;
  const read = (offset, length) => {
    readBytes += length;
    return source.read(offset, length);
  };
  const audio = await readAudio((await seekable({ ...source, read })).cut({ startSec: 70, endSec: 72 }), "long.wav");
  expect([audio.samples.length, audio.samples[0] * 2 ** 21]).toEqual([16000, 560000]);
  expect(readBytes).toBeLessThan(source.byteLength / 3);
});

test("an unlabelled recording that is measured in pieces looks to the aligner as it does whole", async () => {
  const phrase = joined(readWav(Buffer.from(sing(timed("- s aa t iy -")).wav)).samples, silence(2)).subarray(
    0,
    88200 + 77,
  );
  const samples = joined(...Array(37).fill(phrase));
  const wav = toWav(soundOf(samples), { bits: 32 });
  const lengths = [];
  const pool = { concurrency: 1, run: (job) => lengths.push(job.audio.length) && runJob(job) };
  const files = { name: "takes", open: (path) => memorySource(wav, path) };
  const [[seen], whole] = [await observeTakes(files, ["a.wav"], pool, () => {}), observe(samples)];
  expect([lengths.length, Math.max(...lengths) < wav.length]).toEqual([2, true]);
  expect([seen.frameCount, seen.bursts]).toEqual([whole.frameCount, whole.bursts]);
  for (const name of ["pitch", "formantsDb"])
    expect(seen[name].filter((value, t) => Math.abs(value - whole[name][t]) > 0.1)).toHaveLength(0);
});

test("labels without a pause are cut at a minute, and none is lost", () => {
  const labels = Array.from({ length: 150 }, (_, i) => ({ phoneme: "A", startSec: i, endSec: i + 1 }));
  const pieces = inPieces({ path: "a.wav", labels });
  expect(pieces.map(({ excerpt }) => [excerpt.startSec, excerpt.endSec])).toEqual([
    [0, 62],
    [58, 122],
    [118, 152],
  ]);
  expect(pieces.flatMap(({ labels, excerpt }) => labels.map(({ startSec }) => startSec + excerpt.startSec))).toEqual([
    ...labels.keys(),
  ]);
});

test("a phrase late in a long recording gives the same units as one at its start", async () => {
  const phonemes = timed("- s aa t iy -");
  const { wav, startsSec } = sing(phonemes);
  const phrase = joined(readWav(Buffer.from(wav)).samples, silence(70)).subarray(0, 64 * 44100);
  const rows = [0, 64].flatMap((sec) =>
    phonemes.map(
      ([name, lengthSec], i) => `${sec + startsSec[i]} ${sec + startsSec[i] + lengthSec} ${name.replace("-", "pau")}`,
    ),
  );
  const { voice, summary } = await build({ "a.wav": toWav(soundOf(joined(phrase, phrase))), "a.lab": rows.join("\n") });
  const [early, late] = bankOf(voice).index.takes.map(({ segments }) =>
    segments.filter(({ phoneme }) => phoneme !== "sil"),
  );
  expect([summary.recordings, late.map(({ phoneme }) => phoneme)]).toEqual([1, ["s", "A", "t", "i"]]);
  for (const [i, { start, end }] of late.entries())
    expect(Math.abs(end - start - early[i].end + early[i].start)).toBeLessThan(3);
});

import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import wavefile from "wavefile";
import { resample } from "../../src/audio/resample.js";
import { toSamples } from "../../src/audio/sound.js";
import { render } from "../../src/index.js";
import { buildVoice, loadVoice } from "../../src/node/index.js";
import { bankOf } from "../../src/render/voice.js";
import { flacOf, readWav } from "../support/audio-files.js";
import { build, englishBank, sing, timed } from "../support/bank.js";
import { scratchFolder, writeFiles } from "../support/command.js";
import { encoded } from "../support/score-files.js";
import { scoreOf } from "../support/scores.js";
import { added, cents, db, measureF0, rms, sine, span } from "../support/signals.js";

const folder = scratchFolder();
const clean = englishBank();
const usual = await build(clean);

function wavOf(channels, rateHz = 44100, depth = "32f") {
  const wav = new wavefile.WaveFile();
  wav.fromScratch(channels.length, rateHz, "32f", channels);
  if (depth !== "32f") wav.toBitDepth(depth);
  return wav.toBuffer();
}

function withOddChunk(bytes) {
  const whole = Buffer.concat([
    bytes.subarray(0, 36),
    Buffer.from("note\x03\0\0\0abc\0", "latin1"),
    bytes.subarray(36),
  ]);
  whole.writeUInt32LE(whole.length - 8, 4);
  return whole;
}

const humming = (samples) => [50, 100, 150].reduce((all, hz) => added(all, sine(hz, 5, 0.15 / hz)), samples);
const FAULTS = {
  "8 bits at 22 kHz": (samples) =>
    wavOf([resample({ samples: samples.map((x) => 2 * x), rateHz: 44100 }, 22050)], 22050, "8"),
  "24 bits at 96 kHz": (samples) => wavOf([resample({ samples, rateHz: 44100 }, 96000)], 96000, "24"),
  "a silent channel": (samples) => wavOf([samples.map(() => 0), samples]),
  "an odd chunk": (samples) => withOddChunk(Buffer.from(wavOf([samples], 44100, "16"))),
  "FLAC under the name in oto.ini": flacOf,
  "an offset": (samples) => wavOf([samples.map((x) => x + 0.2)]),
  hum: (samples) => wavOf([humming(samples)]),
  clipping: (samples) => wavOf([samples.map((x) => Math.max(-1, Math.min(1, 4.5 * x)))]),
  "a tenfold spread of levels": (samples, i) => wavOf([samples.map((x) => (i % 2 ? x / 3 : x))]),
};

test.each(Object.keys(FAULTS))(
  "a bank with %s has the same phonemes, and sings in tune and at level",
  async (fault) => {
    const files = {};
    for (const [i, [path, content]] of Object.entries(clean).entries()) {
      if (!path.endsWith(".wav")) files[path] = content;
      else
        files[fault.startsWith("FLAC") ? path.replace("wav", "flac") : path] = FAULTS[fault](
          readWav(content).samples,
          i,
        );
    }
    const { voice } = await build(files, { onWarning: expect.fail });
    const phonemes = (one) => bankOf(one).index.takes.map(({ segments }) => segments.map(({ phoneme }) => phoneme));
    expect(phonemes(voice)).toEqual(phonemes(usual.voice));
    const sung = toSamples(
      await render(scoreOf(["[s A]", 57, 0.3, 1], ["[m i]", 57, 1, 2]), voice, { plain: true, fluctuations: [] }),
    );
    for (const fromSec of [0.5, 1.3]) {
      expect(Math.abs(cents(measureF0(span(sung, fromSec, fromSec + 0.1)), 220))).toBeLessThan(5);
      expect(Math.abs(db(rms(span(sung, fromSec, fromSec + 0.3))) + 20)).toBeLessThan(1.5);
    }
  },
);

test("a zip from a Mac, with Shift-JIS or decomposed names in a wrapping folder, builds", async () => {
  const { wav, startsSec } = sing(timed("- s aa m iy -"));
  const lines = [
    ["- さ", 2],
    ["a み", 4],
  ].map(([alias, i]) => `Sub\\ガ.WAV=${alias},${1000 * startsSec[i] - 200},250,-550,200,50`);
  const entries = {
    "bank/sub/カ\u3099.wav": wav,
    "bank/oto.ini": encoded(lines.join("\r\n"), "shift_jis"),
    "__MACOSX/bank/._oto.ini": strToU8("\0\0"),
  };
  // QQ becomes a name in Shift-JIS, whose second byte is a backslash.
  const legacy = Buffer.from(
    zipSync({
      ...entries,
      "bank/sub/QQ.wav": wav,
      "bank/sub/oto.ini": encoded(lines.join("\n").replaceAll("Sub\\ガ", "ソ"), "shift_jis"),
    }),
  );
  for (let at = legacy.indexOf("QQ.wav"); at >= 0; at = legacy.indexOf("QQ.wav"))
    legacy.set(encoded("ソ", "shift_jis"), at);
  writeFiles(folder, { "bank.zip": legacy });
  const summary = await buildVoice(`${folder}/bank.zip`, `${folder}/a.voice`, { threads: 1, onWarning: expect.fail });
  expect([summary.recordings, (await loadVoice(`${folder}/a.voice`)).phonemes]).toEqual([2, ["a", "i", "m'", "s"]]);
});

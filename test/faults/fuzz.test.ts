// Whatever a reader lets through is also used, since a fault that it missed shows only then.
import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { Packr } from "msgpackr";
import { expect, test } from "vitest";
import { readAudio } from "../../src/audio/read-audio.js";
import { recordingBytes, seekable } from "../../src/audio/recording-bytes.js";
import { voiceFileChunks } from "../../src/bank/voice-file.js";
import { parseMicroScore } from "../../src/expression/micro-file.js";
import { parseStyle } from "../../src/expression/style/style-file.js";
import { openVoice, readScore, render, toMicroScore, toSamples, writeScore } from "../../src/index.js";
import { memorySource } from "../../src/input/bytes.js";
import { answersToCsv, readAnswerLines, readAnswersCsv } from "../../src/listening/answer-files.js";
import { resultsOf } from "../../src/listening/results.js";
import { resultsPage, resultsText } from "../../src/listening/results-page.js";
import { readStimulusList } from "../../src/listening/stimuli.js";
import { readDictionary } from "../../src/phonetics/dictionary.js";
import { bankOf } from "../../src/render/voice.js";
import { arpasingSet, build, labelledSet, sing, timed } from "../support/bank.js";
import { expectSafe, fuzz, fuzzWith } from "../support/mutations.js";
import { SAMPLES } from "../support/score-files.js";
import { scoreOf } from "../support/scores.js";

const stored = (name) => readFileSync(`test/samples/version-1/${name}`);
const voiceBytes = stored("singer.voice");
const voice = openVoice(voiceBytes);
const SONG = scoreOf(["saw", 57, 0.4, 0.7], ["tea", 60, 0.7, 1.2]);

/** Its first seconds, since a changed number can make it hours long. */
function expectSafeStart(sound) {
  expect(Number.isInteger(sound.lengthSamples)).toBe(true);
  let left = 12;
  for (const block of sound.blocks()) {
    expectSafe(block);
    if (--left === 0) break;
  }
}

const SCORES = { ...SAMPLES, "stored YAML": stored("score.yaml") };

test.each(Object.keys(SCORES))("a damaged score in %s is refused, or can be sung and saved", (format) =>
  fuzz(SCORES[format], async (bytes) => {
    const score = await readScore(bytes);
    const saved = await writeScore(score, "yaml");
    const notes = score.tracks.flatMap((track) => track.notes);
    await expect(readScore(saved).then(({ tracks }) => tracks.flatMap((track) => track.notes).length)).resolves.toBe(
      notes.length,
    );
    if (notes.every(({ endSec }) => endSec < 60)) expectSafeStart(await render(score, voice));
  }),
);

test("a damaged style is refused, or can be sung in", () =>
  fuzz(stored("singer.style"), async (bytes) =>
    expectSafeStart(await render(SONG, voice, { style: parseStyle(bytes, "x.style") })),
  ));

test("a damaged MicroScore is refused, or can be sung", () =>
  fuzz(stored("micro.json"), async (bytes) => expectSafeStart(await render(parseMicroScore(bytes, "x.json"), voice))));

test("a damaged dictionary is refused, or can be sung from", () =>
  fuzz(stored("dictionary.txt"), async (bytes) => {
    const { phonemes } = await toMicroScore(SONG, voice, { dictionary: readDictionary(bytes, "x.txt") });
    expect(phonemes.length).toBeGreaterThan(3);
  }));

const answers = readAnswerLines(stored("answers.jsonl"), "x", () => {});

test.each([
  ["kept answers", stored("answers.jsonl"), (bytes) => readAnswerLines(bytes, "x", () => {})],
  ["answers in CSV", answersToCsv(answers), (bytes) => readAnswersCsv(bytes, "x")],
])("damaged %s are refused, or give results with no NaN of their own", (_, file, read) =>
  fuzz(file, (bytes) => {
    const results = resultsOf(read(bytes), {});
    const shown = resultsText(results) + resultsPage(results);
    if (!bytes.includes("NaN")) expect(shown).not.toMatch(/NaN|undefined/);
  }),
);

test("a damaged list of stimuli is refused, or names files in its own folder", () =>
  fuzz(stored("stimuli.json"), (bytes) => {
    for (const { file } of readStimulusList(bytes, "x").conditions) expect(file).not.toMatch(/[\\/]/);
  }));

const LINE = "- s aa -";
const { wav } = sing(timed(LINE));
const utau = arpasingSet([LINE], { folder: "" });
const intervals = '0\n0.3\n"pau"\n0.3\n0.42\n"s"\n0.42\n0.87\n"aa"\n0.87\n1.17\n"pau"\n';
const BANKS = {
  "oto.ini": utau,
  "character.yaml": {
    ...utau,
    "character.yaml": "name: Test\ntext_file_encoding: shift_jis\nsubbanks:\n- color: ''\n  suffix: A3\n",
  },
  "prefix.map": { ...utau, "prefix.map": "C4\t\tA3\nB3\t\tA3\n" },
  "presamp.ini": {
    "0.wav": wav,
    "oto.ini": "0.wav=- sa,250,200,-600,170,20\n0.wav=a R,700,200,-400,170,20",
    "presamp.ini": "[VOWEL]\na=a=sa,ba=100\n[CONSONANT]\ns=sa=0\n",
  },
  "0.lab": labelledSet([LINE]),
  "0.TextGrid": {
    "0.wav": wav,
    "0.TextGrid": `File type = "ooTextFile"\nObject class = "TextGrid"\n0\n1.17\n<exists>\n1\n"IntervalTier"\n"phones"\n0\n1.17\n4\n${intervals}`,
  },
  "0.txt": { "0.wav": wav, "0.txt": "Saw.\n" },
  "script.json": { "001.wav": wav, "script.json": stored("script.json") },
};

test.each(Object.keys(BANKS))("a bank with a damaged %s is refused, or gives a voice that sings", async (name) => {
  const use = async (bytes) => {
    const building = build({ ...BANKS[name], [name]: bytes });
    await building.catch((error) => expect(error.message).not.toMatch(/^test\.voice/));
    expectSafeStart(await render(SONG, (await building).voice));
  };
  await fuzz(BANKS[name][name], use, 0.15);
});

test.each([
  ["WAV", wav.subarray(0, 400).with(40, 100).with(41, 1).with(42, 0)],
  ["FLAC", readFileSync("test/samples/tone.flac")],
  ["MP3", readFileSync("test/samples/tone.mp3")],
])("a damaged %s is refused, or holds finite samples, whole and in an excerpt", (_, file) =>
  fuzz(
    file,
    async (bytes) => {
      const source = memorySource(bytes, "take");
      for (const part of [recordingBytes(source), (await seekable(source)).cut({ startSec: 0, endSec: 1 })])
        expect((await readAudio(part, "take")).samples.every(Number.isFinite)).toBe(true);
    },
    0.5,
  ),
);

test("a voice with any bytes changed is refused, or sings exactly as before", async () => {
  const whole = Buffer.from(toSamples(await render(SONG, voice)).buffer);
  await fuzz(voiceBytes, async (bytes) => {
    expect(Buffer.from(toSamples(await render(SONG, openVoice(bytes))).buffer).equals(whole)).toBe(true);
  });
});

// The checksums of the voices below are right, as if a faulty program had written them.
const { index } = bankOf(voice);
const takesStart = 20 + voiceBytes.readUint32LE(12);
const packr = new Packr({ moreTypes: true });

function pathsIn(value) {
  if (typeof value !== "object" || ArrayBuffer.isView(value)) return [[]];
  return [[], ...Object.keys(value).flatMap((key) => pathsIn(value[key]).map((path) => [key, ...path]))];
}

async function expectSings(bytes) {
  const opened = openVoice(bytes);
  expectSafeStart(await render(SONG, opened, { pitchModel: "spline" }));
  bankOf(opened).check();
}

test("a voice with any value in its index is refused, or sings finite samples", () => {
  const values = [
    undefined,
    null,
    0,
    -1,
    0.5,
    300,
    1e6,
    -1e6,
    2 ** 40,
    Number.NaN,
    "",
    "x",
    "sil",
    true,
    [],
    {},
    new Uint8Array(3),
  ];
  const paths = fc.noBias(fc.constantFrom(...pathsIn(index).slice(1)));
  const use = ([path, value]) => {
    const changed = packr.unpack(Buffer.from(voiceBytes.subarray(20, takesStart)));
    path.slice(0, -1).reduce((holder, key) => holder[key], changed)[path.at(-1)] = value;
    const [packed, header] = [packr.pack(changed), Buffer.from(voiceBytes.subarray(0, 20))];
    header.writeUint32LE(packed.length, 12);
    header.writeUint32LE(crc32(packed), 16);
    return expectSings(Buffer.concat([header, packed, voiceBytes.subarray(takesStart)]));
  };
  return fuzzWith(fc.tuple(paths, fc.constantFrom(...values)), use, 3);
});

test("a voice with any bytes in its frames is refused, or sings finite samples", () => {
  const [take] = index.takes;
  const end = takesStart + take.byteLengths.reduce((sum, length) => sum + length);
  const changes = fc.array(fc.tuple(fc.noBias(fc.integer({ min: 4, max: end - takesStart - 1 })), fc.nat(255)), {
    minLength: 1,
    maxLength: 60,
    size: "max",
  });
  return fuzzWith(changes, (pairs) => {
    const bytes = Uint8Array.from(voiceBytes.subarray(takesStart, end));
    for (const [at, value] of pairs) bytes[at] = value;
    return expectSings(Buffer.concat(voiceFileChunks(index, [{ ...take, bytes }])));
  });
});

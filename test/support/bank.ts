// A synthetic singer whose every boundary and formant is known, and UTAU banks made of it.

import { soundOf } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { buildVoiceChunks } from "../../src/builder/build-voice.js";
import { memorySource } from "../../src/input/bytes.js";
import { openVoice } from "../../src/render/epr-engine.js";
import { added, joined, noise, RATE, rms, silence, tone, vowelShape } from "./signals.js";

export const FORMANTS = { aa: [800, 1300, 2800], iy: [330, 2500, 3100], uw: [380, 950, 2600], m: [260, 1200, 2400] };
export const BURST_SEC = 0.04;
const FADE = 220;

const hiss = (sec, level) =>
  noise(sec, level / 2.45, 5).map((x, i, all) => x - 2 * (all[i - 1] ?? 0) + (all[i - 2] ?? 0));

function soundFor(name, sec, startSample, { periodSamples, tiltDb }) {
  if (name === "-") return silence(sec);
  if (name === "s") return hiss(sec, 0.03);
  if (name === "t") return joined(silence(sec - BURST_SEC - 0.005), hiss(0.004, 0.15), hiss(BURST_SEC + 0.001, 0.015));
  const shape = vowelShape(FORMANTS[name]);
  const tilted = (hz) => [shape(hz)[0] * 10 ** ((tiltDb * Math.log2(hz / 500)) / 20), shape(hz)[1]];
  const period = tone(RATE / periodSamples, periodSamples / RATE, tilted);
  const gain = (name === "m" ? 0.04 : 0.1) / rms(period);
  return added(
    silence(sec).map((_, i) => gain * period[(startSample + i) % periodSamples]),
    noise(sec, 0.0005, startSample + 1),
  );
}

/** Sings [name, seconds] pairs in ARPAbet, at 220.5 Hz unless told. Returns the WAV and when each phoneme starts. */
export function sing(phonemes, { gain = 1, periodSamples = 200, tiltDb = 0 } = {}) {
  const samples = noise(
    phonemes.reduce((sum, [, sec]) => sum + sec, 0),
    0.00003,
    9,
  );
  let start = 0;
  const startsSec = phonemes.map(([name, sec]) => {
    const part = soundFor(name, sec + FADE / RATE, start, { periodSamples, tiltDb });
    for (let i = 0; i < part.length && start + i < samples.length; i++) {
      samples[start + i] += gain * part[i] * Math.min(1, i / FADE, (part.length - i) / FADE);
    }
    start += Math.round(sec * RATE);
    return start / RATE - sec;
  });
  return { wav: toWav(soundOf(samples)), startsSec };
}

const LENGTHS_SEC = { "-": 0.3, s: 0.12, t: 0.12, m: 0.1 };
export const timed = (line) => line.split(" ").map((name) => [name, LENGTHS_SEC[name] ?? 0.45]);

/** The files of an ARPAsing set, with every preutterance `errorMs` from the true boundary. */
export function arpasingSet(lines, { folder = "A3/", suffix = "A3", errorMs = 0, ...singer } = {}) {
  const files = {};
  const oto = lines.flatMap((line, take) => {
    const phonemes = timed(line);
    const { wav, startsSec } = sing(phonemes, { gain: take % 2 ? 0.3 : 1, ...singer });
    files[`${folder}${take}.wav`] = wav;
    return phonemes.slice(1).map(([name, sec], i) => {
      const offsetMs = 1000 * startsSec[i + 1] + errorMs - 50;
      return `${take}.wav=${phonemes[i][0]} ${name}${take || ""}${suffix},${offsetMs.toFixed(1)},80,${-50 - 900 * sec},50,20`;
    });
  });
  files[`${folder}oto.ini`] = oto.join("\r\n");
  return files;
}

export const LINES = ["- s aa t iy m uw -", "- t aa s iy t -", "- m aa m iy s -", "- aa iy aa -"];

export function englishBank() {
  return {
    ...arpasingSet(LINES),
    "character.txt": "name=Test Singer\r\nauthor=The test suite",
    "readme.txt": "Free for any use.",
  };
}

export function sourceOf(files, modifiedMs) {
  const read = async (path) => Buffer.from(files[path]);
  const open = (path) => memorySource(Buffer.from(files[path]), `bank/${path}`);
  return { name: "bank", paths: Object.keys(files).sort(), read, open, modifiedMs };
}

export async function build(files, options = {}) {
  const { chunks, summary } = await buildVoiceChunks(sourceOf(files, options.modifiedMs), options);
  const bytes = Buffer.concat(chunks);
  return { voice: openVoice(bytes, { fileName: "test.voice" }), bytes, summary };
}

/** The same singer's takes with HTS labels instead of an oto.ini. `names` renames the phonemes. */
export function labelledSet(lines, names = {}) {
  return Object.fromEntries(
    lines.flatMap((line, take) => {
      const phonemes = timed(line);
      const { wav, startsSec } = sing(phonemes);
      const rows = phonemes.map(([name, sec], i) =>
        [startsSec[i], startsSec[i] + sec]
          .map((at) => Math.round(1e7 * at))
          .concat({ "-": "pau", ...names }[name] ?? name),
      );
      return [
        [`${take}.wav`, wav],
        [`${take}.lab`, rows.map((row) => row.join(" ")).join("\n")],
      ];
    }),
  );
}

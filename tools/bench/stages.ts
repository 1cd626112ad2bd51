// The stages of rendering and of building, each timed alone in this process once its code is warm.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { decompose } from "../../src/analysis/decompose.js";
import { modelTake } from "../../src/analysis/model-take.js";
import { readAudio } from "../../src/audio/read-audio.js";
import { resample } from "../../src/audio/resample.js";
import { BLOCK_SAMPLES, readerOf, type Sound, soundOf, toSamples } from "../../src/audio/sound.js";
import { encodeTake } from "../../src/bank/take-codec.js";
import { RATE_HZ } from "../../src/dsp/frame-grid.js";
import { median } from "../../src/dsp/numbers.js";
import { withoutSimd } from "../../src/dsp/simd.js";
import { loadScore, loadVoice, saveWav } from "../../src/node/files/load-save.js";
import { passagesOf } from "../../src/render/passages.js";
import { render, toMicroScore } from "../../src/render/render.js";
import { bankOf } from "../../src/render/voice.js";
import { toTargets } from "../../src/synthesis/units/targets.js";
import { selectUnits } from "../../src/synthesis/units/unit-selection.js";
import { mediansSec, ms, run, secondsOf, show } from "./timing.js";
import { worldCosts } from "./world.js";

const [WARMING_ROUNDS, ROUNDS] = [5, 7];
/** 220 Hz. */
const HELD_PITCH = 57;
const FIRST_BLOCK = fileURLToPath(new URL("first-block.js", import.meta.url));
const HELD_SEC = 60;
const ANALYSED_SEC = 20;

async function warmSec(work: () => unknown): Promise<number> {
  for (let round = 0; round < WARMING_ROUNDS; round++) await work();
  const times: number[] = [];
  while (times.length < ROUNDS) times.push(await secondsOf(work));
  return median(times);
}

function drain(sound: Sound): void {
  const [read, block] = [readerOf(sound), new Float32Array(BLOCK_SAMPLES)];
  for (let at = 0; at < sound.lengthSamples; at += block.length) read(block);
}

/** `buildCost` is the seconds that one core takes to build from one second. */
export async function showRenderStages(
  scorePath: string,
  voicePath: string,
  folder: string,
  buildCost: number,
): Promise<void> {
  const [score, voice, options] = [await loadScore(scorePath), await loadVoice(voicePath), { threads: 1 }];
  const [micro, bank] = [await toMicroScore(score, voice), bankOf(voice)];
  const sound = await render(micro, voice, options);
  const finished = soundOf(toSamples(sound));
  const stages = {
    "read the score": () => loadScore(scorePath),
    "open the voice": () => loadVoice(voicePath),
    "lyrics and expression": () => toMicroScore(score, voice),
    "choose units": () => [...passagesOf(micro, 0)].map((one) => selectUnits(bank, toTargets(one.micro, bank).targets)),
    "choose units and make the sound": () => drain(sound),
    "write the WAV": () => saveWav(join(folder, "stage.wav"), finished),
  };
  for (const [name, work] of Object.entries(stages)) show(`  ${name}`, ms(await warmSec(work)));
  const renderCost = (await warmSec(async () => drain(await render(score, voice, options)))) / micro.durationSec;
  const world = worldCosts(toSamples(finished), folder);
  const against = (theirs: number | undefined, ours: number): string =>
    theirs ? `${(theirs / ours).toFixed(1)} times as long` : "pyworld is not installed";
  show("The library's render, warm, one core", `${(1 / renderCost).toFixed(0)} times real time`);
  show("  WORLD's synthesis", against(world?.synthesis, renderCost));
  show("WORLD's analysis, against building on one core", against(world?.analysis, buildCost));

  const firstBlock = async (): Promise<unknown> =>
    (await render(score, voice, options)).blocks()[Symbol.iterator]().next();
  show("First block of that song, voice open", ms(await warmSec(firstBlock)));
  const coldSec = (): number => Number(run(process.execPath, [FIRST_BLOCK, scorePath, voicePath]).stdout);
  show("  as the first work of a process", ms(mediansSec(5, coldSec)[0]));
  const notes = [{ lyric: "[A]", pitch: HELD_PITCH, startSec: 0, endSec: HELD_SEC }];
  const held = await render({ tracks: [{ name: "Held", notes }] }, voice, options);
  const [fastSec, plainSec] = [await warmSec(() => drain(held)), await warmSec(() => withoutSimd(() => drain(held)))];
  show("The engine at 220 Hz, one core", `${(HELD_SEC / fastSec).toFixed(0)} times real time`);
  show("  without the kernels", `${(HELD_SEC / plainSec).toFixed(0)} times real time`);
}

/** On the first few WAV files of a folder. */
export async function showBuildStages(source: string): Promise<void> {
  const paths = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((path) => /\.wav$/i.test(path));
  const totalsSec = {
    "read and resample": 0,
    "pitch, harmonics and residual": 0,
    "track resonances": 0,
    "fit and encode frames": 0,
  };
  let audioSec = 0;
  for (const path of paths.sort()) {
    if (audioSec > ANALYSED_SEC) break;
    const read = async (): Promise<Float32Array> =>
      resample(await readAudio(readFileSync(join(source, path)), path), RATE_HZ);
    const samples = await read();
    const parts = decompose(samples);
    const take = modelTake(parts);
    audioSec += samples.length / RATE_HZ;
    totalsSec["read and resample"] += await secondsOf(read);
    totalsSec["pitch, harmonics and residual"] += await secondsOf(() => decompose(samples));
    totalsSec["track resonances"] += await secondsOf(() => modelTake(parts));
    totalsSec["fit and encode frames"] += await secondsOf(() => encodeTake(take));
  }
  for (const [name, sec] of Object.entries(totalsSec)) show(`  ${name}`, `${ms(sec / audioSec)} for each second`);
}

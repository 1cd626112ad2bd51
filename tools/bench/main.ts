// The benchmark. docs/speed.md explains each figure.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { AUDIO_ENDING, readAudio } from "../../src/audio/read-audio.js";
import { loadVoice, saveScore } from "../../src/node/files/load-save.js";
import { sourceFiles } from "../../src/node/files/source-files.js";
import { showEditor } from "./editor.js";
import { forFestival, recordSongs, songOf } from "./song.js";
import { showBuildStages, showRenderStages } from "./stages.js";
import { type Cost, cantilenaCost, cantilenaSec, mediansSec, ms, run, show } from "./timing.js";

const SONG_SEC = 180;
const HOUR_SEC = 3600;

const { bank, scale } = new Command("npm run bench --")
  .option("--bank <folder>", "English recordings to build and sing with (default: some that a starter voice sings)")
  .option("--scale", "also measure growth and memory at great lengths, which takes some minutes")
  .parse()
  .opts<{ bank?: string; scale?: boolean }>();
const folder = mkdtempSync(join(tmpdir(), "cantilena-bench-"));
const scratch = (name: string): string => join(folder, name);
const costText = ({ sec, peakMb }: Cost): string => `${sec.toFixed(2)} s, ${peakMb.toFixed(0)} MB`;

function build(source: string, voice: string, threads = 2): Cost {
  return cantilenaCost(
    ["build", source, "-o", voice, "--no-cache", "--threads", `${threads}`],
    threads === 1 ? "one" : "all",
  );
}

async function recordedSec(source: string): Promise<number> {
  let sec = 0;
  for (const path of (await sourceFiles(source)).paths.filter((one) => AUDIO_ENDING.test(one))) {
    const { samples, rateHz } = await readAudio(readFileSync(join(source, path)), path);
    sec += samples.length / rateHz;
  }
  return sec;
}

/** Resolves to the seconds that one core takes for each second of recordings. */
async function showBuilding(source: string, voice: string): Promise<number> {
  const audioSec = await recordedSec(source);
  const rounds = [1, 2, 3].map(() => [1, 2].map((threads) => build(source, voice, threads)));
  const [one, two] = [0, 1].map((i) => rounds.map((round) => round[i]).sort((a, b) => a.sec - b.sec)[1]);
  show(
    `Building from ${audioSec.toFixed(0)} s, one core`,
    `${costText(one)}: ${(audioSec / one.sec).toFixed(0)} times real time`,
  );
  show("  two cores", `${costText(two)}: ${(one.sec / two.sec).toFixed(2)} times as fast`);
  await showBuildStages(source);
  return one.sec / audioSec;
}

async function showRendering(voice: string, buildCost: number): Promise<void> {
  const [song, midi, markUp] = [songOf(SONG_SEC), scratch("song.mid"), scratch("song.xml")];
  await saveScore(midi, song);
  writeFileSync(markUp, forFestival(song));
  const sing =
    (score: string, ...flags: string[]) =>
    (): number =>
      cantilenaSec("render", score, "-v", voice, "-o", scratch("song.wav"), ...flags);
  const festival = ["-eval", "(voice_kal_diphone)", "-mode", "singing", markUp, "-o", scratch("festival.wav")];
  const hasFestival = spawnSync("festival", ["-b", "(voice_kal_diphone)"]).status === 0;
  const [oursSec, at48Sec, theirsSec] = mediansSec(
    7,
    sing(midi),
    sing(midi, "--rate", "48000"),
    ...(hasFestival ? [() => run("text2wave", festival).sec] : []),
  );
  show("A 3-minute song, whole process", `${ms(oursSec)}: ${(SONG_SEC / oursSec).toFixed(0)} times real time`);
  show(
    "  in Festival",
    hasFestival ? `${ms(theirsSec)}: ${(theirsSec / oursSec).toFixed(2)} times as long` : "not installed",
  );
  show("  at 48 kHz", `${(at48Sec / oursSec).toFixed(2)} times as long`);
  await showRenderStages(midi, voice, folder, buildCost);
  writeFileSync(scratch("three.yaml"), "notes: r C4 D4 E4\nlyrics: sing a song\n");
  const [threeSec, helpSec, bareSec] = mediansSec(
    15,
    sing(scratch("three.yaml")),
    () => cantilenaSec("--help"),
    () => run(process.execPath, ["-e", "0"]).sec,
  );
  show("Three notes", `${ms(threeSec - bareSec)} more than bare Node`);
  show("--help", `${ms(helpSec - bareSec)} more than bare Node`);
}

function showGrowth(label: string, small: Cost, large: Cost): void {
  show(label, `${costText(large)}: ${(large.sec / small.sec).toFixed(1)} times as long as a tenth`);
}

async function showScale(voice: string): Promise<void> {
  const sing = async (
    sec: number,
    { unbroken = false, singer = voice, flags = [] as string[] } = {},
  ): Promise<Cost> => {
    await saveScore(scratch("long.mid"), songOf(sec, { unbroken }));
    return cantilenaCost(["render", scratch("long.mid"), "-v", singer, "-o", scratch("long.wav"), ...flags]);
  };
  for (const [label, sec, options] of [
    ["A song of 30 minutes", HOUR_SEC / 2, {}],
    ["  on one thread", HOUR_SEC / 2, { flags: ["--threads", "1"] }],
    ["One phrase of 30 minutes", HOUR_SEC / 2, { unbroken: true }],
    ["A song of 90 minutes", 1.5 * HOUR_SEC - 10, {}],
    ["A song of 3 hours", 3 * HOUR_SEC, {}],
  ] as [string, number, object][])
    showGrowth(label, await sing(sec / 10, options), await sing(sec, options));
  const costs: Cost[][] = [];
  for (const eachSec of [0.1, 1].map((share) => share * (HOUR_SEC - 1))) {
    const [source, singer] = [scratch(`songs-${eachSec}`), scratch("large.voice")];
    await recordSongs(source, await loadVoice(voice), 2, eachSec);
    costs.push([build(source, singer), await sing(SONG_SEC, { singer })]);
  }
  showGrowth("Building from two recordings of an hour", costs[0][0], costs[1][0]);
  showGrowth("A 3-minute song with that voice", costs[0][1], costs[1][1]);
}

try {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
  // npm runs scripts from the package's root, and a path is meant from where it was typed.
  const source = bank === undefined ? scratch("takes") : resolve(process.env.INIT_CWD ?? ".", bank);
  if (bank === undefined) await recordSongs(source, await loadVoice("starter-high"), 100, 7);
  const buildCost = await showBuilding(source, scratch("bench.voice"));
  await showRendering(scratch("bench.voice"), buildCost);
  await showEditor(folder);
  if (scale) await showScale(scratch("bench.voice"));
} finally {
  rmSync(folder, { recursive: true, force: true });
}

// Needs CANTILENA_CORPUS, and Debian's praat, festival, festvox-kallpc16k and pocketsphinx-testdata.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readOto } from "../../src/builder/utau/oto.js";
import { median } from "../../src/dsp/numbers.js";
import { loadScore, loadVoice } from "../../src/node/index.js";
import { fromArpabet } from "../../src/phonetics/arpabet.js";
import { VCCV } from "../../src/phonetics/notations.js";
import { bankOf } from "../../src/render/voice.js";
import { praatTrack, valuesBetween } from "../../tools/quality/programs.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { EVERY } from "../support/corpus.js";
import { cents } from "../support/signals.js";

const corpus = process.env.CANTILENA_CORPUS;
const folder = scratchFolder();
const run = commandIn(folder);
const read = (...parts) => readFileSync(join(corpus, ...parts));

async function expectInTune(score, ...flags) {
  const { status, stderr } = run("render", score, "-o", "sound.wav", ...flags);
  expect(status, stderr).toBe(0);
  const track = praatTrack(folder, ["To Pitch: 0.005, 70, 1000"], "Hertz");
  for (const { pitch, startSec, endSec } of (await loadScore(join(folder, score))).tracks[0].notes) {
    const middle = valuesBetween(track, 0.8 * startSec + 0.2 * endSec, 0.4 * startSec + 0.6 * endSec);
    const voiced = middle.filter((hz) => hz > 0);
    expect(voiced.length / middle.length).toBeGreaterThan(0.5);
    expect(Math.abs(cents(median(voiced), 440 * 2 ** ((pitch - 69) / 12)))).toBeLessThan(50);
  }
}

const tune = (lyrics) => `tempo: 100\nnotes: r C3 E3 G3 F3:2 D3 E3 C3:2 r D3 C3\nlyrics: ${lyrics}`;

async function built(name, files, ...flags) {
  writeFiles(join(folder, name), files);
  const { stdout, stderr } = run("build", name, "-o", `${name}.voice`, "--no-cache", ...flags);
  expect(stdout, stderr).toMatch(/recordings/);
  const { takes } = bankOf(await loadVoice(join(folder, `${name}.voice`))).index;
  const pairs = takes.flatMap(({ segments }) =>
    segments
      .slice(1)
      .flatMap((next, i) => (segments[i].end === next.start ? `${segments[i].phoneme} ${next.phoneme}` : [])),
  );
  return { stdout, pairs: new Set(pairs) };
}

const shareOf = (wanted, { pairs }) => [...wanted].filter((pair) => pairs.has(pair)).length / [...wanted].length;
const otoText = (lines) =>
  lines
    .map((line) => `${line.fileName}=${line.alias},${line.offsetMs},0,${line.cutoffMs},${line.preutteranceMs},0`)
    .join("\n");

/** Some of a folder's recordings, with their oto.ini lines. */
function subset(path, wanted) {
  const lines = readOto(read(path, "oto.ini")).lines.filter(({ fileName }) => wanted.test(fileName));
  return { lines, wavs: Object.fromEntries(lines.map(({ fileName }) => [fileName, read(path, fileName)])) };
}

test("three quarters of pjs's boundaries are found within 30 ms, and its songs build into a voice that sings", async () => {
  const rowsOf = (bytes) =>
    String(bytes)
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/));
  const names = readdirSync(join(corpus, "pjs"))
    .flatMap((name) => (name.endsWith(".lab") ? name.slice(0, -4) : []))
    .sort()
    .filter((_, i) => i % EVERY === 0);
  for (const name of names) {
    const text = rowsOf(read("pjs", `${name}.lab`))
      .map(([, , symbol]) => symbol)
      .join(" ");
    writeFiles(join(folder, "pjs"), { [`${name}.wav`]: read("pjs", `${name}.wav`), [`${name}.txt`]: text });
  }
  expect(run("align", "pjs", "-o", "pjs", "--phonemes", "--strict").status).toBe(0);
  const errors = names.flatMap((name) => {
    const ours = rowsOf(readFileSync(join(folder, "pjs", `${name}.lab`)));
    return rowsOf(read("pjs", `${name}.lab`))
      .slice(1)
      .map(([start], i) => Math.abs(start - ours[i + 1][0]) / 1e4);
  });
  expect(errors.filter((ms) => ms <= 30).length / errors.length).toBeGreaterThan(0.75);
  expect((await built("pjs", {})).stdout).toContain(`Japanese labels, ${Math.ceil(30 / EVERY)} recordings`);
  writeFiles(folder, { "ja.yaml": tune("さくらさくらやよい") });
  await expectInTune("ja.yaml", "-v", "pjs.voice");
});

test("milk-en under VCCV and X-SAMPA aliases has the transitions that it has under ARPAsing", async () => {
  const { lines, wavs } = subset("milk-en/A3", /^1\d\.wav$/);
  const { pairs } = await built("arpa", { ...wavs, "oto.ini": otoText(lines) });
  const vccv = (symbol) => [...VCCV].find(([, [one, more]]) => one === symbol && !more)?.[0];
  for (const [style, spell] of [
    ["VCCV", vccv],
    ["X-SAMPA", (symbol) => symbol.replace("`", "")],
  ]) {
    const renamed = lines.flatMap((line) => {
      const [, from, to] = /^([a-z-]+) ([a-z-]+)\d*A3$/.exec(line.alias) ?? [];
      const [a, b] = [from, to].map((one) => (one === "-" ? one : one && fromArpabet(one) && spell(fromArpabet(one))));
      return a && b
        ? { ...line, alias: `${a}${/^[aeiou]/.test(to) || to === "-" || from === "-" ? "" : " "}${b}_A3` }
        : [];
    });
    const voice = await built(style, { ...wavs, "oto.ini": otoText(renamed) });
    expect(voice.stdout).toContain(style);
    expect(shareOf(pairs, voice)).toBeGreaterThan(0.93);
  }
});

test("kumi-ja under CVVC aliases, and from its file names alone, has the transitions that it has under VCV", async () => {
  const { lines, wavs } = subset("kumi-ja/_Core_A3", /^(かか|ささ|たた|なな|まま|らら|ここ|そそ|ねね|ばば)/);
  const { pairs } = await built("vcv", { ...wavs, "oto.ini": otoText(lines) });
  const ROWS = {
    k: "かきくけこ",
    s: "さすせそ",
    sh: "し",
    t: "たてと",
    ch: "ち",
    ts: "つ",
    n: "なにぬねの",
    m: "まみむめも",
    r: "らりるれろ",
    b: "ばびぶべぼ",
  };
  const split = lines.flatMap((line) => {
    const [, vowel, mora] = /^([aiueon]) (.)A3$/.exec(line.alias) ?? [];
    const consonant = Object.keys(ROWS).find((row) => mora && ROWS[row].includes(mora));
    if (!consonant) return line;
    const [leadMs, lengthMs] = [line.preutteranceMs - 90, -line.cutoffMs];
    return [
      { ...line, alias: `${vowel} ${consonant}A3`, preutteranceMs: leadMs, cutoffMs: -leadMs - 50 },
      {
        ...line,
        alias: `${mora}A3`,
        offsetMs: line.offsetMs + leadMs + 20,
        preutteranceMs: 70,
        cutoffMs: leadMs - lengthMs,
      },
    ];
  });
  const [cvvc, unlabelled] = [await built("cvvc", { ...wavs, "oto.ini": otoText(split) }), await built("names", wavs)];
  expect([cvvc.stdout, unlabelled.stdout]).toEqual([
    expect.stringContaining("Japanese CVVC"),
    expect.stringContaining("file names, 10 recordings"),
  ]);
  expect(Math.min(shareOf(pairs, cvvc), shareOf(pairs, unlabelled))).toBeGreaterThan(0.93);
});

test("kumi-zh's takes under link aliases give the transitions from finals into initials", async () => {
  const { lines, wavs } = subset("kumi-zh/D4", /^_(sang|shan|ke|tai|xi|cao|fen|zhi)_/);
  const LINKS = {
    sang: "ang s",
    shan: "an sh",
    ke: "e k",
    tai: "ai t",
    xi: "yi x",
    cao: "ao c",
    fen: "en f",
    zhi: "h-i zh",
  };
  const links = lines.flatMap((line) => {
    const alias = LINKS[/^([a-z]+)_D4$/.exec(line.alias)?.[1]];
    return alias
      ? { ...line, alias: `${alias}_D4`, offsetMs: line.offsetMs - 200, preutteranceMs: 200, cutoffMs: -260 }
      : [];
  });
  const voice = await built("links", {
    ...wavs,
    "oto.ini": otoText(links),
    "presamp.ini": read("kumi-zh/presamp.ini"),
  });
  expect(voice.stdout).toContain("Mandarin CVVC, 8 recordings");
  expect(shareOf(["N s", "n s`", "7 k_h", "aI t_h", "i s\\", "aU ts_h", "n f", "i` dz`_0"], voice)).toBeGreaterThan(
    0.85,
  );
});

test("a line that Festival speaks, and one that a person reads, are sung in tune", async () => {
  execFileSync("text2wave", ["-o", join(folder, "spoken.wav")], { input: "amazing grace how sweet the sound is" });
  writeFiles(folder, {
    "grace.yaml": tune("a-maz-ing grace how sweet the sound is"),
    "man.yaml": tune("he was not an ill dis-posed young man"),
  });
  await expectInTune("grace.yaml", "--speech", "spoken.wav", "--strict");
  const reading = "/usr/share/pocketsphinx/test/data/librivox/sense_and_sensibility_01_austen_64kb-0880.wav";
  await expectInTune("man.yaml", "--speech", reading, "--strict");
});

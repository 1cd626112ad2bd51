import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readWav } from "../support/audio-files.js";
import { englishBank } from "../support/bank.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { lyricAt, midiOf, noteAt } from "../support/scores.js";
import { amplitudeAt, cents, db, measureF0, rms, span } from "../support/signals.js";

const folder = scratchFolder();
const cantilena = commandIn(folder);
const bytesOf = (name) => readFileSync(join(folder, name));
const f0In = (name, fromSec) => measureF0(span(readWav(bytesOf(name), name).samples, fromSec, fromSec + 0.1));

beforeAll(() => {
  writeFiles(join(folder, "bank"), englishBank());
  const midi = midiOf([lyricAt(480, "tea"), ...noteAt(480, 960, 57)]);
  writeFiles(folder, {
    "song.mid": midi,
    "song.yaml": "notes: r A3:2\nlyrics: tea",
    "odd.yaml": "notes: A3\nlyrics: tea too",
    empty: "",
  });
  expect(cantilena("build", "bank", "-o", "a.voice", "--threads", "2").stdout).toContain("ARPAsing, 4 recordings");
  const [voice, wav] = [bytesOf("a.voice"), bytesOf("bank/A3/0.wav")];
  const damaged = voice.map((byte, i) => (i > voice.length / 4 && i % 999 === 0 ? byte ^ 1 : byte));
  writeFiles(folder, {
    "cut.mid": midi.slice(0, -5),
    "cut.voice": voice.subarray(0, -5),
    "bad.voice": damaged,
    "take.wav": wav,
    "cut.wav": wav.subarray(0, 999),
  });
});

test("the voice is the same with one thread as with two", () => {
  cantilena("build", "bank", "-o", "b.voice", "--threads", "1");
  expect(bytesOf("b.voice").equals(bytesOf("a.voice"))).toBe(true);
});

test.each(["song.mid", "song.yaml"])("%s is sung at the pitch asked for", (score) => {
  const run = cantilena(
    "render",
    score,
    "-v",
    "a.voice",
    "-o",
    "out.wav",
    "--transpose",
    "-2",
    "--fluctuations",
    "none",
  );
  expect([run.status, run.stdout]).toEqual([0, ""]);
  expect(Math.abs(cents(f0In("out.wav", 0.9), 196))).toBeLessThan(3);
});

test("resynth transposes a recording", () => {
  cantilena("resynth", "take.wav", "-o", "up.wav", "--transpose", "7");
  expect(Math.abs(cents(f0In("up.wav", 0.6), 220.5) - 700)).toBeLessThan(3);
});

test("inspect shows a voice and a score", () => {
  expect(cantilena("inspect", "a.voice").stdout).toMatch(
    /Languages: en\nRange: +recorded from A3 to A3.*Coverage.*The test suite.*Free for any use/s,
  );
  const { tracks } = JSON.parse(cantilena("inspect", "song.mid", "--json").stdout);
  expect(tracks[0].notes).toEqual([{ pitch: 57, startSec: 0.5, endSec: 1.5, lyric: "tea", phonemes: ["t", "i"] }]);
});

test.each([
  ["render gone.mid -v a.voice", /gone\.mid: there is no such file/],
  ["render empty -v a.voice", /empty: the file is empty/],
  ["render cut.mid -v a.voice", /cut\.mid: the MIDI file is cut short/],
  ["render take.wav -v a.voice", /take\.wav: this is a WAV recording, not a/],
  ["render bank -v a.voice", /bank: this is a folder/],
  ["render song.mid -v gone.voice", /gone\.voice: there is no such file/],
  ["render song.mid -v empty", /empty: the file is empty/],
  ["render song.mid -v cut.voice", /cut\.voice: the voice is cut short/],
  ["render song.mid -v bad.voice", /bad\.voice: the voice is damaged/],
  ["render song.mid -v song.mid", /song\.mid: this is a MIDI file, not a voice/],
  ["render odd.yaml -v a.voice --strict", /odd\.yaml:2: 2 syllables for 1 notes/],
  ["render song.mid --style take.wav", /take\.wav: this is a WAV recording, not a style/],
  ["render song.mid --style clasical", /Did you mean classical/],
  ["style learn bank", /bank: no recording in it has a \.lab file/],
  ["resynth gone.wav", /gone\.wav: there is no such file/],
  ["resynth empty", /empty: the file is empty/],
  ["resynth cut.wav", /cut\.wav: the WAV is cut short/],
  ["resynth a.voice", /a\.voice: this is a Cantilena voice, not a WAV/],
  ["build gone", /gone: there is no such file/],
  ["build song.mid", /song\.mid: /],
])("%s fails in one line and leaves nothing", (words, cause) => {
  const before = readdirSync(folder);
  const { status, stderr } = cantilena(...words.split(" "), "-o", "never");
  expect([status, stderr.split("\n").length]).toEqual([1, 2]);
  expect(stderr).toMatch(cause);
  expect(readdirSync(folder)).toEqual(before);
});

test("an output never replaces an input, by any name, and a failed run keeps the old output", () => {
  symlinkSync("take.wav", join(folder, "link.wav"));
  writeFiles(folder, { "old.wav": "old" });
  expect(cantilena("resynth", "link.wav", "-o", "./take.wav").stderr).toContain("would replace an input");
  expect(cantilena("build", "bank", "-o", "bank/A3/oto.ini").stderr).toContain("would replace an input");
  expect(cantilena("render", "song.mid", "-v", "bad.voice", "-o", "old.wav").status).toBe(1);
  expect(String(bytesOf("old.wav"))).toBe("old");
});

test.each([
  "render song.mid song.mid",
  "render song.mid --from 2 --to 1",
  "render song.mid -v a.voice -o x.wav --transpose up",
  "sing",
])("%s is wrong usage", (words) => {
  expect(cantilena(...words.split(" ")).status).toBe(2);
  expect(existsSync(join(folder, "x.wav"))).toBe(false);
});

test("the README's library example runs as written", () => {
  const code = /```ts\n(.*?)```/s.exec(readFileSync("README.md", "utf8"))[1];
  const paths = { "my-bank": "bank", "singer.voice": "c.voice", "twinkle.wav": "c.wav" };
  const local = code.replace(/"([\w.-]+)"/g, (all, name) =>
    paths[name] ? JSON.stringify(join(folder, paths[name])) : all,
  );
  execFileSync(process.execPath, ["--input-type=module", "-e", local]);
  expect(Math.abs(cents(f0In("c.wav", 0.7), 196))).toBeLessThan(30);
});

test.each([
  ["0", "starter-high"],
  ["-12", "starter-low"],
])("with no voice given and a transposition of %s, %s sings", (semitones, name) => {
  const common = ["render", "song.mid", "--transpose", semitones, "--fluctuations", "none"];
  cantilena(...common, "-o", "chosen.wav");
  cantilena(...common, "-o", "named.wav", "-v", name);
  expect(bytesOf("chosen.wav").equals(bytesOf("named.wav"))).toBe(true);
  expect(Math.abs(cents(f0In("chosen.wav", 0.9), 220) - 100 * Number(semitones))).toBeLessThan(5);
});

test("a mistyped command or voice gets a suggestion", () => {
  expect(cantilena("rendre").stderr).toContain("Did you mean render?");
  expect(cantilena("voices", "ad").stderr).toContain("Did you mean add?");
  expect(cantilena("render", "song.mid", "-o", "x.wav", "-v", "starter-hihg").stderr).toContain(
    "Did you mean starter-high?",
  );
  expect(cantilena("render", "song.mid", "-o", "x.wav", "-v", "milk-en").stderr).toContain(
    "cantilena voices add milk-en",
  );
});

test("the help has an example for each command", () => {
  const help = cantilena("--help").stdout;
  const commands = [.../Commands:(.*?)\n\n/s.exec(help)[1].matchAll(/^ {2}(?!help)(\w+)/gm)].map(([, name]) => name);
  expect(commands.length).toBeGreaterThan(4);
  for (const name of commands) {
    for (const text of [help, cantilena(name, "--help").stdout])
      expect(text).toMatch(new RegExp(`Examples?:.*cantilena ${name}`, "s"));
  }
});

test("the plot has the notes, lyrics, phonemes and pitch, and a lyric stays text", () => {
  writeFiles(folder, { "plot.yaml": "title: <script>&\nnotes: r A3 A4\nlyrics: <tea> me" });
  cantilena("render", "plot.yaml", "-v", "a.voice", "-o", "p.wav", "--plot", "p.svg", "--fluctuations", "none");
  const svg = String(bytesOf("p.svg"));
  const texts = (kind) => [...svg.matchAll(new RegExp(`class="${kind}"[^>]*>([^<]*)`, "g"))].map(([, text]) => text);
  expect([texts("title"), texts("lyric"), texts("symbol")]).toEqual([
    ["&#60;script&#62;&#38;"],
    ["&#60;tea&#62;", "me"],
    ["t", "i", "m", "i"],
  ]);
  const centres = [...svg.matchAll(/class="note" x="[\d.]+" y="([\d.]+)"/g)].map(([, y]) => Number(y) + 5.5);
  const curves = [...svg.matchAll(/points="[\d.]+,([\d.]+)/g)].map(([, y]) => Number(y));
  expect([curves[0], curves[2]]).toEqual(centres);
});

test("a MicroScore sings the same bytes as its score, and an edit to it is heard", () => {
  cantilena("render", "song.mid", "-v", "a.voice", "-o", "score.wav", "--micro", "m.json", "--style", "choir");
  cantilena("render", "m.json", "-v", "a.voice", "-o", "micro.wav");
  expect(bytesOf("micro.wav").equals(bytesOf("score.wav"))).toBe(true);
  writeFiles(folder, { "edited.json": JSON.stringify({ ...JSON.parse(bytesOf("m.json")), pitch: [69] }) });
  cantilena("render", "edited.json", "-v", "a.voice", "-o", "micro.wav", "--plot", "m.svg");
  expect(Math.abs(cents(f0In("micro.wav", 0.9), 440))).toBeLessThan(3);
});

test("each note is sung by the voice that it names", () => {
  const notes = "notes: [r, {pitch: A3, voice: a.voice}, r, {pitch: A3, voice: starter-low}]";
  writeFiles(folder, { "duet.yaml": `${notes}\nlyrics: ah ah` });
  const sung = (...flags) => {
    cantilena("render", "duet.yaml", "-o", "duet.wav", "--plain", "--fluctuations", "none", ...flags);
    const { samples } = readWav(bytesOf("duet.wav"), "");
    return [0.65, 1.65].map((sec) => span(samples, sec, sec + 0.2));
  };
  const [duet, first, second] = [sung(), sung("-v", "a.voice"), sung("-v", "starter-low")];
  const apartDb = (a, b) =>
    rms([1, 2, 3, 4, 5, 6, 7, 8].map((k) => db(amplitudeAt(a, 220 * k) / amplitudeAt(b, 220 * k))));
  expect(apartDb(first[1], second[1])).toBeGreaterThan(4);
  expect(apartDb(duet[0], first[0]) + apartDb(duet[1], second[1])).toBeLessThan(2);
});

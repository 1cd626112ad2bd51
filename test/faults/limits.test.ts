import { existsSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { sing, timed } from "../support/bank.js";
import { cappedIn, scratchFolder, writeFiles } from "../support/command.js";
import { musicXml, ust, ustx, xmlLyric, xmlNote } from "../support/score-files.js";
import { midiOf, noteAt } from "../support/scores.js";

const folder = scratchFolder();
const run = cappedIn(folder);
const GB = 2 ** 30;
const MAX_MB = 250;

/** A zip whose last file inflates to `start` and 1.5 GB of zeros, and says that it has `claimedBytes`. */
function bomb(name, { start = "", claimedBytes = 1.5 * GB, others = {} } = {}) {
  const open = (bytes) => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([open(start), ...Array(96).fill(open(Buffer.alloc(2 ** 24))), deflateRawSync("")]);
  const beside = Object.entries(others).map(([path, text]) => [path, Buffer.from(text)]);
  const zip = Buffer.from(zipSync({ ...Object.fromEntries(beside), [name]: packed }, { level: 0 }));
  const entry = zip.lastIndexOf("PK\x01\x02");
  zip.writeUint16LE(8, entry + 10);
  zip.writeUint32LE(claimedBytes, entry + 24);
  return zip;
}

function wavClaiming(bytes) {
  const dataBytes = 2 * Math.round(bytes / 2);
  const wav = Buffer.from(sing(timed("- aa -")).wav);
  wav.writeUint32LE(dataBytes + 36, 4);
  wav.writeUint32LE(dataBytes, 40);
  return wav;
}

const levels = (line) => Array.from({ length: 12 }, (_, i) => line(i, i + 1)).join("\n");
const aliases = `a0: &a0 [la]\n${levels((inner, outer) => `a${outer}: &a${outer} [${Array(9).fill(`*a${inner}`)}]`)}\n`;
const entities = `<!DOCTYPE score-partwise [<!ENTITY e0 "la">${levels((inner, outer) => `<!ENTITY e${outer} "${`&e${inner};`.repeat(9)}">`)}]>`;
const sung = xmlNote("C4", 1, xmlLyric("la"));
const labels = { "a.lab": "0 3000000 pau\n3000000 7000000 aa" };

test.each([
  ["a zip bomb as a score", "a.mxl", () => bomb("score.xml"), /unpacks to more than 64 MB/],
  ["a zip bomb that understates its size", "a.mxl", () => bomb("score.xml", { claimedBytes: 5000 }), /damaged/],
  ["YAML aliases that explode", "a.yaml", () => `${aliases}notes: *a12\n`, /alias/],
  ["the same in USTX", "a.ustx", () => aliases + ustx(["lyric: la"]), /alias/],
  ["an alias that holds itself", "a.yaml", () => "notes: &a [*a]\n", /alias|notes/],
  ["the same in USTX", "a.ustx", () => "ustx_version: 0.6\nvoice_parts: &a [*a]\n", /alias/],
  ["YAML nested without end", "a.yaml", () => `notes: ${"[".repeat(1e6)}`, /nested/],
  ["YAML maps nested without end", "a.yaml", () => `notes: ${"{".repeat(1e6)}`, /nested/],
  ["YAML keys nested without end", "a.yaml", () => `notes:\n${"? ".repeat(1e6)}`, /nested/],
  ["JSON nested without end", "a.svp", () => `{"time": ${"[".repeat(1e5)}${"]".repeat(1e5)}}`, /nested/],
  ["XML nested without end", "a.xml", () => "<a>".repeat(1e5) + "</a>".repeat(1e5), /nested/i],
  [
    "endless repeats",
    "a.xml",
    () => musicXml([`${sung}<barline><repeat direction="backward" times="2000000000"/></barline>`]),
    /repeat|notes|3 hours/,
  ],
  ["a year in YAML", "a.yaml", () => "notes: C4:63000000\nlyrics: la\n", /3 hours|beats/],
  [
    "a year in MIDI",
    "a.mid",
    () => midiOf([[0, { type: "setTempo", meta: true, microsecondsPerBeat: 0xffffff }], ...noteAt(0, 2 ** 28 - 1, 60)]),
    /3 hours/,
  ],
  [
    "a year of vibrato in UST",
    "a.ust",
    () => ust(["Length=30000000000|Lyric=あ|NoteNum=60|VBR=100,180,50"]),
    /3 hours/,
  ],
  ["a year in MusicXML", "a.xml", () => musicXml([xmlNote("C4", 63e6, xmlLyric("la"))]), /3 hours/],
  ["too many notes", "a.yaml", () => `tempo: 1000\nnotes: ${"C4 ".repeat(100_001)}\n`, /100000 notes/],
])("%s is refused within the memory of a song", (_, name, content, cause) => {
  writeFiles(folder, { [name]: content() });
  const { status, stderr, peakMb } = run("render", name, "-o", "out.wav");
  expect([status, stderr.trim().split("\n").at(-1)]).toEqual([1, expect.stringMatching(cause)]);
  expect(peakMb).toBeLessThan(MAX_MB);
  expect(existsSync(join(folder, "out.wav"))).toBe(false);
});

test("nested XML entities stay as they are written", () => {
  const score = musicXml([xmlNote("C4", 1, xmlLyric("&e12;"))]).replace(/<!DOCTYPE.*/, entities);
  writeFiles(folder, { "entities.xml": score });
  const { stdout, peakMb } = run("inspect", "entities.xml");
  expect(stdout).toContain("&e12;");
  expect(peakMb).toBeLessThan(MAX_MB);
});

test.each([
  ["a readme", () => bomb("readme.txt"), /unpacks to more than 64 MB/],
  ["a recording of zeros", () => bomb("a.wav", { others: labels }), /not a WAV/],
  ["a WAV of five hours", () => bomb("a.wav", { start: wavClaiming(1.4 * GB), others: labels }), /longer than 1 hour/],
  ["a WAV without a header", () => bomb("a.wav", { start: "RIFF....WAVE", others: labels }), /header/],
])("a bank whose zip bomb is %s is refused", (_, content, cause) => {
  writeFiles(folder, { "bank.zip": content() });
  const { status, stderr, peakMb } = run("build", "bank.zip", "-o", "out.voice", "--threads", "1", "--no-cache");
  expect([status, stderr]).toEqual([1, expect.stringMatching(cause)]);
  expect(peakMb).toBeLessThan(MAX_MB);
});

test.each([
  ["a WAV header that claims gigabytes", "resynth", wavClaiming(1.9 * GB), undefined, /cut short/],
  ["a WAV that has them", "resynth", wavClaiming(1.9 * GB), 2 * GB, /longer than 1 hour/],
  ["a score of a gigabyte", "render", "notes: C4", GB, /limit is 64 MB/],
])("%s is refused unread", (_, command, start, sparseBytes, cause) => {
  writeFiles(folder, { large: start });
  if (sparseBytes) truncateSync(join(folder, "large"), Math.round(sparseBytes));
  const { status, stderr, peakMb } = run(command, "large", "-o", "out.wav");
  expect([status, stderr]).toEqual([1, expect.stringMatching(cause)]);
  expect(peakMb).toBeLessThan(MAX_MB);
});

test("one phrase of 30 minutes is sung whole within 250 MB", () => {
  const notes = Array.from({ length: 3600 }, (_, i) => 57 + ((i * i) % 7)).join(" ");
  writeFiles(folder, { "long.yaml": `notes: ${notes}\nlyrics: ${"we sing all day ".repeat(900)}\n` });
  const { status, peakMb } = run("render", "long.yaml", "-o", "long.wav");
  expect([status, Math.round(statSync(join(folder, "long.wav")).size / 88200)]).toEqual([0, 1800]);
  expect(peakMb).toBeLessThan(MAX_MB);
});

test("a backing of half an hour, which is 320 MB as floats, is mixed in within 250 MB", () => {
  writeFiles(folder, { "band.wav": wavClaiming(1800 * 88200), "short.yaml": "notes: C4\nlyrics: la\n" });
  truncateSync(join(folder, "band.wav"), 44 + 1800 * 88200);
  const { status, peakMb } = run("render", "short.yaml", "--backing", "band.wav", "-o", "mixed.wav");
  expect([status, Math.round(statSync(join(folder, "mixed.wav")).size / 88200)]).toEqual([0, 1800]);
  expect(peakMb).toBeLessThan(MAX_MB);
});

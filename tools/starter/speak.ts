import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toMono } from "../../src/audio/read-audio.js";
import { readWavChannels } from "../../src/audio/read-wav.js";
import { type Flite, inGroups } from "./flite.js";

export interface Speaker {
  readonly name: string;
  /** Flite's name for the voice. */
  readonly speaker: string;
  readonly f0Hz: number;
  /** How much slower than its usual speech it says the script, and the lines that are held. */
  readonly stretch: number;
  readonly holdStretch: number;
  readonly credit: string;
}

/** Starting Flite costs more than a line does. */
const LINES_PER_TAKE = 6;
const LEXICON = "syllables.lex";

export function scriptLines(script: string): string[] {
  return script.split(/\r?\n/).filter((line) => line.trim() !== "" && !line.startsWith("#"));
}

function syllablesOf(line: string): string[] {
  return line.replace(/^hold /, "").split(" - ");
}

/**
 * Given bare phones, Flite takes them all for one syllable. So each syllable is taught to it as a word, which must
 * look pronounceable or it is spelled out.
 */
function wordFor(syllable: string): string {
  const letters = [...syllable.replace("1", "")].map((letter) => Math.max(0, letter.charCodeAt(0) - 96));
  return `mo${letters.map((code) => "bdlmnt"[Math.floor(code / 5)] + "aeiou"[code % 5]).join("")}`;
}

function isHeld(line: string): boolean {
  return line.startsWith("hold ");
}

function fliteArguments(
  lines: readonly string[],
  wavName: string,
  { speaker, f0Hz, stretch, holdStretch }: Speaker,
): string[] {
  const settings = {
    int_f0_target_mean: f0Hz,
    int_f0_target_stddev: 0,
    duration_stretch: isHeld(lines[0]) ? holdStretch : stretch,
  };
  const flags = Object.entries(settings).flatMap(([key, value]) => ["--setf", `${key}=${value}`]);
  const text = `${lines.map((line) => syllablesOf(line).map(wordFor).join(" ")).join(", ")}.`;
  return ["-voice", speaker, "-add_lex", LEXICON, ...flags, "-psdur", "-t", text, "-o", wavName];
}

function checkSaid(printed: string, lines: readonly string[]): void {
  const texts = [printed.replace(/:\S+/g, ""), `pau ${lines.join(" pau ").replace(/hold|[1-]/g, "")} pau`];
  const [said, asked] = texts.map((text) => text.trim().split(/ +/).join(" "));
  if (said !== asked) throw new Error(`Flite was asked for "${asked}" and said "${said}".`);
}

/** Flite prints where each phone ends. A diphone voice stops half way through the last pause, and only there. */
function toLab(printed: string, wavPath: string): string {
  const { samples, rateHz } = toMono(readWavChannels(readFileSync(wavPath), wavPath));
  const audioSec = samples.length / rateHz;
  const phones = printed
    .trim()
    .split(" ")
    .map((entry) => entry.split(":"));
  const endsSec = phones.map(([, end]) => Number(end));
  if (!(endsSec[endsSec.length - 2] < audioSec))
    throw new Error(`${wavPath}: Flite's times run past its audio: ${printed}`);
  const units = (sec = 0): number => Math.round(Math.min(sec, audioSec) * 1e7);
  return phones.map(([phone], i) => `${units(endsSec[i - 1])} ${units(endsSec[i])} ${phone}\n`).join("");
}

/** Has a Flite voice speak the lines on a monotone, and fills `folder` with labelled recordings of them. */
export async function speakScript(
  flite: Flite,
  lines: readonly string[],
  speaker: Speaker,
  folder: string,
): Promise<void> {
  const syllables = [...new Set(lines.flatMap(syllablesOf))];
  writeFileSync(join(folder, LEXICON), syllables.map((syllable) => `${wordFor(syllable)} : ${syllable}\n`).join(""));
  const takes = [lines.filter(isHeld), lines.filter((line) => !isHeld(line))]
    .flatMap((alike) => inGroups(alike, LINES_PER_TAKE))
    .map((said, i) => ({ said, name: String(i).padStart(3, "0") }));
  const runs = takes.map(({ said, name }) => fliteArguments(said, `${name}.wav`, speaker));
  const printed = await flite.run(runs, folder);
  for (const [i, { said, name }] of takes.entries()) {
    checkSaid(printed[i] ?? "", said);
    writeFileSync(join(folder, `${name}.lab`), toLab(printed[i], join(folder, `${name}.wav`)));
  }
}

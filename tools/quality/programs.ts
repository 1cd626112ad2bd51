import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../src/input/errors.js";

export const PACKAGES_HINT = "Install Debian's praat, pocketsphinx and pocketsphinx-en-us.";

export function runProgram(name: string, args: readonly string[]): string {
  try {
    return execFileSync(name, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ENOENT"
      ? new InputError(`${name} was not found. ${PACKAGES_HINT}`)
      : error;
  }
}

export interface Track {
  readonly sec: readonly number[];
  /** NaN where Praat has no value. */
  readonly values: readonly number[];
}

/** Runs Praat's `commands` on `sound.wav` in the folder, and reads the track that they leave selected. */
export function praatTrack(folder: string, commands: readonly string[], unit = ""): Track {
  const script = [
    'Read from file: "sound.wav"',
    ...commands,
    "count = Get number of frames",
    "for frame to count",
    "  time = Get time from frame number: frame",
    `  value = Get value in frame: frame${unit && `, "${unit}"`}`,
    "  appendInfoLine: time, tab$, value",
    "endfor\n",
  ];
  writeFileSync(join(folder, "measure.praat"), script.join("\n"));
  const rows = runProgram("praat", ["--run", join(folder, "measure.praat")])
    .trim()
    .split("\n")
    .map((row) => row.split("\t").map(Number));
  return { sec: rows.map(([sec]) => sec), values: rows.map(([, value]) => value) };
}

export function valuesBetween({ sec, values }: Track, fromSec: number, toSec: number): number[] {
  return values.filter((_, i) => sec[i] >= fromSec && sec[i] <= toSec);
}

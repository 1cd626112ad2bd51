import { existsSync } from "node:fs";
import { join } from "node:path";
import { shareCovered } from "../../bank/coverage.js";
import {
  GUIDE_FOLDER,
  readScript,
  SCRIPT_FILE,
  type Script,
  type ScriptLine,
  scriptToJson,
} from "../../builder/unlabelled/script-file.js";
import { nameOfPitch } from "../../dsp/note-names.js";
import { placedNotes } from "../../expression/place-notes.js";
import { checkChoice, checkRange, InputError } from "../../input/errors.js";
import { LANGUAGES, type Language } from "../../phonetics/inventory.js";
import {
  guideFor,
  lineLengthSec,
  pairsIn,
  SCRIPT_PITCH,
  SCRIPT_PITCHES,
  toScriptLine,
} from "../../render/recording-script.js";
import type { Track } from "../../score/score.js";
import type { SungNote } from "../../score/sung-notes.js";
import { readInput } from "../files/input.js";
import { loadScore, saveScore, saveWav } from "../files/load-save.js";
import { makeFolder, writeText } from "../files/output.js";
import { packageFile, pairShares } from "../files/package-files.js";

export interface ScriptOptions {
  readonly lang: Language;
  /** How long the guides last together. */
  readonly minutes?: number;
  /** The MIDI note that most lines are sung on. */
  readonly pitch?: number;
}

export interface CoverageRow {
  readonly lines: number;
  readonly minutes: number;
  readonly transitions: number;
  readonly share: number;
}

const MILESTONES = [0.5, 0.9, 0.95, 0.99, 0.999];

/** Where each milestone is passed, and the end. */
function coverageRows({ lang, lines }: Script): CoverageRow[] {
  const [shares, sung] = [pairShares(lang), new Set<string>()];
  let sec = 0;
  const rows = lines.map((line, i) => {
    for (const pair of line.colour === "" ? pairsIn(line) : []) sung.add(pair);
    sec += line.lengthSec;
    return {
      lines: i + 1,
      minutes: sec / 60,
      transitions: sung.size,
      share: shareCovered(shares, (from, to) => sung.has(`${from} ${to}`)),
    };
  });
  const passed = MILESTONES.flatMap((share) => rows.find((row) => row.share >= share) ?? []);
  return [...new Set([...passed, rows[rows.length - 1]])];
}

function sheet({ lines }: Script): string {
  const head = `Play ${GUIDE_FOLDER}/001.wav in headphones, and after its clicks sing line 001 with it, in one breath, a syllable to a note.
Save the take in this folder as 001.wav, with a moment of silence at both ends. Go on for as long as you like: the
most useful lines come first. Then run: cantilena build THIS-FOLDER -o me.voice --report report.html\n\n`;
  const rows = lines.map(
    ({ name, text, instruction, pitch }) =>
      `${name}  ${text}\n     (${pitch === undefined ? "" : `${nameOfPitch(pitch)}. `}${instruction})\n`,
  );
  return head + rows.join("\n");
}

/** Takes that were sung to an earlier script must keep their meaning. */
async function checkReplaceable(path: string, script: Script): Promise<void> {
  if (!existsSync(path)) return;
  const { lines } = readScript(await readInput(path), path);
  const same = lines.every((line, i) => line.text === script.lines[i]?.text && line.pitch === script.lines[i].pitch);
  if (!same) throw new InputError(`${path}: the folder has another script, or a longer one. Choose a new folder.`);
}

/** Writes the lines to sing, a guide and a score for each, and what the builder needs to know. */
export async function writeScript(
  folder: string,
  { lang, minutes = 15, pitch = SCRIPT_PITCH }: ScriptOptions,
): Promise<CoverageRow[]> {
  checkChoice("lang", String(lang), LANGUAGES);
  checkRange("minutes", minutes, 1, 40);
  const transpose = checkRange("the pitch", pitch, ...SCRIPT_PITCHES) - SCRIPT_PITCH;
  const score = await loadScore(packageFile("voicedb", `script-${lang}.yaml`));
  const lines: { notes: SungNote[]; track: Track; line: ScriptLine }[] = [];
  let sec = 0;
  for (const [i, track] of score.tracks.entries()) {
    if (sec >= 60 * minutes) break;
    sec += lineLengthSec(track);
    const notes = await placedNotes(track, { lang, transpose });
    lines.push({ notes, track, line: toScriptLine(String(i + 1).padStart(3, "0"), track.name, notes, lang) });
  }
  const script = { lang, lines: lines.map(({ line }) => line) };
  await checkReplaceable(join(folder, SCRIPT_FILE), script);
  makeFolder(join(folder, GUIDE_FOLDER));
  for (const { notes, track, line } of lines) {
    const path = join(folder, GUIDE_FOLDER, line.name);
    await saveWav(`${path}.wav`, guideFor(notes));
    // Any voice can sing this, to show how the line goes.
    const plain = track.notes.map(({ colour: _, ...note }) => ({ ...note, pitch: note.pitch + transpose }));
    await saveScore(`${path}.yaml`, { ...score, title: line.name, tracks: [{ ...track, notes: plain }] });
  }
  await writeText(join(folder, "script.txt"), sheet(script));
  await writeText(join(folder, SCRIPT_FILE), scriptToJson(script));
  return coverageRows(script);
}

import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Voice } from "../bank/voice.js";
import { valueAt } from "../dsp/numbers.js";
import { CURVE_STEP_SEC, isMicroScore, type MicroScore } from "../expression/micro-score.js";
import { chooseTrack } from "../expression/place-notes.js";
import { plotPerformance } from "../expression/plot.js";
import { InputError } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { readInput } from "../node/files.js";
import { loadVoice, saveWav } from "../node/load-save.js";
import { checkOutput, writeOutput } from "../node/output.js";
import { loadStyle } from "../node/styles.js";
import { starterFor, voicePath } from "../node/voice-folder.js";
import { isNucleus } from "../phonetics/inventory.js";
import { readScore } from "../score/read-score.js";
import type { Score } from "../score/score.js";
import { performScore, type RenderOptions, renderMicroScore } from "../synthesis/render.js";
import { say, warner } from "./messages.js";

export interface RenderFlags extends RenderOptions {
  readonly output: string;
  readonly voice?: string;
  readonly style?: string;
  readonly plot?: string;
  readonly micro?: string;
  readonly leadIn?: number;
  readonly strict?: boolean;
}

/** The flags that shape a performance, which a MicroScore already is. */
const PERFORMANCE_FLAGS = [
  "track",
  "lang",
  "transpose",
  "plain",
  "pitchModel",
  "saitouPreset",
  "fluctuations",
  "style",
  "styleMode",
  "rules",
  "leadIn",
] as const;

async function readPiece(path: string, flags: RenderFlags): Promise<Score | MicroScore> {
  const bytes = await readInput(path, LIMITS.scoreBytes);
  if (!isMicroScore(bytes)) return readScore(bytes, { fileName: path, onWarning: warner(flags) });
  const idle = PERFORMANCE_FLAGS.filter((flag) => flags[flag] !== undefined).map(
    (flag) => `--${flag.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
  );
  if (idle.length > 0) warner(flags)(`${path}: a MicroScore is sung as it is, without ${idle.join(", ")}.`);
  return (await import("../expression/micro-file.js")).parseMicroScore(bytes, path);
}

/** What is sung, note by note or vowel by vowel: at which pitch, and by whom. */
function partsOf(piece: Score | MicroScore, flags: RenderFlags): { pitch: number; voice?: string }[] {
  if ("tracks" in piece) {
    return chooseTrack(piece, { track: flags.track }).notes.map((note) => ({
      ...note,
      pitch: note.pitch + (note.transpose ?? 0) + (flags.transpose ?? 0),
    }));
  }
  const vowels = piece.phonemes.filter(({ symbol }) => isNucleus(symbol));
  return (vowels.length > 0 ? vowels : piece.phonemes).map(({ voice, startSec, endSec }) => ({
    voice,
    pitch: valueAt(piece.pitch, (startSec + endSec) / 2 / CURVE_STEP_SEC),
  }));
}

/** The file of each voice that the piece names, which may lie beside it. `-v` takes the place of them all. */
function voiceFiles(
  piecePath: string,
  parts: ReturnType<typeof partsOf>,
  flags: RenderFlags,
): { main: string; named: Map<string, string> } {
  const names = flags.voice === undefined ? parts.flatMap(({ voice }) => voice ?? []) : [];
  const beside = (name: string): string => resolve(dirname(piecePath), name);
  const named = new Map(
    [...new Set(names)].map((name) => [
      name,
      voicePath(/\.voice$/i.test(name) && existsSync(beside(name)) ? beside(name) : name),
    ]),
  );
  const everyPartNamed = names.length === parts.length ? named.get(names[0]) : undefined;
  return { main: everyPartNamed ?? voicePath(flags.voice ?? starterFor(parts.map(({ pitch }) => pitch))), named };
}

function checkOutputs(outputs: readonly string[], inputs: readonly string[]): void {
  for (const output of outputs) checkOutput(output, inputs);
  const twice = outputs.find((output, i) => outputs.slice(0, i).some((other) => resolve(other) === resolve(output)));
  if (twice) throw new InputError(`${twice}: each output needs a name of its own.`);
}

export async function renderToFiles(path: string, flags: RenderFlags): Promise<void> {
  const piece = await readPiece(path, flags);
  const { main, named } = voiceFiles(path, partsOf(piece, flags), flags);
  checkOutputs(
    [flags.output, flags.plot, flags.micro].filter((output) => output !== undefined),
    [path, main, ...named.values(), flags.style ?? path],
  );
  const voice = await loadVoice(main);
  const voices: [string, Voice][] = await Promise.all(
    [...named].map(async ([name, file]) => [name, file === main ? voice : await loadVoice(file)]),
  );
  const notices: string[] = [];
  const options: RenderOptions = {
    ...flags,
    style: flags.style === undefined ? undefined : await loadStyle(flags.style),
    voices: voices.length > 0 ? Object.fromEntries(voices) : undefined,
    leadInSec: flags.leadIn,
    onWarning: warner(flags),
    onNotice: (text) => notices.push(text),
  };
  const { micro, notes } = "tracks" in piece ? await performScore(piece, voice, options) : { micro: piece, notes: [] };
  await saveWav(flags.output, renderMicroScore(micro, voice, options));
  const writeText = (file: string, text: string): Promise<void> => writeOutput(file, [new TextEncoder().encode(text)]);
  if (flags.plot) await writeText(flags.plot, plotPerformance(notes, micro, "tracks" in piece ? piece.title : ""));
  if (flags.micro) await writeText(flags.micro, (await import("../expression/micro-file.js")).microScoreToJson(micro));
  for (const notice of notices) say("note", notice);
}

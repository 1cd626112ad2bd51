import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { toMono } from "../audio/read-audio.js";
import { soundOf, toSamples } from "../audio/sound.js";
import type { PerformanceOptions } from "../expression/options.js";
import { chooseTracks } from "../expression/place-notes.js";
import { InputError } from "../input/errors.js";
import { ANSWERS_FILE, answersToCsv, readAnswersCsv } from "../listening/answer-files.js";
import { stimuliFromRecording } from "../listening/from-recording.js";
import { type Preset, presetConditions } from "../listening/presets.js";
import { comparisonReport } from "../listening/report.js";
import { resultsOf } from "../listening/results.js";
import { resultsPage, resultsText } from "../listening/results-page.js";
import type { Variation } from "../listening/scheffe.js";
import { matched, STIMULI_FILE, type Stimulus, stimulusListToJson } from "../listening/stimuli.js";
import type { TestKind } from "../listening/trials.js";
import { readInput } from "../node/files/input.js";
import { loadScore, saveWav } from "../node/files/load-save.js";
import { checkOutputs, makeFolder, safeFileName, writeText } from "../node/files/output.js";
import { loadAudio, loadSamples } from "../node/files/recordings.js";
import { loadStyle } from "../node/files/styles.js";
import { type ListeningOptions, loadComparison, serveListeningTest } from "../node/servers/listening-server.js";
import { webFolder } from "../node/servers/server.js";
import { render } from "../render/render.js";
import type { Note, Score } from "../score/score.js";
import { type CastingFlags, castScore, loadCast } from "./casting.js";
import { printable, warner } from "./messages.js";

export interface Condition extends CastingFlags, PerformanceOptions {
  readonly name: string;
  readonly style?: string;
  readonly wav?: string;
}

export interface CompareFlags extends CastingFlags, Pick<PerformanceOptions, "lang" | "seed"> {
  readonly output: string;
  readonly condition?: readonly Condition[];
  readonly preset?: Preset;
  readonly recording?: string;
  readonly strict?: boolean;
}

export type ServeFlags = Omit<ListeningOptions, "onWarning">;

export interface ResultsFlags {
  readonly test?: TestKind;
  readonly variation?: Variation;
  readonly csv?: string;
  readonly output?: string;
  readonly json?: boolean;
}

const ENGINE_AGAINST_ENGINE: readonly Condition[] = [
  { name: "epr", engine: "epr" },
  { name: "formant", engine: "formant" },
];

function conditionsOf({ condition, preset }: CompareFlags): readonly Condition[] {
  if (preset === "removal")
    throw new InputError("The preset removal needs a real performance. Give one with --recording.");
  if (condition?.length === 1) throw new InputError("A comparison needs two conditions or more. Repeat --condition.");
  return preset
    ? presetConditions(preset).map(([name, options]) => ({ ...options, name, style: undefined }))
    : (condition ?? ENGINE_AGAINST_ENGINE);
}

async function stimulusFor(
  condition: Condition,
  score: { path: string; read: Score } | undefined,
  flags: CompareFlags,
): Promise<Stimulus> {
  const { name, wav, style } = condition;
  if (wav !== undefined) return { name, samples: await loadSamples(wav) };
  if (!score) throw new InputError(`The condition ${name} needs a score to sing.`);
  const settings = { ...flags, ...condition };
  const { piece, files } = castScore(score.read, score.path, settings);
  const voices = await loadCast(files, settings);
  const options = {
    ...settings,
    voices,
    style: style === undefined ? style : await loadStyle(style),
    onWarning: warner(flags),
  };
  const sound = await render(piece, Object.values(voices)[0], options);
  const all = toSamples(sound);
  const channels = sound.channels === 1 ? [all] : [0, 1].map((side) => all.filter((_, i) => i % 2 === side));
  return { name, samples: toMono({ channels, rateHz: sound.rateHz }).samples };
}

function leadNotes(score: Score, flags: CompareFlags): Note[] {
  return chooseTracks(score, flags)[0].notes.map((note) => ({
    ...note,
    pitch: note.pitch + (note.transpose ?? 0) + (flags.transpose ?? 0),
  }));
}

export async function makeStimuli(path: string | undefined, flags: CompareFlags): Promise<void> {
  const { output, recording, preset = "removal", seed } = flags;
  if (existsSync(join(output, ANSWERS_FILE)))
    throw new InputError(`${output}: listeners have answered on the stimuli in it. Choose a new folder.`);
  const score = path === undefined ? undefined : { path, read: await loadScore(path, { onWarning: warner(flags) }) };
  const notes = score ? leadNotes(score.read, flags) : [];
  const made: Stimulus[] = [];
  if (recording === undefined)
    for (const condition of conditionsOf(flags)) made.push(await stimulusFor(condition, score, flags));
  else if (!score) throw new InputError("--recording needs a score with the notes that it sings.");
  else {
    const engine = flags.formantVoice === "saitou" ? "saitou" : (flags.engine ?? "epr");
    made.push(
      ...stimuliFromRecording(await loadAudio(recording), notes, {
        fileName: recording,
        preset,
        engine,
        seed,
        transpose: flags.transpose,
      }),
    );
  }
  const stimuli = matched(made);
  const plain = stimuli.map(({ name }) => safeFileName(name));
  const distinct = new Set(plain.map((name) => name.toLowerCase())).size === plain.length;
  const conditions = stimuli.map(({ name }, i) => ({ name, file: `${distinct ? "" : `${i + 1}-`}${plain[i]}.wav` }));
  const inputs = [path, recording, ...(flags.condition ?? []).map(({ wav }) => wav)].filter(
    (input) => input !== undefined,
  );
  makeFolder(output);
  checkOutputs(
    [...conditions.map(({ file }) => file), STIMULI_FILE, "report.html"].map((name) => join(output, name)),
    inputs,
  );
  for (const [i, { samples }] of stimuli.entries()) await saveWav(join(output, conditions[i].file), soundOf(samples));
  await writeText(join(output, STIMULI_FILE), stimulusListToJson({ conditions }));
  const title = score?.read.title ?? basename(path ?? "Comparison");
  await writeText(
    join(output, "report.html"),
    comparisonReport(title, stimuli, notes, readFileSync(join(webFolder(), "players.js"), "utf8")),
  );
  console.log(
    printable(
      `${join(output, "report.html")}: ${stimuli.map(({ name }) => name).join(", ")}, at ${stimuli[0].lufs.toFixed(1)} LUFS.`,
    ),
  );
}

export async function serveTest(folder: string, flags: ServeFlags): Promise<void> {
  const { url, resultsUrl } = await serveListeningTest(folder, { ...flags, onWarning: warner({}) });
  console.log(
    `Listeners: ${url}\nResults, which name the conditions: ${resultsUrl}\nCtrl+C stops. Every answer is already on disk.`,
  );
}

export async function showResults(source: string, flags: ResultsFlags): Promise<void> {
  const isFolder = existsSync(source) && statSync(source).isDirectory();
  checkOutputs([flags.csv, flags.output], [source, ...[ANSWERS_FILE, STIMULI_FILE].map((name) => join(source, name))]);
  const { answers, conditions } = isFolder
    ? await loadComparison(source, warner({}))
    : { answers: readAnswersCsv(await readInput(source), source, flags.test), conditions: [] };
  const results = resultsOf(answers, { variation: flags.variation, reference: conditions[0]?.name });
  if (flags.csv) await writeText(flags.csv, answersToCsv(answers));
  if (flags.output) await writeText(flags.output, resultsPage(results));
  console.log(flags.json ? JSON.stringify(results) : printable(resultsText(results)));
}

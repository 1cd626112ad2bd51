import { voiceFileChunks } from "../bank/voice-file.js";
import { cheapest, range } from "../dsp/numbers.js";
import { InputError, type Warn } from "../input/errors.js";
import { isNucleus, type Language } from "../phonetics/inventory.js";
import { type BuiltTake, buildTake, type Enhancements, type TakeJob } from "./build-take.js";
import { labelPaths, planLabelled } from "./labelled/plan-labelled.js";
import type { VoicePlan } from "./plan.js";
import type { SourceFiles } from "./source-files.js";
import { buildTemplates } from "./templates.js";
import { buildTimbres } from "./timbres.js";
import { otoPaths, planUtauBank } from "./utau/plan-bank.js";

export interface BuildOptions extends Enhancements {
  /** The recordings' language, where their aliases or labels do not tell. */
  readonly lang?: Language;
  readonly onWarning?: Warn;
  /** Called as each recording is finished. */
  readonly onProgress?: (done: number, total: number) => void;
}

export interface BuildSummary extends Pick<VoicePlan, "style" | "oddLines" | "extraAliases"> {
  readonly recordings: number;
  readonly skippedRecordings: number;
}

/** A fault in a recording is a result, not an exception, so that it can cross from a worker thread. */
export type TakeResult = BuiltTake | { readonly fault: string };

export async function runTakeJob(job: TakeJob): Promise<TakeResult> {
  try {
    return await buildTake(job);
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

/** Runs jobs, up to `lanes` of them at a time. */
export interface JobRunner {
  readonly lanes: number;
  run(job: TakeJob): Promise<TakeResult>;
}

/** About this many takes offer their residual as the voice's excitation, and the longest offer is taken. */
const EXCITATION_OFFERS = 8;
const MOST_BREATHS = 4;

async function planVoice(files: SourceFiles, { lang, onWarning = () => {} }: BuildOptions): Promise<VoicePlan> {
  if (otoPaths(files).length > 0) return planUtauBank(files, lang, onWarning);
  if (labelPaths(files).length > 0) return planLabelled(files, lang, onWarning);
  throw new InputError(
    `${files.name}: there is no oto.ini and no .lab file in it. Give an UTAU bank or labelled recordings.`,
  );
}

async function buildTakes(
  files: SourceFiles,
  plan: VoicePlan,
  runner: JobRunner,
  options: BuildOptions,
): Promise<TakeResult[]> {
  const results: TakeResult[] = [];
  const normal = plan.takes.filter(({ colour }) => colour === "");
  const offering = new Set(normal.filter((_, i) => i % Math.ceil(normal.length / EXCITATION_OFFERS) === 0));
  const queue = plan.takes.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const [i, take] of queue) {
      const wav = await files.read(take.path);
      results[i] = await runner.run({
        plan: take,
        wav,
        fileName: `${files.name}/${take.path}`,
        wantsExcitation: offering.has(take),
        extendBand: options.extendBand,
        singersFormant: options.singersFormant,
      });
      options.onProgress?.(++done, plan.takes.length);
    }
  };
  await Promise.all(range(0, runner.lanes).map(work));
  return results;
}

/** Builds the pieces of a voice file from a folder of recordings. The bytes do not depend on the runner. */
export async function buildVoiceChunks(
  files: SourceFiles,
  options: BuildOptions = {},
  runner: JobRunner = { lanes: 1, run: runTakeJob },
): Promise<{ chunks: Uint8Array[]; summary: BuildSummary }> {
  const plan = await planVoice(files, options);
  const results = await buildTakes(files, plan, runner, options);
  const built = results.filter((result): result is BuiltTake => !("fault" in result));
  const faults = results.filter((result) => "fault" in result).map(({ fault }) => fault);
  const takes = built.flatMap(({ take }) => take ?? []);
  if (!takes.some(({ colour, segments }) => colour === "" && segments.some(({ phoneme }) => isNucleus(phoneme)))) {
    throw new InputError(
      faults.length > 0
        ? `${faults[0]} No other recording has a usable vowel.`
        : `${files.name}: no recording has a vowel.`,
    );
  }
  for (const fault of faults) options.onWarning?.(`${fault} It is left out.`);
  const excitation = cheapest(built, (one) => -(one.excitation?.length ?? 0)).excitation ?? new Int8Array(0);
  const templates = buildTemplates(
    built.flatMap(({ take, gestures }) => (take?.colour === "" && gestures ? [gestures] : [])),
  );
  const breaths = built.flatMap(({ breath }) => breath ?? []).slice(0, MOST_BREATHS);
  const { style, oddLines, extraAliases } = plan;
  return {
    chunks: voiceFileChunks({ ...plan.info, excitation, timbres: buildTimbres(takes), templates, breaths }, takes),
    summary: { style, oddLines, extraAliases, recordings: takes.length, skippedRecordings: faults.length },
  };
}

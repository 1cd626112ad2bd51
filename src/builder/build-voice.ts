import { voiceFileChunks } from "../bank/voice-file.js";
import { servesNormalVoice } from "../bank/voice-index.js";
import { argmax } from "../dsp/numbers.js";
import { groupedBy } from "../dsp/records.js";
import { InputError, type Warn } from "../input/errors.js";
import { isNucleus, type Language } from "../phonetics/inventory.js";
import { alignPlans, mismatch, toLabels } from "./align/align-plans.js";
import type { BuiltTake, Enhancements, TakeJob } from "./build-take.js";
import { ON_THIS_THREAD, runJobs, type WorkerPool } from "./jobs.js";
import { inPieces, nameOfTake, takeReader } from "./pieces.js";
import type { VoicePlan } from "./plan.js";
import { planVoice } from "./plan-voice.js";
import type { TakeRecord } from "./report/findings.js";
import { withMeasuredRoles } from "./set-roles.js";
import type { SourceFiles } from "./source-files.js";
import { type BuildSummary, summarise } from "./summary.js";
import type { SymbolTable } from "./symbols.js";
import { buildTemplates } from "./templates.js";

export interface BuildOptions extends Enhancements {
  /** The recordings' language, where their aliases, labels or texts do not tell. */
  readonly lang?: Language;
  readonly onWarning?: Warn;
  /** Called as each step is finished. The total grows where a long recording is cut into pieces. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** About this many takes offer their residual as the voice's excitation, and the longest offer is taken. */
const EXCITATION_OFFERS = 8;
const MAX_BREATHS = 4;
const MAX_ALIKE_WARNINGS = 10;

async function withLabels(
  files: SourceFiles,
  { takes }: VoicePlan,
  pool: WorkerPool,
  onDone: () => void,
): Promise<TakeRecord[]> {
  const unlabelled = takes.filter(({ transcript }) => transcript);
  const results = await alignPlans(files, unlabelled, pool, onDone);
  const byTake = new Map(unlabelled.map((take, i) => [take, results[i]]));
  return takes.map((plan) => {
    const result = byTake.get(plan);
    if (!result || "fault" in result) return { plan, ...result };
    const labelled = { ...plan, transcript: undefined, labels: toLabels(result.items) };
    return { plan: labelled, doubt: result.doubt, ...mismatch(`${files.name}/${plan.path}`, result) };
  });
}

async function analysed(
  files: SourceFiles,
  plan: VoicePlan,
  pool: WorkerPool,
  options: BuildOptions,
): Promise<{ records: TakeRecord[]; reused: TakeRecord[] }> {
  let [done, total] = [0, plan.takes.length + plan.takes.filter(({ transcript }) => transcript).length];
  const onDone = (): void => options.onProgress?.(++done, total);
  const records = (await withLabels(files, plan, pool, onDone)).flatMap((record) =>
    record.fault ? [record] : inPieces(record.plan).map((piece) => ({ ...record, plan: piece })),
  );
  total += records.length - plan.takes.length;
  const soundOf = takeReader(files);
  const normal = records.filter((record) => record.plan.colour === "");
  const offering = new Set(normal.filter((_, i) => i % Math.ceil(normal.length / EXCITATION_OFFERS) === 0));
  const usable = records.filter(({ fault }) => !fault);
  done += records.length - usable.length;
  const jobAt = async (i: number): Promise<TakeJob> => ({
    plan: usable[i].plan,
    audio: await soundOf(usable[i].plan),
    fileName: `${files.name}/${nameOfTake(usable[i].plan)}`,
    wantsExcitation: offering.has(usable[i]),
    extendBand: !!options.extendBand,
    singersFormant: !!options.singersFormant,
  });
  const { outcomes, cached } = await runJobs(pool, usable.length, jobAt, onDone);
  for (const [i, outcome] of outcomes.entries())
    Object.assign(usable[i], "fault" in outcome ? outcome : { built: outcome });
  return { records, reused: cached.map((i) => usable[i]) };
}

export function hasUsableVowel({ take }: BuiltTake): boolean {
  return take?.colour === "" && take.segments.some(({ phoneme }) => isNucleus(phoneme));
}

/** The pieces of the voice file that holds these takes. */
export function assembleVoice(info: VoicePlan["info"], built: readonly BuiltTake[]): Uint8Array[] {
  const takes = built.flatMap(({ take }) => take ?? []);
  const excitation = argmax(built, (one) => one.excitation?.length ?? 0).excitation ?? new Int8Array(0);
  const templates = buildTemplates(
    built.flatMap(({ take, gestures }) => (take && servesNormalVoice(take) && gestures ? [gestures] : [])),
  );
  const breaths = built.flatMap(({ breath }) => breath ?? []).slice(0, MAX_BREATHS);
  return voiceFileChunks({ ...info, excitation, templates, breaths }, takes);
}

/** Builds the pieces of a voice file from a folder of recordings. The bytes do not depend on how many jobs run at a time. */
export async function buildVoiceChunks(
  files: SourceFiles,
  options: BuildOptions & { readonly symbolTable?: SymbolTable } = {},
  pool = ON_THIS_THREAD,
): Promise<{ chunks: Uint8Array[]; summary: BuildSummary; records: TakeRecord[] }> {
  const { lang, symbolTable: symbols, onWarning: warn = () => {} } = options;
  const plan = await planVoice(files, { lang, symbols, warn });
  const { records: unjudged, reused } = await analysed(files, plan, pool, options);
  const records = withMeasuredRoles(unjudged, files.name, warn);
  const built = records.flatMap((record) => record.built ?? []);
  const faults = [...new Set(records.flatMap(({ fault }) => fault ?? []))];
  if (!built.some(hasUsableVowel)) {
    throw new InputError(
      faults.length > 0
        ? `${faults[0]} No other recording has a usable vowel.`
        : `${files.name}: no recording has a vowel.`,
    );
  }
  for (const same of groupedBy(faults, (fault) => fault.replace(/^.*?\.\w{3,4}: /, "")).values())
    if (same.length > MAX_ALIKE_WARNINGS) warn(`${same[0]} It is left out, with ${same.length - 1} more like it.`);
    else for (const fault of same) warn(`${fault} It is left out.`);
  return { records, chunks: assembleVoice(plan.info, built), summary: summarise(plan, records, reused) };
}

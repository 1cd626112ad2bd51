// Where an installed voice was built from, so that a boundary can be corrected and the voice built again.
import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import * as z from "zod";
import { SAMPA_HEADER, toLab } from "../../builder/labelled/lab.js";
import { stemOf } from "../../builder/recordings.js";
import type { SourceFiles } from "../../builder/source-files.js";
import type { BuildSummary } from "../../builder/summary.js";
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { InputError } from "../../input/errors.js";
import { readJson } from "../../input/json-file.js";
import { bankOf } from "../../render/voice.js";
import { loadVoice } from "../files/load-save.js";
import { makeFolder, writeText } from "../files/output.js";
import { sourceFiles } from "../files/source-files.js";
import { type BuildVoiceOptions, buildVoiceFrom } from "./build.js";
import { pathOfName, voiceFolder } from "./voice-folder.js";

const FORMAT = {
  format: "cantilena-source",
  version: 1,
  title: "a voice's source",
  schema: z.object({ path: z.string() }),
};

/** Holds `source.json`, and for a zip the labels that were corrected. */
export const sourceFolder = (name: string): string => join(voiceFolder(), `${name}.source`);

export function forgetSource(name: string): void {
  rmSync(sourceFolder(name), { recursive: true, force: true });
}

export async function keepSource(name: string, path: string): Promise<void> {
  makeFolder(sourceFolder(name));
  const { format, version } = FORMAT;
  await writeText(join(sourceFolder(name), "source.json"), JSON.stringify({ format, version, path: resolve(path) }));
}

/** Undefined for a voice that was downloaded or came as a file, and where its recordings have moved. */
export function sourceOf(name: string): string | undefined {
  const file = join(sourceFolder(name), "source.json");
  const path = existsSync(file) ? readJson(readFileSync(file), file, FORMAT).path : undefined;
  return path && existsSync(path) ? path : undefined;
}

function overlaid(under: SourceFiles, over: SourceFiles): SourceFiles {
  const read = (path: string): Promise<Uint8Array> => (over.paths.includes(path) ? over : under).read(path);
  return { ...under, paths: [...new Set([...under.paths, ...over.paths])].sort(), read };
}

export interface MovedBoundary {
  readonly take: number;
  /** The end of a phoneme, in frames, and where it belongs. */
  readonly frame: number;
  readonly toFrame: number;
}

/** Writes the take's labels with one boundary moved, beside its recording where that can be done, and builds the voice again. */
export async function correctBoundary(
  name: string,
  moved: MovedBoundary,
  options: BuildVoiceOptions,
): Promise<BuildSummary> {
  const [source, { takes }] = [sourceOf(name), bankOf(await loadVoice(pathOfName(name))).index];
  const take = takes[moved.take];
  if (!source || take?.originSec === undefined)
    throw new InputError(`${name}: its recordings are not at hand. Install it again from a folder or a zip.`);
  const left = take.segments.findIndex(({ end }) => end === moved.frame);
  if (!(moved.toFrame > take.segments[left]?.start && moved.toFrame < take.segments[left + 1]?.end))
    throw new InputError("A boundary must stay between the two phonemes that it parts.");
  const lines = takes
    .filter((one) => one.name === take.name)
    .flatMap((one) => {
      const secAt = (frame: number): number =>
        Math.max(0, (one.originSec ?? 0) + HOP_SEC * (one === take && frame === moved.frame ? moved.toFrame : frame));
      return one.segments.map(({ phoneme, start, end }) => ({
        symbol: phoneme,
        startSec: secAt(start),
        endSec: secAt(end),
      }));
    });
  const isFolder = statSync(source).isDirectory();
  const labels = isFolder ? source : join(sourceFolder(name), "labels");
  const files = await sourceFiles(source);
  if (!files.paths.includes(take.name)) throw new InputError(`${source}: ${take.name} is no longer there.`);
  const own = files.paths.find((path) => stemOf(path) === stemOf(take.name) && /\.textgrid$/i.test(path));
  if (own) throw new InputError(`${take.name} takes its boundaries from ${own}. Correct that file.`);
  const path = join(labels, `${stemOf(take.name)}.lab`);
  makeFolder(dirname(path));
  if (existsSync(path) && !existsSync(`${path}.old`)) await writeText(`${path}.old`, readFileSync(path, "utf8"));
  await writeText(path, `${SAMPA_HEADER}\n${toLab(lines)}`);
  const corrected = isFolder ? await sourceFiles(source) : overlaid(files, await sourceFiles(labels));
  return buildVoiceFrom(corrected, pathOfName(name), { ...options, cache: true });
}

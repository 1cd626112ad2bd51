import { statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { InputError } from "../input/errors.js";
import { checkOutputs, makeFolder } from "../node/files/output.js";
import type { Voice } from "../render/voice.js";
import { say } from "./messages.js";
import { type RenderFlags, renderToFiles, STANDARD_INPUT } from "./render-job.js";

/** A pattern such as `*.mid` may match one score, so the output alone can say that it is a folder. */
function isFolder(path: string): boolean {
  return /[\\/]$/.test(path) || !!statSync(path, { throwIfNoEntry: false })?.isDirectory();
}

/** Scores that differ only in their endings keep them. */
function outputsIn(folder: string, paths: readonly string[]): string[] {
  const stems = paths.map((path) => parse(path).name);
  const isShared = (stem: string): boolean => stems.indexOf(stem) !== stems.lastIndexOf(stem);
  return paths.map((path, i) => join(folder, `${isShared(stems[i]) ? basename(path) : stems[i]}.wav`));
}

/** Of several scores, one that cannot be sung does not stop the others. */
export async function renderScores(given: readonly string[], flags: RenderFlags): Promise<void> {
  const paths = given.map((path) => (path === "-" ? STANDARD_INPUT : path));
  const { output: folder } = flags;
  const opened = new Map<string, Voice>();
  if (folder === undefined || (paths.length === 1 && !isFolder(folder))) return renderToFiles(paths[0], flags, opened);
  const outputs = outputsIn(folder, paths);
  makeFolder(folder);
  checkOutputs(outputs, paths);
  if (paths.length === 1) return renderToFiles(paths[0], { ...flags, output: outputs[0] }, opened);
  let failures = 0;
  for (const [i, path] of paths.entries()) {
    const named = (message: string): string => (message.startsWith(path) ? message : `${path}: ${message}`);
    try {
      await renderToFiles(path, { ...flags, output: outputs[i], isOneOfMany: true }, opened, named);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      say("error", named(error.message));
      failures++;
    }
  }
  if (failures > 0) throw new InputError(`${failures} of the ${paths.length} scores could not be sung.`);
}

import { existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { Bank } from "../../bank/bank.js";
import type { BuildSummary } from "../../builder/summary.js";
import type { ByteSource } from "../../input/bytes.js";
import { InputError, quoted } from "../../input/errors.js";
import { fileKind } from "../../input/file-kind.js";
import { suggestion } from "../../input/suggest.js";
import { STARTER_NAMES } from "../../render/casting.js";
import { fileSource } from "../files/input.js";
import { writeOutput } from "../files/output.js";
import { sourceFiles } from "../files/source-files.js";
import { explained } from "../files/system-errors.js";
import { withTemporary } from "../files/temporary.js";
import { type BuildVoiceOptions, buildVoiceFrom } from "./build.js";
import { type DownloadProgress, download } from "./download.js";
import { forgetSource, keepSource } from "./sources.js";
import { installedNames, pathOfName, voiceFolder } from "./voice-folder.js";

export interface InstallOptions extends BuildVoiceOptions {
  readonly onDownload?: DownloadProgress;
  /** The name of a local source in messages. */
  readonly shownAs?: string;
}

const COPY_BYTES = 2 ** 20;

export function isUrl(source: string): boolean {
  return /^https?:\/\//i.test(source) && URL.canParse(source);
}

/** The name of a file or folder, or of the repository in a GitHub archive's address. */
export function nameForSource(source: string): string {
  const path = isUrl(source)
    ? new URL(source).pathname.replace(/\/archive\/.*$/, "").replace(/%\w\w/g, "-")
    : resolve(source);
  const name = basename(path)
    .replace(/\.(zip|voice)$/i, "")
    .normalize("NFC");
  return (
    name
      .replace(/[^\p{L}\p{N}_-]+/gu, "-")
      .replace(/^[_-]+|-+$/g, "")
      .slice(0, 60) || "voice"
  );
}

/** Refuses a name that is taken, or that could not be a file's name everywhere. */
export function checkNewName(name: string): void {
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_-]{0,59}$/u.test(name)) {
    throw new InputError(`${quoted(name)} cannot be a voice's name. Use up to 60 letters, digits, - and _.`);
  }
  if (STARTER_NAMES.includes(name) || existsSync(pathOfName(name))) {
    throw new InputError(`${name}: a voice of this name is installed. Remove it first, or give another with --name.`);
  }
}

function* checkedCopy(source: ByteSource): Generator<Uint8Array> {
  new Bank(source).check();
  for (let at = 0; at < source.byteLength; at += COPY_BYTES) yield source.read(at, COPY_BYTES);
}

async function installFrom(
  path: string,
  shownAs: string,
  target: string,
  options: InstallOptions,
): Promise<BuildSummary | undefined> {
  const file = existsSync(path) && statSync(path).isDirectory() ? undefined : { ...fileSource(path), name: shownAs };
  if (!file || (fileKind(file.read(0, 12)) !== "voice" && !/\.voice$/i.test(shownAs)))
    return buildVoiceFrom(await sourceFiles(path, shownAs), target, options);
  await writeOutput(target, checkedCopy(file));
  return undefined;
}

/** Installs a folder, a zip archive or a `.voice` file, from a path or a URL: whole, or not at all. */
export async function installVoice(
  source: string,
  name: string,
  options: InstallOptions,
): Promise<BuildSummary | undefined> {
  checkNewName(name);
  const target = pathOfName(name);
  try {
    mkdirSync(voiceFolder(), { recursive: true });
    if (!isUrl(source)) {
      const summary = await installFrom(source, options.shownAs ?? source, target, options);
      if (summary) await keepSource(name, source);
      return summary;
    }
    // Beside the voices and not in the system's temporary folder, which is often too small or kept in memory.
    return await withTemporary(target, async (archive) => {
      await download(source, archive, options.onDownload);
      return installFrom(archive, source, target, options);
    });
  } catch (error) {
    throw explained(error, voiceFolder());
  }
}

export function removeVoice(name: string): void {
  if (STARTER_NAMES.includes(name))
    throw new InputError(`${name}: the starter voices are part of the package, and stay.`);
  const own = installedNames().filter((one) => !STARTER_NAMES.includes(one));
  if (!own.includes(name)) throw new InputError(`${name}: no such voice is installed.${suggestion(name, own)}`);
  try {
    rmSync(pathOfName(name));
    forgetSource(name);
  } catch (error) {
    throw explained(error, pathOfName(name));
  }
}

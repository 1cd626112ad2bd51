import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { findPreset, PRESET_NAMES } from "../../expression/style/presets.js";
import type { Style } from "../../expression/style/style.js";
import { InputError } from "../../input/errors.js";
import { suggestion } from "../../input/suggest.js";
import type { LearnOptions } from "../../learning/read-songs.js";
import { readInput } from "./input.js";
import { checkOutput, writeOutput } from "./output.js";

/** Reads a `.style` file, or gives the preset of that name. */
export async function loadStyle(pathOrName: string): Promise<Style> {
  const preset = findPreset(pathOrName);
  if (preset) return preset;
  if (!existsSync(pathOrName) && !/[./\\]/.test(pathOrName)) {
    throw new InputError(
      `${pathOrName}: there is no such style or file. The presets are ${PRESET_NAMES.join(", ")}.${suggestion(pathOrName, PRESET_NAMES)}`,
    );
  }
  const { parseStyle } = await import("../../expression/style/style-file.js");
  return parseStyle(await readInput(pathOrName), pathOrName);
}

/** Learns a style from a folder or a zip of labelled songs, and writes it. */
export async function learnStyle(source: string, stylePath: string, options: LearnOptions = {}): Promise<Style> {
  const [{ readSongs }, { learnStyleFrom }, { styleToJson }, { sourceFiles }] = await Promise.all([
    import("../../learning/read-songs.js"),
    import("../../learning/learn-style.js"),
    import("../../expression/style/style-file.js"),
    import("./source-files.js"),
  ]);
  const files = await sourceFiles(source);
  checkOutput(stylePath, [
    source,
    ...files.paths.filter((path) => !path.endsWith(".style")).map((path) => join(source, path)),
  ]);
  const style = learnStyleFrom(await readSongs(files, options), basename(stylePath, ".style"));
  await writeOutput(stylePath, [new TextEncoder().encode(styleToJson(style))]);
  return style;
}

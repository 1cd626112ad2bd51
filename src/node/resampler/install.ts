// The launcher that OpenUtau starts, and the manifest from which it offers our flags as expressions.
import { chmodSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { makeFolder, writeText } from "../files/output.js";
import { packageFile } from "../files/package-files.js";

/** The key, the name, the flag, the lowest value and the usual one. The first four are OpenUtau's own. */
const EXPRESSIONS = [
  ["gen", "gender", "g", -100, 0],
  ["bre", "breath", "B", 0, 0],
  ["lpf", "lowpass", "H", 0, 0],
  ["norm", "normalize", "P", 0, 86],
  ["tens", "tension", "Mt", -100, 0],
  ["brth", "breathiness", "Mb", -100, 0],
  ["vcng", "voicing", "Mv", 0, 100],
  ["open", "opening", "Mo", -100, 0],
  ["grwl", "growl", "MG", 0, 0],
  ["cent", "detune", "t", -100, 0],
] as const;

const MANIFEST = [
  "expressions:",
  ...EXPRESSIONS.map(
    ([key, name, flag, lowest, usual]) =>
      `  ${key}: { name: ${name}, abbr: ${key}, type: Numerical, min: ${lowest}, max: 100, default_value: ${usual}, is_flag: true, flag: ${flag}, skip_output_if_default: true }`,
  ),
  '  hold: { name: long notes, abbr: hold, type: Options, is_flag: true, options: ["", e, Me] }',
  "",
].join("\n");

function usualFolder(): string {
  if (process.platform === "win32") return join(homedir(), "Documents", "OpenUtau", "Resamplers");
  const data =
    process.platform === "darwin"
      ? join(homedir(), "Library")
      : process.env.XDG_DATA_HOME || join(homedir(), ".local", "share");
  return join(data, "OpenUtau", "Resamplers");
}

/** A desktop program may lack a terminal's PATH, so both paths are whole. */
export function launcherFor(paths: readonly string[], platform = process.platform): { name: string; text: string } {
  if (platform === "win32") {
    const command = paths.map((path) => `"${path.replaceAll("%", "%%")}"`).join(" ");
    return { name: "cantilena.bat", text: `@chcp 65001 >nul\r\n@${command} resampler %*\r\n` };
  }
  const command = paths.map((path) => `'${path.replaceAll("'", "'\\''")}'`).join(" ");
  return { name: "cantilena.sh", text: `#!/bin/sh\nexec ${command} resampler "$@"\n` };
}

/** Resolves to the launcher's path. */
export async function installResampler(folder = usualFolder()): Promise<string> {
  const { name, text } = launcherFor([process.execPath, packageFile("dist", "bin", "cantilena.cjs")]);
  makeFolder(folder);
  await writeText(join(folder, "cantilena.yaml"), MANIFEST);
  await writeText(join(folder, name), text);
  chmodSync(join(folder, name), 0o755);
  return join(folder, name);
}

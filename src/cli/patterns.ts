import { existsSync } from "node:fs";
import { InputError } from "../input/errors.js";

async function expanded(path: string): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(path)) return [path];
  const { convertPathToPattern, glob } = await import("tinyglobby");
  // Only these two are wild, so that brackets in a name are taken as they stand.
  const pattern = convertPathToPattern(path.replaceAll("*", "\0").replaceAll("?", "\n"));
  const found = await glob(pattern.replaceAll("\0", "*").replaceAll("\n", "?"), {
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== "win32",
  });
  if (found.length === 0) throw new InputError(`${path}: no file matches this pattern.`);
  return found.sort();
}

/** Windows' shells leave `*` and `?` to the program. */
export async function expandPatterns(paths: readonly string[]): Promise<string[]> {
  return (await Promise.all(paths.map(expanded))).flat();
}

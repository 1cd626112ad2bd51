import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";

export const MAIN = resolve("dist/bin/cantilena.js");

/** A folder that is removed when the test file is done. Call it at the top of the file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "cantilena-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export const environmentFor = (folder) => ({ ...process.env, CANTILENA_HOME: join(folder, "home") });

/** Runs the built command line in `folder`. */
export function commandIn(folder) {
  return (...words) =>
    spawnSync(process.execPath, [MAIN, ...words], { cwd: folder, encoding: "utf8", env: environmentFor(folder) });
}

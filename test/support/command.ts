import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";

export const MAIN = resolve("dist/bin/cantilena.cjs");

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

const NO_PROXIES = Object.fromEntries(
  ["http_proxy", "https_proxy", "no_proxy"].flatMap((name) => [
    [name, ""],
    [name.toUpperCase(), ""],
  ]),
);

export const environmentFor = (folder) => ({
  ...process.env,
  CANTILENA_HOME: join(folder, "home"),
  CANTILENA_PLAYER: "no-such-player",
  ...NO_PROXIES,
});

/** Runs the built command line in `folder`. */
export function commandIn(folder) {
  return (...words) =>
    spawnSync(process.execPath, [MAIN, ...words], { cwd: folder, encoding: "utf8", env: environmentFor(folder) });
}

const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Runs it with a small heap, so that a runaway dies at once, and tells the most memory that it had. */
export function cappedIn(folder) {
  return (...words) => {
    const args = ["--max-old-space-size=200", "--import", TELL_PEAK, MAIN, ...words];
    const result = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env: environmentFor(folder) });
    return { ...result, peakMb: (1024 * Number(result.stdout.trim().split("\n").at(-1))) / 1e6 };
  };
}

export const qualityReport = (input) =>
  JSON.parse(execFileSync(process.execPath, ["build/tools/quality/main.js", input, "--json"], { encoding: "utf8" }));

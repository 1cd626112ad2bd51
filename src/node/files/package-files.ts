import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { PairShares } from "../../bank/coverage.js";
import { lazily } from "../../dsp/lazy.js";
import type { Language } from "../../phonetics/inventory.js";

const packageFolder = lazily(() => dirname(createRequire(import.meta.url).resolve("cantilena/package.json")));

/** A file that is shipped in the package. */
export function packageFile(...parts: string[]): string {
  return join(packageFolder(), ...parts);
}

export function pairShares(language: Language): PairShares {
  const rows = readFileSync(packageFile("voicedb", `pairs-${language}.txt`), "utf8").matchAll(/^(\S+ \S+) (\d+)\r?$/gm);
  return Object.fromEntries([...rows].map(([, pair, perMillion]) => [pair, Number(perMillion) / 1e6]));
}

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../src/input/text.js";

export const EVERY = Number(process.env.CANTILENA_EVERY ?? 1);
/** A smaller folder has only what a voice cannot do without, such as the vowels at one pitch. */
const MIN_THINNED = 30;
/** The only link of kumi-zh, which makes it a CVVC bank. */
const ALWAYS_KEPT = "_zhi_zhi.wav";

/** Leaves out the lines of these recordings, and keeps the file's encoding. */
function dropOtoLines(path, dropped) {
  const bytes = readFileSync(path);
  const lines = decodeText(bytes).split("\n");
  const kept = bytes
    .toString("latin1")
    .split("\n")
    .filter((_, i) => !dropped.includes(lines[i].split("=")[0]));
  writeFileSync(path, kept.join("\n"), "latin1");
}

/** Copies a set of the corpus into `folder`, with one in every `CANTILENA_EVERY` of its recordings. */
export function corpusCopy(name, folder) {
  const copy = join(folder, `corpus-${name}`);
  cpSync(join(process.env.CANTILENA_CORPUS, name), copy, { recursive: true });
  const inner = readdirSync(copy, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const path of [copy, ...inner.map((entry) => join(copy, entry.name))]) {
    const names = readdirSync(path).sort();
    const wavs = names.filter((one) => one.endsWith(".wav"));
    const dropped = wavs.length < MIN_THINNED ? [] : wavs.filter((wav, i) => i % EVERY !== 0 && wav !== ALWAYS_KEPT);
    for (const wav of dropped)
      for (const one of [wav, wav.replace(/wav$/, "lab")]) rmSync(join(path, one), { force: true });
    if (names.includes("oto.ini")) dropOtoLines(join(path, "oto.ini"), dropped);
  }
  return copy;
}

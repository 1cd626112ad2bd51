import { pronounce } from "../../src/phonetics/lyrics.js";
import { phonemesOf } from "../../src/phonetics/syllable.js";

/** Lyrics are separated by commas, and one that follows a rest starts with a slash. */
export async function sung(line, { lengthSec, ...options } = {}) {
  const lyrics = line
    .split(",")
    .map((text, i) => ({ text: text.replace("/", ""), where: `note ${i + 1}`, afterRest: text[0] === "/", lengthSec }));
  const notes = await pronounce(lyrics, { warn: () => {}, ...options });
  return notes.map((syllables) => phonemesOf(syllables).join(" ")).join(",");
}

export async function warningsOf(line, options = {}) {
  const warnings = [];
  await sung(line, { ...options, warn: (text) => warnings.push(text) });
  return warnings;
}

/** The phonemes of the word with a star before it, in a line whose notes are parted by spaces. */
export async function starred(line, options) {
  const notes = line.split(" ");
  const first = notes.findIndex((text) => text.startsWith("*"));
  const last = notes.findIndex((text, i) => i >= first && !text.endsWith("-"));
  const all = await sung(notes.join(",").replace("*", ""), options);
  return all
    .split(",")
    .slice(first, last + 1)
    .join(" ");
}

import { extname } from "node:path";
import type { Sound } from "../../audio/sound.js";
import { InputError } from "../../input/errors.js";
import { type SaveWavOptions, saveWav } from "./load-save.js";
import { writeOutput } from "./output.js";

/** The format that a path asks for. One with no ending gets a WAV. */
export function checkSoundPath(path: string, bits = 16): "wav" | "flac" | "mp3" {
  const format = extname(path).slice(1).toLowerCase() || "wav";
  if (format !== "wav" && format !== "flac" && format !== "mp3")
    throw new InputError(`${path}: give the output the ending .wav, .flac or .mp3.`);
  if (format === "flac" && bits === 32) throw new InputError(`${path}: a FLAC file has 16 or 24 bits.`);
  return format;
}

/** Writes a WAV, FLAC or MP3 file, going by the ending of `path`, block by block. If it fails, no part of one is left. */
export async function saveSound(path: string, sound: Sound, options: SaveWavOptions = {}): Promise<void> {
  const format = checkSoundPath(path, options.bits);
  if (format === "wav") return saveWav(path, sound, options);
  const { flacChunks, mp3Chunks } = await import("./encoders.js");
  await writeOutput(path, await (format === "flac" ? flacChunks : mp3Chunks)(sound, options));
}

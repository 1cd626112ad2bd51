import { type Sound, wavChunks } from "../audio/write-wav.js";
import { type Voice, voiceFrom } from "../bank/voice.js";
import { LIMITS } from "../input/limits.js";
import { type ReadScoreOptions, readScore } from "../score/read-score.js";
import type { Score } from "../score/score.js";
import { fileSource, readInput } from "./files.js";
import { writeOutput } from "./output.js";
import { voicePath } from "./voice-folder.js";

/** Reads a MIDI file or a YAML score. */
export async function loadScore(path: string, options: Pick<ReadScoreOptions, "onWarning"> = {}): Promise<Score> {
  return readScore(await readInput(path, LIMITS.scoreBytes), { ...options, fileName: path });
}

/**
 * Opens a `.voice` file, or an installed or starter voice by name. Its recordings are read as they are sung, so the
 * file must stay in place.
 */
export async function loadVoice(pathOrName: string): Promise<Voice> {
  return voiceFrom(fileSource(voicePath(pathOrName)));
}

/** Writes a 16-bit WAV file, block by block. If it fails, no part of one is left. */
export function saveWav(path: string, sound: Sound): Promise<void> {
  return writeOutput(path, wavChunks(sound));
}

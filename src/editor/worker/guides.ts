import { type Audio, readAudio } from "../../audio/read-audio.js";
import type { GuideOptions } from "../../learning/guide/transcribe-guide.js";
import type { Score } from "../../score/score.js";

/** A take is a file's bytes, or what the microphone gave. With `tempos` its notes go on their grid. */
export async function transcribeTake(
  take: Uint8Array | Audio,
  name: string,
  options: GuideOptions,
  tempos: Score["tempos"],
): Promise<{ score: Score; warnings: string[] }> {
  const [{ transcribeGuide }, warnings] = [await import("../../learning/guide/transcribe-guide.js"), [] as string[]];
  const audio = take instanceof Uint8Array ? await readAudio(take, name) : take;
  return {
    score: await transcribeGuide(audio, name, { ...options, onWarning: (text) => warnings.push(text) }, tempos),
    warnings,
  };
}

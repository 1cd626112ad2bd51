// Kept apart from load-save.ts, since the decoders are slow to load and most renders need none.
import { type Audio, readAudio } from "../../audio/read-audio.js";
import { recordingBytes } from "../../audio/recording-bytes.js";
import { resample } from "../../audio/resample.js";
import type { Sound } from "../../audio/sound.js";
import { spooledSound } from "../../audio/spool.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { diskSpool } from "./disk-spool.js";
import { fileSource } from "./input.js";

/** In mono. */
export async function loadAudio(path: string): Promise<Audio> {
  return readAudio(recordingBytes(fileSource(path)), path);
}

/** In mono at 44.1 kHz. */
export async function loadSamples(path: string): Promise<Float32Array> {
  return resample(await loadAudio(path), RATE_HZ);
}

/** In mono or stereo, as it is. */
export async function loadChannels(path: string): Promise<Sound> {
  return spooledSound(fileSource(path), diskSpool());
}

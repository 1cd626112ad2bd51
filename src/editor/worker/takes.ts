import { trackPitch } from "../../analysis/pitch.js";
import type { Audio } from "../../audio/read-audio.js";
import { resample } from "../../audio/resample.js";
import { soundOf } from "../../audio/sound.js";
import { toWav } from "../../audio/write-wav.js";
import { qualityChecks, recordingQuality } from "../../builder/take-quality.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { median } from "../../dsp/numbers.js";
import { hzToPitch } from "../../dsp/scales.js";

/** The median, as a MIDI note number. Undefined if nothing is voiced. */
export function pitchIn(audio: Audio): number | undefined {
  const voicedHz = trackPitch(resample(audio, RATE_HZ)).filter((hz) => hz > 0);
  return voicedHz.length > 0 ? hzToPitch(median(voicedHz)) : undefined;
}

export function checkTake(
  audio: Audio,
  line: { pitch?: number; colour: string },
): { wav: Uint8Array; problems: string[] } {
  const pitch = pitchIn(audio);
  const checks = qualityChecks(recordingQuality(audio), pitch, line.pitch);
  const problems = checks.flatMap(([severity, text]) => (severity >= 1 ? [text] : []));
  if (pitch === undefined && line.colour === "") problems.push("No singing was heard. Check the microphone.");
  return { wav: toWav(soundOf(audio.samples, audio.rateHz), { bits: 24 }), problems };
}

import { trackPitch } from "../../analysis/pitch.js";
import { soundOf } from "../../audio/sound.js";
import { toWav } from "../../audio/write-wav.js";
import { qualityChecks, recordingQuality } from "../../builder/take-quality.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { median } from "../../dsp/numbers.js";
import { hzToPitch } from "../../dsp/scales.js";

/** The median, as a MIDI note number. Undefined if nothing is voiced. */
export function pitchIn(samples: Float32Array): number | undefined {
  const voicedHz = trackPitch(samples).filter((hz) => hz > 0);
  return voicedHz.length > 0 ? hzToPitch(median(voicedHz)) : undefined;
}

export function checkTake(
  samples: Float32Array,
  line: { pitch?: number; colour: string },
): { wav: Uint8Array; problems: string[] } {
  const pitch = pitchIn(samples);
  const checks = qualityChecks(recordingQuality({ samples, rateHz: RATE_HZ }), pitch, line.pitch);
  const problems = checks.flatMap(([severity, text]) => (severity >= 1 ? [text] : []));
  if (pitch === undefined && line.colour === "") problems.push("No singing was heard. Check the microphone.");
  return { wav: toWav(soundOf(samples), { bits: 24 }), problems };
}

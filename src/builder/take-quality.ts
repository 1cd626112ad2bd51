// What may be wrong with a recording.
import type { Audio } from "../audio/read-audio.js";
import { quantile, range, sumOfSquares } from "../dsp/numbers.js";
import { powerToDb } from "../dsp/scales.js";

export interface RecordingQuality {
  /** The share of the samples that lie in a flat top. */
  readonly clippedShare: number;
  /** The loud parts against the quietest, or undefined if the recording has no pause to tell by. */
  readonly signalToNoiseDb?: number;
}

const MAX_CLIPPED_SHARE = 0.0005;
const MIN_SIGNAL_TO_NOISE_DB = 35;
const MAX_OFF_PITCH_CENTS = 60;
const BLOCK_SEC = 0.05;
/** A take whose quietest moment is this near its loudest is sung from end to end. */
const MIN_PAUSE_DB = 12;

/** Three samples in a row at the peak, since clipping may have been turned down afterwards. */
function clippedSamples(samples: Float32Array): number {
  let lowest = 0;
  let highest = 0;
  const flats: number[] = [];
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i];
    if (sample > 0.9999 * lowest && sample < 0.9999 * highest) continue;
    lowest = Math.min(lowest, sample);
    highest = Math.max(highest, sample);
    if (i >= 2 && sample !== 0 && sample === samples[i - 1] && sample === samples[i - 2]) flats.push(sample);
  }
  return flats.filter((sample) => sample >= 0.9999 * highest || sample <= 0.9999 * lowest).length;
}

export function recordingQuality({ samples, rateHz }: Audio): RecordingQuality {
  const size = Math.round(BLOCK_SEC * rateHz);
  const levelsDb = range(0, Math.max(1, Math.floor(samples.length / size))).map((block) =>
    powerToDb(1e-12 + sumOfSquares(samples.subarray(block * size, (block + 1) * size))),
  );
  const rangeDb = quantile(levelsDb, 0.9) - quantile(levelsDb, 0.02);
  return {
    clippedShare: clippedSamples(samples) / samples.length,
    signalToNoiseDb: rangeDb > MIN_PAUSE_DB ? rangeDb : undefined,
  };
}

/** From the nearest octave of the pitch that was asked for. */
export function centsOff(pitch: number, wanted: number): number {
  return 100 * (pitch - wanted - 12 * Math.round((pitch - wanted) / 12));
}

/** Each possible fault with its severity, which is 1 or more where the take has it. */
export function qualityChecks(
  { clippedShare, signalToNoiseDb = Infinity }: RecordingQuality,
  pitch: number | undefined,
  wanted: number | undefined,
): [severity: number, text: string][] {
  const cents = pitch !== undefined && wanted !== undefined ? centsOff(pitch, wanted) : 0;
  return [
    [
      Math.min(5, Math.sqrt(clippedShare / MAX_CLIPPED_SHARE)),
      `Clipped: ${(100 * clippedShare).toFixed(2)} % of its samples.`,
    ],
    [
      1 + (MIN_SIGNAL_TO_NOISE_DB - signalToNoiseDb) / 10,
      `Noisy: the voice is only ${signalToNoiseDb.toFixed(0)} dB over the room.`,
    ],
    [
      Math.min(4, Math.abs(cents) / MAX_OFF_PITCH_CENTS),
      `Off pitch: ${Math.abs(cents).toFixed(0)} cents ${cents > 0 ? "sharp" : "flat"}.`,
    ],
  ];
}

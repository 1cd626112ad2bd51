import type { Decomposition, HarmonicFrame } from "../analysis/decompose.js";
import type { Boundaries } from "../bank/voice-index.js";
import { interpolate, sum } from "../dsp/numbers.js";
import { dbToAmplitude } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { phoneme } from "../phonetics/inventory.js";

const PEAK_DB = 12;
const REACH_HZ = 1000;
const FADE_FRAMES = 5;

function lifted(frame: HarmonicFrame, centreHz: number, share: number): HarmonicFrame {
  const amplitudes = frame.amplitudes.map((amplitude, i) => {
    const offset = Math.abs((i + 1) * frame.f0Hz - centreHz) / REACH_HZ;
    return offset < 1 ? amplitude * dbToAmplitude((share * PEAK_DB * (1 + Math.cos(Math.PI * offset))) / 2) : amplitude;
  });
  const [before, after] = [frame.amplitudes, amplitudes].map((values) => sum(values.map((value) => value * value)));
  const gain = Math.sqrt(before / (after + 1e-30));
  return { ...frame, amplitudes: amplitudes.map((amplitude) => amplitude * gain) };
}

/**
 * Lifts the vowels' harmonics by 12 dB over a band of 2 kHz near 3 kHz, as in Saitou's speech-to-singing system
 * (2007), and keeps their level. The centre follows the speaker's pitch and not each vowel's own peak, since a
 * singer's formant stays put while the vowels change.
 */
export function withSingersFormant(
  parts: Decomposition,
  segments: readonly Boundaries[],
  pitch: number,
): Decomposition {
  const centreHz = interpolate([48, 57], [2850, 3200], pitch);
  const inVowel = new Float64Array(parts.frames.length);
  for (const { phoneme: symbol, start, end } of segments) {
    if (phoneme(symbol).manner === "vowel") inVowel.fill(1, Math.max(0, start), end);
  }
  const shares = smoothed(inVowel, FADE_FRAMES);
  return { ...parts, frames: parts.frames.map((frame, t) => frame && lifted(frame, centreHz, shares[t])) };
}

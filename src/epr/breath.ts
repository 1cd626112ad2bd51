import { RATE_HZ } from "../dsp/frame-grid.js";
import { valueAt } from "../dsp/numbers.js";
import { dbToPower, powerToDb } from "../dsp/scales.js";
import { NOISE_BANDS } from "./dimensions.js";
import { BREATHINESS_DB, BREATHY_SHARE, HOARSE_SHARE, TURBULENCE_CORNER_HZ, WHISPER_SHARE } from "./morph-constants.js";
import { NOISE_BANDS_HZ } from "./residual.js";
import type { VoiceQuality } from "./voice-quality.js";

/** The power of the turbulence, as a share of the harmonics' in the treble. */
function turbulenceShare({ breathiness, hoarseness, whisper }: VoiceQuality): number {
  return BREATHY_SHARE * Math.max(0, breathiness) ** 2 + HOARSE_SHARE * hoarseness ** 2 + WHISPER_SHARE * whisper ** 2;
}

/**
 * Scales the recorded noise, and adds turbulence through the same tract as the harmonics, so that even a voice
 * recorded with no breath can be breathy or whisper. Whispering takes the harmonics away.
 */
export function addBreath(
  harmonics: Float32Array,
  count: number,
  noiseDb: Float32Array,
  f0Hz: number,
  quality: VoiceQuality,
): void {
  const { breathiness, hoarseness, whisper } = quality;
  if (breathiness === 0 && hoarseness === 0 && whisper === 0) return;
  const amplitudes = harmonics.subarray(0, count);
  const share = turbulenceShare(quality);
  for (let band = 0; band < NOISE_BANDS; band++) {
    const hz = NOISE_BANDS_HZ[band];
    const harmonicDensity = (valueAt(amplitudes, hz / f0Hz - 1) ** 2 * RATE_HZ) / (4 * f0Hz);
    const treble = hz ** 2 / (hz ** 2 + TURBULENCE_CORNER_HZ ** 2);
    noiseDb[band] = powerToDb(
      dbToPower(noiseDb[band] + BREATHINESS_DB * breathiness) + share * treble * harmonicDensity,
    );
  }
  for (let i = 0; i < amplitudes.length; i++) amplitudes[i] *= 1 - whisper;
}

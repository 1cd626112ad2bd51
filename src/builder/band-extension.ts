// Recordings at a low rate sound muffled beside music. The top of their band is copied upwards, again and again and
// each time fainter, so the new treble comes and goes with the old: it is hiss in an s and harmonics in a vowel.

import type { Decomposition, HarmonicFrame } from "../analysis/decompose.js";
import { MAX_ANALYSED_HARMONICS } from "../analysis/harmonic-tracks.js";
import { bandDensities } from "../analysis/noise-levels.js";
import { realFft } from "../dsp/fft.js";
import { frameCountFor, GRAIN_SAMPLES, HOP_SAMPLES, RATE_HZ } from "../dsp/frame-grid.js";
import { mean } from "../dsp/numbers.js";
import { dbToAmplitude, dbToPower } from "../dsp/scales.js";
import { addGrain, cutWindowed, hannWindow } from "../dsp/windows.js";
import { NOISE_BANDS } from "../epr/dimensions.js";
import { NOISE_BANDS_HZ } from "../epr/residual.js";

const COPIED_HZ = 1700;
const FALL_DB_PER_HZ = -0.002;
/** Above this, even a well recorded voice is mostly noise. */
const HARMONICS_TOP_HZ = 10500;
/** Anti-aliasing filters start to cut at about this share of the sample rate. */
const USABLE_SHARE = 0.43;
const CLIFF_DB = 25;

/** The top of a recording's band: set by its rate, or by a cliff in its spectrum if it was resampled since. */
export function bandEdgeHz(samples: Float32Array, sourceRateHz: number): number {
  const total = new Float64Array(NOISE_BANDS);
  for (let t = 0; t < frameCountFor(samples.length); t += 2) {
    for (const [band, density] of bandDensities(samples, t).entries()) total[band] += density;
  }
  const isCliff = (hz: number, band: number): boolean =>
    hz > 3000 && band + 3 < NOISE_BANDS && Math.max(...total.subarray(band + 3)) < total[band] * dbToPower(-CLIFF_DB);
  // A steep natural slope can pass for a cliff, so the edge is the band under the steepest fall.
  const falls = Array.from(NOISE_BANDS_HZ, (hz, band) => (isCliff(hz, band) ? total[band] / total[band + 3] : 0));
  const steepest = Math.max(...falls);
  return Math.min(USABLE_SHARE * sourceRateHz, steepest > 0 ? NOISE_BANDS_HZ[falls.indexOf(steepest)] : Infinity);
}

function extendFrame(frame: HarmonicFrame, edgeHz: number): HarmonicFrame {
  const known = Math.min(frame.amplitudes.length, Math.max(2, Math.floor(edgeHz / frame.f0Hz)));
  const count = Math.max(known, Math.floor(HARMONICS_TOP_HZ / frame.f0Hz));
  const shift = Math.min(known, Math.max(1, Math.round(COPIED_HZ / frame.f0Hz)));
  const [amplitudes, phaseTurns] = [frame.amplitudes, frame.phaseTurns].map((values) => {
    const longer = new Float32Array(Math.min(count, MAX_ANALYSED_HARMONICS));
    longer.set(values.subarray(0, Math.min(known, longer.length)));
    return longer;
  });
  for (let i = known; i < amplitudes.length; i++) {
    amplitudes[i] = amplitudes[i - shift] * dbToAmplitude(FALL_DB_PER_HZ * shift * frame.f0Hz);
    phaseTurns[i] = phaseTurns[i - shift];
  }
  const top = mean(
    frame.noise.filter((_, band) => NOISE_BANDS_HZ[band] <= edgeHz && NOISE_BANDS_HZ[band] > edgeHz - COPIED_HZ),
  );
  const noise = frame.noise.map((density, band) =>
    NOISE_BANDS_HZ[band] <= edgeHz
      ? density
      : top * dbToPower(FALL_DB_PER_HZ * (NOISE_BANDS_HZ[band] - edgeHz + COPIED_HZ / 2)),
  );
  return { ...frame, amplitudes, phaseTurns, noise };
}

function extendWaveform(samples: Float32Array, edgeHz: number): Float32Array {
  const binHz = RATE_HZ / GRAIN_SAMPLES;
  // An even shift turns every grain's phase by whole turns, so the grains still agree where they overlap.
  const shift = 2 * Math.round(COPIED_HZ / binHz / 2);
  const fall = dbToAmplitude(FALL_DB_PER_HZ * shift * binHz);
  const window = hannWindow(GRAIN_SAMPLES).map(Math.sqrt);
  const [grain, spectrum] = [new Float64Array(GRAIN_SAMPLES), new Float64Array(GRAIN_SAMPLES + 2)];
  const out = new Float32Array(samples.length);
  for (let t = 0; t < frameCountFor(samples.length); t++) {
    cutWindowed(samples, t * HOP_SAMPLES, window, grain);
    realFft(GRAIN_SAMPLES).forward(grain, spectrum);
    for (let i = 2 * Math.ceil(edgeHz / binHz); i < GRAIN_SAMPLES; i++) spectrum[i] = fall * spectrum[i - 2 * shift];
    realFft(GRAIN_SAMPLES).inverse(spectrum, grain);
    for (let i = 0; i < GRAIN_SAMPLES; i++) grain[i] *= window[i];
    addGrain(out, t * HOP_SAMPLES, grain);
  }
  return out;
}

/** A recording whose band reaches the top of the harmonics is left as it is. */
export function withBandExtended(parts: Decomposition, edgeHz: number): Decomposition {
  if (edgeHz >= HARMONICS_TOP_HZ) return parts;
  return {
    ...parts,
    frames: parts.frames.map((frame) => frame && extendFrame(frame, edgeHz)),
    residual: extendWaveform(parts.residual, edgeHz),
  };
}

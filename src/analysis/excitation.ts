import { realFft } from "../dsp/fft.js";
import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { argmax, clamp, runsWhere } from "../dsp/numbers.js";
import { addGrain, cutWindowed, hannWindow, smoothed } from "../dsp/windows.js";
import type { Decomposition } from "./decompose.js";

const MAX_EXCITATION_FRAMES = 256;
/** Long enough to resolve the dips that subtraction leaves at the harmonics, and so to fill them. */
const WHITENING_SAMPLES = 2048;
/** Shorter than a period, so that dividing by the envelope removes the old pitch's pulses. */
const ENVELOPE_REACH_SAMPLES = 32;

function whitened(samples: Float32Array): Float32Array {
  const fft = realFft(WHITENING_SAMPLES);
  const window = hannWindow(WHITENING_SAMPLES);
  const grain = new Float64Array(WHITENING_SAMPLES);
  const spectrum = new Float64Array(WHITENING_SAMPLES + 2);
  const [out, windowed] = [new Float32Array(samples.length), new Float32Array(WHITENING_SAMPLES)];
  for (let centre = 0; centre < samples.length + WHITENING_SAMPLES / 2; centre += WHITENING_SAMPLES / 4) {
    cutWindowed(samples, centre, window, grain);
    fft.forward(grain, spectrum);
    for (let i = 0; i < spectrum.length; i += 2) {
      const magnitude = Math.sqrt(spectrum[i] ** 2 + spectrum[i + 1] ** 2) + 1e-30;
      spectrum[i] /= magnitude;
      spectrum[i + 1] /= magnitude;
    }
    fft.inverse(spectrum, grain);
    for (let i = 0; i < grain.length; i++) windowed[i] = grain[i] * window[i];
    addGrain(out, centre, windowed);
  }
  return out;
}

/**
 * The voiced residual excitation (Bonada et al. 2001, 3.1): the singer's residual in the longest voiced run,
 * made flat in frequency and in time. Empty if nothing is voiced.
 */
export function residualExcitation({ frames, residual }: Decomposition): Int8Array {
  const runs = runsWhere(frames.length, (t) => !!frames[t]);
  if (runs.length === 0) return new Int8Array(0);
  const { start, end } = argmax(runs, (run) => run.end - run.start);
  const trim = Math.max(0, (end - start - MAX_EXCITATION_FRAMES) >> 1);
  const white = whitened(residual.subarray((start + trim) * HOP_SAMPLES, (end - trim) * HOP_SAMPLES));
  const envelope = smoothed(
    white.map((value) => value * value),
    ENVELOPE_REACH_SAMPLES,
  );
  return Int8Array.from(white, (value, i) =>
    clamp(Math.round((32 * value) / Math.sqrt(envelope[i] + 1e-30)), -127, 127),
  );
}

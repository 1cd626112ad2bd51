import { butterworth, filteredBothWays } from "../dsp/filters.js";
import { floatPool } from "../dsp/float-pool.js";
import { HOP_SAMPLES, HOP_SEC, RATE_HZ } from "../dsp/frame-grid.js";
import { clamp, runsWhere } from "../dsp/numbers.js";
import { wrapTurns } from "../dsp/scales.js";
import { harmonicBank } from "../dsp/sinusoid-bank.js";
import { addGrain } from "../dsp/windows.js";
import { type HarmonicTracks, pulseOffsetsTurns, trackHarmonics } from "./harmonic-tracks.js";
import { noiseDensities } from "./noise-levels.js";
import { trackPitch } from "./pitch.js";
import { toPolar } from "./polar.js";
import { withoutNoise } from "./steady-tracks.js";
import { findTransients, type Transient } from "./transients.js";

/** One voiced frame of the sinusoidal plus residual model. */
export interface HarmonicFrame {
  readonly f0Hz: number;
  readonly amplitudes: Float32Array;
  /** At a glottal pulse. */
  readonly phaseTurns: Float32Array;
  /** The residual's power density in each noise band. */
  readonly noise: Float32Array;
  /** How far into its period the recording is at the frame's centre. A voice file does not keep it. */
  readonly runningTurns?: number;
}

export interface Decomposition {
  /** Undefined where unvoiced. */
  readonly frames: readonly (HarmonicFrame | undefined)[];
  /** The recording less its harmonics. */
  readonly residual: Float32Array;
  readonly transients: readonly Transient[];
}

/** Above this, a voice is noise. */
const HARMONICS_TOP_HZ = 16000;
const RUMBLE_HZ = 30;
const BURST_FROM_HZ = 1200;

/** The two frames that a transient sounds in. */
export function framesOf({ frame }: Transient): number[] {
  return [Math.floor(frame), Math.floor(frame) + 1];
}

function harmonicCount(tracks: HarmonicTracks, t: number, topHz: number): number {
  return clamp(Math.floor(topHz / tracks.f0Hz[t]), 2, tracks.phasors[t].length / 2);
}

/** A burst during voicing would be taken for one strong pulse, and be repeated or lost at another pitch. */
function leaveBurstsToResidual(tracks: HarmonicTracks, transientFrames: ReadonlySet<number>): void {
  tracks.phasors.forEach((frame, t) => {
    if (!transientFrames.has(tracks.startFrame + t)) return;
    const from = 2 * Math.floor(BURST_FROM_HZ / tracks.f0Hz[t]);
    for (let i = from; i < frame.length; i++) frame[i] = t > 0 ? tracks.phasors[t - 1][i] : 0.03 * frame[i];
  });
}

function subtract(residual: Float32Array, tracks: HarmonicTracks, topHz: number): void {
  const bank = harmonicBank();
  for (let t = 0; t < tracks.phasors.length; t++) {
    const before = Math.max(0, t - 1);
    const after = Math.min(tracks.f0Hz.length - 1, t + 1);
    const glideHzPerSec = (tracks.f0Hz[after] - tracks.f0Hz[before]) / ((after - before) * HOP_SEC);
    const count = harmonicCount(tracks, t, topHz);
    toPolar(tracks.phasors[t], count, bank);
    bank.makeGrain(count, tracks.f0Hz[t], tracks.runningTurns[t], glideHzPerSec);
    addGrain(residual, (tracks.startFrame + t) * HOP_SAMPLES, bank.grain, -1);
  }
}

function toFrames(tracks: HarmonicTracks, residual: Float32Array, topHz: number): HarmonicFrame[] {
  const noise = noiseDensities(residual, tracks.startFrame, tracks.phasors.length);
  const [bank, floats] = [harmonicBank(), floatPool()];
  const pulseTurns = pulseOffsetsTurns(tracks);
  return tracks.phasors.map((frame, t) => {
    const count = harmonicCount(tracks, t, topHz);
    const amplitudes = floats(count);
    const phaseTurns = floats(count);
    toPolar(frame, count, bank);
    for (let i = 0; i < count; i++) {
      amplitudes[i] = bank.amplitudes[i];
      phaseTurns[i] = wrapTurns(bank.phaseTurns[i] - (i + 1) * pulseTurns[t]);
    }
    return {
      f0Hz: tracks.f0Hz[t],
      amplitudes,
      phaseTurns,
      noise: noise[t],
      runningTurns: tracks.runningTurns[t] + pulseTurns[t],
    };
  });
}

/**
 * Splits a recording at 44.1 kHz into harmonics and a residual. `sourceRateHz` is the rate it was recorded at,
 * which limits where harmonics are sought.
 */
export function decompose(recording: Float32Array, sourceRateHz = RATE_HZ): Decomposition {
  const samples = filteredBothWays(recording, butterworth("high", RUMBLE_HZ));
  const topHz = Math.min(HARMONICS_TOP_HZ, 0.46 * sourceRateHz);
  const roughHz = trackPitch(samples);
  const transients = findTransients(samples);
  const transientFrames = new Set(transients.flatMap(framesOf));
  const residual = samples.slice();
  const frames = new Array<HarmonicFrame | undefined>(roughHz.length).fill(undefined);
  for (const { start, end } of runsWhere(roughHz.length, (i) => roughHz[i] > 0)) {
    const tracks = withoutNoise(trackHarmonics(samples, start, roughHz.subarray(start, end), topHz));
    leaveBurstsToResidual(tracks, transientFrames);
    subtract(residual, tracks, topHz);
    for (const [t, frame] of toFrames(tracks, residual, topHz).entries()) frames[start + t] = frame;
  }
  return { frames, residual, transients };
}

// The stored form of a voiced frame; docs/voice-file.md has the layout.

import { clamp } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude } from "../dsp/scales.js";
import { type FrameOutline, TRACT_RESONANCES, type VoicedFrame } from "../epr/frame.js";
import { NOISE_BANDS } from "../epr/residual.js";
import type { Resonance } from "../epr/resonance.js";
import { SLOPE_PER_HZ, type SourceCurve } from "../epr/source-curve.js";
import { decodeNoiseShape, encodeNoiseShape, NOISE_BYTES } from "./noise-codec.js";

const STEPS_PER_DB = 64;
const STEPS_PER_HZ = 2;
/** A stored harmonic is within half of this of the analysed one. */
const DIFFERENTIAL_STEP_DB = 0.6;
/** Rounding differs from frame to frame, which is noise. For the strong low harmonics a further byte cuts it by 24 dB. */
const FINE_HARMONICS = 10;
const FIXED_BYTES = 1 + 4 + 2 * (5 + 3 * (TRACT_RESONANCES + 1)) + NOISE_BYTES + FINE_HARMONICS;

/** What rounding `steps` leaves over, in sixteenths from 0 to 15. */
function remainder(steps: number): number {
  return clamp(Math.floor(16 * (steps - Math.round(steps) + 0.5)), 0, 15);
}

/** The length of the frame that starts at `at`. */
export function frameBytes(bytes: Uint8Array, at: number): number {
  return FIXED_BYTES + 2 * bytes[at];
}

/** Its other numbers are integers, of which none can make the sound infinite. */
export function isFrame(view: DataView, at: number): boolean {
  const f0Hz = view.getFloat32(at + 1, true);
  return view.getUint8(at) > 0 && f0Hz > 10 && f0Hz < 10_000;
}

export function encodeFrame(frame: VoicedFrame): Uint8Array {
  const bytes = new Uint8Array(FIXED_BYTES + 2 * frame.differentialDb.length);
  const view = new DataView(bytes.buffer);
  bytes[0] = frame.differentialDb.length;
  view.setFloat32(1, frame.f0Hz, true);
  let at = 5;
  const put = (value: number): void => {
    view.setInt16(at, clamp(Math.round(value), -32768, 32767), true);
    at += 2;
  };
  put(frame.levelDb * STEPS_PER_DB);
  for (const { gainDb, slopeDepthDb } of [frame.source, frame.residual.source]) {
    put(gainDb * STEPS_PER_DB);
    put(slopeDepthDb * STEPS_PER_DB);
  }
  for (const { frequencyHz, bandwidthHz, amplitude } of [frame.sourceResonance, ...frame.tract]) {
    put(frequencyHz * STEPS_PER_HZ);
    put(bandwidthHz * STEPS_PER_HZ);
    put(amplitudeToDb(amplitude) * STEPS_PER_DB);
  }
  encodeNoiseShape(frame.residual.differentialDb, bytes, at);
  at += NOISE_BYTES;
  for (const db of frame.differentialDb) bytes[at++] = clamp(Math.round(db / DIFFERENTIAL_STEP_DB), -128, 127);
  for (const turns of frame.phaseTurns) bytes[at++] = Math.round(turns * 256);
  for (let i = 0; i < Math.min(FINE_HARMONICS, frame.phaseTurns.length); i++) {
    bytes[at++] = 16 * remainder(frame.differentialDb[i] / DIFFERENTIAL_STEP_DB) + remainder(frame.phaseTurns[i] * 256);
  }
  return bytes;
}

export function decodeFrame(view: DataView, start: number): VoicedFrame {
  const count = view.getUint8(start);
  let at = start + 5;
  const next = (steps: number): number => {
    at += 2;
    return view.getInt16(at - 2, true) / steps;
  };
  const curve = (): SourceCurve => ({
    gainDb: next(STEPS_PER_DB),
    slopeDepthDb: next(STEPS_PER_DB),
    slopePerHz: SLOPE_PER_HZ,
  });
  const resonance = (): Resonance => ({
    frequencyHz: next(STEPS_PER_HZ),
    bandwidthHz: next(STEPS_PER_HZ),
    amplitude: dbToAmplitude(next(STEPS_PER_DB)),
  });
  const levelDb = next(STEPS_PER_DB);
  const source = curve();
  const residualSource = curve();
  const sourceResonance = resonance();
  const tract: Resonance[] = [];
  while (tract.length < TRACT_RESONANCES) tract.push(resonance());
  // One allocation holds the harmonics' levels, their phases and the noise shape.
  const values = new Float32Array(2 * count + NOISE_BANDS);
  const noiseDb = values.subarray(2 * count);
  decodeNoiseShape(view, at, noiseDb);
  at += NOISE_BYTES;
  for (let i = 0; i < 2 * count; i++) values[i] = view.getInt8(at + i) * (i < count ? DIFFERENTIAL_STEP_DB : 1 / 256);
  for (let i = 0; i < Math.min(FINE_HARMONICS, count); i++) {
    const fine = view.getUint8(at + 2 * count + i);
    values[i] += (((fine >> 4) - 7.5) / 16) * DIFFERENTIAL_STEP_DB;
    values[count + i] += ((fine & 15) - 7.5) / 16 / 256;
  }
  return {
    f0Hz: view.getFloat32(start + 1, true),
    levelDb,
    source,
    sourceResonance,
    tract,
    differentialDb: values.subarray(0, count),
    phaseTurns: values.subarray(count, 2 * count),
    residual: { source: residualSource, differentialDb: noiseDb },
  };
}

const F0_VIEW = new DataView(new ArrayBuffer(4));

/** Much quicker than the whole frame. */
export function decodeOutline(bytes: Uint8Array): FrameOutline {
  const field = (index: number): number => ((bytes[6 + 2 * index] << 24) >> 16) | bytes[5 + 2 * index];
  const tract = new Array<{ frequencyHz: number }>(TRACT_RESONANCES);
  for (let i = 0; i < TRACT_RESONANCES; i++) tract[i] = { frequencyHz: field(8 + 3 * i) / STEPS_PER_HZ };
  for (let i = 0; i < 4; i++) F0_VIEW.setUint8(i, bytes[1 + i]);
  return { f0Hz: F0_VIEW.getFloat32(0, true), levelDb: field(0) / STEPS_PER_DB, tract };
}

// The stored form of a voiced frame.

import { clamp } from "../dsp/numbers.js";
import { amplitudeToDb, dbToAmplitude } from "../dsp/scales.js";
import { NOISE_BANDS, SLOPE_PER_HZ, TRACT_RESONANCES } from "../epr/dimensions.js";
import type { VoicedFrame } from "../epr/frame.js";
import type { Resonance } from "../epr/resonance.js";
import type { SourceCurve } from "../epr/source-curve.js";
import {
  DIFFERENTIAL_STEP_DB,
  F0_AT,
  FIELDS_AT,
  FIELDS_PER_RESONANCE,
  FINE_HARMONICS,
  FINE_MIDDLE,
  FINE_STEPS,
  FIRST_RESONANCE_FIELD,
  HARMONICS_AT,
  LEVEL_FIELD,
  NOISE_AT,
  RESIDUAL_DEPTH_FIELD,
  RESIDUAL_GAIN_FIELD,
  SOURCE_DEPTH_FIELD,
  SOURCE_GAIN_FIELD,
  STEPS_PER_DB,
  STEPS_PER_HZ,
  STEPS_PER_TURN,
} from "./frame-layout.js";
import { decodeNoiseShape, encodeNoiseShape } from "./noise-codec.js";

const FIXED_BYTES = HARMONICS_AT + FINE_HARMONICS;

/** What rounding `steps` leaves over, as half a byte. */
function remainder(steps: number): number {
  return clamp(Math.floor(FINE_STEPS * (steps - Math.round(steps) + 0.5)), 0, FINE_STEPS - 1);
}

/** The length of the frame that starts at `at`. */
export function frameBytes(bytes: Uint8Array, at: number): number {
  return FIXED_BYTES + 2 * bytes[at];
}

/** Its other numbers are integers, of which none can make the sound infinite. */
export function isFrame(view: DataView, at: number): boolean {
  const f0Hz = view.getFloat32(at + F0_AT, true);
  return view.getUint8(at) > 0 && f0Hz > 10 && f0Hz < 10_000;
}

/** Resonance 0 is the source's, and the tract's follow. */
function resonanceField(resonance: number): number {
  return FIRST_RESONANCE_FIELD + FIELDS_PER_RESONANCE * resonance;
}

export function encodeFrame(frame: VoicedFrame): Uint8Array {
  const { differentialDb, phaseTurns, source, residual } = frame;
  const bytes = new Uint8Array(FIXED_BYTES + 2 * differentialDb.length);
  const view = new DataView(bytes.buffer);
  bytes[0] = differentialDb.length;
  view.setFloat32(F0_AT, frame.f0Hz, true);
  const put = (field: number, steps: number): void =>
    view.setInt16(FIELDS_AT + 2 * field, clamp(Math.round(steps), -32768, 32767), true);
  put(LEVEL_FIELD, frame.levelDb * STEPS_PER_DB);
  put(SOURCE_GAIN_FIELD, source.gainDb * STEPS_PER_DB);
  put(SOURCE_DEPTH_FIELD, source.slopeDepthDb * STEPS_PER_DB);
  put(RESIDUAL_GAIN_FIELD, residual.source.gainDb * STEPS_PER_DB);
  put(RESIDUAL_DEPTH_FIELD, residual.source.slopeDepthDb * STEPS_PER_DB);
  for (const [i, { frequencyHz, bandwidthHz, amplitude }] of [frame.sourceResonance, ...frame.tract].entries()) {
    put(resonanceField(i), frequencyHz * STEPS_PER_HZ);
    put(resonanceField(i) + 1, bandwidthHz * STEPS_PER_HZ);
    put(resonanceField(i) + 2, amplitudeToDb(amplitude) * STEPS_PER_DB);
  }
  encodeNoiseShape(residual.differentialDb, bytes, NOISE_AT);
  let at = HARMONICS_AT;
  for (const db of differentialDb) bytes[at++] = clamp(Math.round(db / DIFFERENTIAL_STEP_DB), -128, 127);
  for (const turns of phaseTurns) bytes[at++] = Math.round(turns * STEPS_PER_TURN);
  for (let i = 0; i < Math.min(FINE_HARMONICS, phaseTurns.length); i++)
    bytes[at++] =
      (remainder(differentialDb[i] / DIFFERENTIAL_STEP_DB) << 4) | remainder(phaseTurns[i] * STEPS_PER_TURN);
  return bytes;
}

export function decodeFrame(view: DataView, start: number): VoicedFrame {
  const count = view.getUint8(start);
  const read = (field: number, steps: number): number => view.getInt16(start + FIELDS_AT + 2 * field, true) / steps;
  const curve = (gainField: number, depthField: number): SourceCurve => ({
    gainDb: read(gainField, STEPS_PER_DB),
    slopeDepthDb: read(depthField, STEPS_PER_DB),
    slopePerHz: SLOPE_PER_HZ,
  });
  const resonance = (i: number): Resonance => ({
    frequencyHz: read(resonanceField(i), STEPS_PER_HZ),
    bandwidthHz: read(resonanceField(i) + 1, STEPS_PER_HZ),
    amplitude: dbToAmplitude(read(resonanceField(i) + 2, STEPS_PER_DB)),
  });
  const tract: Resonance[] = [];
  while (tract.length < TRACT_RESONANCES) tract.push(resonance(1 + tract.length));
  // One allocation holds the harmonics' levels, their phases and the noise shape.
  const values = new Float32Array(2 * count + NOISE_BANDS);
  const noiseDb = values.subarray(2 * count);
  decodeNoiseShape(view, start + NOISE_AT, noiseDb);
  const at = start + HARMONICS_AT;
  for (let i = 0; i < 2 * count; i++)
    values[i] = view.getInt8(at + i) * (i < count ? DIFFERENTIAL_STEP_DB : 1 / STEPS_PER_TURN);
  for (let i = 0; i < Math.min(FINE_HARMONICS, count); i++) {
    const fine = view.getUint8(at + 2 * count + i);
    values[i] += (((fine >> 4) - FINE_MIDDLE) / FINE_STEPS) * DIFFERENTIAL_STEP_DB;
    values[count + i] += ((fine & 15) - FINE_MIDDLE) / FINE_STEPS / STEPS_PER_TURN;
  }
  return {
    f0Hz: view.getFloat32(start + F0_AT, true),
    levelDb: read(LEVEL_FIELD, STEPS_PER_DB),
    source: curve(SOURCE_GAIN_FIELD, SOURCE_DEPTH_FIELD),
    sourceResonance: resonance(0),
    tract,
    differentialDb: values.subarray(0, count),
    phaseTurns: values.subarray(count, 2 * count),
    residual: { source: curve(RESIDUAL_GAIN_FIELD, RESIDUAL_DEPTH_FIELD), differentialDb: noiseDb },
  };
}

const F0_VIEW = new DataView(new ArrayBuffer(4));

export function storedF0Hz(bytes: Uint8Array): number {
  for (let i = 0; i < 4; i++) F0_VIEW.setUint8(i, bytes[F0_AT + i]);
  return F0_VIEW.getFloat32(0, true);
}

function storedField(bytes: Uint8Array, field: number): number {
  return ((bytes[FIELDS_AT + 2 * field + 1] << 24) >> 16) | bytes[FIELDS_AT + 2 * field];
}

export function storedLevelDb(bytes: Uint8Array): number {
  return storedField(bytes, LEVEL_FIELD) / STEPS_PER_DB;
}

/** Slot 0 is the first formant. */
export function storedFormantHz(bytes: Uint8Array, slot: number): number {
  return storedField(bytes, resonanceField(1 + slot)) / STEPS_PER_HZ;
}

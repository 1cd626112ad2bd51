// One hop of recorded sound in a byte a sample. Each byte is the error of a prediction from the sample before, in
// steps that suit the block, which keeps the rounding noise about 40 dB or more under the sound.
import { HOP_SAMPLES } from "../dsp/frame-grid.js";
import { clamp } from "../dsp/numbers.js";
import { BLOCK_ERRORS_AT, BLOCK_PREDICTOR_AT, BLOCK_STEP_AT, PREDICTOR_STEPS } from "./frame-layout.js";

export function encodeBlock(samples: Float64Array, view: DataView, at: number): void {
  let cross = 0;
  let energy = 1e-30;
  for (let i = 1; i < HOP_SAMPLES; i++) {
    cross += samples[i] * samples[i - 1];
    energy += samples[i - 1] ** 2;
  }
  const prediction = clamp(Math.round((PREDICTOR_STEPS * cross) / energy), -127, 127) / PREDICTOR_STEPS;
  let largest = 1e-12;
  for (let i = 1; i < HOP_SAMPLES; i++) largest = Math.max(largest, Math.abs(samples[i] - prediction * samples[i - 1]));
  const step = Math.fround(largest / 126);

  let decoded = Math.fround(samples[0]);
  view.setFloat32(at, decoded, true);
  view.setFloat32(at + BLOCK_STEP_AT, step, true);
  view.setInt8(at + BLOCK_PREDICTOR_AT, prediction * PREDICTOR_STEPS);
  for (let i = 1; i < HOP_SAMPLES; i++) {
    const steps = clamp(Math.round((samples[i] - prediction * decoded) / step), -127, 127);
    view.setInt8(at + BLOCK_ERRORS_AT + i - 1, steps);
    decoded = prediction * decoded + steps * step;
  }
}

export function isBlock(view: DataView, at: number): boolean {
  return Math.abs(view.getFloat32(at, true)) < 1e6 && Math.abs(view.getFloat32(at + BLOCK_STEP_AT, true)) < 1e6;
}

export function decodeBlock(view: DataView, at: number, out: Float64Array, outAt: number): void {
  const step = view.getFloat32(at + BLOCK_STEP_AT, true);
  const prediction = view.getInt8(at + BLOCK_PREDICTOR_AT) / PREDICTOR_STEPS;
  let sample = view.getFloat32(at, true);
  out[outAt] = sample;
  for (let i = 1; i < HOP_SAMPLES; i++) {
    sample = prediction * sample + view.getInt8(at + BLOCK_ERRORS_AT + i - 1) * step;
    out[outAt + i] = sample;
  }
}

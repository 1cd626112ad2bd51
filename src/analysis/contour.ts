import { HOP_SEC, toFrames } from "../dsp/frame-grid.js";
import { median, range } from "../dsp/numbers.js";
import { hzToPitch, powerToDb } from "../dsp/scales.js";
import type { Decomposition } from "./decompose.js";

/** How a recording is sung, frame by frame. All three are NaN where it is unvoiced. */
export interface Contour {
  readonly pitch: Float64Array;
  readonly levelDb: Float64Array;
  /** The harmonics above 2 kHz against those below. */
  readonly slopeDb: Float64Array;
}

export function contourOf({ frames }: Decomposition): Contour {
  const [pitch, levelDb, slopeDb] = [0, 1, 2].map(() => new Float64Array(frames.length).fill(Number.NaN));
  frames.forEach((frame, t) => {
    if (!frame) return;
    const powers = [0, 0];
    for (let i = 0; i < frame.amplitudes.length; i++)
      powers[Number((i + 1) * frame.f0Hz > 2000)] += frame.amplitudes[i] ** 2 / 2;
    pitch[t] = hzToPitch(frame.f0Hz);
    levelDb[t] = powerToDb(powers[0] + powers[1]);
    slopeDb[t] = powerToDb(powers[1]) - powerToDb(powers[0]);
  });
  return { pitch, levelDb, slopeDb };
}

/** The voiced values of a track between two times. */
export function pointsIn(track: Float64Array, fromSec: number, toSec: number): { sec: number; value: number }[] {
  const frames = range(Math.max(0, toFrames(fromSec)), Math.min(track.length, toFrames(toSec)));
  return frames.filter((t) => !Number.isNaN(track[t])).map((t) => ({ sec: t * HOP_SEC, value: track[t] }));
}

/** The median over the middle of a span, or undefined if that is unvoiced. */
export function heldValue(track: Float64Array, fromSec: number, toSec: number): number | undefined {
  const points = pointsIn(track, 0.75 * fromSec + 0.25 * toSec, 0.15 * fromSec + 0.85 * toSec);
  return points.length > 0 ? median(points.map(({ value }) => value)) : undefined;
}

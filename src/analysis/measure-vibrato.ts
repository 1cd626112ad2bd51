// The thresholds are tuned by trial, on synthetic performances and on the pjs songs.
import { HOP_SEC, toFrames } from "../dsp/frame-grid.js";
import { argmax, clamp, range, smoothstep, sum } from "../dsp/numbers.js";
import { wrapTurns } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import type { Vibrato } from "../epr/gestures.js";
import { type Contour, pointsIn } from "./contour.js";

export const SHORTEST_SUSTAIN_SEC = 0.4;
/** A Hann window of two of the slowest periods follows the note and not the vibrato. */
const TREND_REACH_FRAMES = toFrames(0.25);
const RATES_HZ = range(80, 161).map((step) => step / 20);
const MIN_DEPTH_CENTS = 12;
const MIN_CYCLES = 2.5;
/** The share of the pitch's movement that must lie at one rate. */
const MIN_REGULARITY = 0.6;

export function detrended(values: readonly number[], reachFrames = TREND_REACH_FRAMES): number[] {
  const trend = smoothed(values, reachFrames);
  return values.map((value, i) => value - trend[i]);
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

function quadratures(swing: readonly number[], rateHz: number): number[][] {
  return [Math.cos, Math.sin].map((wave) => swing.map((value, i) => value * wave(2 * Math.PI * rateHz * i * HOP_SEC)));
}

/** By Goertzel's recursion. */
function powerAt(swing: readonly number[], rateHz: number): number {
  const feedback = 2 * Math.cos(2 * Math.PI * rateHz * HOP_SEC);
  let last = 0;
  let before = 0;
  for (let i = 0; i < swing.length; i++) {
    const next = swing[i] + feedback * last - before;
    before = last;
    last = next;
  }
  return last * last + before * before - feedback * last * before;
}

type VibratoEnvelope = Pick<Vibrato, "depthCents" | "delaySec" | "attackSec" | "releaseSec">;

/** The attack, body and release that best match the depth at each frame, by a search over a grid. */
function fitEnvelope(depthsCents: Float64Array, offsetSec: number): VibratoEnvelope {
  const endSec = offsetSec + depthsCents.length * HOP_SEC;
  const fits = range(0, 20).flatMap((step) =>
    [0.05, 0.1, 0.2, 0.3, 0.45, 0.7].flatMap((attackSec) =>
      [0.03, 0.08, 0.15, 0.3].map((releaseSec) => {
        // Nothing is known of the time before the sustain, which belongs to the transition.
        const delaySec = Math.max(0, offsetSec - attackSec / 2) + step * Math.min(0.05, endSec / 30);
        let match = 0;
        let energy = 1e-9;
        let reached = false;
        for (let i = 0; i < depthsCents.length; i++) {
          const sec = offsetSec + i * HOP_SEC;
          const shape = smoothstep((sec - delaySec) / attackSec) * smoothstep((endSec - sec) / releaseSec);
          match += shape * depthsCents[i];
          energy += shape * shape;
          reached ||= shape > 0.9;
        }
        return { delaySec, attackSec, releaseSec, depthCents: match / energy, gain: reached ? match ** 2 / energy : 0 };
      }),
    ),
  );
  const { gain: _, ...envelope } = argmax(fits, ({ gain }) => gain);
  return envelope;
}

/** The vibrato of the sustain from `fromSec` to `toSec`, in a note that starts at `noteSec`. Undefined if it has none. */
export function measureVibrato(contour: Contour, noteSec: number, fromSec: number, toSec: number): Vibrato | undefined {
  const [pitch, level, slope] = [contour.pitch, contour.levelDb, contour.slopeDb].map((track) =>
    detrended(pointsIn(track, fromSec, toSec).map(({ value }) => value)),
  );
  if (pitch.length < Math.max(toFrames(SHORTEST_SUSTAIN_SEC), toFrames(toSec - fromSec) - 2)) return undefined;
  const rateHz = argmax(RATES_HZ, (hz) => powerAt(pitch, hz));
  const [re, im] = quadratures(pitch, rateHz).map((part) => smoothed(part, toFrames(1 / rateHz)));
  const depthsCents = re.map((value, i) => 200 * Math.hypot(value, im[i]));
  const power = dot(pitch, pitch);
  if (rateHz === RATES_HZ[0] || dot(depthsCents, depthsCents) / 2e4 < MIN_REGULARITY * power) return undefined;
  const envelope = fitEnvelope(depthsCents, fromSec - noteSec);
  const cycles = (toSec - Math.max(fromSec, noteSec + envelope.delaySec)) * rateHz;
  if (envelope.depthCents < MIN_DEPTH_CENTS || envelope.depthCents > 400 || cycles < MIN_CYCLES) return undefined;
  const [gainDbPerSemitone, slopeDbPerSemitone] = [level, slope].map((track) =>
    clamp(dot(track, pitch) / power, -6, 6),
  );
  // The phase is read over the first two cycles, since the rate drifts after that.
  const first = Math.max(0, toFrames(noteSec + envelope.delaySec - fromSec));
  const [along, across] = quadratures(pitch, rateHz).map((part) =>
    sum(part.slice(first, first + toFrames(2 / rateHz))),
  );
  const turns = Math.atan2(along, across) / (2 * Math.PI) + rateHz * (noteSec + envelope.delaySec - fromSec);
  return { rateHz, ...envelope, startTurns: turns - Math.floor(turns), gainDbPerSemitone, slopeDbPerSemitone };
}

/** The same vibratos, each phase written within half a turn of their mean, so that they can be averaged. */
export function withPhasesGathered(vibratos: readonly Vibrato[]): Vibrato[] {
  const [re, im] = [Math.cos, Math.sin].map((wave) =>
    sum(vibratos.map(({ startTurns }) => wave(2 * Math.PI * startTurns))),
  );
  const centre = Math.atan2(im, re) / (2 * Math.PI);
  return vibratos.map((vibrato) => ({ ...vibrato, startTurns: centre + wrapTurns(vibrato.startTurns - centre) }));
}

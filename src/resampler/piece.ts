import { mix } from "../audio/mix.js";
import { type Sound, soundOf, toSamples } from "../audio/sound.js";
import { frameCountFor, HOP_SEC, RATE_HZ } from "../dsp/frame-grid.js";
import { clamp, median, peakOf, range, valueAt } from "../dsp/numbers.js";
import { dbToAmplitude, hzToPitch, pitchToHz } from "../dsp/scales.js";
import { synthesize } from "../synthesis/engine/synthesize.js";
import { planPositions, SUNG_F0_HZ } from "../synthesis/plan-take.js";
import type { Analysed } from "./analysed.js";
import { outlineAt, piecePositions, regionOf } from "./positions.js";
import type { PieceRequest } from "./request.js";

/** The piece is made this much softer, so that the engine's limiter leaves its peak to be measured. */
const HEADROOM_DB = 12;
const NORMAL_PEAK = 0.5;
/** A vowel's last breath, or the room, is not raised to the level of singing. */
const MIN_SHARE_OF_RECORDING = 0.25;

/** The last value holds for one step, which OpenUtau needs, and then the bend is 0, as classic UTAU means it. */
function bendAt({ bendCents, bendStepSec }: PieceRequest, sec: number): number {
  const step = sec / bendStepSec;
  return step < bendCents.length ? valueAt(bendCents, step) : 0;
}

export function singPiece(analysed: Analysed, request: PieceRequest): Sound {
  const [{ take, residual }, { pitch, modulation, flags, gain }] = [analysed, request];
  const lengthSamples = Math.ceil(request.lengthSec * RATE_HZ - 1e-6);
  const { start, vowel } = regionOf(analysed, request);
  const ownHz = range(start, vowel.end).flatMap((t) => outlineAt(take, t)?.f0Hz ?? []);
  const ownPitch = hzToPitch(ownHz.length > 0 ? median(ownHz) : 200);
  const positions = piecePositions(analysed, request, frameCountFor(lengthSamples));
  const plans = [...planPositions(take, positions, 1, flags.quality)].map((plan, t) => {
    const sung =
      pitch + (bendAt(request, t * HOP_SEC) + flags.detuneCents) / 100 + modulation * (hzToPitch(plan.f0Hz) - ownPitch);
    return { ...plan, gainDb: -HEADROOM_DB, f0Hz: clamp(pitchToHz(sung), ...SUNG_F0_HZ) };
  });
  const samples = toSamples(synthesize(() => plans, { residual, seed: 0, lengthSamples, stored: true }));
  const ownPeak = dbToAmplitude(HEADROOM_DB) * peakOf(samples);
  const isVoiced = 10 * ownHz.length > vowel.end - start;
  const peak = Math.max(1e-3, ownPeak, analysed.peak * (isVoiced ? MIN_SHARE_OF_RECORDING : 1));
  const scale = dbToAmplitude(HEADROOM_DB) * gain * (NORMAL_PEAK / peak) ** flags.normalising;
  return mix([{ sound: soundOf(samples), gain: scale }]);
}

import { type Decomposition, decompose } from "../analysis/decompose.js";
import { residualExcitation } from "../analysis/excitation.js";
import { modelTake } from "../analysis/model-take.js";
import type { Audio } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import type { Sound } from "../audio/sound.js";
import { decodeTake, encodeTake } from "../bank/take-codec.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { clamp, lerp, range } from "../dsp/numbers.js";
import { pitchToHz } from "../dsp/scales.js";
import type { Take } from "../epr/take.js";
import { AS_RECORDED, type VoiceQuality } from "../epr/voice-quality.js";
import { checkRange } from "../input/errors.js";
import type { FramePlan } from "./engine/grain-maker.js";
import type { SourceFrame } from "./engine/recorded-source.js";
import { checkQuality, checkSynthesisChoices, type SynthesisChoices } from "./engine/sound-options.js";
import { synthesize } from "./engine/synthesize.js";
import { fitInTime } from "./units/time-map.js";

export interface ResynthesisOptions extends Partial<VoiceQuality>, SynthesisChoices {
  /** Semitones, -36 to 36. The formants stay where they are. */
  readonly transpose?: number;
  /** The new length over the old, 0.1 to 10. */
  readonly stretch?: number;
}

const SUNG_F0_HZ = [20, 4000] as const;
/** Steps this far around a recorded frame, in turn, when it would otherwise be heard twice running as a buzz. */
const SCATTER = [1, -1, 2, 0, -2, 1, 0, -1, 2, -2, 0];

/** The frames to play at a fractional `position`. Voiced frames are blended; recorded ones are whole. */
function sourcesAt(take: Take, position: number, repeats: number): SourceFrame[] {
  const below = Math.floor(position);
  const nearest = Math.round(position);
  if (
    position > below &&
    below >= 0 &&
    below + 1 < take.frameCount &&
    !take.isRecorded(below) &&
    !take.isRecorded(below + 1)
  ) {
    return [below, below + 1].map((frame) => ({
      take,
      frame,
      backwards: false,
      weight: 1 - Math.abs(position - frame),
    }));
  }
  const other = nearest + (repeats > 0 ? SCATTER[(nearest + repeats) % SCATTER.length] : 0);
  const alike = take.isRecorded(nearest) && take.isRecorded(other) && !take.isTransient(other);
  return [{ take, frame: alike ? other : nearest, backwards: repeats % 2 === 1, weight: 1 }];
}

export function* planTake(
  take: Take,
  frames: readonly number[],
  stretch = 1,
  pitchRatio = 1,
  quality = AS_RECORDED,
): Generator<FramePlan> {
  let [f0Hz, last, repeats] = [200, -1, 0];
  for (const index of fitInTime(take, frames, Math.round(frames.length * stretch))) {
    const position = frames[0] + index;
    repeats = Math.round(position) === last ? repeats + 1 : 0;
    last = Math.round(position);
    const sources = sourcesAt(take, position, repeats);
    const [first, second = first] = sources.map(({ frame }) => take.voicedFrame(frame));
    if (first && second) f0Hz = clamp(pitchRatio * lerp(second.f0Hz, first.f0Hz, sources[0].weight), ...SUNG_F0_HZ);
    yield { sources, f0Hz, quality, gainDb: 0, effortDb: 0 };
  }
}

export interface ModelledRecording {
  /** At 44.1 kHz. */
  readonly samples: Float32Array;
  readonly parts: Decomposition;
  readonly take: Take;
}

/** Sends a recording through the analysis and the stored frame format that a voice goes through. */
export function modelRecording(audio: Audio): ModelledRecording {
  const samples = resample(audio, RATE_HZ);
  const parts = decompose(samples, audio.rateHz);
  return { samples, parts, take: decodeTake(encodeTake(modelTake(parts))) };
}

export async function resynthesize(audio: Audio, options: ResynthesisOptions = {}): Promise<Sound> {
  const pitchRatio = 2 ** (checkRange("transpose", options.transpose ?? 0, -36, 36) / 12);
  const stretch = checkRange("stretch", options.stretch ?? 1, 0.1, 10);
  const [quality, choices] = [checkQuality(options), checkSynthesisChoices(options)];
  const { samples, parts, take } = modelRecording(audio);
  const lengthSamples = Math.max(1, Math.round(samples.length * stretch));
  const plans = (): Iterable<FramePlan> => planTake(take, range(0, take.frameCount), stretch, pitchRatio, quality);
  return synthesize(plans, { ...choices, residual: residualExcitation(parts), seed: 0, lengthSamples, stored: true });
}

/** The recording with another F0, given as a MIDI note number for each frame. */
export function withPitch({ samples, parts, take }: ModelledRecording, pitch: ArrayLike<number>): Sound {
  const plans = (): FramePlan[] =>
    [...planTake(take, range(0, take.frameCount))].map((plan, t) => ({ ...plan, f0Hz: pitchToHz(pitch[t]) }));
  return synthesize(plans, {
    residual: residualExcitation(parts),
    seed: 0,
    lengthSamples: samples.length,
    stored: true,
  });
}

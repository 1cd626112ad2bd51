import { type Decomposition, decompose } from "../analysis/decompose.js";
import { residualExcitation } from "../analysis/excitation.js";
import { modelTake } from "../analysis/model-take.js";
import type { Audio } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import type { Sound } from "../audio/sound.js";
import { decodeTake, encodeTake } from "../bank/take-codec.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { range } from "../dsp/numbers.js";
import { pitchToHz } from "../dsp/scales.js";
import type { Take } from "../epr/take.js";
import type { VoiceQuality } from "../epr/voice-quality.js";
import { checkRange } from "../input/errors.js";
import type { FramePlan } from "./engine/frame-plan.js";
import { checkQuality, checkSynthesisChoices, type SynthesisChoices } from "./engine/sound-options.js";
import { synthesize } from "./engine/synthesize.js";
import { planTake } from "./plan-take.js";

export interface ResynthesisOptions extends Partial<VoiceQuality>, SynthesisChoices {
  /** Semitones, -36 to 36. The formants stay where they are. */
  readonly transpose?: number;
  /** The new length over the old, 0.1 to 10. */
  readonly stretch?: number;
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

/** Each voiced run starts where in its period the recording does, so that a copy's pulses lie at the original's. */
function* inStep(plans: Iterable<FramePlan>, { frames }: Decomposition): Generator<FramePlan> {
  let wasVoiced = false;
  for (const plan of plans) {
    const turns = plan.sources.map(({ frame }) => frames[frame]?.runningTurns).find((one) => one !== undefined);
    yield turns === undefined || wasVoiced ? plan : { ...plan, runningTurns: turns - Math.floor(turns) };
    wasVoiced = turns !== undefined;
  }
}

export async function resynthesize(audio: Audio, options: ResynthesisOptions = {}): Promise<Sound> {
  const pitchRatio = 2 ** (checkRange("transpose", options.transpose ?? 0, -36, 36) / 12);
  const stretch = checkRange("stretch", options.stretch ?? 1, 0.1, 10);
  const [quality, choices] = [checkQuality(options), checkSynthesisChoices(options)];
  const { samples, parts, take } = modelRecording(audio);
  const lengthSamples = Math.max(1, Math.round(samples.length * stretch));
  const plans = (): Iterable<FramePlan> =>
    inStep(planTake(take, range(0, take.frameCount), stretch, pitchRatio, quality), parts);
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

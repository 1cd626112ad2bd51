import { contourOf } from "../analysis/contour.js";
import { type Decomposition, decompose } from "../analysis/decompose.js";
import { residualExcitation } from "../analysis/excitation.js";
import type { FormantHint } from "../analysis/formant-tracks.js";
import { modelTake } from "../analysis/model-take.js";
import { type Audio, readAudio, withoutOffset } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import { decodeTake, encodeTake } from "../bank/take-codec.js";
import { measureTimbre } from "../bank/timbres.js";
import type { StoredTake } from "../bank/voice-file.js";
import { type Boundaries, servesNormalVoice } from "../bank/voice-index.js";
import { HOP_SEC, RATE_HZ, toFrames } from "../dsp/frame-grid.js";
import { median, range } from "../dsp/numbers.js";
import { InputError } from "../input/errors.js";
import { isNucleus, isPlosive, isSonorant, phoneme, SILENCE } from "../phonetics/inventory.js";
import { bandEdgeHz, withBandExtended } from "./band-extension.js";
import { addRelease, type Interval, RELEASE_SEARCH_SEC, refineBoundaries, withoutFalseSilences } from "./boundaries.js";
import { findBreath } from "./breaths.js";
import { findCores } from "./cores.js";
import { Features } from "./features.js";
import { consonantGainsDb, normalisingGainsDb, withGains } from "./levels.js";
import type { Label, TakePlan } from "./plan.js";
import { describeSegments, pitchesIn } from "./segments.js";
import { withSingersFormant } from "./singers-formant.js";
import { type RecordingQuality, recordingQuality } from "./take-quality.js";
import { type FoundGestures, findGestures } from "./templates.js";
import { labelsFromOto } from "./utau/oto-labels.js";

/** What makes a singer of a spoken or narrow-band source. */
export interface Enhancements {
  /** Carry harmonics and noise on above the top of the recording's band. */
  readonly extendBand?: boolean;
  /** Lift the vowels by 12 dB around 3 kHz, as trained singers do. */
  readonly singersFormant?: boolean;
}

export interface TakeJob extends Enhancements {
  readonly plan: TakePlan;
  /** The bytes of the recording. */
  readonly audio: Uint8Array;
  /** The recording's name in messages. */
  readonly fileName: string;
  readonly wantsExcitation: boolean;
}

export interface BuiltTake {
  /** Undefined for a recording of a breath alone. */
  readonly take?: StoredTake;
  readonly gestures?: FoundGestures;
  readonly breath?: Uint8Array;
  readonly excitation?: Int8Array;
  /** For the report. `lostShare` of its labels did not hold their sound. */
  readonly facts?: RecordingQuality & {
    readonly pitch: number;
    readonly lostShare: number;
    readonly boundaries: Label[];
  };
}

/** A singer draws breath within this time before a take. */
const BREATH_SEARCH_SEC = 1.1;
const LEAD_SEC = 0.15;
const QUIETEST_DB = -75;

function endingWithin(labels: readonly Label[], audioSec: number): Label[] {
  return labels
    .filter(({ startSec }) => startSec < audioSec)
    .map((label) => ({ ...label, endSec: Math.min(label.endSec, audioSec) }));
}

function toIntervals(labels: readonly Label[], originSec: number): Interval[] {
  let end = -Infinity;
  return labels.map(({ phoneme: symbol, startSec, endSec, startUnknown, startGuessed }, i) => {
    const start = labels[i - 1]?.endSec === startSec ? end : Math.max(end + 1, toFrames(startSec - originSec));
    end = Math.max(start + 1, toFrames(endSec - originSec));
    return { phoneme: symbol, start, end, startUnknown, startGuessed };
  });
}

/** A vowel's label on silence or noise is a wrong label, and evening its level would make a roar of it. */
function holdsItsSound(
  features: Features,
  { phoneme: symbol, coreStart, coreEnd }: Boundaries,
  mayWhisper: boolean,
): boolean {
  const middle = (coreStart + coreEnd) >> 1;
  if (!isSonorant(symbol)) return true;
  const audible = features.levelDb(middle) > Math.max(QUIETEST_DB, features.loudDb - (isNucleus(symbol) ? 22 : 45));
  return audible && (mayWhisper || features.isVoiced(middle));
}

/** Whatever is periodic in the silence before a sound, or in a voiceless closure after it, is the room's hum. */
function humFrames(segments: readonly Boundaries[]): Set<number> {
  const frames = segments.flatMap((segment, i) => {
    const next = segments[i + 1];
    if (segment.phoneme !== SILENCE || next?.start !== segment.end) return [];
    return range(
      segment.start,
      isPlosive(next.phoneme) && !phoneme(next.phoneme).voiced ? next.coreEnd : segment.end - 1,
    );
  });
  return new Set(frames);
}

function hintOf({ phoneme: symbol, start, end, coreStart, coreEnd }: Boundaries): FormantHint {
  return { start, end, steady: { start: coreStart, end: coreEnd }, usualHz: phoneme(symbol).formantsHz };
}

function encodeSegments(parts: Decomposition, segments: readonly Boundaries[]): Uint8Array {
  const wanted = new Uint8Array(parts.frames.length);
  for (const { start, end } of segments) wanted.fill(1, Math.max(0, start), Math.max(0, end));
  const hum = humFrames(segments);
  const frames = parts.frames.map((frame, t) => (wanted[t] && !hum.has(t) ? frame : undefined));
  const hints = segments.map(hintOf).filter(({ start }) => start >= 0);
  return encodeTake(modelTake({ ...parts, frames }, hints), (t) => wanted[t] === 1);
}

/** Analyses one recording, finds its phonemes' boundaries, evens its level and encodes the part that is labelled. */
export function analyseTake(audio: Audio, job: Omit<TakeJob, "audio">): BuiltTake {
  const { plan, fileName } = job;
  if (plan.breath && !plan.labels && !plan.units) return { breath: findBreath(audio, plan.breath) };
  const audioSec = audio.samples.length / audio.rateHz;
  const labels = plan.labels ? endingWithin(plan.labels, audioSec) : labelsFromOto(plan.units ?? [], audioSec);
  if (labels.length === 0) throw new InputError(`${fileName}: all its labels lie outside the recording.`);
  const first = Math.max(0, Math.round((labels[0].startSec - LEAD_SEC) * audio.rateHz));
  const last = Math.round((labels[labels.length - 1].endSec + RELEASE_SEARCH_SEC) * audio.rateHz);
  const samples = resample({ ...audio, samples: withoutOffset(audio.samples.subarray(first, last)) }, RATE_HZ);
  const parts = decompose(samples, audio.rateHz);
  const features = new Features(samples, parts);

  const hinted = toIntervals(labels, first / audio.rateHz);
  const intervals = plan.labels ? hinted : withoutFalseSilences(features, hinted);
  const mayWhisper = !servesNormalVoice(plan);
  refineBoundaries(features, intervals, !!plan.fromLabelFile);
  addRelease(features, intervals);
  const cored = findCores(features, intervals).filter((interval) => holdsItsSound(features, interval, mayWhisper));
  const pitches = pitchesIn(parts, 0, parts.frames.length);
  const lacksVoice = pitches.length === 0 && !mayWhisper && labels.some((label) => isNucleus(label.phoneme));
  if (!cored.some((interval) => interval.phoneme !== SILENCE) || lacksVoice || features.loudDb < QUIETEST_DB) {
    throw new InputError(`${fileName}: no singing was found where its labels point.`);
  }
  const takePitch = pitches.length > 0 ? median(pitches) : 60;
  const gainsDb = labels.some((label) => isNucleus(label.phoneme))
    ? normalisingGainsDb(features, cored)
    : consonantGainsDb(features, cored);
  const segments = describeSegments(cored, features, parts, gainsDb, takePitch);

  const leadIn = { startSec: labels[0].startSec - BREATH_SEARCH_SEC, endSec: labels[0].startSec, labelled: false };
  const breathHint = plan.breath ?? (job.wantsExcitation && labels[0].phoneme === SILENCE ? leadIn : undefined);
  const secAt = (frame: number): number => first / audio.rateHz + frame * HOP_SEC;
  let normalised = withGains(parts, gainsDb);
  if (job.singersFormant) normalised = withSingersFormant(normalised, segments, takePitch);
  if (job.extendBand) normalised = withBandExtended(normalised, bandEdgeHz(samples, audio.rateHz));
  const bytes = encodeSegments(normalised, segments);
  const stored = decodeTake(bytes);
  return {
    take: {
      name: plan.path,
      originSec: (plan.excerpt?.startSec ?? 0) + secAt(0),
      colour: plan.colour,
      loud: plan.loud,
      ...(plan.soft && { soft: true }),
      segments: segments.map((segment) => ({ ...segment, timbre: measureTimbre(stored, segment) })),
      bytes,
    },
    facts: {
      ...recordingQuality(audio),
      pitch: takePitch,
      lostShare: 1 - cored.length / intervals.length,
      boundaries: segments.map(({ phoneme: symbol, start, end }) => ({
        phoneme: symbol,
        startSec: secAt(start),
        endSec: secAt(end),
      })),
    },
    gestures: findGestures(contourOf(parts), segments),
    breath: breathHint && findBreath(audio, breathHint),
    excitation: job.wantsExcitation ? residualExcitation(normalised) : undefined,
  };
}

export async function buildTake(job: TakeJob): Promise<BuiltTake> {
  return analyseTake(await readAudio(job.audio, job.fileName), job);
}

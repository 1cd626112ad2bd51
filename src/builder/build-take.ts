import { type Decomposition, decompose } from "../analysis/decompose.js";
import { residualExcitation } from "../analysis/excitation.js";
import type { FormantHint } from "../analysis/formant-tracks.js";
import { modelTake } from "../analysis/model-take.js";
import { readWav } from "../audio/read-wav.js";
import { resample } from "../audio/resample.js";
import { encodeTake } from "../bank/take-codec.js";
import type { StoredTake } from "../bank/voice-file.js";
import type { Borders, TakeSegment } from "../bank/voice-index.js";
import { RATE_HZ, toFrames } from "../dsp/frame-grid.js";
import { clamp, median, range } from "../dsp/numbers.js";
import { hzToPitch } from "../dsp/scales.js";
import { InputError } from "../input/errors.js";
import { isNucleus, isPlosive, isSonorant, phoneme, SILENCE } from "../phonetics/inventory.js";
import { addRelease, RELEASE_SEARCH_SEC, refineBorders, type Stretch } from "./borders.js";
import { type CoredStretch, findCores } from "./cores.js";
import { Features } from "./features.js";
import { evenGainsDb, withGains } from "./levels.js";
import type { Label, TakePlan } from "./plan.js";
import { labelsFromOto } from "./utau/oto-labels.js";

export interface TakeJob {
  readonly plan: TakePlan;
  readonly wav: Uint8Array;
  /** The recording's name in messages. */
  readonly fileName: string;
  readonly wantsExcitation: boolean;
}

export interface BuiltTake {
  readonly take: StoredTake;
  readonly excitation?: Int8Array;
}

const LEAD_SEC = 0.15;

function toStretches(labels: readonly Label[], originSec: number): Stretch[] {
  let end = -Infinity;
  return labels.map(({ phoneme: symbol, startSec, endSec, startUnknown }, i) => {
    const start = labels[i - 1]?.endSec === startSec ? end : Math.max(end + 1, toFrames(startSec - originSec));
    end = Math.max(start + 1, toFrames(endSec - originSec));
    return { phoneme: symbol, start, end, startUnknown };
  });
}

function pitchesIn(parts: Decomposition, start: number, end: number): number[] {
  return range(start, end).flatMap((t) => {
    const frame = parts.frames[t];
    return frame ? [hzToPitch(frame.f0Hz)] : [];
  });
}

/** A vowel's label on silence or noise is a wrong label, and evening its level would make a roar of it. */
function holdsItsSound(
  features: Features,
  { phoneme: symbol, coreStart, coreEnd }: Borders,
  mayWhisper: boolean,
): boolean {
  const middle = (coreStart + coreEnd) >> 1;
  if (!isSonorant(symbol)) return true;
  const audible = features.levelDb(middle) > Math.max(-75, features.loudDb - (isNucleus(symbol) ? 22 : 45));
  return audible && (mayWhisper || features.isVoiced(middle));
}

function describe(
  stretch: CoredStretch,
  features: Features,
  parts: Decomposition,
  gainDb: number,
  takePitch: number,
): TakeSegment {
  const { coreStart, coreEnd, end } = stretch;
  const pitches = isNucleus(stretch.phoneme) ? pitchesIn(parts, coreStart, coreEnd) : [];
  const telling = isPlosive(stretch.phoneme) ? { start: coreEnd + 1, end } : { start: coreStart, end: coreEnd };
  return {
    ...stretch,
    pitch: Math.round(100 * (pitches.length > 0 ? median(pitches) : takePitch)) / 100,
    spectrumDb: Int8Array.from(features.spectrumDb(telling), (db) => clamp(Math.round(db + gainDb), -128, 127)),
  };
}

/** Whatever is periodic in the silence before a sound, or in a voiceless closure after it, is the room's hum. */
function humFrames(segments: readonly Borders[]): Set<number> {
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

function hintOf({ phoneme: symbol, start, end, coreStart, coreEnd }: Borders): FormantHint {
  return { start, end, steady: { start: coreStart, end: coreEnd }, usualHz: phoneme(symbol).formantsHz };
}

/** Analyses one recording, finds its phonemes' borders, evens its level and encodes the part that is labelled. */
export async function buildTake({ plan, wav, fileName, wantsExcitation }: TakeJob): Promise<BuiltTake> {
  const audio = readWav(wav, fileName);
  const labels = labelsFromOto(plan.units, audio.samples.length / audio.rateHz);
  if (labels.length === 0) throw new InputError(`${fileName}: all its labels lie outside the recording.`);
  const first = Math.max(0, Math.round((labels[0].startSec - LEAD_SEC) * audio.rateHz));
  const last = Math.round((labels[labels.length - 1].endSec + RELEASE_SEARCH_SEC) * audio.rateHz);
  const samples = await resample({ ...audio, samples: audio.samples.subarray(first, last) }, RATE_HZ);
  const parts = decompose(samples, audio.rateHz);
  const features = new Features(samples, parts);

  const stretches = toStretches(labels, first / audio.rateHz);
  refineBorders(features, stretches);
  addRelease(features, stretches);
  const cored = findCores(features, stretches).filter((stretch) =>
    holdsItsSound(features, stretch, plan.colour !== ""),
  );
  const pitches = pitchesIn(parts, 0, parts.frames.length);
  if (!cored.some((stretch) => stretch.phoneme !== SILENCE) || (pitches.length === 0 && plan.colour === "")) {
    throw new InputError(`${fileName}: no singing was found where its labels point.`);
  }
  const takePitch = pitches.length > 0 ? median(pitches) : 60;
  const gainsDb = evenGainsDb(features, cored);
  const gainAt = (t: number): number => gainsDb[clamp(t, 0, gainsDb.length - 1)];
  const segments = cored.map((one) =>
    describe(one, features, parts, gainAt((one.coreStart + one.coreEnd) >> 1), takePitch),
  );

  const wanted = new Uint8Array(parts.frames.length);
  for (const { start, end } of segments) wanted.fill(1, Math.max(0, start), Math.max(0, end));
  const evened = withGains(parts, gainsDb);
  const hum = humFrames(segments);
  const kept = { ...evened, frames: evened.frames.map((frame, t) => (wanted[t] && !hum.has(t) ? frame : undefined)) };
  const hints = segments.map(hintOf).filter(({ start }) => start >= 0);
  const bytes = encodeTake(modelTake(kept, hints), (t) => wanted[t] === 1);
  return {
    take: { name: plan.path, colour: plan.colour, loud: plan.loud, segments, bytes },
    excitation: wantsExcitation ? residualExcitation(parts) : undefined,
  };
}

import { type MixInput, mix } from "../audio/mix.js";
import { atRate } from "../audio/resample.js";
import { abortable, type Sound } from "../audio/sound.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import { clamp, lerp, median, sum } from "../dsp/numbers.js";
import { dbToAmplitude } from "../dsp/scales.js";
import { checkedMicroScore } from "../expression/micro-check.js";
import type { MicroScore } from "../expression/micro-score.js";
import { type PerformanceOptions, settingsFrom } from "../expression/options.js";
import { type Performance, perform } from "../expression/perform.js";
import { chooseTracks, leftOutNotice, placedNotes } from "../expression/place-notes.js";
import { choristers, MAX_UNISON } from "../expression/section.js";
import { type TimeWarp, timeWarp } from "../expression/time-warp.js";
import { checkChoice, checkRange, checkWhole } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { PART_RANGES } from "../score/controls.js";
import { movesOnsets } from "../score/rule-amounts.js";
import { hasLyrics, type Note, type Score, type Track } from "../score/score.js";
import type { SungNote } from "../score/sung-notes.js";
import { OUTPUT_RATES_HZ } from "../synthesis/engine/sound-options.js";
import type { Workload } from "./engine.js";
import { type SingingOptions, sing, singerFor } from "./sing.js";
import { engineOf, type Voice } from "./voice.js";

export interface RenderOptions extends PerformanceOptions, SingingOptions {
  /** How many singers sing each part. */
  readonly unison?: number;
  /** An accompaniment that starts at the score's time zero. */
  readonly backing?: Sound;
  /** Where the backing starts in the score, and its level. */
  readonly backingOffsetSec?: number;
  readonly backingLevelDb?: number;
  /** 44100, the default, or 48000. */
  readonly rateHz?: number;
  /** After an abort, rendering and reading the sound both throw its reason. */
  readonly signal?: AbortSignal;
}

export interface PerformedPart {
  readonly track: Omit<Track, "notes">;
  /** Where the timing rules are on. */
  readonly warp?: TimeWarp;
  /** One for each singer, with its place in the section from -1 to 1. */
  readonly singers: readonly (Performance & { readonly seed: number; readonly place: number })[];
}

/** One part alone, as long as the whole song. */
export interface Stem {
  readonly name: string;
  readonly sound: Sound;
}

/** How far to each side parts stand when none is panned, and the singers of a section. */
const WIDTH = { parts: 0.6, section: 0.6 };
/** A melody whose middle lies this far outside what the singer recorded is sung, but not as that singer would. */
const FAR_SEMITONES = 12;

function rangeHint(name: string, notes: readonly Note[], { name: singer, range }: Voice): string | undefined {
  const middle = median(notes.map(({ pitch }) => pitch));
  const beyond = middle - clamp(middle, range.lowestPitch, range.highestPitch);
  if (Math.abs(beyond) < FAR_SEMITONES) return undefined;
  const way = `${Math.round(Math.abs(beyond))} semitones ${beyond > 0 ? "above" : "below"}`;
  return `${name} lies ${way} the range of ${singer}. Try transposing it by ${-12 * Math.round(beyond / 12)}, with --transpose, or another voice.`;
}

export async function performScore(score: Score, voice: Voice, given: RenderOptions): Promise<PerformedPart[]> {
  const options = {
    ...given,
    style: given.style ?? score.style,
    rules: { ...score.rules, ...given.rules },
    dictionary: { ...score.dictionary, ...given.dictionary },
  };
  const { seed = 0, unison = 1, onNotice } = options;
  checkWhole("unison", unison, 1, MAX_UNISON);
  const voiceOf = (note: Note): Voice => singerFor(note.voice, voice, options);
  const tracks = chooseTracks(score, options);
  const leftOut = options.track === undefined && leftOutNotice(score, tracks);
  if (leftOut) onNotice?.(leftOut);
  const parts: SungNote[][] = [];
  for (const track of tracks)
    parts.push(
      await placedNotes({ ...track, lang: track.lang ?? score.lang }, options, voiceOf(track.notes[0]).languages[0]),
    );
  const { rules } = settingsFrom(options);
  if (options.backing && movesOnsets(rules))
    options.onWarning?.("The timing rules move the voice, and the backing does not follow.");
  const warp = timeWarp(parts, rules);
  // Muting one part must not change how another is sung.
  const seats = score.tracks.filter((track) => tracks.includes(track) || hasLyrics(track));
  return parts.map((notes, i) => {
    const seat = options.track === undefined ? seats.indexOf(tracks[i]) : 0;
    const hint = rangeHint(tracks[i].name, notes, voiceOf(notes[0]));
    if (hint) onNotice?.(hint);
    const singers = choristers(unison, seed + seat).map((singer, k) => {
      options.signal?.throwIfAborted();
      const own = { ...options, seed: seed + 7919 * (seat * unison + k) };
      const performance = perform(notes, own, {
        warp,
        singer,
        templatesOf: (note) => engineOf(voiceOf(note)).templates,
      });
      return { ...performance, seed: own.seed, place: singer.place };
    });
    return { track: tracks[i], singers, warp: movesOnsets(rules) ? warp : undefined };
  });
}

/** A MicroScore is one part with one singer. */
export function asPart(micro: MicroScore, { seed = 0 }: RenderOptions): PerformedPart {
  return { track: { name: "Voice" }, singers: [{ micro, notes: [], seed, place: 0 }] };
}

/** Singers who are not in step add up in power, so each of n is turned down by the root of n. */
function sectionSound({ singers }: PerformedPart, voice: Voice, options: RenderOptions, workload: Workload): Sound {
  const inputs = singers.map(({ micro, seed, place }) => ({
    sound: sing(micro, voice, { ...options, seed }, workload),
    gain: 1 / Math.sqrt(singers.length),
    pan: WIDTH.section * place,
  }));
  return inputs.length === 1 ? inputs[0].sound : mix(inputs);
}

/** How loud each part is in the mix, and where it stands. */
export function placementsOf(parts: readonly PerformedPart[]): { gain: number; pan?: number }[] {
  const spreads = parts.length > 1 && parts.every(({ track }) => track.pan === undefined);
  return parts.map(({ track }, i) => ({
    gain: dbToAmplitude(track.levelDb ?? 0) / Math.sqrt(parts.length),
    pan: spreads ? lerp(-WIDTH.parts, WIDTH.parts, i / (parts.length - 1)) : track.pan,
  }));
}

export function renderParts(
  parts: readonly PerformedPart[],
  voice: Voice,
  given: RenderOptions,
): { whole: Sound; stems: Stem[] } {
  const { rateHz = RATE_HZ, backing, leadInSec = 0, signal, threads = 1 } = given;
  signal?.throwIfAborted();
  checkWhole("threads", threads, 1, LIMITS.threads);
  checkChoice("rateHz", String(rateHz), OUTPUT_RATES_HZ.map(String));
  const told = new Set<string>();
  const options = {
    ...given,
    onNotice: (text: string) => told.has(text) || (told.add(text) && given.onNotice?.(text)),
  };
  const lengthsSec = parts.flatMap(({ singers }) => singers.map(({ micro }) => micro.durationSec));
  const workload = { threads: given.threads, songSec: Math.max(...lengthsSec), singingSec: sum(lengthsSec) };
  const inputs: MixInput[] = placementsOf(parts).map((placement, i) => ({
    ...placement,
    sound: atRate(sectionSound(parts[i], voice, options, workload), rateHz),
  }));
  const accompaniment = backing && {
    sound: atRate(backing, rateHz),
    gain: dbToAmplitude(checkRange("backingLevelDb", given.backingLevelDb ?? 0, ...PART_RANGES.levelDb)),
    delaySamples: Math.round(
      (leadInSec + checkRange("backingOffsetSec", given.backingOffsetSec ?? 0, -LIMITS.recordingSec, LIMITS.scoreSec)) *
        rateHz,
    ),
  };
  const [{ sound, gain, pan }] = inputs;
  const asItIs = inputs.length === 1 && !backing && gain === 1 && !pan && rateHz === RATE_HZ;
  const whole = asItIs ? sound : mix([...inputs, ...(accompaniment ? [accompaniment] : [])]);
  const stems = inputs.map((input, i) => ({
    name: parts[i].track.name,
    sound: abortable(mix([{ ...input, pan: 0 }], whole.lengthSamples), signal),
  }));
  return { whole: abortable(whole, signal), stems };
}

/** The performance of one part, as `render` would sing it: plain data, which can be changed and then rendered. */
export async function toMicroScore(score: Score, voice: Voice, options: RenderOptions = {}): Promise<MicroScore> {
  return (await performScore(score, voice, { ...options, unison: 1 }))[0].singers[0].micro;
}

/** Sings a score or a MicroScore. The same input, voice and options give the same samples. */
export async function render(input: Score | MicroScore, voice: Voice, options: RenderOptions = {}): Promise<Sound> {
  const parts =
    "tracks" in input
      ? await performScore(input, voice, options)
      : [asPart(checkedMicroScore(input, "The MicroScore"), options)];
  return renderParts(parts, voice, options).whole;
}

/** Each part by itself, at its level in the mix and not panned. */
export async function renderStems(score: Score, voice: Voice, options: RenderOptions = {}): Promise<Stem[]> {
  return renderParts(await performScore(score, voice, options), voice, options).stems;
}

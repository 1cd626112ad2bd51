// Moves the boundaries that labels hint at to where the signal shows them.
// The thresholds are tuned by trial, on the banks and songs of docs/quality.md.
import { spectrumDistanceDb } from "../bank/units.js";
import { toFrames } from "../dsp/frame-grid.js";
import { argmax, argmin, clamp, type Run, range } from "../dsp/numbers.js";
import { isNucleus, isPlosive, isSonorant, phoneme, SILENCE } from "../phonetics/inventory.js";
import { findBurst } from "./bursts.js";
import type { Features } from "./features.js";

/** A label on the frame grid. */
export interface Interval {
  readonly phoneme: string;
  start: number;
  end: number;
  readonly startUnknown?: boolean;
  readonly startGuessed?: boolean;
}

const MIN_FRAMES = 2;
const NEAR_FRAMES = toFrames(0.03);
const FAR_FRAMES = toFrames(0.07);
const SILENCE_FRAMES = toFrames(0.05);
const LEAD_IN_FRAMES = toFrames(0.015);
const LONGEST_CONSONANT_FRAMES = toFrames(0.22);
const SYLLABLE_FRAMES = toFrames(0.19);
/** A sound has ended, or not yet begun, this far under its peak. */
const FADED_DB = 24;

/** Weak fricatives and bursts are lost under a room's rumble, so they are followed by their treble. */
function levelOf(features: Features, symbol: string): (t: number) => number {
  return isSonorant(symbol) ? (t) => features.levelDb(t) : (t) => features.trebleDb(t);
}

/** Walks from the peak within `peakIn` towards `limit`, to the last frame that has not faded. */
function fadedAt(levelDb: (t: number) => number, peakIn: Run, limit: number): number {
  let t = argmax(range(peakIn.start, Math.max(peakIn.end, peakIn.start + 1)), levelDb);
  const step = limit > t ? 1 : -1;
  const quietestDb = Math.min(...range(Math.min(t, limit), Math.max(t, limit) + 1).map(levelDb));
  const minDb = Math.max(levelDb(t) - FADED_DB, Math.min(quietestDb + 5, levelDb(t) - 8));
  while (t !== limit && Math.max(levelDb(t + step), levelDb(t + 2 * step)) > minDb) t += step;
  return t;
}

/** A voiced consonant may hum before its hiss or burst begins. */
function voicingBefore(features: Features, sound: Interval, from: number): number {
  const hums = (t: number): boolean => features.isVoiced(t) && features.levelDb(t) > features.loudDb - FADED_DB;
  let start = from;
  while (phoneme(sound.phoneme).voiced && hums(start - 1) && from - start < 2 * FAR_FRAMES) start--;
  return start;
}

/** Breath may run ahead of the voice, and it is the voice that belongs on the beat. */
function vowelStart(features: Features, vowel: Interval): number {
  const middle = (vowel.start + vowel.end) >> 1;
  // A label may be early by more than the search reaches, so the search runs at least until the vowel has come.
  let arrival = vowel.start;
  while (features.levelDb(arrival) < features.levelDb(middle) - FADED_DB / 2) arrival++;
  const end = Math.min(vowel.end - 1, Math.max(vowel.start + 2 * FAR_FRAMES, arrival + NEAR_FRAMES));
  const opening = { start: vowel.start, end };
  const start = fadedAt((t) => features.levelDb(t), opening, vowel.start - FAR_FRAMES);
  const isVoice = (t: number): boolean => features.isVoiced(t) || features.levelDb(t) > features.loudDb - FADED_DB / 2;
  return Math.max(start, (range(start, opening.end).find(isVoice) ?? start) - 1);
}

function soundStart(features: Features, sound: Interval): number {
  const burst = isPlosive(sound.phoneme)
    ? findBurst(features, { start: sound.start - NEAR_FRAMES, end: sound.end + MIN_FRAMES })
    : undefined;
  if (burst !== undefined) return voicingBefore(features, sound, burst - NEAR_FRAMES);
  if (isNucleus(sound.phoneme)) return vowelStart(features, sound);
  const start = fadedAt(levelOf(features, sound.phoneme), sound, sound.start - FAR_FRAMES);
  return isPlosive(sound.phoneme) ? start - MIN_FRAMES : voicingBefore(features, sound, start);
}

function soundEnd(features: Features, sound: Interval): number {
  const levelDb = levelOf(features, sound.phoneme);
  if (!isPlosive(sound.phoneme)) {
    const peakIn = { start: Math.max((sound.start + sound.end) >> 1, sound.end - 3 * FAR_FRAMES), end: sound.end };
    return fadedAt(levelDb, peakIn, sound.end + 2 * FAR_FRAMES) + 1;
  }
  // The lips often part with a click well after the release, so the search widens only if it must.
  const burstWithin = (frames: number): number | undefined =>
    findBurst(features, { start: sound.start + MIN_FRAMES, end: sound.end + frames });
  const burst = burstWithin(MIN_FRAMES) ?? burstWithin(FAR_FRAMES);
  if (burst === undefined) return sound.end;
  return Math.max(burst + 4, fadedAt(levelDb, { start: burst, end: burst + NEAR_FRAMES }, burst + 2 * FAR_FRAMES) + 1);
}

/** The split that leaves each side most like its own phoneme. It lies near the hint, unless that is only a guess. */
function spectralChange(features: Features, left: Interval, right: Interval): number {
  const hint = left.end;
  const [far, near] = right.startGuessed ? [Infinity, Infinity] : [FAR_FRAMES, NEAR_FRAMES];
  const reachOf = ({ start, end }: Interval): number => Math.min(far, (end - start) >> 1);
  const [before, after] = [features.around(hint - reachOf(left) - 1), features.around(hint + reachOf(right))];
  const [low, high] = [hint - Math.min(near, reachOf(left)), hint + Math.min(near, reachOf(right))];
  let misfitDb = 0;
  const costs = range(low, high + 1).map((t) => {
    const cost = misfitDb + Math.abs(t - hint);
    misfitDb += spectrumDistanceDb(features.around(t, 0), before) - spectrumDistanceDb(features.around(t, 0), after);
    return cost;
  });
  return low + costs.indexOf(Math.min(...costs));
}

function voicingOnset(features: Features, left: Interval, right: Interval): number | undefined {
  const frames = range(Math.max(left.start + 1, left.end - FAR_FRAMES), Math.min(right.end - 1, left.end + FAR_FRAMES));
  const onsets = frames.filter((t) => !features.isVoiced(t - 1) && features.isVoiced(t) && features.isVoiced(t + 3));
  return onsets.length > 0 ? argmin(onsets, (t) => Math.abs(t - left.end)) : undefined;
}

/** Where a vowel gives way to a consonant whose end alone is known. */
function consonantStart(features: Features, vowel: Interval, consonant: Interval): number {
  const earliest = Math.max(vowel.start + MIN_FRAMES, consonant.end - LONGEST_CONSONANT_FRAMES);
  const before = features.around(earliest, 2);
  const after = features.around(consonant.end + FAR_FRAMES, 2);
  const from = (spectrumDb: Float32Array, t: number): number => spectrumDistanceDb(features.around(t), spectrumDb);
  const search = range(Math.max(earliest, consonant.end - 2 * FAR_FRAMES), consonant.end - 1);
  if (search.length === 0) return consonant.start;
  const peak = argmax(search, (t) => Math.min(from(before, t), from(after, t)));
  // Too alike to tell, as ん is before な.
  if (from(before, peak) < 5) return consonant.start;
  let start = peak;
  while (start > earliest && from(before, start - 1) > 0.45 * from(before, peak)) start--;
  return start;
}

function boundaryBetween(features: Features, left: Interval, right: Interval): number {
  if (left.phoneme === SILENCE) return soundStart(features, right);
  if (right.phoneme === SILENCE) return soundEnd(features, left);
  if (right.startUnknown) return consonantStart(features, left, right);
  const onset =
    !isSonorant(left.phoneme) && isSonorant(right.phoneme) ? voicingOnset(features, left, right) : undefined;
  if (!isPlosive(left.phoneme)) {
    return (phoneme(left.phoneme).voiced ? undefined : onset) ?? spectralChange(features, left, right);
  }
  // A burst soon after the hint is this stop's, unless the next sound has one too.
  const burst = findBurst(features, {
    start: left.start + 1,
    end: left.end + (isPlosive(right.phoneme) ? 0 : NEAR_FRAMES),
  });
  if (burst === undefined) return onset ?? left.end;
  if (onset !== undefined && onset > burst) return Math.max(burst + MIN_FRAMES, onset);
  return Math.max(burst + MIN_FRAMES, Math.min(left.end, burst + FAR_FRAMES));
}

/**
 * An oto.ini that a program wrote may start where the loud sound does, so that a faint h or f is marked on the start of
 * its vowel. The labels then move back, to where the voice begins.
 */
function uncoverOpening(features: Features, [silence, consonant, vowel]: readonly Interval[]): void {
  if (!vowel || silence.phoneme !== SILENCE || consonant.end !== vowel.start || !isNucleus(vowel.phoneme)) return;
  if (phoneme(consonant.phoneme).voiced) return;
  const vowelDb = features.levelDb((vowel.start + vowel.end) >> 1);
  const isVowel = (t: number): boolean => features.isVoiced(t) && features.levelDb(t) > vowelDb - FADED_DB / 2;
  if (
    !range(consonant.start + NEAR_FRAMES, consonant.end).every(isVowel) ||
    consonant.end - consonant.start <= NEAR_FRAMES
  )
    return;
  let onset = consonant.start + NEAR_FRAMES;
  while (isVowel(onset - 1)) onset--;
  if (onset < FAR_FRAMES) return;
  [consonant.end, vowel.start] = [onset, onset];
  [consonant.start, silence.end] = [onset - FAR_FRAMES, onset - FAR_FRAMES];
  silence.start = consonant.start - LEAD_IN_FRAMES;
}

/**
 * A CV alias may be cut from a string of syllables. The voice then sounds where silence is assumed, so there is no onset,
 * and the consonant starts where the syllable before gives way to it.
 */
export function withoutFalseSilences(features: Features, intervals: readonly Interval[]): Interval[] {
  return intervals.filter((silence, i) => {
    const sound = intervals[i + 1];
    if (silence.phoneme !== SILENCE || sound?.start !== silence.end) return true;
    const before = range(sound.start - SYLLABLE_FRAMES, sound.start - NEAR_FRAMES);
    const sung = before.filter((t) => features.isVoiced(t) && features.levelDb(t) > features.loudDb - FADED_DB / 2);
    if (sung.length < before.length / 2 || sung[0] > before[NEAR_FRAMES]) return true;
    const start = isNucleus(sound.phoneme)
      ? sound.start
      : consonantStart(features, { ...silence, start: before[0] }, sound);
    sound.start = clamp(start, (intervals[i - 1]?.end ?? 0) + 1, sound.end - 1);
    return false;
  });
}

/** Some labellers end a stop where its closure ends. It would then be sung without its burst. */
function endsBeforeBurst(features: Features, { phoneme: symbol, start, end }: Interval): boolean {
  return (
    isPlosive(symbol) &&
    findBurst(features, { start: start + 1, end }) === undefined &&
    findBurst(features, { start: end - 1, end: end + NEAR_FRAMES }) !== undefined
  );
}

/** Moves each boundary between two intervals that touch, unless they are `trusted`. The intervals are changed in place. */
export function refineBoundaries(features: Features, intervals: Interval[], trusted: boolean): void {
  if (!trusted) uncoverOpening(features, intervals);
  const pairs = range(1, intervals.length).filter((i) => intervals[i - 1].end === intervals[i].start);
  // Unknown starts and the edges of silence are found from the sound's other boundary, so they come last.
  const isLate = (i: number): boolean =>
    !!intervals[i].startUnknown || intervals[i].phoneme === SILENCE || intervals[i - 1].phoneme === SILENCE;
  for (const i of [...pairs.filter((at) => !isLate(at)), ...pairs.filter(isLate)]) {
    const [left, right] = [intervals[i - 1], intervals[i]];
    const floor = left.phoneme === SILENCE ? (intervals[i - 2]?.end ?? -SILENCE_FRAMES) : left.start;
    const ceiling = right.phoneme === SILENCE ? (intervals[i + 1]?.start ?? Infinity) : right.end;
    if (ceiling - floor < 2 * MIN_FRAMES) continue;
    const found =
      trusted && !right.startGuessed && !endsBeforeBurst(features, left)
        ? left.end
        : boundaryBetween(features, left, right);
    const boundary = clamp(found, floor + MIN_FRAMES, ceiling - MIN_FRAMES);
    left.end = boundary;
    right.start = boundary;
    if (left.phoneme === SILENCE) left.start = Math.max(floor + 1, boundary - LEAD_IN_FRAMES);
    if (right.phoneme === SILENCE) right.end = Math.min(ceiling - 1, boundary + SILENCE_FRAMES);
  }
}

const LONGEST_RELEASE_FRAMES = toFrames(1);
const SURE_SILENCE_FRAMES = toFrames(0.25);

/** How long a take must run on after its last label for `addRelease` to see. */
export const RELEASE_SEARCH_SEC = 1.3;

/** Japanese banks rarely label how a take ends. If its last vowel simply dies away, that is a release. */
export function addRelease(features: Features, intervals: Interval[]): void {
  const last = intervals.at(-1);
  if (!last || !isNucleus(last.phoneme)) return;
  const middle = (last.start + last.end) >> 1;
  const [vowelDb, vowelSpectrumDb] = [features.levelDb(middle), features.around(middle, 4)];
  let end = middle;
  while (end < features.frameCount && features.levelDb(end) > vowelDb - FADED_DB) end++;
  const after = range(end + SILENCE_FRAMES, Math.min(features.frameCount - NEAR_FRAMES, end + SURE_SILENCE_FRAMES));
  const changes = (t: number): boolean =>
    features.levelDb(t) > vowelDb - 4 && spectrumDistanceDb(features.around(t), vowelSpectrumDb) > 10;
  if (end + MIN_FRAMES >= features.frameCount || end - last.end > LONGEST_RELEASE_FRAMES) return;
  if (range(last.end, end).some(changes) || after.some((t) => features.levelDb(t) > vowelDb - 18)) return;
  last.end = end;
  intervals.push({ phoneme: SILENCE, start: end, end: end + SILENCE_FRAMES });
}

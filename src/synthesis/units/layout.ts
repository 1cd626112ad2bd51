// Lays the chosen units on the time axis as spans of takes, which overlap where they are joined.
// The lengths of the joins are tuned by trial, on the join figures and the word test of docs/quality.md.

import type { Bank } from "../../bank/bank.js";
import { voicedLevelDb } from "../../bank/take-codec.js";
import type { Segment } from "../../bank/units.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { type Run, range } from "../../dsp/numbers.js";
import type { Random } from "../../dsp/random.js";
import type { Take } from "../../epr/take.js";
import { isNucleus, isPlosive, isSonorant, phoneme, SILENCE } from "../../phonetics/inventory.js";
import type { HalfPhone } from "./candidates.js";
import { type FormantPlan, planFormants } from "./formant-plan.js";
import { type Lift, liftFor } from "./lift.js";
import { planTimbre, type TimbrePlan } from "./timbre-plan.js";
import { acrossDropout, fitInTime } from "./time-map.js";
import type { SelectedUnit } from "./unit-selection.js";
import { holdVowel, wander } from "./wander.js";

export interface Span {
  /** Undefined for silence. */
  readonly take?: Take;
  /** The take's frame for each output frame from `origin` on. The first and the last hold beyond the ends. */
  readonly frames: readonly number[];
  readonly origin: number;
  readonly timbre?: TimbrePlan;
  readonly formants?: FormantPlan;
  readonly lift?: Lift;
  /** Before this output frame it is the aspiration of a stop. */
  readonly whisperedUntil?: number;
  /** The output frames over which it takes over from the span before. */
  readonly join: Run;
}

export const SILENT_SPAN: Span = { frames: [0], origin: 0, join: { start: 0, end: 0 } };

/** How far a span is laid out beyond its own time, for the joins. */
const MARGIN_FRAMES = toFrames(0.1);
const LONGEST_TRANSITION_FRAMES = toFrames(0.22);
const VOWEL_JOIN_FRAMES = toFrames(0.16);
const VOICED_JOIN_FRAMES = toFrames(0.045);
const NOISE_JOIN_FRAMES = toFrames(0.015);
const GLIDE_FRAMES = toFrames(0.1);
const DECAY_FRAMES = toFrames(0.045);
/** A vowel's core is drawn out evenly up to this factor. Beyond it, it is read to and fro. */
const MAX_SLOWNESS = 3;
/** Between these factors on its length, a phoneme is stretched as one. */
const WHOLE_STRETCH = { min: 0.7, max: 1.4 };
/** A vowel that starts from silence comes this near to its level within this time. */
const ARRIVAL = { underDb: 6, frames: toFrames(0.06) };

function around(centre: number, width: number): Run {
  const start = Math.round(centre - width / 2);
  return { start, end: start + width };
}

function headFrames({ segment, bare }: HalfPhone): number[] {
  return bare ? [] : range(segment.start, segment.coreStart);
}

function tailFrames({ segment, bare }: HalfPhone): number[] {
  return bare ? [] : range(segment.coreEnd, segment.end);
}

/** How many frames the two transitions get. The core gives way first, and a stop's release last. */
function transitionLengths(unit: SelectedUnit, head: number, tail: number, afterSilence: boolean): [number, number] {
  const length = unit.end - unit.start;
  if (isPlosive(unit.phoneme)) {
    const closure = afterSilence ? 0 : Math.floor(0.3 * length);
    const release = Math.min(tail, length - closure);
    return [Math.min(head, Math.ceil((length - release) / 2)), release];
  }
  const [wantedHead, wantedTail] = [
    Math.min(head, LONGEST_TRANSITION_FRAMES),
    Math.min(tail, LONGEST_TRANSITION_FRAMES),
  ];
  const room = isNucleus(unit.phoneme) ? 0.75 * length : length;
  const scale = Math.min(1, room / Math.max(1, wantedHead + wantedTail));
  return [Math.floor(scale * wantedHead), Math.floor(scale * wantedTail)];
}

/** Where a unit takes over from the one before: at once if they were sung so, else by a morph. */
function boundaryJoin(before: SelectedUnit | undefined, unit: SelectedUnit): Run {
  if (!before || unit.followsOn) return around(unit.start, 0);
  if (before.phoneme === SILENCE) {
    return {
      start: unit.start,
      end: unit.start + (unit.head?.bare && !isPlosive(unit.phoneme) ? NOISE_JOIN_FRAMES : 0),
    };
  }
  const widest = Math.min(before.end - before.start, unit.end - unit.start);
  if (isPlosive(before.phoneme)) return { start: unit.start - 1, end: unit.start + 1 };
  if (unit.phoneme === SILENCE) return { start: unit.start - Math.min(DECAY_FRAMES, widest >> 1), end: unit.start };
  if (!isSonorant(before.phoneme) || !isSonorant(unit.phoneme))
    return around(unit.start, Math.min(widest, 2 * NOISE_JOIN_FRAMES));
  const nasal = [before, unit].some((one) => phoneme(one.phoneme).manner === "nasal");
  return around(unit.start, Math.min(widest, nasal ? VOICED_JOIN_FRAMES : GLIDE_FRAMES));
}

class Layout {
  constructor(
    private readonly bank: Bank,
    private readonly units: readonly SelectedUnit[],
    private readonly random: Random,
  ) {}

  /** All spans are made here, with their fields in one order, which keeps the code that reads them quick. */
  private span(i: number, segment: Segment, core: Run, frames: readonly number[], origin: number, join: Run): Span {
    const take = this.bank.take(segment.take);
    const unit = this.units[i];
    return {
      take,
      frames,
      origin,
      join,
      timbre: planTimbre(this.bank, this.units, i, segment, core),
      lift: liftFor(unit, take, segment),
      formants: planFormants(this.units, i, take, segment),
      whisperedUntil: unit.whisperedFrames && unit.start + unit.whisperedFrames,
    };
  }

  /** A recording fades into silence and out of it, so that its background noise does not start with a click. */
  *silence(i: number, join: Run): Generator<Span> {
    const { start, end, head, tail } = this.units[i];
    const decay = head ? Math.min(head.segment.end - head.segment.start, (end - start) >> 1) : 0;
    if (head) {
      const frames = range(head.segment.start, head.segment.end);
      yield this.span(i, head.segment, this.units[i], frames, start, join);
    }
    yield { ...SILENT_SPAN, join: head ? { start, end: start + decay } : join };
    if (!tail) return;
    const frames = range(tail.segment.start, tail.segment.end);
    const rise = Math.min(frames.length, NOISE_JOIN_FRAMES, end - start - decay);
    yield this.span(i, tail.segment, this.units[i], frames, end - frames.length, { start: end - rise, end });
  }

  private fitted(segment: Segment, frames: readonly number[], count: number): number[] {
    const take = this.bank.take(segment.take);
    if (count <= 0) return [];
    const sound = isNucleus(segment.phoneme) ? frames.map((t) => acrossDropout(take, t, segment)) : frames;
    return fitInTime(take, sound, count).map((index) => sound[Math.round(index)]);
  }

  /** However long the singer took to get going, the vowel belongs on its beat. */
  private hastened(segment: Segment, frames: number[]): number[] {
    const take = this.bank.take(segment.take);
    const levelDb = (t: number): number => voicedLevelDb(take, t) ?? -Infinity;
    const minDb = levelDb(segment.coreStart) - ARRIVAL.underDb;
    const arrival = [...frames, segment.coreStart].findIndex((t) => levelDb(t) >= minDb);
    if (arrival <= ARRIVAL.frames) return frames;
    return [...this.fitted(segment, frames.slice(0, arrival), ARRIVAL.frames), ...frames.slice(arrival)];
  }

  /** A transition, then its own core for `coreCount` frames. For a tail both run back from the phoneme's end. */
  private side(half: HalfPhone, transition: number[], length: number, direction: 1 | -1, coreCount: number): number[] {
    const { coreStart, coreEnd } = half.segment;
    // The start of a closure still holds the end of the sound before, which must be heard once at most.
    const still = { start: isPlosive(half.segment.phoneme) ? (coreStart + coreEnd) >> 1 : coreStart, end: coreEnd };
    const fitted = this.fitted(half.segment, transition, length);
    const hold = isNucleus(half.segment.phoneme) ? holdVowel : wander;
    const slowness = coreCount / (coreEnd - coreStart);
    const core =
      isNucleus(half.segment.phoneme) && slowness > 1 && slowness <= MAX_SLOWNESS
        ? range(0, coreCount).map((i) => (direction > 0 ? coreStart + i / slowness : coreEnd - 1 - i / slowness))
        : hold(still, direction > 0 ? coreStart : coreEnd - 1, direction, coreCount, this.random);
    return direction > 0 ? fitted.concat(core) : core.reverse().concat(fitted);
  }

  /** The phoneme's whole course, from its onset to its fall. */
  private whole(i: number, segment: Segment, heads: readonly number[], ratio: number, join: Run): Span {
    const { start, end } = this.units[i];
    const frames = this.fitted(segment, [...heads, ...range(segment.coreStart, segment.end)], end - start);
    const core = {
      start: start + ratio * (segment.coreStart - segment.start),
      end: end - ratio * (segment.end - segment.coreEnd),
    };
    return this.span(i, segment, core, frames, start, join);
  }

  *sound(i: number, head: HalfPhone, tail: HalfPhone, join: Run, afterSilence: boolean): Generator<Span> {
    const unit = this.units[i];
    const opens = afterSilence && isNucleus(unit.phoneme);
    const [heads, tails] = [opens ? this.hastened(head.segment, headFrames(head)) : headFrames(head), tailFrames(tail)];
    const ratio = (unit.end - unit.start) / (head.segment.end - head.segment.start);
    const isOneRecording = head.segment === tail.segment && !head.bare && !tail.bare && !unit.steady;
    if (isOneRecording && !isPlosive(unit.phoneme) && ratio > WHOLE_STRETCH.min && ratio < WHOLE_STRETCH.max) {
      yield this.whole(i, head.segment, heads, ratio, join);
      return;
    }
    const [headLength, tailLength] = transitionLengths(unit, heads.length, tails.length, afterSilence);
    const core = { start: unit.start + headLength, end: unit.end - tailLength };
    if (unit.stretched && isSonorant(unit.phoneme)) {
      const { segment } = head;
      const frames = [
        ...this.fitted(segment, heads, headLength),
        ...this.fitted(segment, range(segment.coreStart, segment.coreEnd), core.end - core.start),
        ...this.fitted(segment, tails, tailLength),
      ];
      yield this.span(i, head.segment, core, frames, unit.start, join);
      return;
    }
    const joins = coreJoins(unit, core, head, tail);
    const lead = head.bare ? unit.start - Math.min(unit.start, join.start) : 0;
    const first = this.side(head, heads, headLength, 1, lead + Math.max(1, joins[0].end - core.start));
    yield this.span(i, head.segment, core, first, unit.start - lead, join);

    const lastJoin = joins[joins.length - 1];
    if (unit.steady && joins.length > 1) {
      const { coreStart, coreEnd } = unit.steady;
      const frames = holdVowel(
        { start: coreStart, end: coreEnd },
        coreStart,
        1,
        lastJoin.end - joins[0].start,
        this.random,
      );
      yield this.span(i, unit.steady, core, frames, joins[0].start, joins[0]);
    }
    const trail = tail.bare ? MARGIN_FRAMES >> 1 : 0;
    const last = this.side(tail, tails, tailLength, -1, trail + Math.max(1, core.end - lastJoin.start));
    yield this.span(i, tail.segment, core, last, unit.end + trail - last.length, lastJoin);
  }
}

/** Where, inside a phoneme, the head gives way to the tail, or to a steady state and that to the tail. */
function coreJoins(unit: SelectedUnit, core: Run, head: HalfPhone, tail: HalfPhone): Run[] {
  const length = core.end - core.start;
  if (unit.steady && length >= 2 * VOICED_JOIN_FRAMES) {
    const width = Math.min(VOWEL_JOIN_FRAMES, length >> 1);
    return [
      { start: core.start, end: core.start + width },
      { start: core.end - width, end: core.end },
    ];
  }
  // Each side supplies the core in proportion to what it has.
  const [headCore, tailCore] = [head, tail].map(({ segment }) => segment.coreEnd - segment.coreStart);
  const widest = isNucleus(unit.phoneme)
    ? VOWEL_JOIN_FRAMES
    : phoneme(unit.phoneme).voiced
      ? VOICED_JOIN_FRAMES
      : NOISE_JOIN_FRAMES;
  const minWidth = isPlosive(unit.phoneme) ? 0 : Math.min(widest, VOICED_JOIN_FRAMES, (unit.end - unit.start) >> 1);
  const width = Math.max(minWidth, Math.min(widest, length));
  const centre = core.start + length / 2 + Math.max(0, length - width) * (headCore / (headCore + tailCore) - 0.5);
  return [around(Math.min(Math.max(centre, unit.start + width / 2), unit.end - width / 2), width)];
}

/** The spans of a whole performance, in order, made as they are needed. */
export function* layOut(bank: Bank, units: readonly SelectedUnit[], random: Random): Generator<Span> {
  const layout = new Layout(bank, units, random);
  for (const [i, unit] of units.entries()) {
    const join = boundaryJoin(units[i - 1], unit);
    if (unit.phoneme === SILENCE || !unit.head || !unit.tail) yield* layout.silence(i, join);
    else yield* layout.sound(i, unit.head, unit.tail, join, units[i - 1].phoneme === SILENCE);
  }
}

// The candidates of unit selection, with their target costs. An articulation is what the literature calls a diphone.
// Every weight here is tuned by trial, on the word test of docs/quality.md with milk-en, kumi-ja and the starter voices.
import type { Bank } from "../../bank/bank.js";
import type { Segment } from "../../bank/units.js";
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { endingOf, phonemeDistance } from "../../phonetics/distance.js";
import { isNucleus, isPlosive, isSonorant, phoneme, SILENCE } from "../../phonetics/inventory.js";
import { wantedReleaseFrames } from "./aspiration.js";
import { dynamicAt, type Target } from "./targets.js";

/** The start or the end of a recorded phoneme. */
export interface HalfPhone {
  readonly segment: Segment;
  /** Only its core is used, since its own transition leads to or from the wrong sound. */
  readonly bare: boolean;
  readonly cost: number;
}

/** One way to get from a phoneme to the next. A half is undefined where plain silence serves. */
export interface Articulation {
  readonly from?: HalfPhone;
  readonly to?: HalfPhone;
  /** The two halves were sung one after the other. */
  readonly recorded: boolean;
  readonly cost: number;
}

/** Two targets that meet, with the phonemes on either side of them. */
export interface Boundary {
  readonly before: string;
  readonly from: Target;
  readonly to: Target;
  readonly after: string;
}

const MAX_RECORDED_CANDIDATES = 24;
const MAX_BORROWED_CANDIDATES = 3;
const COST_PER_SEMITONE = 0.08;
const COST_PER_OUTLIER_DB = 0.12;
/** For each factor of e between a segment's length and its target's. */
const LENGTH_COST = 0.3;
const SHORT_RELEASE_COST = 0.5;
const DYNAMIC_COST = 1;
const NO_BURST_COST = 0.6;
const UNRELEASED_COST = 2.5;
const FAULT_COST = 4;
/** A sound that takes longer than this to settle was sung unsteadily. */
const SETTLED_SEC = 0.12;
const UNKNOWN_CONTEXT = 0.6;

/** What it costs to sing `target` from `segment`, whatever lies around it. */
export function targetCost(segment: Segment, target: Target): number {
  if (target.phoneme === SILENCE) return 0;
  const pitch = COST_PER_SEMITONE * Math.abs(segment.pitch - target.pitch) * (phoneme(target.phoneme).voiced ? 1 : 0.3);
  // Loud sets and other pitches are odd by nature, and pay for that already.
  const oddity = COST_PER_OUTLIER_DB * Math.max(0, segment.outlierDb - 3) + (segment.isFaulty ? FAULT_COST : 0);
  const shortfall = Math.log(
    Math.min(0.3, (target.end - target.start) * HOP_SEC) / ((segment.end - segment.start) * HOP_SEC),
  );
  // A stop's length is mostly its closure's.
  const misfit = isNucleus(target.phoneme)
    ? Math.abs(shortfall)
    : isPlosive(target.phoneme)
      ? 0
      : Math.abs(shortfall) - 0.3;
  const length = LENGTH_COST * Math.max(0, misfit);
  return pitch + oddity + length + DYNAMIC_COST * Math.abs(segment.dynamic - dynamicAt(target.levelDb));
}

function distanceBefore({ previous }: Segment, wanted: string): number {
  return previous ? phonemeDistance(endingOf(previous.phoneme), endingOf(wanted)) : UNKNOWN_CONTEXT;
}

function distanceAfter({ next }: Segment, wanted: string): number {
  return next ? phonemeDistance(next.phoneme, wanted) : UNKNOWN_CONTEXT;
}

/** Before a vowel, the vowel's onset shows the stop. Before the same stop or its nasal, there is one closure for both. */
function needsRelease({ from, to }: Boundary): boolean {
  if (!isPlosive(from.phoneme) || from.phoneme === "?") return false;
  const next = phoneme(to.phoneme);
  const closes = isPlosive(to.phoneme) || next.manner === "nasal";
  if (closes) return next.place !== phoneme(from.phoneme).place;
  return next.manner === "silence" || (/glide|liquid/.test(next.manner) && !phoneme(from.phoneme).voiced);
}

/** The end of a phoneme is also coloured by what came before it. Above all, a stop after s has no aspiration. */
function tailCost(segment: Segment, boundary: Boundary): number {
  const { before, from } = boundary;
  if (from.phoneme === SILENCE) return 0;
  const plosive = isPlosive(from.phoneme);
  const aspiration = plosive && (segment.previous?.phoneme === "s") !== (before === "s") ? 0.7 : 0;
  const silent = plosive && !segment.hasBurst;
  const release = silent ? (needsRelease(boundary) ? UNRELEASED_COST : NO_BURST_COST) : 0;
  const context = (isNucleus(from.phoneme) ? 0.15 : 0.3) * distanceBefore(segment, before);
  const wanted = wantedReleaseFrames(before, from.phoneme, boundary.to.phoneme);
  const curt = wanted > 0 ? SHORT_RELEASE_COST * Math.max(0, 1 - (segment.end - segment.coreEnd) / wanted) : 0;
  return targetCost(segment, from) + context + aspiration + release + curt;
}

function headCost(segment: Segment, { to, after }: Boundary): number {
  if (to.phoneme === SILENCE) return 0;
  const settling = Math.max(0, (segment.coreStart - segment.start) * HOP_SEC - SETTLED_SEC) / SETTLED_SEC;
  return targetCost(segment, to) + 0.3 * distanceAfter(segment, after) + 0.4 * settling;
}

function best<Item extends { readonly cost: number }>(items: Item[], count: number): Item[] {
  return items.sort((a, b) => a.cost - b.cost).slice(0, count);
}

/** How wrong it is to leave out a transition: little between open sounds, which a morph glides between. */
function bareCost({ from, to }: Boundary): number {
  return isSonorant(from.phoneme) && isSonorant(to.phoneme) ? 0.25 : 0.55;
}

/**
 * The cheapest halves. `misfitOf` is how wrong a segment's own transition is. Only those that may still be among them
 * are costed in full, since a phoneme can have hundreds of segments.
 */
function borrowed(
  segments: readonly Segment[],
  maxMisfit: number,
  misfitOf: (segment: Segment) => number,
  costOf: (segment: Segment) => number,
): HalfPhone[] {
  let halves: HalfPhone[] = [];
  let limit = Infinity;
  for (const segment of segments) {
    const misfit = misfitOf(segment);
    const transitionCost = 2 * Math.min(misfit, maxMisfit);
    const cost = transitionCost < limit ? costOf(segment) + transitionCost : Infinity;
    if (cost >= limit) continue;
    halves = best([...halves, { segment, bare: maxMisfit < misfit, cost }], MAX_BORROWED_CANDIDATES);
    if (halves.length === MAX_BORROWED_CANDIDATES) limit = halves[halves.length - 1].cost;
  }
  return halves;
}

function borrowedTails(bank: Bank, boundary: Boundary): (HalfPhone | undefined)[] {
  const { from, to } = boundary;
  if (from.phoneme === SILENCE) return [undefined];
  // A stop without its burst, or a diphthong without its glide, would be another phoneme.
  const needsTail = isPlosive(from.phoneme) || !!phoneme(from.phoneme).glidesTo;
  return borrowed(
    bank.units(from.colour).segmentsOf(from.phoneme),
    needsTail ? Infinity : bareCost(boundary),
    (segment) => (segment.next && !segment.next.afterBreak ? distanceAfter(segment, to.phoneme) : 2),
    (segment) => tailCost(segment, boundary),
  );
}

function borrowedHeads(bank: Bank, boundary: Boundary): (HalfPhone | undefined)[] {
  const { from, to } = boundary;
  if (to.phoneme === SILENCE) return [undefined];
  return borrowed(
    bank.units(to.colour).segmentsOf(to.phoneme),
    bareCost(boundary),
    (segment) => (segment.previous && !segment.afterBreak ? distanceBefore(segment, from.phoneme) : 2),
    (segment) => headCost(segment, boundary),
  );
}

/** No recording runs from one colour into another. Silence belongs to all of them. */
function recordingsOf(bank: Bank, from: Target, to: Target): Segment[] {
  const colour = from.phoneme === SILENCE ? to.colour : from.colour;
  if (to.phoneme === SILENCE ? from.phoneme === SILENCE : to.colour !== colour) return [];
  const all = bank.units(colour).articulations(from.phoneme, to.phoneme);
  // Legato has no break. A vowel sung twice needs one, or it would be one long note.
  return all.filter(({ next }) => !next?.afterBreak || from.phoneme === to.phoneme);
}

/** The boundaries that have no recording, each once. */
export function missingArticulations(bank: Bank, targets: readonly Target[]): string[] {
  const [seen, missing] = [new Set<string>(), new Set<string>()];
  targets.slice(1).forEach((to, i) => {
    const from = targets[i];
    const name = `[${from.phoneme} ${to.phoneme}]`;
    const key = `${name} ${from.colour} ${to.colour}`;
    if (!seen.has(key) && recordingsOf(bank, from, to).length === 0) missing.add(name);
    seen.add(key);
  });
  return [...missing];
}

/** The recordings of a boundary; and, if none is sound, ends and starts borrowed from the most similar boundaries. */
export function candidatesFor(bank: Bank, boundary: Boundary): Articulation[] {
  const recorded = recordingsOf(bank, boundary.from, boundary.to).flatMap((segment) => {
    if (!segment.next) return [];
    const from = { segment, bare: false, cost: tailCost(segment, boundary) };
    const to = { segment: segment.next, bare: false, cost: headCost(segment.next, boundary) };
    return [{ from, to, recorded: true, cost: from.cost + to.cost }];
  });
  // Speakers often leave a stop unreleased. A singer does not, so a release is borrowed if none was recorded here.
  const isSound = ({ from, to }: (typeof recorded)[number]): boolean =>
    !from.segment.isFaulty && !to.segment.isFaulty && (from.segment.hasBurst || !needsRelease(boundary));
  if (recorded.some(isSound)) return best(recorded, MAX_RECORDED_CANDIDATES);
  const heads = borrowedHeads(bank, boundary);
  const pairs = borrowedTails(bank, boundary).flatMap((from) =>
    heads.map((to) => ({ from, to, recorded: false, cost: (from?.cost ?? 0) + (to?.cost ?? 0) })),
  );
  return [...best(recorded, MAX_RECORDED_CANDIDATES), ...pairs];
}

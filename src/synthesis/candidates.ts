import type { Bank } from "../bank/bank.js";
import type { Segment } from "../bank/units.js";
import { HOP_SEC } from "../dsp/frame-grid.js";
import { isNucleus, isPlosive, isSonorant, phoneme, SILENCE } from "../phonetics/inventory.js";
import { endingOf, phonemeDistance } from "../phonetics/likeness.js";
import { loudShare, type Target } from "./targets.js";

/** The start or the end of a recorded phoneme. */
export interface Half {
  readonly segment: Segment;
  /** Only its core is used, since its own transition leads to or from the wrong sound. */
  readonly bare: boolean;
  readonly cost: number;
}

/** One way to get from a phoneme to the next. A half is undefined where plain silence serves. */
export interface Articulation {
  readonly from?: Half;
  readonly to?: Half;
  /** The two halves were sung one after the other. */
  readonly recorded: boolean;
  readonly cost: number;
}

/** Two targets that meet, with the phonemes on either side of them. */
export interface Border {
  readonly before: string;
  readonly from: Target;
  readonly to: Target;
  readonly after: string;
}

const MOST_RECORDED = 12;
const MOST_HALVES = 3;
const COST_PER_SEMITONE = 0.04;
const COST_PER_ODD_DB = 0.06;
const DYNAMIC_COST = 1;
const NO_BURST_COST = 0.6;
const UNRELEASED_COST = 2.5;
/** A sound that takes longer than this to settle was sung unsteadily. */
const SETTLED_SEC = 0.12;
const UNKNOWN_CONTEXT = 0.6;

/** What it costs to sing `target` from `segment`, whatever lies around it. */
export function segmentCost(segment: Segment, target: Target): number {
  if (target.phoneme === SILENCE) return 0;
  const pitch = COST_PER_SEMITONE * Math.abs(segment.pitch - target.pitch) * (phoneme(target.phoneme).voiced ? 1 : 0.3);
  // Loud sets and other pitches are odd by nature, and pay for that already.
  const oddity = COST_PER_ODD_DB * Math.max(0, segment.oddityDb - 3);
  const shortfall = Math.log(
    Math.min(0.3, (target.end - target.start) * HOP_SEC) / ((segment.end - segment.start) * HOP_SEC),
  );
  // A vowel may be cut as short as one likes, and a stop's length is mostly its closure's.
  const misfit = isNucleus(target.phoneme) ? shortfall : isPlosive(target.phoneme) ? 0 : Math.abs(shortfall) - 0.3;
  const length = 0.3 * Math.max(0, misfit);
  return pitch + oddity + length + DYNAMIC_COST * Math.abs(Number(segment.loud) - loudShare(target.levelDb));
}

function distanceBefore({ previous }: Segment, wanted: string): number {
  return previous ? phonemeDistance(endingOf(previous.phoneme), endingOf(wanted)) : UNKNOWN_CONTEXT;
}

function distanceAfter({ next }: Segment, wanted: string): number {
  return next ? phonemeDistance(next.phoneme, wanted) : UNKNOWN_CONTEXT;
}

/** Before a vowel, the vowel's onset shows the stop. Before the same stop or its nasal, there is one closure for both. */
function needsRelease({ from, to }: Border): boolean {
  if (!isPlosive(from.phoneme) || from.phoneme === "?") return false;
  const next = phoneme(to.phoneme);
  const closes = isPlosive(to.phoneme) || next.manner === "nasal";
  return closes ? next.place !== phoneme(from.phoneme).place : next.manner === "silence";
}

/** The end of a phoneme is also coloured by what came before it. Above all, a stop after s has no aspiration. */
function tailCost(segment: Segment, border: Border): number {
  const { before, from } = border;
  if (from.phoneme === SILENCE) return 0;
  const plosive = isPlosive(from.phoneme);
  const aspiration = plosive && (segment.previous?.phoneme === "s") !== (before === "s") ? 0.7 : 0;
  const silent = plosive && !segment.hasBurst;
  const release = silent ? (needsRelease(border) ? UNRELEASED_COST : NO_BURST_COST) : 0;
  const context = (isNucleus(from.phoneme) ? 0.15 : 0.3) * distanceBefore(segment, before);
  return segmentCost(segment, from) + context + aspiration + release;
}

function headCost(segment: Segment, { to, after }: Border): number {
  if (to.phoneme === SILENCE) return 0;
  const settling = Math.max(0, (segment.coreStart - segment.start) * HOP_SEC - SETTLED_SEC) / SETTLED_SEC;
  return segmentCost(segment, to) + 0.3 * distanceAfter(segment, after) + 0.4 * settling;
}

function best<Item extends { readonly cost: number }>(items: Item[], count: number): Item[] {
  return items.sort((a, b) => a.cost - b.cost).slice(0, count);
}

/** How wrong it is to leave out a transition: little between open sounds, which a morph glides between. */
function bareCost({ from, to }: Border): number {
  return isSonorant(from.phoneme) && isSonorant(to.phoneme) ? 0.25 : 0.55;
}

function borrowedTails(bank: Bank, border: Border): (Half | undefined)[] {
  if (border.from.phoneme === SILENCE) return [undefined];
  // A stop without its burst, or a diphthong without its glide, would be another phoneme.
  const needsTail = isPlosive(border.from.phoneme) || !!phoneme(border.from.phoneme).glidesTo;
  const halves = bank
    .units(border.from.colour)
    .segmentsOf(border.from.phoneme)
    .map((segment) => {
      const misfit = segment.next && !segment.next.afterBreak ? distanceAfter(segment, border.to.phoneme) : 2;
      const bare = !needsTail && bareCost(border) < misfit;
      return { segment, bare, cost: tailCost(segment, border) + 2 * (bare ? bareCost(border) : misfit) };
    });
  return best(halves, MOST_HALVES);
}

function borrowedHeads(bank: Bank, border: Border): (Half | undefined)[] {
  if (border.to.phoneme === SILENCE) return [undefined];
  const halves = bank
    .units(border.to.colour)
    .segmentsOf(border.to.phoneme)
    .map((segment) => {
      const misfit = segment.previous && !segment.afterBreak ? distanceBefore(segment, border.from.phoneme) : 2;
      const bare = bareCost(border) < misfit;
      return { segment, bare, cost: headCost(segment, border) + 2 * (bare ? bareCost(border) : misfit) };
    });
  return best(halves, MOST_HALVES);
}

/** No recording runs from one colour into another. Silence belongs to all of them. */
function recordingsOf(bank: Bank, from: Target, to: Target): Segment[] {
  const colours = new Set([from, to].filter((target) => target.phoneme !== SILENCE).map(({ colour }) => colour));
  const all = colours.size === 1 ? bank.units([...colours][0]).articulations(from.phoneme, to.phoneme) : [];
  // Legato has no break. A vowel sung twice needs one, or it would be one long note.
  return all.filter(({ next }) => !next?.afterBreak || from.phoneme === to.phoneme);
}

/** The borders that have no recording, each once. */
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

/** The recordings of a border; or, if there are none, ends and starts borrowed from the most similar borders. */
export function candidatesFor(bank: Bank, border: Border): Articulation[] {
  const recorded = recordingsOf(bank, border.from, border.to).flatMap((segment) => {
    if (!segment.next) return [];
    const from = { segment, bare: false, cost: tailCost(segment, border) };
    const to = { segment: segment.next, bare: false, cost: headCost(segment.next, border) };
    return [{ from, to, recorded: true, cost: from.cost + to.cost }];
  });
  // Speakers often leave a stop unreleased. A singer does not, so a release is borrowed if none was recorded here.
  const unreleased = needsRelease(border) && !recorded.some(({ from }) => from.segment.hasBurst);
  if (recorded.length > 0 && !unreleased) return best(recorded, MOST_RECORDED);
  const heads = borrowedHeads(bank, border);
  const borrowed = borrowedTails(bank, border).flatMap((from) =>
    heads.map((to) => ({ from, to, recorded: false, cost: (from?.cost ?? 0) + (to?.cost ?? 0) })),
  );
  return [...best(recorded, MOST_RECORDED), ...borrowed];
}

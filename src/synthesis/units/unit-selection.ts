// Unit selection: the candidates with the least sum of target costs and join costs. The weights
// are tuned by trial, on the word test and the join figures of docs/quality.md.
import type { Bank } from "../../bank/bank.js";
import { type Segment, spectrumDistanceDb } from "../../bank/units.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { viterbiPath } from "../../dsp/viterbi.js";
import { envelopeDistanceDb } from "../../epr/timbre.js";
import { isNucleus, isPlosive, SILENCE } from "../../phonetics/inventory.js";
import { withAspiration } from "./aspiration.js";
import { type Articulation, candidatesFor, type HalfPhone, targetCost } from "./candidates.js";
import type { Target } from "./targets.js";

/** The recordings that one target is made of. */
export interface SelectedUnit extends Target {
  readonly head?: HalfPhone;
  readonly tail?: HalfPhone;
  /** What a vowel holds between its head and its tail, when their own cores are too short. */
  readonly steady?: Segment;
  /** Head and tail are one recording, whose core is stretched evenly over the time between them. */
  readonly stretched?: boolean;
  /** The head was recorded straight after the tail of the unit before. */
  readonly followsOn: boolean;
  /** Its first frames are the aspiration of the stop before it. */
  readonly whisperedFrames?: number;
}

/** A vowel has time to hide a join, and a consonant has not. */
const JOIN_COST = { vowel: 0.15, consonant: 0.5 };
const JOIN_COST_PER_DB = 0.05;
/** A steady state longer than this is no better for it. */
const AMPLE_STEADY_FRAMES = toFrames(0.8);

function coreFrames({ coreStart, coreEnd }: Segment): number {
  return coreEnd - coreStart;
}

function distanceDb(one: Segment, other: Segment): number {
  return one.timbre && other.timbre
    ? envelopeDistanceDb(one.timbre, other.timbre)
    : spectrumDistanceDb(one.spectrumDb, other.spectrumDb);
}

/** Two articulations meet inside the phoneme that they share, and at no cost if it is the same recording of it. */
function joinCost(before: Articulation, after: Articulation): number {
  const head = before.to?.segment;
  const tail = after.from?.segment;
  if (!head || !tail || head === tail || head.phoneme === SILENCE) return 0;
  if (isPlosive(head.phoneme)) return JOIN_COST.consonant;
  return (isNucleus(head.phoneme) ? JOIN_COST.vowel : JOIN_COST.consonant) + JOIN_COST_PER_DB * distanceDb(head, tail);
}

/** Undefined but for a vowel whose head and tail cannot last its length. */
function steadyStateFor(bank: Bank, target: Target, head: Segment, tail: Segment): Segment | undefined {
  const ownFrames = head.coreEnd - head.start + (head === tail ? 0 : coreFrames(tail)) + tail.end - tail.coreEnd;
  if (!isNucleus(target.phoneme) || ownFrames >= target.end - target.start) return undefined;
  const wanted = Math.min(AMPLE_STEADY_FRAMES, target.end - target.start);
  let best: Segment | undefined;
  let lowest = Infinity;
  for (const segment of bank.units(target.colour).segmentsOf(target.phoneme)) {
    const ownCost = targetCost(segment, target) + Math.max(0, Math.log(wanted / coreFrames(segment)));
    if (ownCost >= lowest) continue;
    const cost = ownCost + (JOIN_COST_PER_DB * (distanceDb(segment, head) + distanceDb(segment, tail))) / 2;
    if (cost < lowest) [best, lowest] = [segment, cost];
  }
  return best;
}

/** After silence a closure has no length of its own, and drawing one out would only prolong its hum. */
function withRecordedOpenings(units: SelectedUnit[]): SelectedUnit[] {
  units.forEach((unit, i) => {
    const segment = unit.tail?.segment;
    if (!segment || units[i - 1]?.phoneme !== SILENCE || !isPlosive(unit.phoneme)) return;
    const start = Math.max(unit.start, unit.end - (segment.end - segment.start));
    units.splice(i - 1, 2, { ...units[i - 1], end: start }, { ...unit, start });
  });
  return units;
}

/** Chooses an articulation for each boundary by a Viterbi search, and a steady state for each long vowel. */
export function selectUnits(bank: Bank, targets: readonly Target[]): SelectedUnit[] {
  const phonemeAt = (i: number): string => targets[i]?.phoneme ?? SILENCE;
  const steps = targets
    .slice(1)
    .map((to, i) => candidatesFor(bank, { before: phonemeAt(i - 1), from: targets[i], to, after: phonemeAt(i + 2) }));
  const path = viterbiPath(steps, joinCost, 0);
  // Written out, since spread copies each get a shape of their own, and are many times slower to make and to read.
  const units = targets.map((target, i): SelectedUnit => {
    const { phoneme, colour, start, end, pitch, levelDb, imitates } = target;
    const head = i > 0 ? path[i - 1].to : undefined;
    const tail = i < path.length ? path[i].from : undefined;
    const followsOn = i > 0 && path[i - 1].recorded;
    const steady = head && tail && steadyStateFor(bank, target, head.segment, tail.segment);
    return {
      phoneme,
      colour,
      start,
      end,
      pitch,
      levelDb,
      imitates,
      head,
      tail,
      followsOn,
      steady,
      whisperedFrames: undefined,
    };
  });
  return withRecordedOpenings(withAspiration(units));
}

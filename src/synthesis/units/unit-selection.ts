// Unit selection: the candidates with the least sum of target costs and join costs. The weights
// are tuned by trial, on the word test and the join figures of docs/quality.md.
import type { Bank } from "../../bank/bank.js";
import { type Segment, spectrumDistanceDb } from "../../bank/units.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { argmin } from "../../dsp/numbers.js";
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
  const [head, tail] = [before.to?.segment, after.from?.segment];
  if (!head || !tail || head === tail || head.phoneme === SILENCE) return 0;
  if (isPlosive(head.phoneme)) return JOIN_COST.consonant;
  return JOIN_COST[isNucleus(head.phoneme) ? "vowel" : "consonant"] + JOIN_COST_PER_DB * distanceDb(head, tail);
}

function steadyStateFor(bank: Bank, target: Target, head: Segment, tail: Segment): Segment {
  const wanted = Math.min(AMPLE_STEADY_FRAMES, target.end - target.start);
  return argmin(bank.units(target.colour).segmentsOf(target.phoneme), (segment) => {
    const distancesDb = distanceDb(segment, head) + distanceDb(segment, tail);
    return (
      targetCost(segment, target) +
      (JOIN_COST_PER_DB * distancesDb) / 2 +
      Math.max(0, Math.log(wanted / coreFrames(segment)))
    );
  });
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
  const path = viterbiPath(steps, joinCost);
  const units = targets.map((target, i): SelectedUnit => {
    const [head, tail] = [path[i - 1]?.to, path[i]?.from];
    const unit = { ...target, head, tail, followsOn: path[i - 1]?.recorded ?? false };
    if (!head || !tail || !isNucleus(target.phoneme)) return unit;
    const ownFrames =
      head.segment.coreEnd - head.segment.start + (head.segment === tail.segment ? 0 : coreFrames(tail.segment));
    const lasts = ownFrames + tail.segment.end - tail.segment.coreEnd >= target.end - target.start;
    return lasts ? unit : { ...unit, steady: steadyStateFor(bank, target, head.segment, tail.segment) };
  });
  return withRecordedOpenings(withAspiration(units));
}

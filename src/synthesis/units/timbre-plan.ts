// Draws each chosen unit towards the timbre that the singer usually has there, so that neighbours from different takes
// sound like one breath.

import type { Bank } from "../../bank/bank.js";
import type { TimbreModel } from "../../bank/timbres.js";
import type { Segment } from "../../bank/units.js";
import { lerp, type Run, smoothstep } from "../../dsp/numbers.js";
import { NO_SHIFT, type Timbre, type TimbreShift } from "../../epr/timbre.js";
import { FAR_SEMITONES, NEAR_SEMITONES } from "./plan-constants.js";
import type { SelectedUnit } from "./unit-selection.js";

// These are tuned by trial, on pjs songs that were left out of the voice.
/** The share of a segment's own peculiarity that is taken out, where it meets another take or is sung far from its pitch. */
const PULL = 0.4;

/** At a segment's core, the sound is changed by the model's timbre less a baseline. */
export interface Anchor {
  readonly model: TimbreModel;
  /** The baseline lies `pull` of the way from the usual timbre to the segment's own. */
  readonly usual: Timbre;
  readonly own: Timbre;
  readonly pull: number;
  readonly recordedPitch: number;
}

/** The anchors that govern a span: its own over the core, passing into its neighbours' over the transitions. */
export interface TimbrePlan {
  readonly own?: Anchor;
  readonly before?: Anchor;
  readonly after?: Anchor;
  /** In output frames. */
  readonly unit: Run;
  readonly core: Run;
}

/** From 0 towards 1. A vibrato or a slight detuning leaves the recording as it is. */
function remoteness(semitones: number): number {
  return smoothstep((Math.abs(semitones) - NEAR_SEMITONES) / (FAR_SEMITONES - NEAR_SEMITONES));
}

/** Nothing is taken out of a unit that is sung as it was recorded, between the neighbours that it had. */
function pullOn(unit: SelectedUnit, segment: Segment): number {
  const isWhole = unit.head?.segment === segment && unit.tail?.segment === segment;
  return PULL * (isWhole ? remoteness(unit.pitch - segment.pitch) : 1);
}

function anchorOf(bank: Bank, unit: SelectedUnit | undefined, segment: Segment | undefined): Anchor | undefined {
  const model = segment && bank.units(segment.colour).timbreModel(segment.phoneme);
  if (!unit || !model || !segment.timbre) return undefined;
  const usual = model.usual(segment.pitch, segment.dynamic);
  return { model, usual, own: segment.timbre, pull: pullOn(unit, segment), recordedPitch: segment.pitch };
}

/** For a span of unit `i` that is read from `segment`. Only neighbours in the recording have a say in it. */
export function planTimbre(
  bank: Bank,
  units: readonly SelectedUnit[],
  i: number,
  segment: Segment,
  core: Run,
): TimbrePlan {
  const before = units[i - 1];
  const unit = units[i];
  const after = units[i + 1];
  return {
    own: anchorOf(bank, unit, segment),
    before: before?.tail?.segment === segment.previous ? anchorOf(bank, before, segment.previous) : undefined,
    after: after?.head?.segment === segment.next ? anchorOf(bank, after, segment.next) : undefined,
    unit,
    core,
  };
}

export function hasDynamicTimbre(plan: TimbrePlan | undefined, dynamic: number): boolean {
  return !!(plan?.own ?? plan?.after ?? plan?.before)?.model.has(dynamic);
}

/** A sound with no timbre of its own, such as a stop, is coloured like the sonorants beside it, and so meets them. */
function blendAt({ own, before, after, unit, core }: TimbrePlan, at: number): [Anchor?, Anchor?, number?] {
  if (!own) return [before ?? after, after ?? before, smoothstep((at - unit.start) / (unit.end - unit.start))];
  if (before && at < core.start) return [own, before, Math.min(1, (core.start - at) / (core.start - unit.start)) / 2];
  if (after && at >= core.end) return [own, after, Math.min(1, (at + 1 - core.end) / (unit.end - core.end)) / 2];
  return [own];
}

export function timbreShiftAt(plan: TimbrePlan | undefined, at: number, pitch: number, dynamic: number): TimbreShift {
  const [first, second = first, share = 0] = plan ? blendAt(plan, at) : [];
  if (!first || !second) return NO_SHIFT;
  const termsOf = ({ model, usual, own, pull, recordedPitch }: Anchor, weight: number): TimbreShift["terms"] => [
    ...model.terms(lerp(recordedPitch, pitch, remoteness(pitch - recordedPitch)), dynamic, weight),
    { timbre: usual, weight: -weight * (1 - pull) },
    { timbre: own, weight: -weight * pull },
  ];
  return { terms: first === second ? termsOf(first, 1) : [...termsOf(first, 1 - share), ...termsOf(second, share)] };
}

// Aligns one take with given models.
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp, interpolate, mean, median, range, sum } from "../../dsp/numbers.js";
import { SILENCE } from "../../phonetics/inventory.js";
import { type EdgeReward, edgeRewards } from "./edges.js";
import { addRun, type Model, misfitsOf, type Tallies } from "./models.js";
import { DIMENSIONS, type Observations, PRESENCE } from "./observations.js";
import { isHeld, type PhoneState, phoneStatesOf, usualSec } from "./priors.js";
import { RunningTotals } from "./running-totals.js";
import { bestStateRuns, type State, type StateRun } from "./search.js";
import type { Item, Transcript } from "./transcript.js";

/** One state of an item, or a pause. */
interface ItemState {
  readonly item: number;
  readonly phoneState?: PhoneState;
  /** It is the first of its item. */
  readonly opens: boolean;
}

export interface PlacedItem extends Item {
  readonly startSec: number;
  readonly endSec: number;
  /** How much better another sound would fit its frames, on average: 0 if none would. */
  readonly misfit: number;
  /** The time in it that is plainly some other sound. */
  readonly clashSec: number;
}

// The weights and spreads below are tuned by trial, on the published labels of pjs and nit-song070 and on the banks
// of docs/quality.md.

/** Neighbouring frames say nearly the same, so each counts for this much of its log likelihood. */
const FRAME_WEIGHT = 0.15;
const MAX_FRAME_COST = 2.5;
const CLASH_COST = 1.2;
/** The deviations of the logarithm of a length. */
const SPREAD = { consonant: 0.5, free: 0.7, steady: 0.15 };
const DIPHTHONG_END_SHARE = 0.25;
const SHORTEST_PAUSE_SEC = 0.08;
const ANCHOR_SEC = 0.05;

/** Half the square, but growing only in proportion beyond 3. */
function strayCost(deviations: number): number {
  const far = Math.abs(deviations);
  return far < 3 ? (far * far) / 2 : 3 * far - 4.5;
}

/** A pause is judged by level and voicing alone, since it may hold breaths and any other noise. */
function pauseCosts({ values, levelDb, pitch }: Observations, partial: boolean): Float32Array {
  return levelDb.map((db, t) => {
    const sounding =
      pitch[t] > 0
        ? interpolate([-38, -25, -12], [-0.1, 0.5, 2], db)
        : interpolate([-38, -24, -10], [-0.1, 0.25, 1.5], db);
    const presence = values[t * DIMENSIONS + PRESENCE];
    return Math.min(partial ? 0.9 : Infinity, presence < 0.15 ? -0.4 : Math.min(sounding, 4 * presence - 0.7));
  });
}

export class TakeAligner {
  readonly phoneStates: readonly PhoneState[];
  private readonly parts: readonly ItemState[];
  private readonly reward: EdgeReward;
  private readonly pauseTotals: RunningTotals;
  private runs: readonly StateRun[] = [];

  constructor(
    readonly take: Observations,
    private readonly transcript: Transcript,
  ) {
    this.parts = transcript.items.flatMap((item, i): ItemState[] =>
      item.phoneme === SILENCE
        ? [{ item: i, opens: true }]
        : phoneStatesOf(item).map((phoneState, k) => ({ item: i, phoneState, opens: k === 0 })),
    );
    this.phoneStates = this.parts.flatMap(({ phoneState }) => phoneState ?? []);
    this.reward = edgeRewards(take);
    this.pauseTotals = new RunningTotals(pauseCosts(take, !!transcript.partial));
  }

  /** Each model's cost is what it loses to the best in that frame. */
  private totalsBy(models: readonly Model[]): (phoneState: PhoneState | undefined) => RunningTotals {
    const { take } = this;
    const best = new Float32Array(take.frameCount).fill(Infinity);
    const wanted = new Set(this.phoneStates.map(({ name }) => name));
    const misfits = models.flatMap((model) => {
      const own = misfitsOf(model, take);
      for (let t = 0; t < own.length; t++) best[t] = Math.min(best[t], own[t]);
      return wanted.has(model.phoneState.name) ? [[model.phoneState.name, own] as const] : [];
    });
    const totals = new Map(
      misfits.map(([name, own]) => {
        for (let t = 0; t < own.length; t++) own[t] = Math.min(MAX_FRAME_COST, FRAME_WEIGHT * (own[t] - best[t]));
        return [name, new RunningTotals(own)];
      }),
    );
    return (phoneState) => (phoneState && totals.get(phoneState.name)) ?? this.pauseTotals;
  }

  /** The time from each held sound's start to the next one's, against its weight, as logarithms. */
  private beats(): number[] {
    const { items } = this.transcript;
    const held = this.runs.filter(({ state }) => this.parts[state].opens && isHeld(items[this.parts[state].item]));
    return held
      .slice(1)
      .map(({ start }, i) => Math.log((start - held[i].start) / (items[this.parts[held[i].state].item].weight ?? 1)));
  }

  /** The vowels share what the consonants leave of the time that has sound. Takes that keep a beat are held to it. */
  private lengthPriors(): { frames: number; spread: number }[] {
    const { items } = this.transcript;
    const soundingSec =
      HOP_SEC * range(0, this.take.frameCount).filter((t) => this.pauseTotals.between(t, t + 1) > 0.45).length;
    const consonantsSec = sum(
      this.parts.map(({ item, phoneState }) => (phoneState && !isHeld(items[item]) ? usualSec(phoneState) : 0)),
    );
    const haste = clamp((0.55 * soundingSec) / consonantsSec, 0.5, 1);
    const weights = sum(items.filter(isHeld).map(({ weight = 1 }) => weight));
    const unitSec = Math.max(0.4 * soundingSec, soundingSec - haste * consonantsSec, 0.03) / weights;
    const beats = this.beats();
    const usualBeat = beats.length < 3 ? 0 : median(beats);
    const unsteadiness = beats.length < 3 ? 0.4 : 2 * mean(beats.map((beat) => Math.abs(beat - usualBeat)));
    const spread = clamp(unsteadiness, SPREAD.steady, SPREAD.free);
    const lastHeld = items.findLastIndex(isHeld);
    return this.parts.map(({ item, phoneState, opens }) => {
      if (!phoneState) return { frames: SHORTEST_PAUSE_SEC / HOP_SEC, spread: SPREAD.consonant };
      if (!isHeld(items[item])) {
        // A nasal that closes a syllable may take a good part of its note.
        const closes = phoneState.kind === "nasal" && !(items[item + 1] && isHeld(items[item + 1]));
        const sec = haste * usualSec(phoneState) * (items[item].closureOnly || closes ? 1.5 : 1);
        return { frames: sec / HOP_SEC, spread: closes ? SPREAD.free : SPREAD.consonant };
      }
      const glides = phoneStatesOf(items[item]).length > 1;
      const share = glides ? (opens ? 1 - DIPHTHONG_END_SHARE : DIPHTHONG_END_SHARE) : 1;
      const frames = (share * unitSec * (items[item].weight ?? 1)) / HOP_SEC;
      return { frames, spread: glides || item === lastHeld || this.transcript.partial ? SPREAD.free : spread };
    });
  }

  private states(totalsOf: (phoneState: PhoneState | undefined) => RunningTotals): State[] {
    const priors = this.lengthPriors();
    return this.parts.map(({ item, phoneState, opens }, n) => {
      const { optionalCost, nearSec } = this.transcript.items[item];
      const before = this.parts[n - (this.transcript.items[this.parts[n - 1]?.item]?.optionalCost ? 2 : 1)]?.phoneState;
      const { frames, spread } = priors[n];
      const costOf = (length: number): number =>
        phoneState || (length < frames && optionalCost !== 0) ? strayCost(Math.log(length / frames) / spread) : 0;
      const costs = Float32Array.from({ length: Math.ceil(Math.min(4 * frames, 500)) }, (_, length) => costOf(length));
      // A closure cannot be seen after silence, and a voiced stop often has no burst to see.
      const fleeting = opens
        ? phoneState?.kind === "closure" || phoneState?.kind === "murmur"
        : phoneState?.kind === "burst";
      const alone = this.parts[n + 1]?.item !== item && opens;
      const optional =
        optionalCost !== undefined ||
        (fleeting && !alone && (opens ? !before : before?.kind === "murmur" && !!this.parts[n - 2]?.phoneState));
      const anchor = opens && nearSec !== undefined ? nearSec : undefined;
      return {
        totals: totalsOf(phoneState),
        usualFrames: frames,
        optional,
        lengthCost: (length) => (length < costs.length ? costs[length] : costOf(length)),
        entryCost: (frame) =>
          (optionalCost ?? 0) +
          (anchor === undefined ? 0 : strayCost((frame * HOP_SEC - anchor) / ANCHOR_SEC)) -
          (frame === 0 ? 0 : this.reward(before?.kind, phoneState?.kind, frame)),
      };
    });
  }

  /** Finds the boundaries anew, and returns what each sound looked like between them. */
  align(models: readonly Model[]): Tallies {
    this.runs = bestStateRuns(this.states(this.totalsBy(models)), this.take.frameCount) ?? [];
    const tallies: Tallies = new Map();
    for (const { state, start, end } of this.runs) {
      const { phoneState } = this.parts[state];
      if (phoneState) addRun(tallies, phoneState.name, this.take, start, end);
    }
    return tallies;
  }

  /** The items that were found, with their fit to `models`. None if the take is too short for its text. */
  placed(models: readonly Model[]): PlacedItem[] {
    const totalsOf = this.totalsBy(models);
    const placed: PlacedItem[] = [];
    let [cost, first, clashes] = [0, 0, 0];
    this.runs.forEach(({ state, start, end }, i) => {
      const { item, phoneState } = this.parts[state];
      const totals = totalsOf(phoneState);
      cost += totals.between(start, end);
      clashes += range(start, end).filter((t) => totals.between(t, t + 1) > CLASH_COST).length;
      if (this.parts[this.runs[i + 1]?.state]?.item === item) return;
      const misfit = Math.max(0, cost / (end - first));
      placed.push({
        ...this.transcript.items[item],
        startSec: first * HOP_SEC,
        endSec: end * HOP_SEC,
        misfit,
        clashSec: clashes * HOP_SEC,
      });
      [cost, first, clashes] = [0, end, 0];
    });
    return placed;
  }
}

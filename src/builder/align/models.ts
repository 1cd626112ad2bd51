// One Gaussian for each sound, drawn from its prior towards what the singer's takes show.
import { interpolate, median, range } from "../../dsp/numbers.js";
import { DIMENSIONS, DIP_DB, type Observations, TREBLE_DB } from "./observations.js";
import { type Gaussian, type Kind, type PhoneState, priorOf } from "./priors.js";

/** A prior counts as this many frames, and no run counts as more than that, however long it is held. */
const PRIOR_FRAMES = 20;
const MIN_VARIANCE_SHARE = 0.2;
const RESONANT: readonly Kind[] = ["vowel", "approximant", "nasal", "tap", "murmur"];

/** The weight, then for each dimension the weighted sum and the sum of squares. */
export type Tally = Float64Array;
export type Tallies = Map<string, Tally>;

function tallyIn(tallies: Tallies, name: string): Tally {
  const tally = tallies.get(name) ?? new Float64Array(1 + 2 * DIMENSIONS);
  tallies.set(name, tally);
  return tally;
}

export function addRun(tallies: Tallies, name: string, { values }: Observations, start: number, end: number): void {
  const [tally, weight] = [tallyIn(tallies, name), Math.min(1, PRIOR_FRAMES / (end - start))];
  for (let t = start; t < end; t++) {
    tally[0] += weight;
    for (let d = 0; d < DIMENSIONS; d++) {
      const value = values[t * DIMENSIONS + d];
      tally[1 + d] += weight * value;
      tally[1 + DIMENSIONS + d] += weight * value * value;
    }
  }
}

export function summed(parts: readonly (readonly [Tallies, number])[]): Tallies {
  const total: Tallies = new Map();
  for (const [tallies, factor] of parts) {
    for (const [name, tally] of tallies) {
      const sums = tallyIn(total, name);
      for (let i = 0; i < tally.length; i++) sums[i] += factor * tally[i];
    }
  }
  return total;
}

export interface Model extends Gaussian {
  readonly phoneState: PhoneState;
}

/** The priors, moved so that the vowels of the text have on average the spectrum of the loud, voiced frames. */
export function startingModels(
  phoneStates: readonly PhoneState[],
  takes: readonly Observations[],
  others: readonly PhoneState[],
): Model[] {
  const loud = takes.flatMap((take) =>
    range(0, take.frameCount >> 2)
      .map((i) => ({ pitch: take.pitch[4 * i], row: take.values.subarray(4 * i * DIMENSIONS) }))
      .filter(({ pitch, row }) => pitch > 0 && row[DIP_DB] > -6),
  );
  const scale = loud.length > 0 ? interpolate([50, 58], [1, 1.17], median(loud.map(({ pitch }) => pitch))) : 1;
  const distinct = [
    ...new Map([...others, ...phoneStates].map((phoneState) => [phoneState.name, phoneState])).values(),
  ];
  const priors = new Map(
    distinct.map((phoneState) => [phoneState.name, { phoneState, ...priorOf(phoneState, scale) }]),
  );
  const vowels = phoneStates.flatMap(({ kind, name }) => (kind === "vowel" ? (priors.get(name) ?? []) : []));
  const average = (rows: readonly Float32Array[], d: number): number =>
    rows.reduce((sum, row) => sum + row[d], 0) / rows.length;
  const [seen, expected] = [loud.map(({ row }) => row), vowels.map(({ mean }) => mean)];
  const shift = range(0, DIMENSIONS).map((d) => (d < TREBLE_DB ? 0 : average(seen, d) - average(expected, d) || 0));
  return [...priors.values()].map((model) => ({
    ...model,
    mean: model.mean.map((value, d) => value + shift[d] * (RESONANT.includes(model.phoneState.kind) ? 1 : 0.3)),
  }));
}

/** Sounds of one kind first move together, so that a rare one learns from its kin. */
export function adapted(priors: readonly Model[], tallies: Tallies): Model[] {
  const empty = new Float64Array(1 + 2 * DIMENSIONS);
  const tallyOf = ({ phoneState }: Model): Tally => tallies.get(phoneState.name) ?? empty;
  const kinds = [...new Set(priors.map(({ phoneState }) => phoneState.kind))];
  return kinds.flatMap((kind) => {
    const kin = priors.filter(({ phoneState }) => phoneState.kind === kind);
    const weight = kin.reduce((sum, prior) => sum + tallyOf(prior)[0], 0);
    const models = kin.map((prior) => ({ ...prior, mean: prior.mean.slice(), variance: prior.variance.slice() }));
    for (let d = 0; d < DIMENSIONS; d++) {
      const excess = kin.reduce((sum, prior) => sum + tallyOf(prior)[1 + d] - tallyOf(prior)[0] * prior.mean[d], 0);
      const scatters = models.map((model) => {
        const tally = tallyOf(model);
        const start = model.mean[d] + excess / (weight + 2 * PRIOR_FRAMES);
        const mean = (PRIOR_FRAMES * start + tally[1 + d]) / (PRIOR_FRAMES + tally[0]);
        model.mean[d] = mean;
        return Math.max(0, tally[1 + DIMENSIONS + d] - 2 * mean * tally[1 + d] + tally[0] * mean * mean);
      });
      const usual = kin[0].variance[d];
      const pooled = (4 * PRIOR_FRAMES * usual + scatters.reduce((a, b) => a + b)) / (4 * PRIOR_FRAMES + weight);
      models.forEach((model, i) => {
        const own = (4 * PRIOR_FRAMES * pooled + scatters[i]) / (4 * PRIOR_FRAMES + tallyOf(model)[0]);
        model.variance[d] = Math.max(own, (d < TREBLE_DB ? 3 : 1) * MIN_VARIANCE_SHARE * usual);
      });
    }
    return models;
  });
}

/** Beyond this many deviations, a value counts for no more than in proportion. */
const FAR_DEVIATIONS = 2.5;

/** The negative log likelihood of each frame. */
export function misfitsOf({ mean, variance }: Gaussian, { values, frameCount }: Observations): Float32Array {
  const scales = variance.map((value) => 1 / Math.sqrt(value));
  const base = variance.reduce((sum, value) => sum + Math.log(value) / 2, 0);
  const misfits = new Float32Array(frameCount);
  for (let t = 0; t < frameCount; t++) {
    let total = base;
    for (let d = 0; d < DIMENSIONS; d++) {
      const z = Math.abs(values[t * DIMENSIONS + d] - mean[d]) * scales[d];
      total += z < FAR_DEVIATIONS ? (z * z) / 2 : FAR_DEVIATIONS * (z - FAR_DEVIATIONS / 2);
    }
    misfits[t] = total;
  }
  return misfits;
}

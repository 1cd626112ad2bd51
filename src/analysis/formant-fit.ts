// The priors and limits are tuned by trial, on synthetic vowels and on the banks of docs/quality.md.
import { MAX_FIT_POINTS } from "../dsp/kernel-sizes.js";
import { solveSymmetric } from "../dsp/linear-system.js";
import { clamp, range } from "../dsp/numbers.js";
import { withSimd } from "../dsp/simd.js";
import { LIFT_AT_HZ, TILT_PIVOT_HZ, TRACT_RESONANCES } from "../epr/dimensions.js";

/** Logarithms of the formants' frequencies in Hz, then of their -3 dB bandwidths in Hz. */
export type LogFormants = number[];

/** Levels at the low harmonics of one frame or several. Nothing is known between harmonics, so nothing is fitted there. */
export interface SpectrumPoints {
  readonly frequenciesHz: readonly number[];
  readonly levelsDb: readonly number[];
  /** One over the variance of each level, in dB squared. */
  readonly weights: readonly number[];
}

/** A belief about the formants, as a standard deviation of their logarithms around a centre. */
export interface FormantPrior {
  readonly centre: LogFormants;
  readonly frequencySigma: number;
  readonly bandwidthSigma: number;
}

const COUNT = TRACT_RESONANCES;
/** After the formants come a gain, a tilt in dB an octave, and a lift at 5 kHz that stands for the higher formants. */
const GAIN = 2 * COUNT;
const TILT = GAIN + 1;
const LIFT = GAIN + 2;
const SIZE = GAIN + 3;
const USUAL_TILT_DB = -7;
const USUAL_LIFT_DB = 38;
const DB_PER_LOG_POWER = 10 / Math.LN10;
/** Errors beyond this count for less: they are more likely a zero or noise than a misplaced formant. */
const OUTLIER_DB = 5;

const fitted = new Float64Array(SIZE);
const matrix = new Float64Array(SIZE * SIZE);
const step = new Float64Array(SIZE);
const slopes = new Float64Array(SIZE);
const squares = new Float64Array(2 * COUNT);

/** The level of a cascade of pole pairs at `hz`. Leaves its derivative by each parameter in `slopes`. */
function cascadeDb(parameters: Float64Array, hz: number): number {
  let power = 1;
  for (let i = 0; i < COUNT; i++) {
    const distance = squares[i] - hz * hz;
    const damping = squares[COUNT + i] * hz * hz;
    const denominator = distance * distance + damping;
    power *= (squares[i] * squares[i]) / denominator;
    slopes[i] = 4 * DB_PER_LOG_POWER * (1 - (distance * squares[i]) / denominator);
    slopes[COUNT + i] = (-2 * DB_PER_LOG_POWER * damping) / denominator;
  }
  slopes[GAIN] = 1;
  slopes[TILT] = Math.log2(hz / TILT_PIVOT_HZ);
  slopes[LIFT] = (hz / LIFT_AT_HZ) ** 2;
  return (
    DB_PER_LOG_POWER * Math.log(power) +
    parameters[GAIN] +
    parameters[TILT] * slopes[TILT] +
    parameters[LIFT] * slopes[LIFT]
  );
}

function addPrior(parameters: Float64Array, index: number, centre: number, sigma: number): number {
  const offset = centre - parameters[index];
  const weight = 1 / (sigma * sigma);
  matrix[index * SIZE + index] += weight;
  step[index] += weight * offset;
  return weight * offset * offset;
}

/** Fills `matrix` and `step` from the points, and returns their misfit. The parameters before `first` may be left out. */
type Equations = (parameters: Float64Array, first: number) => number;

function plainEquations(parameters: Float64Array, points: SpectrumPoints): number {
  matrix.fill(0);
  step.fill(0);
  let misfit = 0;
  for (let point = 0; point < points.levelsDb.length; point++) {
    const errorDb = points.levelsDb[point] - cascadeDb(parameters, points.frequenciesHz[point]);
    const softening = Math.sqrt(1 + (errorDb / OUTLIER_DB) ** 2);
    const weight = points.weights[point] / softening;
    misfit += points.weights[point] * 2 * OUTLIER_DB ** 2 * (softening - 1);
    for (let row = 0; row < SIZE; row++) {
      const weighted = weight * slopes[row];
      step[row] += weighted * errorDb;
      for (let column = 0; column <= row; column++) matrix[row * SIZE + column] += weighted * slopes[column];
    }
  }
  return misfit;
}

const KERNEL_ROW = 16;

/** Takes the points, unless they are too many. */
const SIMD_EQUATIONS = withSimd(({ run, floats }) => {
  const [table, given, sums] = [
    floats("POINTS", 3 * MAX_FIT_POINTS),
    floats("PARAMETERS", SIZE),
    floats("EQUATIONS", SIZE * KERNEL_ROW),
  ];
  return ({ frequenciesHz, levelsDb, weights }: SpectrumPoints): Equations | undefined => {
    const count = 4 * Math.ceil(weights.length / 4);
    for (let i = 0; i < count && count <= MAX_FIT_POINTS; i++) {
      const point = Math.min(i, weights.length - 1);
      table[i] = frequenciesHz[point];
      table[MAX_FIT_POINTS + i] = levelsDb[point];
      table[2 * MAX_FIT_POINTS + i] = i === point ? weights[i] : 0;
    }
    const equations: Equations = (parameters, first) => {
      for (let i = 0; i < SIZE; i++) given[i] = i < GAIN ? squares[i] : parameters[i];
      const misfit = run.normalEquations(count, first, OUTLIER_DB);
      for (let row = first; row < SIZE; row++) {
        for (let column = first; column <= row; column++) matrix[row * SIZE + column] = sums[row * KERNEL_ROW + column];
        step[row] = sums[row * KERNEL_ROW + SIZE];
      }
      return misfit;
    };
    return count <= MAX_FIT_POINTS ? equations : undefined;
  };
});

/** Sets up the normal equations of one Gauss-Newton step, and returns the misfit before it. */
function linearise(
  parameters: Float64Array,
  equations: Equations,
  priors: readonly FormantPrior[],
  first: number,
): number {
  for (let i = 0; i < 2 * COUNT; i++) squares[i] = Math.exp(2 * parameters[i]);
  let misfit = equations(parameters, first);
  for (const { centre, frequencySigma, bandwidthSigma } of first === 0 ? priors : []) {
    for (let i = 0; i < 2 * COUNT; i++) {
      misfit += addPrior(parameters, i, centre[i], i < COUNT ? frequencySigma : bandwidthSigma);
    }
  }
  return misfit + addPrior(parameters, TILT, USUAL_TILT_DB, 4) + addPrior(parameters, LIFT, USUAL_LIFT_DB, 15);
}

const [LOWEST, NARROWEST, WIDEST] = [180, 40, 900].map((hz) => Math.log(hz));
const HIGHEST = range(0, COUNT).map((i) => Math.log(1300 * (i + 1) + 600 * Math.min(i, 1)));

/** Keeps the formants in order and physically possible. */
function constrain(parameters: Float64Array): void {
  for (let i = 0; i < COUNT; i++) {
    const lowest = i === 0 ? LOWEST : parameters[i - 1] + 0.08;
    parameters[i] = clamp(parameters[i], lowest, HIGHEST[i]);
    parameters[COUNT + i] = clamp(parameters[COUNT + i], NARROWEST, WIDEST);
  }
}

/** Fits an all-pole cascade with a tilt to the points, in dB, from `start`. A lower misfit is a better fit. */
export function fitFormants(
  points: SpectrumPoints,
  start: LogFormants,
  priors: readonly FormantPrior[],
  steps: number,
): { formants: LogFormants; misfit: number } {
  const parameters = fitted;
  for (let i = 0; i < GAIN; i++) parameters[i] = start[i];
  parameters[GAIN] = 0;
  parameters[TILT] = USUAL_TILT_DB;
  parameters[LIFT] = USUAL_LIFT_DB;
  const equations = SIMD_EQUATIONS()?.(points) ?? ((now: Float64Array) => plainEquations(now, points));
  let misfit = 0;
  // The first round moves only gain, tilt and lift, so that a wrong level is not blamed on the formants.
  for (let round = 0; round <= steps; round++) {
    const first = round === 0 ? GAIN : 0;
    misfit = linearise(parameters, equations, priors, first);
    for (let i = first; i < GAIN; i++) matrix[i * SIZE + i] += i < COUNT ? 60 : 3;
    matrix[GAIN * SIZE + GAIN] += 1e-6;
    solveSymmetric(matrix, step, first);
    for (let i = first; i < SIZE; i++) {
      const maxStep = i < COUNT ? 0.08 : i < GAIN ? 0.4 : Infinity;
      parameters[i] += clamp(step[i], -maxStep, maxStep);
    }
    constrain(parameters);
  }
  return { formants: start.map((_, i) => parameters[i]), misfit };
}

// The priors and limits are tuned by trial, on synthetic vowels and on the banks of docs/quality.md.
import { MAX_FIT_POINTS } from "../dsp/kernel-sizes.js";
import { solveSymmetric } from "../dsp/linear-system.js";
import { clamp } from "../dsp/numbers.js";
import { withSimd } from "../dsp/simd.js";
import { LIFT_AT_HZ, TILT_PIVOT_HZ, TRACT_RESONANCES } from "../epr/dimensions.js";

/** Logarithms of the formants' frequencies in Hz, then of their -3 dB bandwidths in Hz. */
export type LogFormants = Float64Array;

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
  matrix[index * SIZE + index] += 1 / sigma ** 2;
  step[index] += offset / sigma ** 2;
  return (offset / sigma) ** 2;
}

/** Fills `matrix` and `step` from the points, and returns their misfit. */
type Equations = (parameters: Float64Array) => number;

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

/** Takes the points, unless they are too many. */
const SIMD_EQUATIONS = withSimd(({ run, floats }) => {
  const [table, given, sums] = [
    floats("POINTS", 3 * MAX_FIT_POINTS),
    floats("PARAMETERS", SIZE),
    floats("EQUATIONS", SIZE * SIZE),
  ];
  return ({ frequenciesHz, levelsDb, weights }: SpectrumPoints): Equations | undefined => {
    const count = 4 * Math.ceil(weights.length / 4);
    for (let i = 0; i < count && count <= MAX_FIT_POINTS; i++) {
      const point = Math.min(i, weights.length - 1);
      table[i] = frequenciesHz[point];
      table[MAX_FIT_POINTS + i] = levelsDb[point];
      table[2 * MAX_FIT_POINTS + i] = i === point ? weights[i] : 0;
    }
    const equations: Equations = (parameters) => {
      for (let i = 0; i < SIZE; i++) given[i] = i < GAIN ? squares[i] : parameters[i];
      const misfit = run.normalEquations(count, OUTLIER_DB);
      for (let row = 0, at = 0; row < SIZE; row++) {
        for (let column = 0; column <= row; column++) matrix[row * SIZE + column] = sums[at++];
        step[row] = sums[at++];
      }
      return misfit;
    };
    return count <= MAX_FIT_POINTS ? equations : undefined;
  };
});

/** Sets up the normal equations of one Gauss-Newton step, and returns the misfit before it. */
function linearise(parameters: Float64Array, equations: Equations, priors: readonly FormantPrior[]): number {
  for (let i = 0; i < 2 * COUNT; i++) squares[i] = Math.exp(2 * parameters[i]);
  let misfit = equations(parameters);
  for (const { centre, frequencySigma, bandwidthSigma } of priors) {
    for (let i = 0; i < 2 * COUNT; i++) {
      misfit += addPrior(parameters, i, centre[i], i < COUNT ? frequencySigma : bandwidthSigma);
    }
  }
  return misfit + addPrior(parameters, TILT, USUAL_TILT_DB, 4) + addPrior(parameters, LIFT, USUAL_LIFT_DB, 15);
}

/** Keeps the formants in order and physically possible. */
function constrain(parameters: Float64Array): void {
  for (let i = 0; i < COUNT; i++) {
    const lowest = i === 0 ? Math.log(180) : parameters[i - 1] + 0.08;
    parameters[i] = clamp(parameters[i], lowest, Math.log(1300 * (i + 1) + 600 * Math.min(i, 1)));
    parameters[COUNT + i] = clamp(parameters[COUNT + i], Math.log(40), Math.log(900));
  }
}

/** Fits an all-pole cascade with a tilt to the points, in dB, from `start`. A lower misfit is a better fit. */
export function fitFormants(
  points: SpectrumPoints,
  start: LogFormants,
  priors: readonly FormantPrior[],
  steps: number,
): { formants: LogFormants; misfit: number } {
  const parameters = new Float64Array(SIZE);
  parameters.set(start);
  parameters.set([0, USUAL_TILT_DB, USUAL_LIFT_DB], GAIN);
  const equations = SIMD_EQUATIONS()?.(points) ?? ((now: Float64Array) => plainEquations(now, points));
  let misfit = 0;
  // The first round moves only gain, tilt and lift, so that a wrong level is not blamed on the formants.
  for (let round = 0; round <= steps; round++) {
    misfit = linearise(parameters, equations, priors);
    for (let i = 0; i < 2 * COUNT; i++) matrix[i * SIZE + i] += round === 0 ? 1e9 : i < COUNT ? 60 : 3;
    matrix[GAIN * SIZE + GAIN] += 1e-6;
    solveSymmetric(matrix, step);
    for (let i = 0; i < SIZE; i++) {
      const maxStep = i < COUNT ? 0.08 : i < GAIN ? 0.4 : Infinity;
      parameters[i] += clamp(step[i], -maxStep, maxStep);
    }
    constrain(parameters);
  }
  return { formants: parameters.slice(0, GAIN), misfit };
}

// What kernels/index.ts exports, as callers see it. The kernels' own files say what each does.

/** `setup` is the address of pffft's tables for one size of transform. */
export interface Kernels {
  prepare(): void;
  forward(setup: number): void;
  inverse(setup: number): void;
  sinusoids(setup: number, count: number, f0Hz: number, runningTurns: number, glideHzPerSec: number): void;
  playBatch(setup: number): number;
  polyphase(count: number, taps: number, phases: number, first: number, step: number): void;
  hopPeaks(hops: number, length: number): void;
  toShorts(count: number): void;
  foldPeriods(centre: number, points: number, reach: number, samplesPerPoint: number, glide: number): void;
  foldRoughly(centre: number, points: number, reach: number, samplesPerPoint: number, glide: number): void;
  laggedProducts(start: number, width: number, lag: number, hop: number, frames: number): void;
  bandPowers(setup: number): void;
  toPolar(count: number): void;
  fitFrame(count: number, f0Hz: number): void;
  normalEquations(count: number, firstRow: number, outlierDb: number): number;
}

/** The places in the kernels' memory that callers read or fill. */
export type KernelBuffer =
  | "AMPLITUDES"
  | "BATCH"
  | "EQUATIONS"
  | "GLIDE_LOBES"
  | "GRAIN"
  | "HOPS"
  | "HOP_PEAKS"
  | "LOBES"
  | "PARAMETERS"
  | "POINTS"
  | "POLYPHASE"
  | "REWINDOW"
  | "SAMPLES"
  | "SIGNAL"
  | "SINC"
  | "SPECTRUM";

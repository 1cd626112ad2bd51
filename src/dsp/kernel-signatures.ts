// What kernels/index.ts exports, as callers see it. The kernels' own files say what each does.

/** `setup` is the address of pffft's tables for one size of transform. */
export interface Kernels {
  forward(setup: number): void;
  inverse(setup: number): void;
  decodeFrame(): void;
  blendHarmonics(count: number, spacingHz: number, share: number): void;
  shiftTimbre(count: number, share: number): void;
  blendNoise(formantRatio: number, cornerHz: number, growth: number, share: number): void;
  tilt(count: number, f0Hz: number, tiltDb: number): number;
  amplify(count: number, gain: number): void;
  follow(count: number, lastCount: number, gain: number, stepTurns: number, maxTurns: number, onsetRatio: number): void;
  sinusoids(setup: number, count: number, f0Bins: number, runningTurns: number, glide: number, maxGlide: number): void;
  noise(setup: number, runningTurns: number, turnsPerSample: number, pulsing: number, scale: number): void;
  overlap(): number;
  polyphase(count: number, taps: number, phases: number, first: number, step: number): void;
  toShorts(count: number): void;
  foldPeriods(centre: number, points: number, reach: number, samplesPerPoint: number, glide: number): void;
  laggedProducts(start: number, width: number, lag: number, hop: number, frames: number): void;
  normalEquations(count: number, outlierDb: number): number;
}

/** The places in the kernels' memory that callers read or fill. */
export type KernelBuffer =
  | "AMPLITUDES"
  | "BAND_OF_BIN"
  | "EQUATIONS"
  | "GLIDE_LOBES"
  | "GRAIN"
  | "LOBES"
  | "NOISE_BANDS_HZ"
  | "NOISE_DB"
  | "NOISE_SLOPES"
  | "NOISE_STEPS_DB"
  | "NOISE_WINDOW"
  | "OWN_HZ"
  | "PARAMETERS"
  | "POINTS"
  | "POLYPHASE"
  | "REWINDOW"
  | "SAMPLES"
  | "SIGNAL"
  | "SINC"
  | "SPECTRUM"
  | "STORED"
  | "TIMBRE_SHIFT"
  | "WANTED_AMPLITUDES"
  | "WANTED_HZ";

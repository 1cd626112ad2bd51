// The priors and limits are tuned by trial, on synthetic vowels and on the banks of docs/quality.md.
import { toFrames } from "../dsp/frame-grid.js";
import { argmin, clamp, interpolate, median, type Run, range, runsWhere } from "../dsp/numbers.js";
import { amplitudeToDb } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { TRACT_RESONANCES } from "../epr/dimensions.js";
import type { HarmonicFrame } from "./decompose.js";
import { type FormantPrior, fitFormants, type LogFormants, type SpectrumPoints } from "./formant-fit.js";

/** What is known of a run of frames: the phoneme's usual formants, and where it is steady. */
export interface FormantHint extends Run {
  readonly steady: Run;
  /** F1 to F3 of an adult male. */
  readonly usualHz: readonly number[];
}

type Frames = readonly (HarmonicFrame | undefined)[];

const FIT_TOP_HZ = 5000;
const LEVEL_SPREAD_DB = 2.5;
const POOLED_FRAMES = 4;
const UNHINTED_FRAMES = toFrames(0.12);
const NEUTRAL_HZ = [500, 1500, 2500];
/** The corners and the middle of the vowel space: where a search starts when the phoneme is unknown. */
const ANY_VOWEL_HZ = [
  [290, 2200, 2950],
  [480, 1850, 2550],
  [720, 1200, 2550],
  [460, 830, 2500],
  [320, 1000, 2250],
  NEUTRAL_HZ,
];

/** Factors on F1 and F2: where a search starts when the phoneme is known. */
const NEARBY_STARTS = [
  [1, 1],
  [0.85, 0.85],
  [1.2, 1.15],
  [0.85, 1.15],
];
/** A man's formants and a woman's. */
const TRACT_SCALES = [1, 1.16];

/** Higher voices tend to have shorter tracts. */
function tractScale(f0Hz: number): number {
  return interpolate([130, 220], TRACT_SCALES, f0Hz);
}

function logFormants(lowestHz: readonly number[], scale: number): LogFormants {
  const frequenciesHz = [...lowestHz, 3450, 4400].map((hz) => hz * scale);
  return [...frequenciesHz, ...frequenciesHz.map((hz) => 70 + 0.04 * hz)].map((hz) => Math.log(hz));
}

/** The frames' low harmonics, level-matched, and together weighing as much as `worth` frames. */
function pointsOf(frames: readonly HarmonicFrame[], worth: number): SpectrumPoints {
  const points = { frequenciesHz: [] as number[], levelsDb: [] as number[], weights: [] as number[] };
  for (const { f0Hz, amplitudes } of frames) {
    const count = clamp(Math.floor(FIT_TOP_HZ / f0Hz), 2, amplitudes.length);
    let power = 0;
    for (let i = 0; i < count; i++) power += amplitudes[i] ** 2;
    const totalDb = amplitudeToDb(Math.sqrt(power));
    for (let i = 0; i < count; i++) {
      const levelDb = amplitudeToDb(amplitudes[i]) - totalDb;
      // The first harmonic says more of the source than of the tract, and a weak one is mostly noise.
      const trust = (i === 0 ? 0.3 : 1) * clamp((levelDb + 70) / 40, 0.1, 1);
      points.frequenciesHz.push((i + 1) * f0Hz);
      points.levelsDb.push(levelDb);
      points.weights.push((trust * worth) / (frames.length * LEVEL_SPREAD_DB ** 2));
    }
  }
  return points;
}

function pooledFit(steady: readonly HarmonicFrame[], usualHz: readonly number[] | undefined): LogFormants {
  const picks = range(0, Math.min(POOLED_FRAMES, steady.length));
  const points = pointsOf(
    picks.map((i) => steady[Math.floor(((i + 0.5) * steady.length) / picks.length)]),
    1.5,
  );
  const scale = tractScale(median(steady.map(({ f0Hz }) => f0Hz)));
  const fitFrom = (start: LogFormants, centre: LogFormants, frequencySigma: number): ReturnType<typeof fitFormants> =>
    fitFormants(points, start, [{ centre, frequencySigma, bandwidthSigma: 0.4 }], 8);
  const fits = usualHz
    ? NEARBY_STARTS.map(([f1, f2]) =>
        fitFrom(logFormants([usualHz[0] * f1, usualHz[1] * f2, usualHz[2]], scale), logFormants(usualHz, scale), 0.1),
      )
    : ANY_VOWEL_HZ.flatMap((hz) => TRACT_SCALES.map((one) => fitFrom(logFormants(hz, one), logFormants(hz, one), 0.2)));
  return argmin(fits, ({ misfit }) => misfit).formants;
}

/** Fits the steady part as a whole, then follows the formants frame by frame from its middle outwards. */
function trackRun(frames: Frames, span: Run, hint: FormantHint | undefined, tracks: LogFormants[]): void {
  const voicedIn = ({ start, end }: Run): HarmonicFrame[] => frames.slice(start, end).filter((frame) => !!frame);
  const steadySpan = hint && voicedIn(hint.steady).length > 0 ? hint.steady : span;
  const steady = voicedIn(steadySpan);
  if (steady.length === 0) return;
  const pooled = pooledFit(steady, hint?.usualHz);
  const middle = (steadySpan.start + steadySpan.end) >> 1;
  for (const order of [range(middle, span.end), range(span.start, middle).reverse()]) {
    let last = pooled;
    for (const t of order) {
      const frame = frames[t];
      if (!frame) continue;
      const inSteady = t >= steadySpan.start && t < steadySpan.end;
      const priors: FormantPrior[] = [
        { centre: pooled, frequencySigma: inSteady ? 0.08 : 0.25, bandwidthSigma: 0.35 },
        { centre: last, frequencySigma: 0.03, bandwidthSigma: 0.15 },
      ];
      last = fitFormants(pointsOf([frame], 1), last, priors, 1).formants;
      tracks[t] = last;
    }
  }
}

/** The formants of every voiced frame, smooth in time. Frames that no hint covers are fitted as any vowel. */
export function trackFormants(frames: Frames, hints: readonly FormantHint[]): readonly (LogFormants | undefined)[] {
  const tracks = new Array<LogFormants>(frames.length);
  for (const hint of hints) trackRun(frames, hint, hint, tracks);
  for (const { start, end } of runsWhere(frames.length, (t) => !!frames[t] && !tracks[t])) {
    const pieces = Math.max(1, Math.round((end - start) / UNHINTED_FRAMES));
    const edge = (piece: number): number => start + Math.round(((end - start) * piece) / pieces);
    for (const piece of range(0, pieces))
      trackRun(frames, { start: edge(piece), end: edge(piece + 1) }, undefined, tracks);
  }
  for (const { start, end } of runsWhere(frames.length, (t) => !!frames[t])) {
    const run = tracks.slice(start, end);
    for (let i = 0; i < 2 * TRACT_RESONANCES; i++) {
      const smooth = smoothed(
        run.map((formants) => formants[i]),
        3,
      );
      for (let t = 0; t < run.length; t++) run[t][i] = smooth[t];
    }
  }
  return tracks;
}

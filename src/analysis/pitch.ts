// The costs are tuned by trial, on the clips of docs/quality.md, of which vocadito_1 has a reference F0 track.
import { toFrames } from "../dsp/frame-grid.js";
import { clamp, interpolate, median, quantile, runsWhere } from "../dsp/numbers.js";
import { viterbiPath } from "../dsp/viterbi.js";
import { type PitchEvidence, pitchEvidence } from "./pitch-candidates.js";

interface PitchState {
  /** 0 for unvoiced. */
  readonly f0Hz: number;
  readonly octave: number;
  readonly autocorrelation: number;
  readonly cost: number;
}

const MAX_CANDIDATES = 6;
/** Whatever repeats after one period also repeats after two, so the shorter period gets a head start. */
const COST_PER_OCTAVE_DOWN = 0.05;
/** The cost of a candidate whose autocorrelation is about 0.5. */
const UNVOICED_COST = 0.7;
const VOICING_SWITCH_COST = 0.45;
const JUMP_COST_PER_OCTAVE = 3;
/** Between these levels under the recording's loud frames, voicing goes from possible to ruled out. */
const QUIET_DB = -36;
const SILENT_DB = -52;
const SURE_AUTOCORRELATION = 0.9;
const SURE_FRAMES = toFrames(0.07);

function statesAt({ candidates, levelDb }: PitchEvidence, loudDb: number, expectedOctave?: number): PitchState[] {
  const quietness = clamp((levelDb - loudDb - QUIET_DB) / (SILENT_DB - QUIET_DB), 0, 2);
  const voiced = candidates.map(({ f0Hz, autocorrelation }) => {
    const octave = Math.log2(f0Hz);
    const stray = expectedOctave === undefined ? 0 : Math.max(0, Math.abs(octave - expectedOctave) - 0.45);
    // The root keeps apart the near-perfect autocorrelations of a true period and of a dominant harmonic.
    const misfit = Math.sqrt(1.004 - autocorrelation) + COST_PER_OCTAVE_DOWN * (8 - octave);
    return { f0Hz, octave, autocorrelation, cost: misfit + 0.8 * stray + 0.6 * quietness };
  });
  voiced.sort((a, b) => a.cost - b.cost);
  return [{ f0Hz: 0, octave: 0, autocorrelation: 0, cost: UNVOICED_COST }, ...voiced.slice(0, MAX_CANDIDATES)];
}

function transitionCost(from: PitchState, to: PitchState): number {
  if (from.f0Hz === 0 || to.f0Hz === 0) return from.f0Hz === to.f0Hz ? 0 : VOICING_SWITCH_COST;
  return JUMP_COST_PER_OCTAVE * Math.abs(from.octave - to.octave);
}

/** The pitch of the long, clearly periodic runs, carried across the rest. */
function expectedOctaves(path: readonly PitchState[]): number[] | undefined {
  const isSure = (i: number): boolean =>
    path[i].autocorrelation > SURE_AUTOCORRELATION && i > 0 && Math.abs(path[i].octave - path[i - 1].octave) < 0.1;
  const frames: number[] = [];
  const octaves: number[] = [];
  for (const { start, end } of runsWhere(path.length, isSure)) {
    for (let from = start; from + SURE_FRAMES <= end; from += SURE_FRAMES) {
      frames.push(from + SURE_FRAMES / 2);
      octaves.push(median(path.slice(from, from + SURE_FRAMES).map(({ octave }) => octave)));
    }
  }
  return frames.length > 0 ? path.map((_, frame) => interpolate(frames, octaves, frame)) : undefined;
}

/**
 * F0 in Hz for each frame, from 60 to 1400, or 0 where unvoiced. A first search finds the runs that leave no
 * doubt; a second keeps onsets, consonants and creak in their octave. Harmonic analysis refines the values.
 */
export function trackPitch(samples: Float32Array): Float64Array {
  const evidence = pitchEvidence(samples);
  const levelsDb = evidence.map(({ levelDb }) => levelDb);
  const loudDb = Math.max(-70, quantile(levelsDb, 0.99));
  const search = (expected?: number[]): PitchState[] =>
    viterbiPath(
      evidence.map((frame, i) => statesAt(frame, loudDb, expected?.[i])),
      transitionCost,
      0,
    );
  const f0Hz = Float64Array.from(search(expectedOctaves(search())), (state) => state.f0Hz);
  for (const { start, end } of runsWhere(f0Hz.length, (i) => f0Hz[i] > 0)) {
    if (end - start < 3) f0Hz.fill(0, start, end);
  }
  return f0Hz;
}

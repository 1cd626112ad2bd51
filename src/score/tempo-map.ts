import { interpolate } from "../dsp/numbers.js";

export interface TempoChange {
  /** Quarter notes from the start. */
  readonly beat: number;
  readonly bpm: number;
}

export interface TempoMap {
  /** In order, from beat 0, with none that changes nothing. */
  readonly changes: readonly TempoChange[];
  secAt(beat: number): number;
  beatAt(sec: number): number;
}

export const TEMPO_RANGE_BPM = [1, 1000] as const;
const DEFAULT_BPM = 120;

export function isTempo(bpm: number | undefined): bpm is number {
  return bpm !== undefined && bpm >= TEMPO_RANGE_BPM[0] && bpm <= TEMPO_RANGE_BPM[1];
}

/** Of two changes on one beat, the later in the list holds. Those before the start set the first tempo. */
export function tempoMap(written: readonly TempoChange[] = []): TempoMap {
  const changes: TempoChange[] = [{ beat: 0, bpm: DEFAULT_BPM }];
  const usable = written.filter(({ beat, bpm }) => Number.isFinite(beat + bpm) && bpm > 0);
  for (const { beat, bpm } of usable.sort((a, b) => a.beat - b.beat)) {
    if (beat <= changes[changes.length - 1].beat) changes.pop();
    if (changes.at(-1)?.bpm !== bpm) changes.push({ beat: Math.max(0, beat), bpm });
  }
  const beats = changes.map(({ beat }) => beat);
  const secs = [0];
  for (let i = 1; i < beats.length; i++) secs.push(secs[i - 1] + ((beats[i] - beats[i - 1]) * 60) / changes[i - 1].bpm);
  const last = beats.length - 1;
  const through = (xs: number[], ys: number[], slope: (bpm: number) => number) => (x: number) => {
    const edge = x < 0 ? 0 : last;
    return x < 0 || x >= xs[last] ? ys[edge] + (x - xs[edge]) * slope(changes[edge].bpm) : interpolate(xs, ys, x);
  };
  return {
    changes,
    secAt: through(beats, secs, (bpm) => 60 / bpm),
    beatAt: through(secs, beats, (bpm) => bpm / 60),
  };
}

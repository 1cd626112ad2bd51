import { interpolate } from "../dsp/numbers.js";

export interface TempoChange {
  readonly beat: number;
  readonly bpm: number;
}

export const DEFAULT_BPM = 120;

/** Converts beats from the start to seconds. Of two changes on one beat, the later in the list holds. */
export function tempoMap(changes: readonly TempoChange[]): (beat: number) => number {
  const beats = [0];
  const seconds = [0];
  let bpm = DEFAULT_BPM;
  const extend = (beat: number): number => seconds[seconds.length - 1] + ((beat - beats[beats.length - 1]) * 60) / bpm;
  for (const change of changes.toSorted((a, b) => a.beat - b.beat)) {
    if (change.beat > beats[beats.length - 1]) {
      seconds.push(extend(change.beat));
      beats.push(change.beat);
    }
    bpm = change.bpm;
  }
  return (beat) => (beat >= beats[beats.length - 1] ? extend(beat) : interpolate(beats, seconds, beat));
}

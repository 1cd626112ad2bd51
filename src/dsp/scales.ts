// AssemblyScript compiles this file too, so it holds only functions of plain numbers.

const NEPERS_PER_DB = Math.LN10 / 20;

export function dbToAmplitude(db: number): number {
  return Math.exp(db * NEPERS_PER_DB);
}

export function dbToPower(db: number): number {
  return Math.exp(2 * db * NEPERS_PER_DB);
}

/** Zero gives -200 dB, so that levels stay finite. */
export function amplitudeToDb(amplitude: number): number {
  return Math.log(amplitude + 1e-10) / NEPERS_PER_DB;
}

/** Zero gives -200 dB, so that levels stay finite. */
export function powerToDb(power: number): number {
  return Math.log(power + 1e-20) / (2 * NEPERS_PER_DB);
}

/** `pitch` is a MIDI note number and may have a fraction: 69 is 440 Hz. */
export function pitchToHz(pitch: number): number {
  return 440 * 2 ** ((pitch - 69) / 12);
}

export function hzToPitch(hz: number): number {
  return 69 + 12 * Math.log2(hz / 440);
}

/** Folds a phase, measured in turns of the circle, into -0.5 to 0.5. */
export function wrapTurns(turns: number): number {
  return turns - Math.floor(turns + 0.5);
}

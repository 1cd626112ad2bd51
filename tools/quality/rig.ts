import type { Sound } from "../../src/audio/sound.js";
import type { Voice } from "../../src/render/voice.js";
import type { Note } from "../../src/score/score.js";

/** What each measurement works with. */
export interface Rig {
  readonly voice: Voice;
  /** A scratch folder. */
  readonly folder: string;
  /** The lowest pitch that the voice was recorded at, which the test melodies start from. */
  readonly homePitch: number;
  /** Sings at an even level, and also leaves the result in the folder as `sound.wav`. */
  sing(notes: readonly Note[]): Promise<Sound>;
}

export type Figures = Readonly<Record<string, number | string>>;

/** Notes of one length, one after another from half a second in. */
export function inARow(
  sung: readonly (readonly [lyric: string, pitch: number])[],
  lengthSec: number,
  restSec = 0,
): Note[] {
  return sung.map(([lyric, pitch], i) => {
    const startSec = 0.5 + i * (lengthSec + restSec);
    return { lyric, pitch, startSec, endSec: startSec + lengthSec };
  });
}

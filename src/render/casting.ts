// Who sings a part that names nobody.

import { median } from "../dsp/numbers.js";
import { extended } from "../dsp/records.js";
import type { Track } from "../score/score.js";

export const STARTER_NAMES: readonly string[] = ["starter-high", "starter-low"];
/** G3, which lies between a baritone's middle and an alto's. */
const LOWEST_HIGH_MELODY_PITCH = 55;

/** The starter voice whose range suits a melody. */
export function starterFor(pitches: readonly number[]): string {
  return STARTER_NAMES[median(pitches) >= LOWEST_HIGH_MELODY_PITCH ? 0 : 1];
}

/** Every note gets a voice: `chosen`, or its own, or the starter voice that suits the part. */
export function withVoices(track: Track, chosen?: string, transpose = 0): Track {
  const starter = starterFor(track.notes.map((note) => note.pitch + (note.transpose ?? 0) + transpose));
  return { ...track, notes: track.notes.map((note) => extended(note, { voice: chosen ?? note.voice ?? starter })) };
}

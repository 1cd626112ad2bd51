import { median } from "../../src/dsp/numbers.js";
import { praatTrack, valuesBetween } from "./programs.js";
import { type Figures, inARow, type Rig } from "./rig.js";

const VOWELS = { en: "A i u E O A u O i E A O", ja: "a i M e o a M o i e a o" };
const STEPS = [0, 2, 4, 5, 7, 5, 4, 2, 0, 7, 4, 0];
const EDGE_SEC = 0.25;

/** The largest change of level in 30 ms, and the most that treble stands over its surroundings, in `sound.wav`. */
export function smoothness(folder: string, fromSec: number, toSec: number): { stepDb: number; clickDb: number } {
  const level = valuesBetween(praatTrack(folder, ['To Intensity: 80, 0.005, "no"']), fromSec, toSec);
  const treble = praatTrack(folder, ["Filter (pass Hann band): 5000, 0, 200", 'To Intensity: 1500, 0.001, "no"']);
  // The peak over 15 ms takes in a glottal pulse of any voice, so that pulses do not count as clicks.
  const peaks = valuesBetween(treble, fromSec, toSec).map((_, i, all) => Math.max(...all.slice(i, i + 15)));
  const clicks = peaks
    .slice(70, -70)
    .map((db, i) => db - Math.max(median(peaks.slice(i, i + 50)), median(peaks.slice(i + 90, i + 140))));
  return {
    stepDb: Math.max(...level.slice(6).map((db, i) => Math.abs(db - level[i]))),
    clickDb: clicks.reduce((max, db) => Math.max(max, db)),
  };
}

/** Twelve vowels legato, and one held for 12 seconds. */
export async function measureJoins({ voice, folder, homePitch, sing }: Rig): Promise<Figures> {
  const vowels = VOWELS[voice.languages[0] === "ja" ? "ja" : "en"].split(" ").map((vowel) => `[${vowel}]`);
  const lines = {
    legato: inARow(
      vowels.map((vowel, i) => [vowel, homePitch + STEPS[i]]),
      0.55,
    ),
    held: inARow([[vowels[0], homePitch + 2]], 12),
  };
  const figures: Record<string, number> = {};
  for (const [name, notes] of Object.entries(lines)) {
    await sing(notes);
    const { stepDb, clickDb } = smoothness(
      folder,
      notes[0].startSec + EDGE_SEC,
      notes[notes.length - 1].endSec - EDGE_SEC,
    );
    figures[`${name}: level step, dB`] = stepDb;
    figures[`${name}: click, dB`] = clickDb;
  }
  return figures;
}

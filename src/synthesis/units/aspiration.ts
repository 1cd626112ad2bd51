// What tells p, t and k from b, d and g is the breath between the burst and the voice. Where a recording has too little
// of it, the next sound starts early and is whispered until its beat, which keeps its formant transitions too.
import { toFrames } from "../../dsp/frame-grid.js";
import { isSonorant, phoneme } from "../../phonetics/inventory.js";
import type { SelectedUnit } from "./unit-selection.js";

/** Voice onset times. They are typical values for careful speech. */
const ONSET_SEC = { english: 0.06, mandarin: 0.075, japanese: 0.03 };
const JAPANESE_VOWELS = ["a", "M", "e", "o"];
/** The closure keeps the rest. */
const MAX_RELEASE_SHARE = 0.65;
const MIN_FRAMES = 2;

/** How many frames a stop's release should last, between these two sounds. */
export function wantedReleaseFrames(before: string, stop: string, after: string): number {
  const { manner, voiced, palatalOf } = phoneme(stop);
  if (!isSonorant(after)) return 0;
  if (stop.endsWith("_h")) return toFrames(ONSET_SEC.mandarin);
  if (manner !== "stop" || voiced || stop.endsWith("_0") || stop === "?" || before === "s") return 0;
  if (phoneme(after).manner === "nasal") return 0;
  return toFrames(palatalOf || JAPANESE_VOWELS.includes(after) ? ONSET_SEC.japanese : ONSET_SEC.english);
}

export function withAspiration(units: SelectedUnit[]): SelectedUnit[] {
  for (let i = 1; i + 1 < units.length; i++) {
    const [stop, next] = [units[i], units[i + 1]];
    if (!stop.tail) continue;
    const wanted = wantedReleaseFrames(units[i - 1].phoneme, stop.phoneme, next.phoneme);
    const room = Math.floor(MAX_RELEASE_SHARE * (stop.end - stop.start));
    const whisperedFrames = Math.min(wanted, room) - (stop.tail.segment.end - stop.tail.segment.coreEnd);
    if (whisperedFrames < MIN_FRAMES) continue;
    units[i] = { ...stop, end: stop.end - whisperedFrames };
    units[i + 1] = { ...next, start: next.start - whisperedFrames, whisperedFrames };
  }
  return units;
}

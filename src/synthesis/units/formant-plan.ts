// Moves a unit's formants from where they were recorded: to imitate another phoneme, or to finish a diphthong's glide.
import { storedFormantHz } from "../../bank/frame-codec.js";
import type { Segment } from "../../bank/units.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { lerp, median, type Run, range, smoothstep } from "../../dsp/numbers.js";
import type { Take } from "../../epr/take.js";
import { phoneme } from "../../phonetics/inventory.js";
import type { SelectedUnit } from "./unit-selection.js";

type Ratios = readonly number[];

/** Factors on F1 to F3 over the unit, and those that it has where it meets its neighbours. */
export interface FormantPlan extends Run {
  readonly own: Ratios;
  readonly atStart: Ratios;
  readonly atEnd: Ratios;
  readonly headFrames: number;
  readonly tailFrames: number;
}

const UNMOVED: Ratios = [1, 1, 1];
const TRANSITION_FRAMES = toFrames(0.06);
/** A glide goes this share of the way to its second vowel, in logarithms, and takes at most this long. */
const GLIDE = { reach: 0.75, frames: toFrames(0.2), share: 0.5 };

function formantsIn(take: Take, start: number, end: number): number[] | undefined {
  const frames = range(start, end)
    .map((t) => take.storedFrame?.(t))
    .filter((bytes) => bytes !== undefined);
  return frames.length > 0
    ? [0, 1].map((slot) => median(frames.map((bytes) => storedFormantHz(bytes, slot))))
    : undefined;
}

/** Many singers hardly glide in "boat" or "day". These factors add what the recording's glide lacks, and take nothing away. */
function missingGlide(take: Take, { phoneme: symbol, coreStart, coreEnd, end }: Segment): Ratios | undefined {
  const { formantsHz, glidesTo } = phoneme(symbol);
  if (!glidesTo) return undefined;
  const middle = (coreStart + coreEnd) >> 1;
  const [fromHz, toHz] = [formantsIn(take, middle - 2, middle + 3), formantsIn(take, end - 7, end - 2)];
  if (!fromHz || !toHz) return undefined;
  const lacking = fromHz.map((hz, i) => {
    const wanted = GLIDE.reach * Math.log(GLIDE_ENDS_HZ[glidesTo][i] / formantsHz[i]);
    const share = 1 - Math.max(0, Math.log(toHz[i] / hz) / wanted);
    return Math.exp(wanted * Math.max(0, share || 0));
  });
  return [...lacking, 1];
}

/** F1 and F2 of an adult male. A glide to u or U rounds the lips further than those vowels do by themselves. */
const GLIDE_ENDS_HZ: Readonly<Record<string, Ratios>> = {
  i: [310, 2150],
  I: [380, 1950],
  u: [340, 780],
  U: [400, 850],
};

/** `segment` is the one that the span is read from. Undefined if nothing moves. */
export function planFormants(
  units: readonly SelectedUnit[],
  i: number,
  take: Take,
  segment: Segment,
): FormantPlan | undefined {
  const before = units[i - 1];
  const unit = units[i];
  const after = units[i + 1];
  const glide = unit.tail?.segment === segment ? missingGlide(take, segment) : undefined;
  if (!glide && !before?.imitates && !unit.imitates && !after?.imitates) return undefined;
  const [ofBefore, own, ofAfter] = [before, unit, after].map((one) => one?.imitates?.formantRatios ?? UNMOVED);
  // Across a recorded articulation nothing else smooths the change.
  const between = (other: Ratios, followsOn = false): Ratios =>
    followsOn ? own.map((ratio, k) => (ratio + other[k]) / 2) : own;
  const [atStart, atEnd] = [between(ofBefore, unit.followsOn), glide ?? between(ofAfter, after?.followsOn)];
  if ([...own, ...atStart, ...atEnd].every((ratio) => ratio === 1)) return undefined;
  const [start, end] = [unit.start, unit.end];
  const headFrames = Math.min(TRANSITION_FRAMES, (end - start) / 2);
  const tailFrames = glide ? Math.min(GLIDE.frames, GLIDE.share * (end - start)) : headFrames;
  return { start, end, own, atStart, atEnd, headFrames, tailFrames };
}

export function formantRatiosAt(
  { start, end, own, atStart, atEnd, headFrames, tailFrames }: FormantPlan,
  at: number,
): Ratios {
  const [opening, closing] = [smoothstep(1 - (at - start) / headFrames), smoothstep(1 - (end - at) / tailFrames)];
  return own.map((ratio, i) => lerp(lerp(ratio, atStart[i], opening), atEnd[i], closing));
}

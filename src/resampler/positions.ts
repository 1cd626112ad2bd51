// Which frame of the recording each frame of a piece plays.
import { storedF0Hz, storedLevelDb } from "../bank/frame-codec.js";
import { HOP_SEC, toFrames } from "../dsp/frame-grid.js";
import { argmax, clamp, median, type Run, range, runsWhere } from "../dsp/numbers.js";
import { seededRandom } from "../dsp/random.js";
import type { VoicedFrame } from "../epr/frame.js";
import type { Take } from "../epr/take.js";
import { stretchedPositions } from "../synthesis/plan-take.js";
import { acrossDropout } from "../synthesis/units/time-map.js";
import { wander } from "../synthesis/units/wander.js";
import type { Analysed } from "./analysed.js";
import type { PieceRequest } from "./request.js";

/** As in our own songs, a vowel is drawn out this far, and beyond that goes to and fro. */
const MAX_SLOWNESS = 3;
/** A held vowel keeps out of what is this much under its usual level, such as its fall. */
const FALL_DB = 4;
const SHORTEST_VOWEL_FRAMES = 3;

export function outlineAt(take: Take, frame: number): Pick<VoicedFrame, "f0Hz" | "levelDb"> | undefined {
  const stored = take.storedFrame?.(frame);
  return stored && { f0Hz: storedF0Hz(stored), levelDb: storedLevelDb(stored) };
}

function longestRun({ start, end }: Run, holds: (frame: number) => boolean): Run | undefined {
  const runs = runsWhere(end - start, (i) => holds(start + i));
  const run = runs.length > 0 ? argmax(runs, (one) => one.end - one.start) : undefined;
  return run && { start: start + run.start, end: start + run.end };
}

/** A region that ends before it starts runs to the recording's end, and one wholly outside it takes its longest voiced part. */
export function regionOf(
  { take, lengthSec }: Analysed,
  { offsetSec, fixedSec, cutoffSec }: PieceRequest,
): { start: number; vowel: Run } {
  const [last, start] = [Math.max(1, Math.floor(lengthSec / HOP_SEC)), toFrames(Math.max(-10, offsetSec))];
  const asked = Math.min(last, toFrames(cutoffSec < 0 ? offsetSec - cutoffSec : lengthSec - cutoffSec));
  if (start >= last) {
    const vowel = longestRun({ start: 0, end: last }, (t) => !!take.storedFrame?.(t)) ?? { start: 0, end: last };
    return { start: vowel.start, vowel };
  }
  const end = asked > start ? asked : last;
  return {
    start,
    vowel: { start: clamp(toFrames(offsetSec + fixedSec), start, Math.max(start, end - SHORTEST_VOWEL_FRAMES)), end },
  };
}

/** What can be gone over again: the vowel, or a hiss or silence if that is what the region mostly holds. Never a burst. */
function coreOf(take: Take, vowel: Run): Run {
  const levelAt = (t: number): number | undefined => outlineAt(take, acrossDropout(take, t, vowel))?.levelDb;
  const levelsDb = range(vowel.start, vowel.end).flatMap((t) => levelAt(t) ?? []);
  const floorDb = 2 * levelsDb.length >= vowel.end - vowel.start ? median(levelsDb) - FALL_DB : undefined;
  const isSteady = (t: number): boolean =>
    !take.isTransient(t) && (floorDb === undefined ? levelAt(t) === undefined : (levelAt(t) ?? -Infinity) > floorDb);
  return longestRun(vowel, isSteady) ?? vowel;
}

function vowelPositions(take: Take, vowel: Run, count: number, { flags: { hold } }: PieceRequest): number[] {
  const frames = range(vowel.start, vowel.end);
  if (count <= frames.length) return frames.slice(0, count);
  const slowness = hold === "loop" ? 1 : MAX_SLOWNESS;
  if (hold === "stretch" || count <= slowness * frames.length) return stretchedPositions(take, frames, count);
  const core = coreOf(take, vowel);
  const way = range(vowel.start, core.start).slice(0, count);
  const steps = { start: slowness * core.start, end: slowness * (core.end - 1) + 1 };
  return [...way, ...wander(steps, steps.start, 1, count - way.length, seededRandom(0)).map((step) => step / slowness)];
}

export function piecePositions(analysed: Analysed, request: PieceRequest, count: number): number[] {
  const [{ take }, { start, vowel }] = [analysed, regionOf(analysed, request)];
  const fixed = range(start, vowel.start);
  const head = stretchedPositions(take, fixed, Math.round(fixed.length * request.stretch)).slice(0, count);
  const rest = vowelPositions(take, vowel, count - head.length, request).map((position) => {
    const voiced = acrossDropout(take, Math.round(position), vowel);
    return voiced === Math.round(position) ? position : voiced;
  });
  return [...head, ...rest];
}

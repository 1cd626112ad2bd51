// Forced alignment with models that are trained on the takes themselves.
import { argmax, median, sum } from "../../dsp/numbers.js";
import { quoted } from "../../input/errors.js";
import { SILENCE } from "../../phonetics/inventory.js";
import { type PlacedItem, TakeAligner } from "./align-take.js";
import { adapted, startingModels, summed, type Tallies } from "./models.js";
import type { Observations } from "./observations.js";
import { phoneStatesOf } from "./priors.js";
import type { Transcript } from "./transcript.js";

export interface Alignment {
  readonly items: readonly PlacedItem[];
  /** From 0. A take with 1 or more does not match its text. */
  readonly doubt: number;
}

const PASSES = 6;
/** From this pass on, takes that do not match teach the models nothing. */
const FIRST_WARY_PASS = 3;
/** Always among the models, so that even a take of one phoneme has something to be compared with. */
const LANDMARKS = ["a", "i", "u", "e", "o", "s", "n", "t"].flatMap((phoneme) => phoneStatesOf({ phoneme }));
const SQUEEZED_SEC = 0.025;
/** Tuned by trial, on pjs, nit-song070 and lines spoken by Festival, each with right and with wrong texts. */
const MISMATCH = { floor: 0.75, amongFew: 0.72, timesUsual: 2.6, pauseSec: 0.5 };

/** A wrong text shows as sounds that fit badly, as time that holds other sounds, and as phonemes that find no room. */
function meanMisfit(items: readonly PlacedItem[]): number {
  const sung = items.filter(({ phoneme }) => phoneme !== SILENCE);
  if (sung.length === 0) return Infinity;
  const lengthsSec = sung.map(({ startSec, endSec }) => endSec - startSec);
  const clashing = sum(items.map(({ clashSec }) => clashSec)) / sum(lengthsSec);
  const misfits = sung.map(({ misfit }, i) => Math.min(2, misfit) + (lengthsSec[i] < SQUEEZED_SEC ? 0.6 : 0));
  // One odd consonant should not condemn a short take.
  return sum(misfits) / (sung.length + 1) + 1.3 * Math.min(1, clashing);
}

/** Singing where the text has a pause, or other sounds where it has one phoneme. */
function unwrittenSec({ phoneme, misfit, clashSec, startSec, endSec }: PlacedItem): number {
  return phoneme === SILENCE ? (misfit * (endSec - startSec)) / 2 : clashSec;
}

/** One odd place should not cost a whole song. */
function maxUnwrittenSec(items: readonly PlacedItem[]): number {
  return Math.max(MISMATCH.pauseSec, 0.04 * (items.at(-1)?.endSec ?? 0));
}

function judged(placed: readonly (readonly PlacedItem[])[], transcripts: readonly Transcript[]): Alignment[] {
  const misfits = placed.map(meanMisfit);
  const usual = median(misfits.map((misfit) => Math.min(misfit, 1)));
  // Among many takes a wrong one stands out. A few are judged by priors, which fit less well.
  const maxMisfit =
    placed.length >= 8 ? Math.min(1.1, Math.max(MISMATCH.floor, MISMATCH.timesUsual * usual)) : MISMATCH.amongFew;
  return placed.map((items, i) => {
    // What an oto.ini says has been checked by its author.
    if (transcripts[i].partial) return { items, doubt: Math.min(9, misfits[i] / maxMisfit / 2) };
    const extra = Math.max(0, ...items.map(unwrittenSec)) / maxUnwrittenSec(items);
    return { items, doubt: Math.min(9, Math.max(misfits[i] / maxMisfit, extra)) };
  });
}

/** Takes that are `settled` keep their alignment. */
export function alignTakes(
  takes: readonly Observations[],
  transcripts: readonly Transcript[],
  settled: readonly (Alignment | undefined)[] = [],
): Alignment[] {
  if (takes.every((_, i) => settled[i])) return settled.filter((alignment) => alignment !== undefined);
  const aligners = takes.map((take, i) => new TakeAligner(take, transcripts[i]));
  const phoneStates = aligners.flatMap((aligner) => aligner.phoneStates);
  const priors = startingModels(phoneStates, takes, LANDMARKS);
  let [models, alignments] = [priors, [] as Alignment[]];
  for (let pass = 1; pass <= PASSES; pass++) {
    const counts = (i: number): number => Number(!(alignments[i]?.doubt >= 1));
    const tallies = aligners.map((aligner, i): [Tallies, number] => [aligner.align(models), counts(i)]);
    const total = summed(tallies);
    models = adapted(priors, total);
    if (pass !== FIRST_WARY_PASS && pass !== PASSES) continue;
    // A take is judged by what the others have taught, since models fit whatever they were trained on.
    const placed = aligners.map((aligner, i) =>
      aligner.placed(
        adapted(
          priors,
          summed([
            [total, 1],
            [tallies[i][0], -tallies[i][1]],
          ]),
        ),
      ),
    );
    alignments = judged(placed, transcripts);
  }
  return alignments.map((alignment, i) => settled[i] ?? alignment);
}

/** Says where a doubtful take departs most from its text. */
export function whereItDeparts({ items }: Alignment): string {
  if (items.length === 0) return "it is too short for the text";
  const extra = argmax(items, (item) => unwrittenSec(item));
  if (unwrittenSec(extra) >= maxUnwrittenSec(items))
    return `it has more than the text between ${extra.startSec.toFixed(1)} and ${extra.endSec.toFixed(1)} s`;
  const sung = items.filter(({ phoneme }) => phoneme !== SILENCE);
  const [, worst] = argmax(
    [...sung.entries()],
    ([i, item]) => item.misfit + meanMisfit(sung.slice(Math.max(0, i - 2), i + 3)),
  );
  return `it is least like ${worst.word ? quoted(worst.word) : `[${worst.symbol ?? worst.phoneme}]`}, at ${worst.startSec.toFixed(1)} s`;
}

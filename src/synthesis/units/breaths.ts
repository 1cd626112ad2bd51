import type { Bank } from "../../bank/bank.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { argmax, type Run, smoothstep } from "../../dsp/numbers.js";
import type { Random } from "../../dsp/random.js";
import { amplitudeToDb } from "../../dsp/scales.js";
import type { Take } from "../../epr/take.js";
import type { Breath } from "../../expression/micro-score.js";
import { standInFor } from "../../phonetics/mapping.js";

/** Against a vowel. */
const BREATH_DB = -27;

interface BreathSource {
  readonly take: Take;
  frameAt(position: number, framesLeft: number): number;
  /** How much of the breath is there to play. */
  readonly frames: number;
}

/** One of the singer's own, ending where it should. A voice with none whispers an open vowel instead. */
function breathSource(bank: Bank, random: Random): BreathSource {
  const { breaths } = bank.index;
  if (breaths.length > 0) {
    const take = bank.breath(Math.floor(random() * breaths.length));
    return { take, frames: take.frameCount, frameAt: (_, framesLeft) => take.frameCount - framesLeft };
  }
  const units = bank.units();
  const vowels = units.segmentsOf(standInFor("V", "sil", units.phonemes).first);
  const { take, coreStart, coreEnd } = argmax(vowels, (one) => one.coreEnd - one.coreStart);
  return {
    take: bank.take(take),
    frames: Infinity,
    frameAt: (position) => Math.floor(coreStart + position * (coreEnd - coreStart)),
  };
}

/** The take's frame and its level for each output frame of a breath. */
export interface BreathSpan extends Run {
  readonly take: Take;
  readonly frames: readonly number[];
  readonly gainsDb: readonly number[];
}

export function* layOutBreaths(breaths: readonly Breath[], bank: Bank, random: Random): Generator<BreathSpan> {
  for (const { startSec, endSec } of breaths) {
    const source = breathSource(bank, random);
    const end = toFrames(endSec);
    const start = Math.max(toFrames(startSec), end - source.frames);
    const [frames, gainsDb]: number[][] = [[], []];
    for (let at = start; at < end; at++) {
      const position = (at - start) / (end - start);
      frames.push(source.frameAt(position, end - at));
      gainsDb.push(BREATH_DB + amplitudeToDb(smoothstep(position / 0.5) * smoothstep((1 - position) / 0.2)));
    }
    if (start < end) yield { start, end, take: source.take, frames, gainsDb };
  }
}

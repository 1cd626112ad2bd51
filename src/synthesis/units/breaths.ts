import type { Bank } from "../../bank/bank.js";
import { toFrames } from "../../dsp/frame-grid.js";
import { argmax, smoothstep } from "../../dsp/numbers.js";
import type { Random } from "../../dsp/random.js";
import { amplitudeToDb } from "../../dsp/scales.js";
import type { Take } from "../../epr/take.js";
import type { Breath } from "../../expression/micro-score.js";
import { standInFor } from "../../phonetics/mapping.js";
import type { FramePlan } from "../engine/frame-plan.js";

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

/** Puts the breaths into the frames that are silent. */
export function* withBreaths(
  plans: Iterable<FramePlan>,
  breaths: readonly Breath[],
  bank: Bank,
  random: Random,
): Generator<FramePlan> {
  let [at, next] = [-1, 0];
  let source: BreathSource | undefined;
  for (const plan of plans) {
    at++;
    for (; next < breaths.length && toFrames(breaths[next].endSec) <= at; next++) source = undefined;
    if (next === breaths.length || at < toFrames(breaths[next].startSec) || plan.sources.length > 0) {
      yield plan;
      continue;
    }
    source ??= breathSource(bank, random);
    const framesLeft = toFrames(breaths[next].endSec) - at;
    const position =
      1 - framesLeft / Math.min(source.frames, toFrames(breaths[next].endSec) - toFrames(breaths[next].startSec));
    const swell = smoothstep(position / 0.5) * smoothstep((1 - position) / 0.2);
    const sources = [{ take: source.take, frame: source.frameAt(position, framesLeft), backwards: false, weight: 1 }];
    yield {
      ...plan,
      sources,
      effortDb: 0,
      gainDb: BREATH_DB + amplitudeToDb(swell),
      quality: { ...plan.quality, whisper: 1 },
    };
  }
}

// How close each pitch model and style comes to a singer, on songs that learning has not seen.
import { pointsIn } from "../../src/analysis/contour.js";
import { mean, range, valueAt } from "../../src/dsp/numbers.js";
import { CURVE_STEP_SEC, type TimedPhoneme } from "../../src/expression/micro-score.js";
import type { PerformanceOptions } from "../../src/expression/options.js";
import { perform } from "../../src/expression/perform.js";
import type { Style } from "../../src/expression/style/style.js";
import { learnStyleFrom } from "../../src/learning/learn-style.js";
import type { SungSong } from "../../src/learning/sung-song.js";
import { isNucleus, isSonorant, SILENCE } from "../../src/phonetics/inventory.js";
import type { Figures } from "./rig.js";

const FOLDS = 3;
const SEEDS = [0, 1, 2];

function conditions(style: Style): Record<string, PerformanceOptions> {
  return {
    "bare melody": { fluctuations: [] },
    "Saitou, 2005": { pitchModel: "saitou" },
    "Saitou, 2002": { pitchModel: "saitou", saitouPreset: "2002" },
    spline: { pitchModel: "spline" },
    "pop preset": { style: "pop" },
    "Saitou, learned": { pitchModel: "saitou", style },
    "learned, mean": { style, styleMode: "mean" },
    "learned, drawn": { style },
    "learned, no vibrato": { style, fluctuations: ["overshoot", "preparation", "fine", "scoop"] },
  };
}

/** The length of each consonant that runs into a vowel, by the time of that vowel. */
function onsetLengths(phonemes: readonly TimedPhoneme[]): Map<string, number> {
  const onsets = phonemes.filter(
    ({ symbol }, i) => symbol !== SILENCE && !isNucleus(symbol) && isNucleus(phonemes[i + 1]?.symbol ?? SILENCE),
  );
  return new Map(onsets.map(({ startSec, endSec }) => [endSec.toFixed(4), endSec - startSec]));
}

function errorsOf(song: SungSong, options: PerformanceOptions): { cents: number[]; ms: number[] } {
  const { micro } = perform(song.notes, options);
  const sung = song.phonemes
    .filter(({ symbol }) => isSonorant(symbol))
    .flatMap(({ startSec, endSec }) => pointsIn(song.contour.pitch, startSec, endSec));
  const predicted = onsetLengths(micro.phonemes);
  return {
    cents: sung.map(({ sec, value }) => 100 * Math.abs(value - valueAt(micro.pitch, sec / CURVE_STEP_SEC))),
    ms: [...onsetLengths(song.phonemes)].map(([at, sec]) => 1000 * Math.abs(sec - (predicted.get(at) ?? 0))),
  };
}

/** Each third of the songs is left out of learning in turn. */
export function measureStyleFit(songs: readonly SungSong[]): Figures {
  const errors = new Map<string, ReturnType<typeof errorsOf>[]>();
  for (const fold of range(0, FOLDS)) {
    const style = learnStyleFrom(
      songs.filter((_, i) => i % FOLDS !== fold),
      "learned",
    );
    for (const [name, options] of Object.entries(conditions(style))) {
      const found = songs
        .filter((_, i) => i % FOLDS === fold)
        .flatMap((song) => SEEDS.map((seed) => errorsOf(song, { ...options, seed })));
      errors.set(name, [...(errors.get(name) ?? []), ...found]);
    }
  }
  const describe = (found: ReturnType<typeof errorsOf>[]): string => {
    const [cents, ms] = [found.flatMap((one) => one.cents), found.flatMap((one) => one.ms)];
    const rmsCents = Math.sqrt(mean(cents.map((error) => error * error)));
    return `F0 ${rmsCents.toFixed(1)} cents RMS, ${mean(cents).toFixed(1)} mean; consonants ${mean(ms).toFixed(1)} ms`;
  };
  return Object.fromEntries([...errors].map(([name, found]) => [name, describe(found)]));
}

// Has one speaker record one language, in rounds: what was said badly in one is asked for again in the next, in other words.
import type { BuiltTake } from "../../src/builder/build-take.js";
import { range, sum } from "../../src/dsp/numbers.js";
import { seededRandom } from "../../src/dsp/random.js";
import { isPlosive, isSonorant, type Language, phoneme } from "../../src/phonetics/inventory.js";
import type { Kokoro } from "./kokoro.js";
import { heldLines, linesFor, openLines, wantedPairs } from "./script.js";
import { analyse, type Speaker, type SpokenLine, soundLabels, speak } from "./takes.js";

const ROUNDS = 3;
/** A line that would add fewer transitions is not worth its bytes. */
const MIN_GAIN = 4;

function pairsRecordedIn({ take }: BuiltTake): string[] {
  return (take?.segments ?? []).flatMap((segment, i, all) => {
    const next = all[i + 1];
    if (next?.start !== segment.end) return [];
    const needsBurst = isPlosive(segment.phoneme) && !phoneme(segment.phoneme).voiced && isSonorant(next.phoneme);
    return needsBurst && !segment.hasBurst ? [] : [`${segment.phoneme} ${next.phoneme}`];
  });
}

export async function record(kokoro: Kokoro, speaker: Speaker, language: Language): Promise<BuiltTake[]> {
  const [missing, spoken, takes] = [wantedPairs(language), [] as SpokenLine[], [] as BuiltTake[]];
  for (const round of range(0, ROUNDS)) {
    const lines = linesFor(language, missing.keys(), MIN_GAIN, seededRandom(round));
    const first = spoken.length;
    if (round === 0)
      lines.unshift(...heldLines(language), ...openLines(language, 2 * MIN_GAIN - 1, seededRandom(round)));
    for (const line of lines) spoken.push(await speak(kokoro, line, speaker));
    for (const [i, labels] of soundLabels(spoken).entries()) {
      if (i < first || !labels.some(({ phoneme: symbol }) => phoneme(symbol).manner === "vowel")) continue;
      takes.push(analyse(spoken[i], labels, i === 0));
      for (const pair of pairsRecordedIn(takes[takes.length - 1])) missing.delete(pair);
    }
    const lacking = `${missing.size} transitions, ${(100 * sum([...missing.values()])).toFixed(1)} % of the language's`;
    console.error(`${speaker.speaker}, ${language}: ${takes.length} takes of ${spoken.length} lines lack ${lacking}.`);
  }
  return takes;
}

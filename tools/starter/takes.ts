// From spoken lines to analysed takes. The aligner labels them, and what the model said badly is left out.
import { resample } from "../../src/audio/resample.js";
import { alignTakes } from "../../src/builder/align/align.js";
import { toLabels } from "../../src/builder/align/align-plans.js";
import { type Observations, observe } from "../../src/builder/align/observations.js";
import { EDGE_PAUSE, type Transcript } from "../../src/builder/align/transcript.js";
import { analyseTake, type BuiltTake } from "../../src/builder/build-take.js";
import type { Label } from "../../src/builder/plan.js";
import { butterworth, filteredBothWays } from "../../src/dsp/filters.js";
import { RATE_HZ, toFrames } from "../../src/dsp/frame-grid.js";
import { range, sumOfSquares } from "../../src/dsp/numbers.js";
import { hzToPitch } from "../../src/dsp/scales.js";
import { isNucleus, isSonorant, SILENCE } from "../../src/phonetics/inventory.js";
import { KOKORO_RATE_HZ, type Kokoro } from "./kokoro.js";
import { type Line, spell } from "./spelling.js";

export interface Speaker {
  /** Kokoro's name for it. */
  readonly speaker: string;
  readonly f0Hz: number;
}

export interface SpokenLine {
  readonly line: Line;
  readonly samples: Float32Array;
  readonly f0Hz: number;
  readonly transcript: Transcript;
  readonly observations: Observations;
}

/** Creak shows as frames that are unvoiced, or far from the pitch that was asked for. */
const CREAK = { semitones: 1.5, maxShare: 0.1, edgeSec: 0.02 };
const HISS = { aboveHz: 5500, maxShare: 0.004, stepSec: 0.01, edgeSec: 0.04 };
const SHORTEST_SOUND_SEC = 0.022;
/** A vowel starts about this long after the token before it does. */
const VOWEL_LAG_SEC = 0.025;

export async function speak(kokoro: Kokoro, line: Line, { speaker, f0Hz }: Speaker): Promise<SpokenLine> {
  const { tokens, firstTokens } = spell(line);
  const { samples, startsSec } = await kokoro(tokens, speaker, f0Hz);
  const items = line.syllables.flat().map((phoneme, i) => ({
    phoneme,
    nearSec: isNucleus(phoneme) && i > 0 ? startsSec[firstTokens[i] - 1] + VOWEL_LAG_SEC : undefined,
  }));
  const observations = observe(resample({ samples, rateHz: KOKORO_RATE_HZ }, RATE_HZ));
  return { line, samples, f0Hz, observations, transcript: { items: [EDGE_PAUSE, ...items, EDGE_PAUSE] } };
}

function creaks({ phoneme, startSec, endSec }: Label, { observations, f0Hz }: SpokenLine): boolean {
  const pitches = observations.pitch.subarray(toFrames(startSec + CREAK.edgeSec), toFrames(endSec - CREAK.edgeSec));
  const astray = pitches.filter((pitch) => Math.abs(pitch - hzToPitch(f0Hz)) > CREAK.semitones);
  return isSonorant(phoneme) && astray.length > CREAK.maxShare * pitches.length;
}

/** The model sometimes puts a z between two vowels. Beside a consonant, the edge of a sound may hiss by right. */
function hisses(labels: readonly Label[], i: number, samples: Float32Array, treble: Float32Array): boolean {
  const edgeSec = (other?: Label): number =>
    !other || other.phoneme === SILENCE || isSonorant(other.phoneme) ? 0 : HISS.edgeSec;
  const [from, to] = [labels[i].startSec + edgeSec(labels[i - 1]), labels[i].endSec - edgeSec(labels[i + 1])];
  const powersOf = (sound: Float32Array): number[] =>
    range(Math.ceil(from / HISS.stepSec), Math.floor(to / HISS.stepSec)).map((n) =>
      sumOfSquares(sound.subarray(n * HISS.stepSec * KOKORO_RATE_HZ, (n + 1) * HISS.stepSec * KOKORO_RATE_HZ)),
    );
  const loudest = Math.max(...powersOf(samples));
  return (
    isSonorant(labels[i].phoneme) && powersOf(treble).filter((power) => power > HISS.maxShare * loudest).length > 1
  );
}

/** A consonant that the aligner could hardly place was not said. Creak at the end of a line misleads it about all that follows. */
function withoutFaults(labels: readonly Label[], spoken: SpokenLine): Label[] {
  const lastVowel = labels.findLastIndex(({ phoneme }) => isNucleus(phoneme));
  const sound = lastVowel >= 0 && creaks(labels[lastVowel], spoken) ? labels.slice(0, lastVowel) : labels;
  const swallowed = ({ phoneme, startSec, endSec }: Label): boolean =>
    phoneme !== SILENCE && !phoneme.startsWith("4") && endSec - startSec < SHORTEST_SOUND_SEC;
  const treble = filteredBothWays(spoken.samples, butterworth("high", HISS.aboveHz, KOKORO_RATE_HZ));
  return sound.filter(
    (label, i) => !creaks(label, spoken) && !swallowed(label) && !hisses(labels, i, spoken.samples, treble),
  );
}

/** The labels of each line, without the sounds that were said badly. A line that does not match its text has none. */
export function soundLabels(spoken: readonly SpokenLine[]): Label[][] {
  const alignments = alignTakes(
    spoken.map(({ observations }) => observations),
    spoken.map(({ transcript }) => transcript),
  );
  return alignments.map(({ items, doubt }, i) => (doubt >= 1 ? [] : withoutFaults(toLabels(items), spoken[i])));
}

export function analyse({ line, samples }: SpokenLine, labels: readonly Label[], wantsExcitation: boolean): BuiltTake {
  const path = `${line.language} ${line.syllables.map((syllable) => syllable.join("")).join(" ")}`;
  const plan = { path, labels, colour: "", loud: false };
  return analyseTake({ samples, rateHz: KOKORO_RATE_HZ }, { plan, fileName: path, wantsExcitation, extendBand: true });
}

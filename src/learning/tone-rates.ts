import { trackPitch } from "../analysis/pitch.js";
import type { Audio } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import type { LabLine } from "../builder/labelled/lab.js";
import { detectLabelSet } from "../builder/labelled/label-sets.js";
import { RATE_HZ, toFrames } from "../dsp/frame-grid.js";
import { median, quantile } from "../dsp/numbers.js";
import { isNucleus, SILENCE } from "../phonetics/inventory.js";
import { readPinyin, showsTone } from "../phonetics/mandarin.js";

export interface ToneRate {
  /** Its label, or its phonemes. */
  readonly syllable: string;
  /** 1 to 4, or 5 for the neutral tone, where the label shows it. */
  readonly tone?: number;
  readonly startSec: number;
  readonly endSec: number;
  /** The highest F0 less the median, over the median. Undefined where nothing is voiced. */
  readonly changingRate?: number;
}

type TimedTone = Omit<ToneRate, "changingRate">;

/** A syllable ends after its vowel, and after a nasal that no vowel follows. */
function syllablesOfPhonemes(lines: readonly LabLine[], read: (symbol: string) => string | undefined): TimedTone[] {
  const sounds = lines.map(({ symbol }) => read(symbol) ?? SILENCE);
  const isCoda = (i: number): boolean =>
    i > 0 &&
    isNucleus(sounds[i - 1]) &&
    (sounds[i] === "N" || (sounds[i] === "n" && !isNucleus(sounds[i + 1] ?? SILENCE)));
  const spans: TimedTone[] = [];
  let start = 0;
  for (const [i, sound] of sounds.entries()) {
    if (sound !== SILENCE && (isCoda(i + 1) || !(isNucleus(sound) || isCoda(i)))) continue;
    const syllable = lines
      .slice(start, i + 1)
      .map(({ symbol }) => symbol)
      .join(" ");
    if (sound !== SILENCE) spans.push({ syllable, startSec: lines[start].startSec, endSec: lines[i].endSec });
    start = i + 1;
  }
  return spans;
}

function syllablesOf(lines: readonly LabLine[]): TimedTone[] {
  const set = detectLabelSet([...new Set(lines.map(({ symbol }) => symbol))]);
  const arePhonemes = lines.every(
    ({ symbol }) => set.read(symbol) && (set.language === "en" || !showsTone(symbol) || /_0|^[37]/.test(symbol)),
  );
  if (arePhonemes)
    return syllablesOfPhonemes(lines, (symbol) => set.read(symbol)?.find(isNucleus) ?? set.read(symbol)?.[0]);
  return lines
    .filter(({ symbol }) => set.read(symbol)?.[0] !== SILENCE)
    .map(({ symbol, startSec, endSec }) => ({
      syllable: symbol,
      tone: readPinyin(symbol)?.[0].tone,
      startSec,
      endSec,
    }));
}

/** Ota and Ehara's changing rate of each syllable. The labels are syllables, such as `ma3`, or phonemes. */
export function toneRatesOf(audio: Audio, lines: readonly LabLine[]): ToneRate[] {
  const trackHz = trackPitch(resample(audio, RATE_HZ));
  return syllablesOf(lines).map((span) => {
    const voicedHz = trackHz.subarray(toFrames(span.startSec), toFrames(span.endSec)).filter(Boolean);
    // One frame at the onset of voicing may be far off, so each is taken with its neighbours.
    const steadyHz = voicedHz.map((_, i) => median(voicedHz.subarray(Math.max(0, i - 2), i + 3)));
    return { ...span, changingRate: steadyHz.length > 0 ? quantile(steadyHz, 1) / median(steadyHz) - 1 : undefined };
  });
}

// A solo vocal becomes a score that sings the same performance in any voice.
import { contourOf } from "../../analysis/contour.js";
import { decompose } from "../../analysis/decompose.js";
import type { Audio } from "../../audio/read-audio.js";
import { resample } from "../../audio/resample.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { clamp } from "../../dsp/numbers.js";
import { timePhonemes } from "../../expression/timing.js";
import { checkChoice, checkRange, InputError, type Warn } from "../../input/errors.js";
import type { Dictionary } from "../../phonetics/dictionary.js";
import { LYRIC_LANGUAGES, type LyricLanguage, SILENCE } from "../../phonetics/inventory.js";
import type { LyricOptions } from "../../phonetics/lyrics.js";
import { phonemesOf } from "../../phonetics/syllable.js";
import { PHONEME_RANGES } from "../../score/controls.js";
import { withDrawnPitch } from "../../score/curves.js";
import type { Note, Score } from "../../score/score.js";
import { type SungNote, sungNotes } from "../../score/sung-notes.js";
import { TEMPO_RANGE_BPM, type TempoChange, tempoMap } from "../../score/tempo-map.js";
import { tuningOf } from "../transcribe.js";
import { levelCurveOf, pitchCurveOf } from "./curves.js";
import { type GuideNote, notesOfSyllables, onGrid, wordlessNotes } from "./notes.js";
import { alignLyrics } from "./syllables.js";

export interface GuideOptions {
  /** The words as they are sung. Without them each note is "la". */
  readonly lyrics?: string;
  readonly lang?: LyricLanguage;
  readonly dictionary?: Dictionary;
  /** Puts the notes on this tempo's sixteenths. The phonemes and the curves stay where they were sung. */
  readonly tempoBpm?: number;
  /** From 0 to 1: how far the pitch is pulled towards the notes. */
  readonly tune?: number;
  readonly onWarning?: Warn;
}

/** The guide has its own shaping, to which these would add. */
const NO_SHAPING = { clynes: 0, highLoud: 0, highSharp: 0, durationContrast: 0, phraseArch: 0, punctuation: 0 };

/** A word's reading can depend on its notes. Where that would change its number of sounds, the aligned ones are written out. */
async function asAligned(notes: readonly GuideNote[], options: LyricOptions): Promise<SungNote[]> {
  const read = (all: readonly Note[]): Promise<SungNote[]> =>
    sungNotes({ name: "Guide", notes: all }, { ...options, warn: () => {} });
  const own = notes.map(({ syllable }) => (syllable ? phonemesOf([syllable.syllable]) : []));
  const fixed = new Set<number>();
  for (;;) {
    const sung = await read(notes.map((note, i) => (fixed.has(i) ? { ...note, phonemes: own[i].join(" ") } : note)));
    const wrong = sung.flatMap(({ syllables }, i) =>
      own[i].length > 0 && !fixed.has(i) && phonemesOf(syllables).length !== own[i].length ? [i] : [],
    );
    if (wrong.length === 0) return sung;
    for (const i of wrong) fixed.add(i);
  }
}

/** How far each phoneme of the guide lies from where the timing model would put it. */
function withGuideTiming(sung: readonly SungNote[], notes: readonly GuideNote[]): Note[] {
  const { phonemes, owned } = timePhonemes(sung);
  return notes.map(({ syllable, vowelEndSec: _, ...note }, i) => {
    const own = owned[i];
    if (syllable?.boundariesSec.length !== own.length + 1) return note;
    const after = own[own.length - 1] + 1;
    const shiftsSec = (phonemes[after].symbol === SILENCE ? [...own, after] : own).map(
      (place, k) =>
        clamp(
          Math.round(1000 * (syllable.boundariesSec[k] - phonemes[place].startSec)) / 1000,
          ...PHONEME_RANGES.phonemeShiftsSec,
        ) + 0,
    );
    return {
      ...note,
      ...(sung[i].phonemes && { phonemes: sung[i].phonemes }),
      ...(shiftsSec.some(Boolean) && { phonemeShiftsSec: shiftsSec }),
    };
  });
}

/** `tempos` give the grid of a song that the guide joins. */
export async function transcribeGuide(
  audio: Audio,
  fileName: string,
  options: GuideOptions,
  tempos?: readonly TempoChange[],
): Promise<Score> {
  const { lyrics, lang, dictionary, tempoBpm, onWarning: warn = () => {} } = options;
  const tune = checkRange("tune", options.tune ?? 0, 0, 1);
  checkChoice("lang", lang, LYRIC_LANGUAGES);
  const grid =
    tempoBpm === undefined ? tempos : [{ beat: 0, bpm: checkRange("tempoBpm", tempoBpm, ...TEMPO_RANGE_BPM) }];
  const [samples, lyricOptions] = [resample(audio, RATE_HZ), { language: lang, dictionary, warn }];
  const contour = contourOf(decompose(samples, audio.rateHz));
  const tuning = tuningOf(contour);
  const inTune = { ...contour, pitch: contour.pitch.map((pitch) => pitch - tuning) };
  const wordless = wordlessNotes(inTune);
  if (wordless.length === 0) throw new InputError(`${fileName}: no singing was found in it.`);
  const free =
    lyrics === undefined
      ? wordless
      : notesOfSyllables(inTune, await alignLyrics(samples, lyrics, fileName, lyricOptions));
  const placed = grid ? onGrid(free, tempoMap(grid)) : free;
  const timed = withGuideTiming(await asAligned(placed, lyricOptions), placed);
  const notes = withDrawnPitch(timed, [pitchCurveOf(contour, free, tune)], { levelDb: [levelCurveOf(contour, free)] });
  return {
    ...(lang && { lang }),
    ...(dictionary && { dictionary }),
    ...(grid && { tempos: grid }),
    rules: NO_SHAPING,
    tracks: [{ name: "Guide", notes }],
  };
}

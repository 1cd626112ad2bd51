// Speech to singing, after Saitou et al. 2007: a recording of the lyrics, spoken, becomes a voice for that one song.
import type { Audio } from "../audio/read-audio.js";
import { resample } from "../audio/resample.js";
import { Bank } from "../bank/bank.js";
import { describeBank } from "../bank/description.js";
import { alignTakes, whereItDeparts } from "../builder/align/align.js";
import { toLabels } from "../builder/align/align-plans.js";
import { observe } from "../builder/align/observations.js";
import { analyseTake } from "../builder/build-take.js";
import { assembleVoice, hasUsableVowel } from "../builder/build-voice.js";
import { planLabelled } from "../builder/labelled/plan-labelled.js";
import type { Label } from "../builder/plan.js";
import type { Recording } from "../builder/recordings.js";
import { fromWords, type SungWord } from "../builder/unlabelled/texts.js";
import { RATE_HZ } from "../dsp/frame-grid.js";
import type { PerformanceOptions } from "../expression/options.js";
import { chooseTracks } from "../expression/place-notes.js";
import { concatBytes, memorySource } from "../input/bytes.js";
import { InputError, quoted, type Warn } from "../input/errors.js";
import { type Language, SILENCE } from "../phonetics/inventory.js";
import { recordedLanguageOf } from "../phonetics/language.js";
import { groupWords } from "../phonetics/lyric-text.js";
import { pronounce } from "../phonetics/lyrics.js";
import { phonemesOf } from "../phonetics/syllable.js";
import { hasLyrics, type Score, whereIs } from "../score/score.js";
import { matchPhonemes } from "../synthesis/units/spoken-units.js";
import { speechEngine } from "./speech-engine.js";
import { type Voice, voiceWith } from "./voice.js";

export type SpeechOptions = Pick<PerformanceOptions, "track" | "lang" | "dictionary" | "onWarning">;

export interface Speech {
  readonly audio: Audio;
  readonly labels?: Recording["labels"];
  readonly fileName: string;
}

/** Labels may differ from the dictionary in this share of the lyrics' phonemes. */
const MAX_UNMATCHED_SHARE = 0.35;
/** Speech is judged by the priors alone, which cannot be sure, so there is a warning before there is an error. */
const DOUBTS = { warning: 0.9, error: 1.12 };

/** The lyrics as someone reads them, with no notes or rests. */
async function wordsOf(score: Score, options: SpeechOptions): Promise<{ words: SungWord[]; language: Language }> {
  const [track] = chooseTracks(score, options);
  if (!hasLyrics(track)) throw new InputError("The score has no lyrics for the recording to match.");
  const lyrics = track.notes.map((note, i) => ({
    text: note.lyric,
    phonemes: note.phonemes,
    where: whereIs(note, i),
    afterRest: false,
  }));
  const given = options.lang ?? track.lang ?? score.lang;
  const grouped = groupWords(lyrics);
  const language = await recordedLanguageOf(grouped, given);
  const syllables = await pronounce(lyrics, {
    language: given,
    dictionary: options.dictionary,
    warn: () => {},
    mustBeExact: true,
  });
  const starts = [...new Set([0, ...grouped.map(({ pieces }) => pieces[0].note)])];
  const words = starts.map((start, i) => ({
    text: lyrics
      .slice(start, starts[i + 1])
      .map(({ text }) => text.replace(/^[-+]+$|-$/, ""))
      .join(""),
    syllables: syllables.slice(start, starts[i + 1]).flat(),
  }));
  return { words, language };
}

function aligned({ audio, fileName }: Speech, words: readonly SungWord[], language: Language, warn: Warn): Label[] {
  const [alignment] = alignTakes([observe(resample(audio, RATE_HZ))], [fromWords(words, language)]);
  if (alignment.doubt >= DOUBTS.error)
    throw new InputError(
      `${fileName}: it does not match the lyrics: ${whereItDeparts(alignment)}. Read all of them once, or put a label file beside it.`,
    );
  if (alignment.doubt >= DOUBTS.warning)
    warn(`${fileName}: it may not match the lyrics: ${whereItDeparts(alignment)}.`);
  return toLabels(alignment.items);
}

function labelled(
  { labels, fileName }: Speech,
  words: readonly SungWord[],
  language: Language,
  warn: Warn,
): readonly Label[] {
  const found =
    planLabelled({ name: "." }, [{ path: fileName, labels }], { lang: language, warn })?.takes[0].labels ?? [];
  const wanted = words.flatMap(({ text, syllables }) => phonemesOf(syllables).map((phoneme) => ({ phoneme, text })));
  const spoken = found.map(({ phoneme }) => phoneme).filter((phoneme) => phoneme !== SILENCE);
  const partners = matchPhonemes(
    wanted.map(({ phoneme }) => phoneme),
    spoken,
  );
  const missing = wanted.filter((_, i) => partners[i] < 0);
  if (missing.length <= MAX_UNMATCHED_SHARE * wanted.length) return found;
  throw new InputError(`${labels?.path}: the labels do not match the lyrics, from ${quoted(missing[0].text)} on.`);
}

export async function voiceOfSpeech(speech: Speech, score: Score, options: SpeechOptions): Promise<Voice> {
  const { audio, fileName } = speech;
  const { onWarning: warn = () => {} } = options;
  const { words, language } = await wordsOf(score, options);
  const labels = speech.labels ? labelled(speech, words, language, warn) : aligned(speech, words, language, warn);
  const plan = { path: fileName, colour: "", loud: false, labels };
  const built = analyseTake(audio, {
    plan,
    fileName,
    wantsExcitation: true,
    singersFormant: true,
    extendBand: audio.rateHz < 22050,
  });
  if (!hasUsableVowel(built)) throw new InputError(`${fileName}: no voiced vowel was found in it.`);
  // How speech rises and falls says nothing of how to sing.
  const info = { name: "The recording", credit: "", terms: "", languages: [language] };
  const bank = new Bank(memorySource(concatBytes(assembleVoice(info, [{ ...built, gestures: undefined }])), fileName));
  return voiceWith(describeBank(bank), speechEngine(bank));
}

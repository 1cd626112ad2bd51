import { STREAM, seededRandom, substream } from "../dsp/random.js";
import { NO_TEMPLATES, type Templates } from "../epr/gestures.js";
import { BRIGHTNESS_DB, QUALITY_RANGES, type QualityName } from "../epr/voice-quality.js";
import { SILENCE } from "../phonetics/inventory.js";
import { replacesModel } from "../score/controls.js";
import type { Note } from "../score/score.js";
import type { SungNote } from "../score/sung-notes.js";
import { levelCurve } from "./level-curve.js";
import { type Breath, LEVEL_RANGE_DB, type MicroScore, PITCH_RANGE, type TimedPhoneme, toStep } from "./micro-score.js";
import { noteSounds, planNotes } from "./note-plans.js";
import { type PerformanceOptions, settingsFrom } from "./options.js";
import { addPhonemeLevels, type Timing } from "./phoneme-edits.js";
import { eachNoteStep, type Phrase, toPhrases } from "./phrases.js";
import { ownSaitou } from "./pitch/own-saitou.js";
import { pitchCurve } from "./pitch/pitch-curve.js";
import { qualityCurves } from "./quality-curves.js";
import { deviationsOf } from "./rules.js";
import { asSungBy, type Chorister, SOLOIST } from "./section.js";
import { consonantClass, consonantContexts, noteContexts } from "./style/contexts.js";
import { picker } from "./style/style.js";
import { type TimeWarp, timeWarp } from "./time-warp.js";
import { type ConsonantLengths, timePhonemes } from "./timing.js";

export interface Performance {
  readonly micro: MicroScore;
  /** Where the rules have left them. */
  readonly notes: readonly SungNote[];
  /** For each note, the places of its phonemes in the MicroScore. */
  readonly owned?: Timing["owned"];
}

const BREATH = { sec: 0.4, minSec: 0.22, afterSoundSec: 0.1, beforeSoundSec: 0.05 };

/** One before each phrase that leaves time for it. */
function planBreaths(phonemes: readonly TimedPhoneme[], amount: number): Breath[] {
  return phonemes.slice(0, -1).flatMap(({ symbol, startSec, endSec: soundSec }) => {
    const endSec = soundSec - BREATH.beforeSoundSec;
    const roomSec = endSec - startSec - BREATH.afterSoundSec;
    return symbol === SILENCE && amount > 0 && roomSec >= BREATH.minSec
      ? [{ startSec: endSec - Math.min(roomSec, amount * BREATH.sec), endSec }]
      : [];
  });
}

function followVibrato(
  phrases: readonly Phrase[],
  vibrato: Float32Array,
  levelDb: Float32Array,
  brightness: Float32Array,
): void {
  for (const phrase of phrases) {
    eachNoteStep(phrase, (note) => {
      const { gainDbPerSemitone, slopeDbPerSemitone } = note.gestures.vibrato;
      return (step, position) => {
        const semitones = vibrato[step];
        if (semitones === 0 || replacesModel(note, position)) return;
        levelDb[step] += gainDbPerSemitone * semitones;
        brightness[step] += (slopeDbPerSemitone * semitones) / BRIGHTNESS_DB;
      };
    });
  }
}

/** Three decimals, as in the MicroScore's file, so that singing that file gives the same samples. */
function settled(curve: Float32Array, [lowest, highest]: readonly [number, number]): Float32Array {
  for (let i = 0, { length } = curve; i < length; i++) {
    const value = curve[i];
    curve[i] = Math.round(1000 * (value < lowest ? lowest : value > highest ? highest : value)) / 1000 + 0;
  }
  return curve;
}

export interface Ensemble {
  /** The gestures of the voice that sings a note. */
  readonly templatesOf?: (note: Note) => Templates;
  /** The timing that all parts share. */
  readonly warp?: TimeWarp;
  readonly singer?: Chorister;
}

/** Turns one part's notes into a performance. */
export function perform(
  written: readonly SungNote[],
  options: PerformanceOptions,
  ensemble: Ensemble = {},
): Performance {
  const { plain, seed, model, saitou: usualSaitou, on, tones, style, styleMode, rules } = settingsFrom(options);
  const { templatesOf = () => NO_TEMPLATES, warp = timeWarp([written], rules), singer = SOLOIST } = ensemble;
  const saitou = options.saitouPreset || style?.saitou ? usualSaitou : ownSaitou(usualSaitou, templatesOf(written[0]));
  const deviations = deviationsOf(written, rules);
  const notes = asSungBy(
    written.map((note) => ({ ...note, startSec: warp(note.startSec), endSec: warp(note.endSec) })),
    singer,
  );
  const contexts = style ? noteContexts(notes) : notes.map(() => ({}));
  // Each note has draws of its own, which an edit elsewhere does not change.
  const drawing = picker(styleMode);
  const picks = notes.map(({ startSec }) =>
    drawing(seededRandom(seed, substream(STREAM.styleDraws, toStep(startSec)))),
  );
  const styledSec: ConsonantLengths = (note, cluster, i, before, after) =>
    picks[note](
      style?.consonants[consonantClass(cluster[i])],
      consonantContexts(contexts[note], cluster, i, before, after),
    )?.sec;
  const timing = timePhonemes(notes, style && styledSec);
  const { phonemes, owned } = timing;
  const durationSec = phonemes[phonemes.length - 1].endSec;
  const steps = toStep(durationSec) + 1;

  const sources = {
    style,
    picks,
    templatesOf,
    rules,
    vibratoRateFactor: singer.vibratoRateFactor,
    vibratoRateHz: model === "saitou" ? saitou.vibratoRateHz : undefined,
  };
  const phrases = toPhrases(
    planNotes(notes, { sounds: noteSounds(notes, phonemes), contexts, deviations }, sources),
    phonemes,
    steps,
  );
  const { pitch, vibrato } = pitchCurve(phrases, steps, {
    model,
    on,
    tones,
    saitou,
    jitter: templatesOf(notes[0]).jitter,
    random: seededRandom(seed, STREAM.pitchJitter),
  });
  const levelDb = levelCurve(phrases, steps, { plain, clynes: rules.clynes });
  addPhonemeLevels(levelDb, timing, notes);
  const quality = { ...qualityCurves(phrases, steps) };
  if (!plain && on.vibrato) {
    quality.brightness ??= new Float32Array(steps);
    followVibrato(phrases, vibrato, levelDb, quality.brightness);
  }
  const micro = {
    durationSec,
    phonemes,
    breaths: planBreaths(phonemes, rules.breath),
    pitch: settled(pitch, PITCH_RANGE),
    levelDb: settled(levelDb, LEVEL_RANGE_DB),
    quality: Object.fromEntries(
      Object.entries(quality).map(([name, curve]) => [name, settled(curve, QUALITY_RANGES[name as QualityName])]),
    ),
  };
  return { micro, notes, owned };
}

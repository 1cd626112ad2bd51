// The depths and lengths are our own choice, and are not measured from a singer.
import { smoothstep } from "../dsp/numbers.js";
import { amplitudeToDb } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import type { AttackType, ReleaseType } from "../epr/gestures.js";
import { isSonorant } from "../phonetics/inventory.js";
import { DB_PER_LOUDNESS, envelopeReader, NORMAL_LOUDNESS } from "../score/controls.js";
import { predictiveShape } from "./clynes.js";
import { CURVE_STEP_SEC } from "./micro-score.js";
import { lengthFactor, type NotePlan } from "./note-plans.js";
import { eachNoteStep, eachStepIn, type Phrase } from "./phrases.js";

export interface LevelSettings {
  readonly plain: boolean;
  /** The amount of Clynes' shaping. */
  readonly clynes: number;
}

/** The whole shape would close each note to silence, cutting legato and muting the consonants. */
const SHAPE_SHARE = 0.3;
/** The level at the very edge. The recordings bring an onset and a decay of their own, so these are gentle. */
const ATTACK_DB: Readonly<Record<AttackType, number>> = { normal: -4, sharp: 0, soft: -14, high: -2 };
const RELEASE_DB: Readonly<Record<ReleaseType, number>> = { normal: -5, soft: -16, high: -3 };
const ACCENT = { db: 5, sec: 0.2 };
const MARCATO_PAUSE_SEC = 0.06;
const PAUSE_DB = -9;
const SMOOTHING_STEPS = 8;

function drawNotes(levelDb: Float32Array, phrase: Phrase, clynes: number): void {
  const share = SHAPE_SHARE * clynes;
  eachNoteStep(phrase, (note, next) => {
    const dynamicsAt = envelopeReader(note.dynamics ?? 1);
    const shapeAt = predictiveShape((next ?? note).pitch - note.pitch, note.endSec - note.startSec);
    const { loudness: noteLoudness = NORMAL_LOUDNESS, deviation } = note;
    return (step, position) => {
      const loudness = noteLoudness * dynamicsAt(position);
      // The shape's mean is two thirds, and the song as a whole should be no quieter for it.
      const shapeDb = share > 0 ? amplitudeToDb((1 - share + share * shapeAt(position)) / (1 - share / 3)) : 0;
      levelDb[step] = DB_PER_LOUDNESS * (loudness - NORMAL_LOUDNESS) + shapeDb + deviation.levelDb;
    };
  });
  levelDb.set(smoothed(levelDb.subarray(phrase.start, phrase.end), SMOOTHING_STEPS), phrase.start);
}

/** Adds `db` at `edgeSec`, easing to nothing at `innerSec` and at `outerSec`, which may be infinitely far. */
function addBump(
  levelDb: Float32Array,
  phrase: Phrase,
  db: number,
  [outerSec, edgeSec, innerSec]: readonly number[],
): void {
  eachStepIn(phrase, Math.min(outerSec, innerSec), Math.max(outerSec, innerSec), (step) => {
    const offsetSec = step * CURVE_STEP_SEC - edgeSec;
    levelDb[step] += db * smoothstep(1 - Math.max(offsetSec / (innerSec - edgeSec), offsetSec / (outerSec - edgeSec)));
  });
}

/** Unless a note asks, a hiss or a burst at the edge of a phrase is left alone: it is faint enough as it is. */
function addEdges(levelDb: Float32Array, phrase: Phrase, note: NotePlan): void {
  const { notes, phonemes } = phrase;
  const [first, last] = [phonemes[0], phonemes[phonemes.length - 1]];
  const [attackSec, releaseSec] = [note.gestures.attack, note.gestures.release].map(({ fadeSec }) =>
    Math.min(fadeSec, (note.endSec - note.startSec) / 2),
  );
  const [attackDb, releaseDb] = [ATTACK_DB[note.attack?.type ?? "normal"], RELEASE_DB[note.release?.type ?? "normal"]];
  if (note === notes[0] && isSonorant(first.symbol))
    addBump(levelDb, phrase, attackDb, [-Infinity, first.startSec, first.startSec + attackSec]);
  else if (note.attack)
    addBump(levelDb, phrase, attackDb, [note.startSec - 0.06, note.startSec, note.startSec + attackSec]);
  const vowelEndSec = note.startSec + Math.max(note.vowelSec, releaseSec);
  if (note === notes[notes.length - 1] && isSonorant(last.symbol))
    addBump(levelDb, phrase, releaseDb, [Infinity, last.endSec, last.endSec - releaseSec]);
  else if (note.release)
    addBump(levelDb, phrase, releaseDb, [vowelEndSec + 0.06, vowelEndSec, vowelEndSec - releaseSec]);
}

function addArticulation(levelDb: Float32Array, phrase: Phrase, note: NotePlan, next: NotePlan | undefined): void {
  const { startSec, endSec } = note;
  const marcato = note.transition?.type === "marcato";
  if (marcato || note.attack?.type === "sharp") {
    const decaySec = Math.min(ACCENT.sec * (marcato ? 1 : lengthFactor(note.attack)), endSec - startSec);
    addBump(levelDb, phrase, ACCENT.db, [startSec - 0.02, startSec + 0.005, startSec + 0.01 + decaySec]);
  }
  const pauseSec = Math.min(
    note.deviation.pauseSec + (marcato ? MARCATO_PAUSE_SEC * lengthFactor(note.transition) : 0),
    (endSec - startSec) / 3,
  );
  if (!next || pauseSec === 0) return;
  // The pause comes before the next note's consonants, which have to be heard.
  const resumeSec = next.startSec - next.consonantsSec;
  addBump(levelDb, phrase, PAUSE_DB * Math.min(1, pauseSec / 0.03), [
    resumeSec + 0.01,
    resumeSec - pauseSec / 2,
    resumeSec - pauseSec - 0.02,
  ]);
}

/** The written dynamics and, unless `plain`, the rules' levels, each note's shape, and attacks, releases and accents. */
export function levelCurve(phrases: readonly Phrase[], steps: number, { plain, clynes }: LevelSettings): Float32Array {
  const levelDb = new Float32Array(steps);
  for (const phrase of phrases) {
    drawNotes(levelDb, phrase, clynes);
    for (const [i, note] of plain ? [] : phrase.notes.entries()) {
      addEdges(levelDb, phrase, note);
      addArticulation(levelDb, phrase, note, phrase.notes[i + 1]);
    }
  }
  return levelDb;
}

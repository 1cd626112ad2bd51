import { smoothstep } from "../dsp/numbers.js";
import { amplitudeToDb } from "../dsp/scales.js";
import { smoothed } from "../dsp/windows.js";
import { isSonorant } from "../phonetics/inventory.js";
import { envelopeReader } from "../score/controls.js";
import { predictiveShape } from "./clynes.js";
import { CURVE_STEP_SEC } from "./micro-score.js";
import { eachNoteStep, type Phrase } from "./phrases.js";

const NORMAL_LOUDNESS = 0.7;
/** Loudness 0 is 14 dB under normal, and loudness 1 is 6 dB over. */
const DB_PER_LOUDNESS = 20;
/** The whole shape would close each note to silence, cutting legato and muting the consonants. */
const SHAPE_SHARE = 0.3;
/** The shape's mean is two thirds, and the song as a whole should be no quieter for it. */
const SHAPE_MEAN = 1 - SHAPE_SHARE / 3;
const ATTACK = { sec: 0.07, depthDb: 4 };
const RELEASE = { sec: 0.15, depthDb: 5 };
const SMOOTHING_STEPS = 8;

/** A hiss or a burst at the edge of a phrase is left alone: it is faint enough as it is. */
function addAttackAndRelease(levelDb: Float32Array, { start, end, phonemes }: Phrase): void {
  const [first, last] = [phonemes[0], phonemes[phonemes.length - 1]];
  const scale = Math.min(1, (last.endSec - first.startSec) / (2 * (ATTACK.sec + RELEASE.sec)));
  for (let step = start; step < end; step++) {
    const sec = step * CURVE_STEP_SEC;
    if (isSonorant(first.symbol))
      levelDb[step] -= ATTACK.depthDb * smoothstep(1 - (sec - first.startSec) / (scale * ATTACK.sec));
    if (isSonorant(last.symbol))
      levelDb[step] -= RELEASE.depthDb * smoothstep(1 - (last.endSec - sec) / (scale * RELEASE.sec));
  }
}

/** The written dynamics and, unless `plain`, each note's shape and each phrase's attack and release. */
export function levelCurve(phrases: readonly Phrase[], steps: number, { plain }: { plain: boolean }): Float32Array {
  const levelDb = new Float32Array(steps);
  for (const phrase of phrases) {
    eachNoteStep(phrase, 0, (note, next) => {
      const dynamicsAt = envelopeReader(note.dynamics ?? 1);
      const shapeAt = predictiveShape((next ?? note).pitch - note.pitch, note.endSec - note.startSec);
      return (step, position) => {
        const loudness = (note.loudness ?? NORMAL_LOUDNESS) * dynamicsAt(position);
        const shapeDb = plain ? 0 : amplitudeToDb((1 - SHAPE_SHARE + SHAPE_SHARE * shapeAt(position)) / SHAPE_MEAN);
        levelDb[step] = DB_PER_LOUDNESS * (loudness - NORMAL_LOUDNESS) + shapeDb;
      };
    });
    levelDb.set(smoothed(levelDb.subarray(phrase.start, phrase.end), SMOOTHING_STEPS), phrase.start);
    if (!plain) addAttackAndRelease(levelDb, phrase);
  }
  return levelDb;
}

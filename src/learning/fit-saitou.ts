import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { pointsIn } from "../analysis/contour.js";
import { clamp, range, valueAt } from "../dsp/numbers.js";
import { CURVE_STEP_SEC, toStep } from "../expression/micro-score.js";
import { arrivalSec, SAITOU_PRESETS, type SaitouParameters, saitouFiltered } from "../expression/pitch/saitou.js";
import { phraseRuns } from "../score/sung-notes.js";
import type { SungSong } from "./sung-song.js";

const ALL_PARTS = { portamento: true, projection: true, preparation: true };
/** F0 further than this outside its phrase's notes is a fault of the tracker's, or creak. */
const STRAY_SEMITONES = 3;
const MAX_FIT_POINTS = 40_000;

interface FittedPhrase {
  readonly originSec: number;
  readonly melody: Float32Array;
  readonly points: readonly { readonly sec: number; readonly value: number }[];
}

function phrasesOf({ notes, contour }: Pick<SungSong, "notes" | "contour">): FittedPhrase[] {
  return phraseRuns(notes).map(({ start, end }) => {
    const [originSec, endSec] = [notes[start].startSec, notes[end - 1].endSec];
    const melody = new Float32Array(toStep(endSec - originSec) + 1);
    for (const note of notes.slice(start, end)) melody.fill(note.pitch, toStep(note.startSec - originSec));
    const sorted = melody.toSorted();
    const [lowest, highest] = [sorted[0] - STRAY_SEMITONES, sorted[sorted.length - 1] + STRAY_SEMITONES];
    return {
      originSec,
      melody,
      points: pointsIn(contour.pitch, originSec, endSec).map(({ sec, value }) => ({
        sec,
        value: clamp(value, lowest, highest),
      })),
    };
  });
}

/** Ω and ζ of overshoot and of preparation, by least squares against the singer's F0, as Saitou found his. */
export function fitSaitou(
  songs: readonly Pick<SungSong, "notes" | "contour">[],
  vibratoRateHz: number,
): SaitouParameters {
  let count = 0;
  const phrases = songs.flatMap(phrasesOf).filter(({ points }) => {
    count += points.length;
    return count - points.length < MAX_FIT_POINTS;
  });
  // Ω is taken in units of 0.05 rad/ms, so that all four have about the same size.
  const parametersOf = ([omega1, zeta1, omega2, zeta2]: readonly number[]): SaitouParameters => ({
    overshoot: { omegaPerMs: omega1 / 20, zeta: Math.min(zeta1, 0.99) },
    preparation: { omegaPerMs: omega2 / 20, zeta: Math.min(zeta2, 0.99) },
    vibratoRateHz,
  });
  const model = (values: number[]): ((index: number) => number) => {
    const parameters = parametersOf(values);
    const earlySec = arrivalSec(parameters, ALL_PARTS);
    const predicted = phrases.flatMap(({ originSec, melody, points }) => {
      const curve = saitouFiltered(melody, 1000 * CURVE_STEP_SEC, parameters, ALL_PARTS);
      return points.map(({ sec }) => valueAt(curve, (sec - originSec + earlySec) / CURVE_STEP_SEC));
    });
    return (index) => predicted[index];
  };
  const y = phrases.flatMap(({ points }) => points.map(({ value }) => value));
  const { overshoot, preparation } = SAITOU_PRESETS["2005"];
  const initialValues = [20 * overshoot.omegaPerMs, overshoot.zeta, 20 * preparation.omegaPerMs, preparation.zeta];
  if (y.length < 10) return parametersOf(initialValues);
  const bounds = { minValues: [0.2, 0.15, 0.2, 0.15], maxValues: [3, 0.95, 3, 0.95] };
  const fit = levenbergMarquardt({ x: range(0, y.length), y }, model, {
    initialValues,
    ...bounds,
    gradientDifference: 0.01,
    maxIterations: 25,
    damping: 1,
  });
  return parametersOf(fit.parameterValues);
}

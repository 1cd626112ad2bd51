import { toFrames } from "../dsp/frame-grid.js";
import { type Run, valueAt } from "../dsp/numbers.js";
import { CURVE_STEP_SEC, type MicroScore } from "../expression/micro-score.js";
import { isNucleus, SILENCE } from "../phonetics/inventory.js";
import { phonemeDistance } from "../phonetics/likeness.js";
import { standInFor } from "../phonetics/mapping.js";

/** A phoneme that the voice has, and the output frames that it should fill. */
export interface Target extends Run {
  readonly phoneme: string;
  readonly pitch: number;
}

const GLIDE_SEC = 0.12;
/** A stand-in nearer than this, such as V for @, is the same sound under another name. */
const SAME_SOUND = 0.15;

/** The performance's phonemes in the voice's own, and the stand-ins that a listener would notice. */
export function toTargets(
  micro: MicroScore,
  available: ReadonlySet<string>,
): { targets: Target[]; standIns: string[] } {
  const targets: Target[] = [];
  const standIns = new Set<string>();
  const add = (phoneme: string, endSec: number): void => {
    const last = targets.at(-1);
    const start = last?.end ?? 0;
    const end = Math.max(toFrames(endSec), start + (phoneme === SILENCE ? 0 : 1));
    if (last?.phoneme === SILENCE && phoneme === SILENCE) targets[targets.length - 1] = { ...last, end };
    else {
      const middleSec = (endSec * (start + end)) / (2 * Math.max(1, end));
      targets.push({ phoneme, start, end, pitch: valueAt(micro.pitch, middleSec / CURVE_STEP_SEC) });
    }
  };
  micro.phonemes.forEach(({ symbol, startSec, endSec }, i) => {
    const { first, second } = standInFor(symbol, micro.phonemes[i + 1]?.symbol ?? SILENCE, available);
    if (second || phonemeDistance(symbol, first) > SAME_SOUND)
      standIns.add(`[${symbol}] as [${second ? `${first} ${second}` : first}]`);
    const lengthSec = endSec - startSec;
    if (second) add(first, endSec - (isNucleus(first) ? Math.min(GLIDE_SEC, 0.35 * lengthSec) : 0.35 * lengthSec));
    add(second ?? first, endSec);
  });
  return { targets, standIns: [...standIns] };
}

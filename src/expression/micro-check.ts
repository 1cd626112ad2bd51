// What a MicroScore must meet, whether it comes from a file or from a program.
import { QUALITY_NAMES, QUALITY_RANGES, type QualityName } from "../epr/voice-quality.js";
import { checkChoice, checkRange, InputError, quoted } from "../input/errors.js";
import { LIMITS } from "../input/limits.js";
import { isPhoneme, SILENCE } from "../phonetics/inventory.js";
import { type Breath, LEVEL_RANGE_DB, type MicroScore, PITCH_RANGE, type TimedPhoneme } from "./micro-score.js";

/** Rules and a lead-in make a performance longer than its score. */
const LATEST_SEC = 3 * LIMITS.scoreSec;
const SLACK_SEC = 1e-6;
const TAIL_SEC = 0.2;

function checkTimes({ startSec, endSec }: Breath, where: string): void {
  checkRange(`${where}.startSec`, startSec, 0, LATEST_SEC);
  checkRange(`${where}.endSec`, endSec, startSec, LATEST_SEC);
}

function checkCurve(curve: Float32Array, [lowest, highest]: readonly [number, number], where: string): void {
  if (!(curve?.length > 0)) throw new InputError(`${where} needs at least one value.`);
  const wrong = curve.findIndex((value) => !(value >= lowest && value <= highest));
  if (wrong >= 0) checkRange(`${where}[${wrong}]`, curve[wrong], lowest, highest);
}

/** An edit may leave a gap, which is silence, or drop the silence at either end. An overlap has no one meaning. */
function joinedUp(written: readonly TimedPhoneme[], where: string): TimedPhoneme[] {
  if (!(written?.length > 0)) throw new InputError(`${where} needs at least one phoneme.`);
  const phonemes: TimedPhoneme[] = [];
  written.forEach((timed, i) => {
    const { symbol, startSec, endSec } = timed;
    const lastSec = written[i - 1]?.endSec ?? 0;
    checkTimes(timed, `${where}[${i}]`);
    if (!isPhoneme(symbol))
      throw new InputError(`${where}[${i}]: ${quoted(String(symbol))} is not a SAMPA symbol or sil.`);
    if (startSec < lastSec - SLACK_SEC)
      throw new InputError(
        `${where}[${i}]: it runs from ${startSec} to ${endSec} s, and the one before ends at ${lastSec} s.`,
      );
    if (startSec > lastSec + SLACK_SEC || (i === 0 && symbol !== SILENCE))
      phonemes.push({ symbol: SILENCE, startSec: lastSec, endSec: startSec });
    phonemes.push(timed);
  });
  const { symbol, endSec } = written[written.length - 1];
  return symbol === SILENCE
    ? phonemes
    : [...phonemes, { symbol: SILENCE, startSec: endSec, endSec: endSec + TAIL_SEC }];
}

/** It lasts as long as its phonemes do. */
export function checkedMicroScore(given: Omit<MicroScore, "durationSec">, name: string): MicroScore {
  const { pitch, levelDb, breaths = [], quality = {} } = given;
  const phonemes = joinedUp(given.phonemes, `${name}: phonemes`);
  for (const [i, breath] of breaths.entries()) checkTimes(breath, `${name}: breaths[${i}]`);
  checkCurve(pitch, PITCH_RANGE, `${name}: pitch`);
  checkCurve(levelDb, LEVEL_RANGE_DB, `${name}: levelDb`);
  const curves = Object.entries(quality).filter(([, curve]) => curve !== undefined);
  for (const [control, curve] of curves) {
    checkChoice(`${name}: a voice control`, control, QUALITY_NAMES);
    checkCurve(curve, QUALITY_RANGES[control as QualityName], `${name}: quality.${control}`);
  }
  return {
    durationSec: phonemes[phonemes.length - 1].endSec,
    phonemes,
    breaths: breaths.toSorted((a, b) => a.startSec - b.startSec),
    pitch,
    levelDb,
    quality: Object.fromEntries(curves),
  };
}

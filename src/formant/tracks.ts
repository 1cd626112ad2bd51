// From timed phonemes to the tract and the sources at each moment.
import { firstIndexAbove, lerp } from "../dsp/numbers.js";
import { dbToAmplitude } from "../dsp/scales.js";
import type { MicroScore, TimedPhoneme } from "../expression/micro-score.js";
import { isPlosive, isSonorant, phoneme, SILENCE } from "../phonetics/inventory.js";
import { type Friction, frictionOf, lastTractOf, NASALITY, type Tract, tractOf } from "./targets.js";

/** Values at instants, joined by straight lines. An instant that would go back in time stays with the last. */
export class Trajectory {
  private readonly secs: number[] = [];
  private readonly rows: (readonly number[])[] = [];

  add(sec: number, row: readonly number[]): void {
    this.secs.push(Math.max(sec, this.secs.at(-1) ?? 0));
    this.rows.push(row);
  }

  at(sec: number): readonly number[] {
    const next = firstIndexAbove(this.secs, sec);
    if (next === 0 || next === this.secs.length) return this.rows[Math.max(0, next - 1)];
    const share = (sec - this.secs[next - 1]) / (this.secs[next] - this.secs[next - 1]);
    return this.rows[next - 1].map((value, i) => lerp(value, this.rows[next][i], share));
  }
}

const mixed = (from: Tract, to: Tract, share: number): Tract => from.map((value, i) => lerp(value, to[i], share));
const isOpen = (symbol: string): boolean => isSonorant(symbol) && phoneme(symbol).manner !== "nasal";
/** These have no shape of their own, and take that of their neighbour. */
const isShapeless = (symbol: string): boolean => symbol === SILENCE || (phoneme(symbol).place === 8 && symbol !== "C");
const NO_PEAKS = [0, 0, 0, 0, 0, 0, 0];
const NONE = -Infinity;
const GLIDE_SEC = 0.17;

/** The formants where a consonant meets an open sound: part of the way from its locus, as locus equations have it. */
function meeting(consonant: string, open: Tract): Tract {
  const { place, palatalOf, manner } = phoneme(consonant);
  const [, f2, f3] = tractOf(consonant);
  const velar = [Math.min(2250, open[1] + 350), open[1] > 1500 ? 2650 : 2200];
  const labial = [lerp(800, open[1], 0.65), lerp(2050, open[2], 0.35)];
  const coronal = [
    lerp(manner === "stop" || manner === "nasal" ? 1750 : f2, open[1], 0.35),
    lerp(Math.max(f3, 2650), open[2], 0.35),
  ];
  const upper = palatalOf ? [f2, f3] : place <= 1 ? labial : place >= 6 ? velar : coronal;
  return [
    lerp(250, open[0], manner === "nasal" ? 0.7 : 0.4),
    ...upper,
    ...open.slice(3, NASALITY),
    manner === "nasal" ? 0.5 : 0,
  ];
}

/** How long the release of a stop lasts: its burst, then breath or friction. */
function releaseSec({ symbol, startSec, endSec }: TimedPhoneme, before: string, after: string): number {
  const { manner, voiced, place } = phoneme(symbol);
  const aspirated = !voiced && !symbol.endsWith("_0") && !(before === "s" && isOpen(after));
  const afterClosure =
    manner === "affricate" ? (aspirated ? 0.09 : 0.055) : aspirated ? (isSonorant(after) ? 0.06 : 0.045) : 0.008;
  return Math.min(
    afterClosure + (place >= 6 ? 0.012 : place >= 3 ? 0.005 : 0),
    (before === SILENCE ? 1 : 0.65) * (endSec - startSec),
  );
}

function drawOpen(track: Trajectory, { symbol, startSec, endSec }: TimedPhoneme, before: string, after: string): void {
  const [first, last, lengthSec] = [tractOf(symbol), lastTractOf(symbol), endSec - startSec];
  const isVowel = phoneme(symbol).manner === "vowel";
  const edge = (other: string, own: Tract, theirs: Tract): Tract =>
    isShapeless(other) ? own : isOpen(other) ? mixed(own, theirs, 0.5) : meeting(other, own);
  const passageSec = (other: string): number => Math.min(isVowel && isOpen(other) ? 0.06 : 0.045, 0.35 * lengthSec);
  // Aspiration has already covered part of the way from the stop.
  const aspirated = isPlosive(before) && !phoneme(before).voiced && !before.endsWith("_0");
  track.add(startSec, mixed(edge(before, first, lastTractOf(before)), first, aspirated ? 0.6 : 0));
  track.add(startSec + passageSec(before), first);
  if (phoneme(symbol).glidesTo) track.add(endSec - passageSec(after) - Math.min(GLIDE_SEC, 0.35 * lengthSec), first);
  track.add(endSec - passageSec(after), last);
  track.add(endSec, edge(after, last, tractOf(after)));
}

function drawClosed(track: Trajectory, timed: TimedPhoneme, before: string, after: string): void {
  const { symbol, startSec, endSec } = timed;
  const own = tractOf(symbol);
  // The upper formants lie where the open sound beside it finds them.
  const beside = (other: string, tract: Tract): Tract =>
    isOpen(other) && phoneme(symbol).manner !== "nasal"
      ? [own[0], ...meeting(symbol, tract).slice(1, 3), ...own.slice(3)]
      : own;
  const [opening, closing] = [beside(before, lastTractOf(before)), beside(after, tractOf(after))];
  const edgeSec = Math.min(0.012, (endSec - startSec) / 4);
  const plosive = isPlosive(symbol);
  const leaving = isOpen(after) ? closing : opening;
  track.add(startSec + edgeSec, isOpen(before) ? opening : leaving);
  track.add(endSec - (plosive ? releaseSec(timed, before, after) : edgeSec), leaving);
}

export function tractTrajectory({ phonemes }: MicroScore): Trajectory {
  const track = new Trajectory();
  phonemes.forEach((timed, i) => {
    const [before, after] = [phonemes[i - 1]?.symbol ?? SILENCE, phonemes[i + 1]?.symbol ?? SILENCE];
    if (isOpen(timed.symbol)) drawOpen(track, timed, before, after);
    else if (!isShapeless(timed.symbol)) drawClosed(track, timed, before, after);
    else {
      const shape = tractOf(isOpen(after) ? after : "@");
      const breathed = [shape[0], shape[1], shape[2], 300, shape[4] + 40, shape[5], 0];
      for (const sec of [Math.min(timed.startSec + 0.04, (timed.startSec + timed.endSec) / 2), timed.endSec - 0.005])
        track.add(sec, breathed);
    }
  });
  return track;
}

/** Voicing, aspiration and frication against a vowel, then the parallel formants. */
export function sourceTrajectory({ phonemes, breaths }: MicroScore): Trajectory {
  const track = new Trajectory();
  const quiet: Friction = { levelDb: -Infinity, parallel: NO_PEAKS };
  const hold = (
    fromSec: number,
    toSec: number,
    rampSec: number,
    [voicingDb, aspirationDb]: readonly number[],
    noise = quiet,
  ): void => {
    const row = [...[voicingDb, aspirationDb, noise.levelDb].map(dbToAmplitude), ...noise.parallel];
    const edgeSec = Math.min(rampSec, (toSec - fromSec) / 3);
    if (toSec > fromSec) for (const sec of [fromSec + edgeSec, toSec - edgeSec]) track.add(sec, row);
  };
  const breathEnds = breaths.map(({ endSec }) => endSec);
  track.add(0, [0, 0, 0, ...NO_PEAKS]);
  phonemes.forEach((timed, i) => {
    const { symbol, startSec, endSec } = timed;
    const { manner, voiced, place } = phoneme(symbol);
    const [before, after] = [phonemes[i - 1]?.symbol ?? SILENCE, phonemes[i + 1]?.symbol ?? SILENCE];
    const noise = frictionOf(symbol, (isOpen(after) ? tractOf(after) : lastTractOf(before))[1]);
    const weaker = (db: number): Friction => ({ ...noise, levelDb: noise.levelDb - db });
    if (symbol === SILENCE || symbol === "?") {
      const breath = breaths[firstIndexAbove(breathEnds, startSec)];
      const breathes = breath && breath.startSec >= startSec && breath.endSec <= endSec;
      hold(startSec, breathes ? breath.startSec : endSec, 0.002, [NONE, NONE]);
      if (breathes) hold(breath.startSec, breath.endSec, 0.1, [NONE, -30]);
      if (breathes) hold(breath.endSec, endSec, 0.002, [NONE, NONE]);
    } else if (isSonorant(symbol) || manner === "tap") {
      const levelDb = manner === "vowel" ? 0 : manner === "tap" ? -12 : manner === "nasal" ? -6 : -4;
      hold(startSec, endSec, after === SILENCE || before === SILENCE ? 0.02 : 0.008, [levelDb, levelDb - 34]);
    } else if (manner === "fricative") {
      if (place === 8 && symbol !== "C") hold(startSec, endSec, 0.02, [NONE, -17]);
      else hold(startSec, endSec, 0.02, [voiced ? -12 : NONE, voiced ? NONE : -34], weaker(voiced ? 5 : 0));
    } else {
      const openSec = endSec - releaseSec(timed, before, after);
      const burstSec =
        manner === "affricate" ? endSec : Math.min(endSec, openSec + (place >= 6 ? 0.02 : place >= 3 ? 0.013 : 0.008));
      hold(startSec, openSec, 0.002, [voiced ? -17 : NONE, NONE]);
      hold(
        openSec,
        burstSec,
        manner === "affricate" ? 0.008 : 0.002,
        [voiced ? -13 : NONE, voiced ? NONE : -24],
        weaker(voiced ? 3 : 0),
      );
      hold(burstSec, endSec, 0.006, [NONE, isSonorant(after) ? -18 : -23], weaker(14));
    }
  });
  return track;
}

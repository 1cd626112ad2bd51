// A performance is sung in passages, one between each two rests. None depends on another, so they can be made in any
// order, on any thread, or kept from one edit to the next.

import { CEILING } from "../audio/limiter.js";
import { BLOCK_SAMPLES, type Reader, readerOf, type Sound, streamed } from "../audio/sound.js";
import { clamp } from "../dsp/numbers.js";
import { CURVE_STEP_SEC, type MicroScore, type TimedPhoneme, toStep } from "../expression/micro-score.js";
import { SILENCE } from "../phonetics/inventory.js";

export interface Passage {
  readonly startSec: number;
  /** Timed from `startSec`. */
  readonly micro: MicroScore;
  readonly seed: number;
}

/** A whole number of both samples and curve steps. */
const GRID_SEC = 2 * CURVE_STEP_SEC;
const SHORTEST_REST_SEC = 0.06;
/** Room for a recording's way out of silence, and for its way back. */
const [LEAD_SEC, TRAIL_SEC] = [0.1, 0.6];

function withSilencesMerged(phonemes: readonly TimedPhoneme[]): TimedPhoneme[] {
  const merged: TimedPhoneme[] = [];
  for (const one of phonemes) {
    const last = merged.at(-1);
    if (last?.symbol === SILENCE && one.symbol === SILENCE) merged[merged.length - 1] = { ...last, endSec: one.endSec };
    else merged.push(one);
  }
  return merged;
}

/** `phonemes` begin and end with a rest. Beyond the middle of each the curves are the neighbour's, and are not read. */
function passageOver(
  whole: MicroScore,
  phonemes: readonly TimedPhoneme[],
  breaths: MicroScore["breaths"],
  seed: number,
): Passage {
  const [before, after] = [phonemes[0], phonemes[phonemes.length - 1]];
  const wantedSec = Math.min(before.endSec - LEAD_SEC, breaths[0]?.startSec ?? Infinity);
  const tick = Math.max(Math.ceil(before.startSec / GRID_SEC), Math.floor(wantedSec / GRID_SEC));
  const startSec = tick * GRID_SEC;
  const durationSec = Math.min(after.endSec, after.startSec + TRAIL_SEC) - startSec;
  const local = <Timed extends { startSec: number; endSec: number }>(timed: Timed): Timed => ({
    ...timed,
    startSec: Math.max(0, timed.startSec - startSec),
    endSec: Math.min(durationSec, timed.endSec - startSec),
  });
  const [firstStep, endStep] = [before, after].map((rest) => toStep((rest.startSec + rest.endSec) / 2));
  const cut = (curve: Float32Array): Float32Array => {
    const own = new Float32Array(toStep(durationSec) + 1);
    const last = Math.min(curve.length, Math.max(1, endStep)) - 1;
    const first = clamp(2 * tick, Math.min(last, firstStep), last);
    const held = clamp(first - 2 * tick, 0, own.length);
    const inside = curve.subarray(first, Math.min(last + 1, first + own.length - held));
    own.fill(curve[last]).fill(curve[first], 0, held).set(inside, held);
    return own;
  };
  const quality = Object.entries(whole.quality).map(([name, curve]) => [name, cut(curve)] as const);
  const micro = {
    durationSec,
    phonemes: phonemes.map(local),
    breaths: breaths.map(local),
    pitch: cut(whole.pitch),
    levelDb: cut(whole.levelDb),
    quality: Object.fromEntries(quality.filter(([, curve]) => curve.some((value) => value !== 0))),
  };
  return { startSec, micro, seed: (seed + Math.imul(tick, 0x9e3779b1)) | 0 };
}

/** In order. Each is cut out only when it is asked for. */
export function* passagesOf(micro: MicroScore, seed: number): Generator<Passage> {
  const phonemes = withSilencesMerged(micro.phonemes);
  let [first, breath] = [0, 0];
  for (let i = 1; i < phonemes.length; i++) {
    const { symbol, startSec, endSec } = phonemes[i];
    if (i < phonemes.length - 1 && (symbol !== SILENCE || endSec - startSec < SHORTEST_REST_SEC)) continue;
    const firstBreath = breath;
    while (micro.breaths[breath]?.startSec < startSec) breath++;
    yield passageOver(micro, phonemes.slice(first, i + 1), micro.breaths.slice(firstBreath, breath), seed);
    first = i;
  }
}

export interface SungPassage {
  readonly startSec: number;
  readonly sound: Sound;
}

function addUnderCeiling(sum: Float32Array, piece: Float32Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] = clamp(sum[i] + piece[i], -CEILING, CEILING);
}

/** Lays mono sounds at their times. They meet only in rests, where one dies away under the next one's breath. */
export function overlaid(passages: () => Iterable<SungPassage>, rateHz: number, durationSec: number): Sound {
  const lengthSamples = Math.round(durationSec * rateHz);
  return streamed({ rateHz, channels: 1, lengthSamples }, () => {
    const source = passages()[Symbol.iterator]();
    const piece = new Float32Array(BLOCK_SAMPLES);
    let sounding: { readonly start: number; readonly end: number; readonly read: Reader }[] = [];
    let next: SungPassage | undefined = source.next().value;
    let at = 0;
    const readBlock = (block: Float32Array): void => {
      for (; next && Math.round(next.startSec * rateHz) < at + block.length; next = source.next().value) {
        const start = Math.round(next.startSec * rateHz);
        sounding.push({ start, end: start + next.sound.lengthSamples, read: readerOf(next.sound) });
      }
      sounding = sounding.filter(({ end }) => end > at);
      block.fill(0);
      sounding.forEach(({ start, read }, k) => {
        const own = block.subarray(Math.max(0, start - at));
        read(k === 0 ? own : piece.subarray(0, own.length));
        if (k > 0) addUnderCeiling(own, piece);
      });
      block.fill(0, Math.max(0, lengthSamples - at));
      at += block.length;
    };
    return (out) => {
      for (let from = 0; from < out.length; from += BLOCK_SAMPLES) readBlock(out.subarray(from, from + BLOCK_SAMPLES));
    };
  });
}

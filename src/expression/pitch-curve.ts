import { butterworth, filtered } from "../dsp/filters.js";
import { clamp, smoothstep } from "../dsp/numbers.js";
import { bellRandom, seededRandom } from "../dsp/random.js";
import { smoothed } from "../dsp/windows.js";
import { envelopeReader } from "../score/controls.js";
import { CURVE_STEP_SEC } from "./micro-score.js";
import { eachNoteStep, type Phrase } from "./phrases.js";
import { overshoot, prepare, VIBRATO_RATE_HZ } from "./saitou.js";

export const FLUCTUATIONS = ["overshoot", "preparation", "vibrato", "fine"] as const;
export type Fluctuation = (typeof FLUCTUATIONS)[number];

const VIBRATO_DEPTH_CENTS = 35;
const VIBRATO_DELAY_SEC = 0.25;
const VIBRATO_RISE_SEC = 0.3;
const VIBRATO_FALL_SEC = 0.08;
const FINE_CUTOFF_HZ = 10;
const FINE_RMS_CENTS = 4;
const FINE_PEAK_CENTS = 20;

/** How long after a step the filtered curve first reaches the new pitch. The step is put that much early. */
function arrivalSec(on: ReadonlySet<Fluctuation>): number {
  if (!on.has("overshoot")) return 0;
  return on.has("preparation") ? 0.035 : 0.073;
}

function addMelody(pitch: Float32Array, phrase: Phrase, on: ReadonlySet<Fluctuation>): void {
  eachNoteStep(phrase, arrivalSec(on), (note) => (step) => {
    pitch[step] = note.pitch;
  });
  const curve = pitch.subarray(phrase.start, phrase.end);
  if (on.has("overshoot")) curve.set(overshoot(curve, 1000 * CURVE_STEP_SEC));
  if (on.has("preparation")) curve.set(prepare(curve, 1000 * CURVE_STEP_SEC));
}

function addVibrato(pitch: Float32Array, phrase: Phrase): void {
  eachNoteStep(phrase, 0, ({ startSec, endSec, vibrato }) => {
    const depthAt = envelopeReader(vibrato?.depth ?? VIBRATO_DEPTH_CENTS);
    const rateAt = envelopeReader(vibrato?.rate ?? VIBRATO_RATE_HZ);
    // A drawn depth says itself when the vibrato starts.
    const [delaySec, riseSec] =
      typeof vibrato?.depth === "object" ? [0, VIBRATO_FALL_SEC] : [VIBRATO_DELAY_SEC, VIBRATO_RISE_SEC];
    let turns = 0;
    return (step, position) => {
      const sec = step * CURVE_STEP_SEC;
      if (sec < startSec + delaySec) return;
      turns += rateAt(position) * CURVE_STEP_SEC;
      const fade = smoothstep((sec - startSec - delaySec) / riseSec) * smoothstep((endSec - sec) / VIBRATO_FALL_SEC);
      pitch[step] += (fade * depthAt(position) * Math.sin(2 * Math.PI * turns)) / 100;
    };
  });
}

function addBends(pitch: Float32Array, phrase: Phrase): void {
  if (phrase.notes.every(({ bend }) => bend === undefined)) return;
  const cents = new Float32Array(phrase.end - phrase.start);
  eachNoteStep(phrase, 0, ({ bend = 0 }) => {
    const centsAt = envelopeReader(bend);
    return (step, position) => {
      cents[step - phrase.start] = centsAt(position);
    };
  });
  for (const [i, value] of smoothed(cents, 3).entries()) pitch[phrase.start + i] += value / 100;
}

/** Low-passed noise, scaled in cents so that it is the same at every pitch. */
function addFineFluctuation(pitch: Float32Array, seed: number): void {
  const random = seededRandom(seed, 2);
  const rateHz = 1 / CURVE_STEP_SEC;
  const noise = filtered(
    pitch.map((_, i) => (i === 0 ? 0 : bellRandom(random))),
    butterworth("low", FINE_CUTOFF_HZ, rateHz),
  );
  // The filter passes as much white noise as an ideal one 1.11 times as wide.
  const scale = FINE_RMS_CENTS / Math.sqrt((1.11 * FINE_CUTOFF_HZ) / (rateHz / 2));
  for (let i = 0; i < pitch.length; i++) pitch[i] += clamp(scale * noise[i], -FINE_PEAK_CENTS, FINE_PEAK_CENTS) / 100;
}

/** F0 as MIDI note numbers, by Saitou's model. Each phrase starts settled on its first note. */
export function pitchCurve(
  phrases: readonly Phrase[],
  steps: number,
  on: ReadonlySet<Fluctuation>,
  seed: number,
): Float32Array {
  const pitch = new Float32Array(steps);
  for (const phrase of phrases) {
    addMelody(pitch, phrase, on);
    if (on.has("vibrato")) addVibrato(pitch, phrase);
    addBends(pitch, phrase);
  }
  if (on.has("fine")) addFineFluctuation(pitch, seed);
  return pitch;
}

// What is laid over the melody: vibrato, jitter, micro-prosody and drawn curves.
import { butterworth, filtered } from "../../dsp/filters.js";
import { HOP_SEC } from "../../dsp/frame-grid.js";
import { clamp, lerp, smoothstep, valueAt } from "../../dsp/numbers.js";
import { normalRandom, type Random } from "../../dsp/random.js";
import { smoothed } from "../../dsp/windows.js";
import { type Manner, MORAIC_NASAL, phoneme } from "../../phonetics/inventory.js";
import { envelopeReader, replacesModel } from "../../score/controls.js";
import { CURVE_STEP_SEC } from "../micro-score.js";
import { eachNoteStep, eachStepIn, type Phrase } from "../phrases.js";

const FINE_CUTOFF_HZ = 10;
const FINE_RMS_CENTS = 4;
const FINE_PEAK_CENTS = 20;
/** How far F0 dips in a voiced consonant, as the pressure behind the constriction rises. */
const DIP_CENTS: Readonly<Partial<Record<Manner, number>>> = {
  stop: 90,
  affricate: 90,
  fricative: 70,
  tap: 40,
  nasal: 15,
};

/** Fills `semitones` with the vibrato. `wave` swings between -1 and 1 once a turn. */
export function drawVibrato(semitones: Float32Array, phrase: Phrase, wave: (turns: number) => number): void {
  eachNoteStep(phrase, ({ startSec, endSec: noteEndSec, vibrato, gestures }, next) => {
    const endSec = noteEndSec - (next?.consonantsSec ?? 0);
    const template = gestures.vibrato;
    const depthAt = envelopeReader(vibrato?.depth ?? template.depthCents);
    const rateAt = envelopeReader(vibrato?.rate ?? template.rateHz);
    // A drawn depth says itself when the vibrato starts.
    const { delaySec, attackSec } = typeof vibrato?.depth === "object" ? { delaySec: 0, attackSec: 0.08 } : template;
    let turns = 1 + template.startTurns;
    return (step, position) => {
      const sec = step * CURVE_STEP_SEC;
      if (sec < startSec + delaySec) return;
      turns += rateAt(position) * CURVE_STEP_SEC;
      const fade =
        smoothstep((sec - startSec - delaySec) / attackSec) * smoothstep((endSec - sec) / template.releaseSec);
      semitones[step] = (fade * depthAt(position) * wave(turns)) / 100;
    };
  });
}

/** Low-passed noise, scaled in cents so that it is the same at every pitch. */
export function addFineNoise(pitch: Float32Array, random: Random): void {
  const rateHz = 1 / CURVE_STEP_SEC;
  const noise = new Float32Array(pitch.length);
  for (let i = 1; i < noise.length; i++) noise[i] = normalRandom(random);
  filtered(noise, butterworth("low", FINE_CUTOFF_HZ, rateHz), noise);
  // The filter passes as much white noise as an ideal one 1.11 times as wide.
  const scale = FINE_RMS_CENTS / Math.sqrt((1.11 * FINE_CUTOFF_HZ) / (rateHz / 2));
  for (let i = 0; i < pitch.length; i++) pitch[i] += clamp(scale * noise[i], -FINE_PEAK_CENTS, FINE_PEAK_CENTS) / 100;
}

/** The singer's own unsteadiness, from a random place in the chain of it. */
export function addJitter(pitch: Float32Array, jitter: Float32Array, random: Random): void {
  const start = random() * jitter.length;
  for (let i = 0; i < pitch.length; i++)
    pitch[i] += (FINE_RMS_CENTS * valueAt(jitter, (start + (i * CURVE_STEP_SEC) / HOP_SEC) % jitter.length)) / 100;
}

export function addMicroProsody(pitch: Float32Array, phrase: Phrase): void {
  for (const { symbol, startSec, endSec } of phrase.phonemes) {
    const { manner, voiced } = phoneme(symbol);
    const dipCents = voiced && symbol !== MORAIC_NASAL && endSec > startSec ? (DIP_CENTS[manner] ?? 0) : 0;
    if (dipCents === 0) continue;
    eachStepIn(phrase, startSec, endSec, (step) => {
      pitch[step] -=
        (dipCents * Math.sin((Math.PI * (step * CURVE_STEP_SEC - startSec)) / (endSec - startSec)) ** 2) / 100;
    });
  }
}

/** A note's drawn curve is added to the model's, or takes its place. */
export function applyBends(pitch: Float32Array, phrase: Phrase): void {
  if (phrase.notes.every(({ bend, bendMode }) => bend === undefined && bendMode !== "replace")) return;
  const [bends, replaced, bare] = [0, 1, 2].map(() => new Float32Array(phrase.end - phrase.start));
  eachNoteStep(phrase, (note) => {
    const centsAt = envelopeReader(note.bend ?? 0);
    return (step, position) => {
      bends[step - phrase.start] = centsAt(position) / 100;
      replaced[step - phrase.start] = Number(replacesModel(note, position));
      bare[step - phrase.start] = replacesModel(note, position) ? note.pitch : 0;
    };
  });
  const [bend, share, base] = [bends, replaced, bare].map((values) => smoothed(values, 3));
  for (let i = 0; i < bend.length; i++)
    pitch[phrase.start + i] = lerp(pitch[phrase.start + i], 0, share[i]) + base[i] + bend[i];
}

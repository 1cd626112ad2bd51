// The melodic layer, under either model.
import { clamp, smoothstep } from "../../dsp/numbers.js";
import { settling, transitionAt, weightsFor } from "../../dsp/pitch-spline.js";
import { CURVE_STEP_SEC } from "../micro-score.js";
import type { NotePlan } from "../note-plans.js";
import { eachNoteRun, eachStepIn, type Phrase } from "../phrases.js";
import type { Switches } from "./fluctuations.js";
import { type PitchGesture, slides } from "./place-gestures.js";
import { type SaitouParameters, saitouFiltered } from "./saitou.js";

/** The rule that sharpens high notes counts among the fine details. */
function sungPitch(note: NotePlan, on: Switches): number {
  return note.pitch + (on.fine ? note.deviation.cents / 100 : 0);
}

/** From 0 to 1 in `count` even stairs, each climbed in a third of its time. */
function stairs(share: number, count: number): number {
  const stair = Math.min(count - 1, Math.floor(share * count));
  return (stair + smoothstep(3 * (share * count - stair) - 2)) / count;
}

/** The share of the way from one note to the next, at each share of the transition's time; in semitones. */
function transitionShape(
  { note, startSec, endSec }: PitchGesture,
  from: NotePlan,
  on: Switches,
): (share: number) => number {
  const interval = sungPitch(note, on) - sungPitch(from, on);
  const [sign, size] = [note.pitch >= from.pitch ? 1 : -1, Math.abs(interval)];
  if (from.transition?.type === "glissando") return (share) => interval * stairs(share, Math.max(1, Math.round(size)));
  const template = note.gestures.transition;
  const leftShare = template.leftSec / (template.leftSec + template.rightSec);
  const lengths = { leftSec: leftShare * (endSec - startSec), rightSec: (1 - leftShare) * (endSec - startSec) };
  const weights = weightsFor(lengths, size, {
    before: on.preparation ? template.preparationCents / 100 + template.preparationShare * size : 0,
    after: on.projection ? template.overshootCents / 100 + template.overshootShare * size : 0,
  });
  return (share) => sign * transitionAt(lengths, size, weights, (share - leftShare) * (endSec - startSec));
}

function shareAt({ startSec, endSec }: PitchGesture, step: number): number {
  return clamp((step * CURVE_STEP_SEC - startSec) / (endSec - startSec), 0, 1);
}

function drawSteps(pitch: Float32Array, phrase: Phrase, on: Switches, earlySec: number): void {
  eachNoteRun(phrase, earlySec, (note, start, end) => pitch.fill(sungPitch(note, on), start, end));
}

/** Ardaillon's model: held notes joined by B-spline transitions. */
export function drawSplineMelody(
  pitch: Float32Array,
  phrase: Phrase,
  gestures: readonly PitchGesture[],
  on: Switches,
): void {
  drawSteps(pitch, phrase, on, 0);
  for (const gesture of gestures) {
    const { from, startSec, endSec, note } = gesture;
    if (!from || !(on.portamento || on.projection || on.preparation || slides(from))) continue;
    const shape = transitionShape(gesture, from, on);
    // A transition may lie wholly to one side of the beat, and the step there gives way to it.
    eachStepIn(phrase, Math.min(startSec, note.startSec), Math.max(endSec, note.startSec), (step) => {
      pitch[step] = sungPitch(from, on) + shape(shareAt(gesture, step));
    });
  }
}

/** Saitou's model: the steps of the melody through two filters. A written slide is drawn over the result. */
export function drawSaitouMelody(
  pitch: Float32Array,
  phrase: Phrase,
  gestures: readonly PitchGesture[],
  model: { on: Switches; parameters: SaitouParameters; earlySec: number },
): void {
  const { on, parameters, earlySec } = model;
  drawSteps(pitch, phrase, on, earlySec);
  const melody = pitch.subarray(phrase.start, phrase.end);
  const filter = (): void => melody.set(saitouFiltered(melody, 1000 * CURVE_STEP_SEC, parameters, on));
  const written = gestures.filter(
    ({ from }) =>
      from &&
      (slides(from) || (from.transition?.duration !== undefined && (from.transition.type ?? "legato") === "legato")),
  );
  if (written.length === 0) {
    filter();
    return;
  }
  // The filters answer each step alone, so a step that is taken out before them leaves no trace.
  const slid = new Float32Array(melody.length + 1);
  const drawn = new Float32Array(melody.length);
  for (const gesture of written) {
    const { note, from = note, startSec, endSec } = gesture;
    const interval = sungPitch(note, on) - sungPitch(from, on);
    const stepAt = Math.max(phrase.start, Math.round((note.startSec - earlySec) / CURVE_STEP_SEC));
    const shape = transitionShape(gesture, from, on);
    slid[Math.min(melody.length, stepAt - phrase.start)] += interval;
    eachStepIn(phrase, Math.min(startSec, note.startSec - earlySec), Math.max(endSec, note.startSec), (step) => {
      const share = shareAt(gesture, step);
      drawn[step - phrase.start] += shape(share) - (step >= stepAt ? interval : 0);
    });
  }
  for (let i = 1; i < slid.length; i++) slid[i] += slid[i - 1];
  for (let i = 0; i < melody.length; i++) melody[i] -= slid[i];
  filter();
  for (let i = 0; i < melody.length; i++) melody[i] += slid[i] + drawn[i];
}

/** The attack and release of the phrase, and of any note inside it that asks for one. */
export function addScoops(pitch: Float32Array, phrase: Phrase, gestures: readonly PitchGesture[], on: Switches): void {
  const add = (edgeSec: number, innerSec: number, depthCents: number, outerSec: number): void =>
    eachStepIn(phrase, Math.min(outerSec, innerSec), Math.max(outerSec, innerSec), (step) => {
      const sec = step * CURVE_STEP_SEC;
      const share = (sec - edgeSec) / (innerSec - edgeSec);
      const leadIn = Number.isFinite(outerSec) && share < 0 ? settling((sec - edgeSec) / (outerSec - edgeSec)) : 1;
      pitch[step] += (depthCents * settling(share) * leadIn) / 100;
    });
  const [attack, release] = [gestures[0], gestures[gestures.length - 1]];
  if (on.scoop || attack.note.attack)
    add(attack.startSec, attack.endSec, attack.note.gestures.attack.depthCents, -Infinity);
  if (on.scoop || release.note.release)
    add(release.endSec, release.startSec, release.note.gestures.release.depthCents, Infinity);
  for (const { attack: asksAttack, release: asksRelease, gestures, startSec, endSec } of phrase.notes) {
    const within = (lengthSec: number): number => Math.min(lengthSec, (endSec - startSec) / 2);
    if (asksAttack && startSec > attack.note.startSec)
      add(startSec, startSec + within(gestures.attack.lengthSec), gestures.attack.depthCents, startSec - 0.05);
    if (asksRelease && endSec < release.note.endSec)
      add(endSec, endSec - within(gestures.release.lengthSec), gestures.release.depthCents, endSec + 0.05);
  }
}
